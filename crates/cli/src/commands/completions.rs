//! `countdown completions`.

use anyhow::Result;
use clap::Args;
use clap_complete::Shell;

use super::{Subcommand, definition};
use crate::args::Common;
use crate::console::Console;
use crate::status::Status;

#[derive(Args)]
pub(crate) struct Options {
    /// The shell that will read the script
    shell: Shell,
}

impl Subcommand for Options {
    const NAME: &str = "completions";
    const ABOUT: &str = "Print a completion script for a shell";
    const EXAMPLE: &str = "countdown completions bash";

    fn run(self, _: &Common, console: &Console) -> Result<Status> {
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut definition(None), "countdown", &mut script);
        console.print_bytes(script.trim_ascii_end());
        Ok(Status::Done)
    }
}
