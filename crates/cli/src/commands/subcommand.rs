//! What each subcommand provides.

use anyhow::Result;
use clap::{Args, Command};

use crate::args::Common;
use crate::console::Console;
use crate::status::Status;

/// The options of a subcommand, and what it does with them.
pub(super) trait Subcommand: Args {
    const NAME: &str;
    const ABOUT: &str;
    const EXAMPLE: &str;

    fn run(self, common: &Common, console: &Console) -> Result<Status>;
}

pub(super) fn with_example(command: Command, example: &str) -> Command {
    command.after_help(format!("Example:\n  {example}"))
}
