//! `countdown solve`.

use anyhow::Result;
use clap::Args;
use countdown_core::Halt;
use countdown_meet::Engine;

use super::Subcommand;
use crate::args::{Common, NotationArgs, NumberArgs, RuleArgs};
use crate::console::Console;
use crate::job::{Job, Measure};
use crate::report::{Answer, Printer, print_count};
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
    /// Print only how many there are
    #[arg(long)]
    count: bool,
    #[command(flatten)]
    rules: RuleArgs,
    #[command(flatten)]
    notation: NotationArgs,
}

impl Subcommand for Options {
    const NAME: &str = "solve";
    const ABOUT: &str = "Print the best answer: the closest, with the fewest tiles";
    const EXAMPLE: &str = "countdown solve 952 25 50 75 100 3 6";

    fn run(self, common: &Common, console: &Console) -> Result<Status> {
        let puzzle = self.numbers.puzzle(self.rules.get())?;
        let job =
            Job::new(common, console, Measure::Work("operands tried"), Some(puzzle.tiles().len()))?;
        let (streams, lists) = (self.all && !self.count, self.all || self.count || self.simplest);
        job.watch(streams);
        let printer = Printer { console, notation: self.notation.get(), as_json: common.json };
        let (mut engine, budget) = (Engine::new(), job.budget());

        let best = engine.solve(&puzzle, &budget);
        let distance = best.solution.distance(puzzle.target());
        let (mut count, mut simplest, mut halt) = (0u64, None, best.halt);
        if lists && halt.is_none() {
            let listing = engine.list(&puzzle, distance, &budget, |solution| {
                count += 1;
                if streams {
                    printer.answer(Answer::to(&puzzle, &solution, None));
                }
                simplest.get_or_insert(solution);
                if self.simplest { Err(Halt::Enough) } else { Ok(()) }
            });
            halt = listing.err().filter(|&halt| halt != Halt::Enough);
        }
        // Freeing gigabytes takes a while, and the process is about to end.
        std::mem::forget(engine);

        let is_all_padded = lists && count == 0 && halt.is_none();
        if self.count {
            print_count(console, common.json, count, halt);
        } else if !is_all_padded && (count == 0 || !streams) {
            printer.answer(Answer::to(&puzzle, simplest.as_ref().unwrap_or(&best.solution), halt));
        }
        if is_all_padded {
            let best = best.solution;
            console.say(format_args!(
                "note: every best answer is padded, so none is listed; one is {best}"
            ));
        }
        if distance > 0 && halt.is_none() {
            job.mention_overflow(puzzle.tiles(), puzzle.rules());
        }
        Ok(job.finish(Status::exact(distance == 0), halt))
    }
}
