//! `countdown targets`.

mod first_miss;
mod grid;

use anyhow::{Result, ensure};
use clap::Args;
use countdown_api::{Goal, reach, targets};

use super::subcommand::Subcommand;
use crate::args::{Common, NotationArgs, RuleArgs, plain};
use crate::console::Console;
use crate::job::{Job, Measure, halt_of};
use crate::report::Printer;
use crate::status::Status;
use grid::Grid;

const MOST_CELLS: u64 = 100_000;

#[derive(Args)]
pub(crate) struct Options {
    /// 1 to 64 tiles, separated by spaces or commas
    #[arg(required = true, value_name = "NUMBER", allow_negative_numbers = true)]
    numbers: Vec<String>,
    /// The targets, both ends included
    #[arg(long, default_value_t = Goal::TELEVISION, value_name = "A..B")]
    range: Goal,
    /// Print only the smallest number from 1 up that is out of reach
    #[arg(long, conflicts_with = "range")]
    first_miss: bool,
    #[command(flatten)]
    rules: RuleArgs,
    #[command(flatten)]
    notation: NotationArgs,
}

impl Subcommand for Options {
    const NAME: &str = "targets";
    const ABOUT: &str = "Show which targets a selection reaches";
    const EXAMPLE: &str = "countdown targets 25 50 75 100 3 6";

    fn run(self, common: &Common, console: &Console) -> Result<Status> {
        let tiles = crate::args::tiles(&plain(&self.numbers, self.rules.game()))?;
        if self.first_miss {
            return first_miss::run(&tiles, self.rules.options()?, common, console);
        }
        let range = self.range;
        let job = Job::new(common, console, Measure::Work("operands tried"), Some(tiles.len()))?;
        let mut options = job.limit(self.rules.options()?);
        options.notation = self.notation.get();
        job.watch(common.json);
        let printer = Printer { console, as_json: true };
        let halt = if common.json {
            halt_of(targets(&tiles, range, &options, |answer| printer.answer(&answer)))?
        } else {
            ensure!(
                range.count() <= MOST_CELLS,
                "'{range}' has too many targets: give a range of at most {MOST_CELLS}, or more with --json"
            );
            let found = reach(&tiles, range, &options)?;
            let fewest = &found.fewest_tiles;
            let is_complete = found.halt.is_none();
            console.print_styled(&Grid { tiles: &tiles, range, fewest, is_complete }.to_string());
            found.halt
        };
        Ok(job.finish(Status::Done, halt))
    }
}
