//! `countdown hint`.

use std::ffi::OsString;

use anyhow::Result;
use clap::Args;
use countdown_api::{Error, hint};

use super::subcommand::Subcommand;
use crate::args::{ArithmeticArgs, Common, NumberArgs};
use crate::console::Console;
use crate::job::{Job, Measure};
use crate::layout::printable;
use crate::report::json;
use crate::status::Status;

#[derive(Args)]
pub(crate) struct Options {
    #[command(flatten)]
    numbers: NumberArgs,
    /// The steps so far, each with its result, parted by commas or line ends
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    working: Option<OsString>,
    /// Label each step, and list every move with whether the target is then in reach
    #[arg(long)]
    details: bool,
    #[command(flatten)]
    rules: ArithmeticArgs,
}

impl Subcommand for Options {
    const NAME: &str = "hint";
    const ABOUT: &str = "Say how to finish some working, or which step lost the target";
    const EXAMPLE: &str = "countdown hint 602 100 6 2 9 --working '100 x 6 = 600'";

    fn run(self, common: &Common, console: &Console) -> Result<Status> {
        let (target, tiles) = self.numbers.target_and_tiles(self.rules.game())?;
        let job = Job::new(common, console, Measure::Work("operands tried"), Some(tiles.len()))?;
        let mut options = job.limit(self.rules.options());
        options.details = self.details;
        let working = self.working.unwrap_or_default();
        job.watch(false);
        let hint = match hint(target, &tiles, &working.to_string_lossy(), &options) {
            Err(Error::Stopped(halt)) => return Ok(job.finish(Status::Stopped, Some(halt))),
            outcome => outcome?,
        };
        if common.json {
            console.print_bytes(&json(&hint));
        } else {
            for line in hint.to_string().lines() {
                console.print(printable(line));
            }
        }
        Ok(job.finish(Status::exact(hint.is_reachable()), hint.halt))
    }
}
