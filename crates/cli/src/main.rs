//! The `countdown` program: a module for each subcommand, around a shared console and limits.

mod args;
mod blocks;
mod commands;
mod console;
mod input;
mod job;
mod layout;
mod report;
mod source;
mod status;

use std::process::ExitCode;

use clap::FromArgMatches;
use clap::error::ErrorKind;

use args::Common;
use console::Console;
use status::Status;

fn main() -> ExitCode {
    let console = Console::new();
    let status = run(&console).unwrap_or_else(|error| {
        console.say(format_args!("error: {error:#}"));
        Status::BadInput
    });
    console.close(status).into()
}

fn run(console: &Console) -> anyhow::Result<Status> {
    let first_word = std::env::args_os().nth(1).and_then(|word| word.into_string().ok());
    let matches = match commands::definition(first_word.as_deref()).try_get_matches() {
        Ok(matches) => matches,
        Err(error) => return usage(&error, console),
    };
    let common = Common::from_arg_matches(&matches)?;
    start_logging(common.verbose);
    commands::run(&matches, &common, console)
}

/// Prints the help that was asked for, or what is wrong with the command line.
fn usage(error: &clap::Error, console: &Console) -> anyhow::Result<Status> {
    if !error.use_stderr() {
        console.print_styled(error.render().ansi().to_string().trim_end());
        return Ok(Status::Done);
    }
    let words = std::env::args_os().skip(1).map(|word| word.to_string_lossy().into_owned());
    let words = words.collect::<Vec<_>>().join(" ");
    if error.kind() == ErrorKind::InvalidSubcommand
        && words.starts_with(|c: char| c.is_ascii_digit())
    {
        anyhow::bail!(
            "a subcommand is needed; for the best answer, run:\n\n  countdown solve {words}\n"
        );
    }
    // If standard error is closed there is nobody to tell.
    let _ = error.print();
    Ok(Status::BadInput)
}

/// Logging is set up only when it is asked for, to keep start-up short.
fn start_logging(verbose: u8) {
    use tracing::Level;
    use tracing_subscriber::filter::Targets;
    use tracing_subscriber::prelude::*;

    let filter = match verbose {
        0 => std::env::var("RUST_LOG").ok().and_then(|filter| filter.parse::<Targets>().ok()),
        1 => Some(Targets::new().with_default(Level::DEBUG)),
        _ => Some(Targets::new().with_default(Level::TRACE)),
    };
    if let Some(filter) = filter {
        let uptime = tracing_subscriber::fmt::time::uptime();
        let layer =
            tracing_subscriber::fmt::layer().with_timer(uptime).with_writer(std::io::stderr);
        tracing_subscriber::registry().with(layer.log_internal_errors(false)).with(filter).init();
    }
}
