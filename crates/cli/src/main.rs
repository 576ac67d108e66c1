//! The `countdown` program: a module for each subcommand, around a shared console and limits.

mod args;
mod commands;
mod console;
mod files;
mod job;
mod layout;
mod progress;
mod report;
mod signals;
mod status;
mod system;

use std::process::ExitCode;

use clap::FromArgMatches;
use clap::error::ErrorKind;

use args::Common;
use console::Console;
use layout::printable;
use status::Status;

fn main() -> ExitCode {
    if let Some(outcome) = countdown_records::serve_if_asked(args::flag) {
        return if outcome.is_ok() { ExitCode::SUCCESS } else { ExitCode::FAILURE };
    }
    let console = Console::new();
    let status = run(&console).unwrap_or_else(|error| {
        console.say(format_args!("error: {error:#}"));
        Status::BadInput
    });
    console.close(status).code().into()
}

fn run(console: &Console) -> anyhow::Result<Status> {
    let first_word = std::env::args_os().nth(1).and_then(|word| word.into_string().ok());
    let matches = match commands::definition(first_word.as_deref()).try_get_matches() {
        Ok(matches) => matches,
        Err(error) => return Ok(usage(error, first_word.as_deref(), console)),
    };
    let common = Common::from_arg_matches(&matches)?;
    start_logging(common.verbose);
    commands::run(&matches, &common, console)
}

/// Prints the help that was asked for, or what is wrong with the command line.
fn usage(error: clap::Error, first_word: Option<&str>, console: &Console) -> Status {
    if !error.use_stderr() {
        console.print_styled(error.render().ansi().to_string().trim_end());
        return Status::Done;
    }
    let words: Vec<_> =
        std::env::args_os().map(|word| printable(&word.to_string_lossy())).collect();
    let typed = words.get(1..).unwrap_or_default().join(" ");
    if error.kind() == ErrorKind::InvalidSubcommand
        && typed.starts_with(|c: char| c.is_ascii_digit())
    {
        console.say("error: a subcommand is needed; for the best answer, run:");
        console.say(format_args!("  countdown solve {typed}"));
    } else {
        // clap quotes what it refuses, so it is asked again about the same words, escaped.
        let error =
            commands::definition(first_word).try_get_matches_from(words).err().unwrap_or(error);
        // If standard error is closed there is nobody to tell.
        let _ = error.print();
    }
    Status::BadInput
}

/// Logging is set up only when it is asked for, to keep start-up short.
fn start_logging(verbose: u8) {
    use tracing_subscriber::EnvFilter;
    use tracing_subscriber::prelude::*;

    let directives = match verbose {
        0 => std::env::var("RUST_LOG").ok(),
        1 => Some("debug".into()),
        _ => Some("trace".into()),
    };
    if let Some(directives) = directives {
        let filter = EnvFilter::new(printable(&directives));
        let uptime = tracing_subscriber::fmt::time::uptime();
        let layer =
            tracing_subscriber::fmt::layer().with_timer(uptime).with_writer(std::io::stderr);
        tracing_subscriber::registry().with(layer.log_internal_errors(false)).with(filter).init();
    }
}
