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
enum Request {
    Best,
    List,
    Count,
}

impl Options {
    fn request(&self) -> Request {
        if self.count {
            Request::Count
        } else if self.all || (self.limit.is_some() && !self.simplest) {
            Request::List
        } else {
            Request::Best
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
        let request = self.request();
        options.engine = Some(self.engine.algorithm);
        options.set_order(order(self.simplest, self.natural));
        options.limit = self.limit;
        options.count = request == Request::Count;
        options.rate = self.rate;
        job.watch(request == Request::List);
        let printer = Printer { console, as_json: common.json };

        let outcome = match request {
            Request::Best | Request::Count => solve(target, &tiles, &options),
            Request::List => list(target, &tiles, &options, |answer| printer.answer(&answer)),
        };
        let mut best = match outcome {
            Err(Error::Stopped(halt)) => return Ok(job.finish(Status::Stopped, Some(halt))),
            outcome => outcome?,
        };
        let count = best.solutions.take().unwrap_or(0);
        match request {
            Request::Best => printer.answer(&best),
            Request::Count => print_count(console, common.json, count, best.halt),
            // A limit came before the first of the list.
            Request::List if count == 0 && best.halt.is_some() => printer.answer(&best),
            Request::List => {}
        }
        if let Some(rating) = best.rating.filter(|_| !common.json) {
            console.print(rating);
        }
        if let Some(points) = best.points.filter(|_| !common.json) {
            console.say(format_args!("{points} points"));
        }
        if request != Request::Best && count == 0 && best.halt.is_none() {
            let one = &best.solution;
            console.say(format_args!(
                "note: every best answer is padded, so none is listed; one is {one}"
            ));
        }
        job.mention_overflow(best.may_have_overflowed());
        Ok(job.finish(Status::exact(best.distance() == 0), best.halt))
    }
}
