//! `countdown rpn`, `combine`, `reduce`, and any other registered algorithm.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use anyhow::{Context, Result};
use clap::{ArgMatches, Args, Command, FromArgMatches};
use countdown_api::{Answer, Request};
use countdown_core::sinks::{Closest, Counted};
use countdown_core::{Coverage, Goal, Halt, Notation, Sink, Solution, Solver, search_widened};

use super::subcommand::with_example;
use crate::args::{Common, NotationArgs, NumberArgs};
use crate::console::Console;
use crate::job::{Job, Measure};
use crate::report::{Printer, print_count};
use crate::status::Status;

#[derive(Args)]
pub(crate) struct Options {
    #[command(flatten)]
    numbers: NumberArgs,
    /// Print each solution that is at least as close as all before it
    #[arg(long)]
    closest: bool,
    /// Stop after this many solutions
    #[arg(long, value_name = "N", value_parser = crate::args::limit)]
    limit: Option<u64>,
    /// Print only the number of solutions
    #[arg(long)]
    count: bool,
    #[command(flatten)]
    notation: NotationArgs,
}

pub(super) fn definition(solver: &dyn Solver) -> Command {
    let command = Options::augment_args(Command::new(solver.name()))
        .about(solver.about())
        .mut_arg("numbers", |numbers| {
            numbers.help("The target (a number, a range A..B, or 'any'), then 1 to 64 tiles")
        });
    with_example(command, &format!("countdown {} 952 25 50 75 100 3 6", solver.name()))
}

pub(super) fn run(
    solver: &dyn Solver,
    matches: &ArgMatches,
    common: &Common,
    console: &Console,
) -> Result<Status> {
    Options::from_arg_matches(matches)?.run(solver, common, console)
}

impl Options {
    fn run(self, solver: &dyn Solver, common: &Common, console: &Console) -> Result<Status> {
        let (goal, tiles) = self.numbers.goal_and_tiles()?;
        let closest_to = if self.closest {
            Some(
                goal.single()
                    .with_context(|| format!("--closest needs one target, not '{goal}'"))?,
            )
        } else {
            None
        };
        let job = Job::new(common, console, Measure::Work(solver.work_unit()), Some(tiles.len()))?;
        job.watch_search(&tiles, !self.count);

        let printer = Printer { console, as_json: common.json };
        let output = Output {
            printer: (!self.count).then_some(printer),
            notation: self.notation.get(),
            goal,
            numbers: &tiles,
            has_exact: false.into(),
        };
        let counted = Counted::new(self.limit, &output);
        let closest = closest_to.map(|target| Closest::new(target, &counted));
        let sink: &dyn Sink = closest.as_ref().map_or(&counted, |closest| closest);
        let halt = search_widened(solver, &tiles, sink, &job.budget()).err();
        let is_exact = output.has_exact.load(Relaxed);
        let has_all_promised =
            is_exact && goal.single().is_some() && solver.coverage() == Coverage::EachValue;
        let halt = halt.filter(|&halt| halt != Halt::WideStep || !has_all_promised);

        if self.count {
            print_count(console, common.json, counted.count(), halt);
        }
        if !is_exact && halt.is_none() {
            console.say("no exact answer");
        }
        job.statistic(format_args!("solutions: {}", counted.count()));
        Ok(job.finish(Status::exact(is_exact), halt))
    }
}

/// The last sink in the chain.
struct Output<'a> {
    printer: Option<Printer<'a>>,
    notation: Notation,
    goal: Goal,
    numbers: &'a [u64],
    has_exact: AtomicBool,
}

impl Sink for Output<'_> {
    fn goal(&self) -> Goal {
        self.goal
    }

    fn accept(&self, solution: Solution) -> Result<(), Halt> {
        self.accept_all(&[solution])
    }

    fn accept_all(&self, solutions: &[Solution]) -> Result<(), Halt> {
        let is_exact = |solution: &Solution| self.goal.contains(solution.value());
        if solutions.iter().any(is_exact) {
            self.has_exact.store(true, Relaxed);
        }
        let Some(printer) = &self.printer else { return Ok(()) };
        // Most lines need no record around them, and there may be millions.
        if solutions.iter().all(is_exact) && !printer.as_json && self.notation != Notation::Steps {
            printer
                .console
                .print_each(solutions, |solution, line| solution.append(self.notation, line));
            return Ok(());
        }
        for solution in solutions {
            let target = self.goal.single().unwrap_or(solution.value());
            if let Ok(request) = Request::new(target, self.numbers) {
                printer.answer(&Answer::new(request, solution.clone(), self.notation));
            }
        }
        Ok(())
    }
}
