//! `countdown completions`. Unlike the other subcommands it needs the whole command line.

use anyhow::Result;
use clap::{ArgMatches, Args, Command, FromArgMatches};
use clap_complete::Shell;

use super::subcommand::with_example;
use crate::console::Console;
use crate::status::Status;

pub(super) const NAME: &str = "completions";

#[derive(Args)]
struct Options {
    /// The shell that will read the script
    shell: Shell,
}

pub(super) fn definition() -> Command {
    let command = Options::augment_args(Command::new(NAME));
    with_example(
        command.about("Print a completion script for a shell"),
        "countdown completions bash",
    )
}

pub(super) fn run(mut program: Command, matches: &ArgMatches, console: &Console) -> Result<Status> {
    let options = Options::from_arg_matches(matches)?;
    let mut script = Vec::new();
    clap_complete::generate(options.shell, &mut program, "countdown", &mut script);
    console.print_bytes(script.trim_ascii_end());
    Ok(Status::Done)
}
