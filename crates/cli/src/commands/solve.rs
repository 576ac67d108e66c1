//! `countdown solve`.

use anyhow::Result;
use clap::Args;
use countdown_api::{Error, list, solve};

use super::subcommand::Subcommand;
use crate::args::{Common, EngineArgs, NotationArgs, NumberArgs, RuleArgs, order};
use crate::console::Console;
use crate::job::{Job, Measure};
use crate::report::{Printer, print_count};
use crate::status::Status;

#[derive(Args)]
pub(crate) struct Options {
    #[command(flatten)]
    numbers: NumberArgs,
    /// Print every distinct solution at the best distance, simplest first
    #[arg(long)]
    all: bool,
    /// Print the first of those
    #[arg(long, conflicts_with_all = ["all", "count"])]
    simplest: bool,
    /// Print the one that people find most readily, or list in that order; --steps are the easiest
    #[arg(long, conflicts_with_all = ["simplest", "count"])]
    natural: bool,
    /// Add the chance that people solve it, and its difficulty from 1 to 5
    #[arg(long, conflicts_with = "count")]
    rate: bool,
    /// List or count at most this many
    #[arg(long, value_name = "N", value_parser = crate::args::limit)]
    limit: Option<u64>,
    /// Print only how many there are
    #[arg(long)]
    count: bool,
    #[command(flatten)]
    engine: EngineArgs,
    #[command(flatten)]
    rules: RuleArgs,
    #[command(flatten)]
    notation: NotationArgs,
}

/// What is printed.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Printout {
    Best,
    List,
    Count,
}

impl Options {
    fn printout(&self) -> Printout {
        if self.count {
            Printout::Count
        } else if self.all || (self.limit.is_some() && !self.simplest) {
            Printout::List
        } else {
            Printout::Best
        }
    }
}

impl Subcommand for Options {
    const NAME: &str = "solve";
    const ABOUT: &str = "Print the best answer: the closest, with the fewest tiles";
    const EXAMPLE: &str = "countdown solve 952 25 50 75 100 3 6";

    fn run(self, common: &Common, console: &Console) -> Result<Status> {
        let (target, tiles) = self.numbers.target_and_tiles(self.rules.game())?;
        let job = Job::new(common, console, Measure::Work("operands tried"), Some(tiles.len()))?;
        let mut options = job.limit(self.rules.options()?);
        options.notation = self.notation.get();
        let printout = self.printout();
        options.engine = Some(self.engine.algorithm);
        options.set_order(order(self.simplest, self.natural));
        options.limit = self.limit;
        options.count = printout == Printout::Count;
        options.rate = self.rate;
        job.watch_search(&tiles, printout == Printout::List);
        let printer = Printer { console, as_json: common.json };

        let outcome = match printout {
            Printout::Best | Printout::Count => solve(target, &tiles, &options),
            Printout::List => list(target, &tiles, &options, |answer| printer.answer(&answer)),
        };
        let mut best = match outcome {
            Err(Error::Stopped(halt)) => return Ok(job.finish(Status::Stopped, Some(halt))),
            outcome => outcome?,
        };
        let count = best.solutions.take().unwrap_or(0);
        match printout {
            Printout::Best => printer.answer(&best),
            Printout::Count => print_count(console, common.json, count, best.halt),
            // A limit came before the first of the list.
            Printout::List if count == 0 && best.halt.is_some() => printer.answer(&best),
            Printout::List => {}
        }
        if let Some(rating) = best.rating.filter(|_| !common.json) {
            console.print(rating);
        }
        if let Some(points) = best.points.filter(|_| !common.json) {
            console.say(format_args!("{points} points"));
        }
        Ok(job.finish(Status::exact(best.distance() == 0), best.halt))
    }
}
