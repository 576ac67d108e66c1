//! The subcommands. Those of the listing algorithms come from the registry.

mod algorithm;
mod audit;
mod batch;
mod census;
mod check;
mod completions;
mod generate;
mod hint;
mod inspiration;
mod solve;
mod targets;

use anyhow::{Context, Result};
use clap::{ArgMatches, Args, Command};
use countdown_core::Solver;

use crate::args::Common;
use crate::console::Console;
use crate::status::Status;

/// The options of a subcommand, and what it does with them.
trait Subcommand: Args {
    const NAME: &str;
    const ABOUT: &str;
    const EXAMPLE: &str;

    fn run(self, common: &Common, console: &Console) -> Result<Status>;
}

#[derive(Clone, Copy)]
enum Entry {
    Fixed {
        name: &'static str,
        define: fn() -> Command,
        run: fn(&ArgMatches, &Common, &Console) -> Result<Status>,
    },
    Algorithm(&'static dyn Solver),
}

impl Entry {
    fn of<S: Subcommand>() -> Self {
        Entry::Fixed {
            name: S::NAME,
            define: || {
                with_example(S::augment_args(Command::new(S::NAME)).about(S::ABOUT), S::EXAMPLE)
            },
            run: |matches, common, console| S::from_arg_matches(matches)?.run(common, console),
        }
    }

    fn all() -> impl Iterator<Item = Entry> {
        let first = [
            Self::of::<solve::Options>(),
            Self::of::<check::Options>(),
            Self::of::<hint::Options>(),
            Self::of::<batch::Options>(),
            Self::of::<audit::Options>(),
            Self::of::<generate::Options>(),
            Self::of::<targets::Options>(),
            Self::of::<census::Options>(),
        ];
        let algorithms = countdown_solvers::ALL.iter().map(|&solver| Entry::Algorithm(solver));
        let last = [Self::of::<inspiration::Options>(), Self::of::<completions::Options>()];
        first.into_iter().chain(algorithms).chain(last)
    }

    fn named(wanted: &str) -> Option<Self> {
        Self::all().find(|entry| match entry {
            Entry::Fixed { name, .. } => *name == wanted,
            Entry::Algorithm(solver) => solver.name() == wanted,
        })
    }

    fn define(self) -> Command {
        match self {
            Entry::Fixed { define, .. } => define(),
            Entry::Algorithm(solver) => algorithm::definition(solver),
        }
    }
}

fn with_example(command: Command, example: &str) -> Command {
    command.after_help(format!("Example:\n  {example}"))
}

/// The command line. If the `first_word` names a subcommand the others are left out, since
/// defining them all takes longer than solving a puzzle.
pub(crate) fn definition(first_word: Option<&str>) -> Command {
    let program = Common::augment_args(Command::new("countdown"))
        .version(env!("CARGO_PKG_VERSION"))
        .about(env!("CARGO_PKG_DESCRIPTION"))
        .subcommand_required(true)
        .arg_required_else_help(true);
    match first_word.and_then(Entry::named) {
        Some(entry) => program.subcommand(entry.define()),
        None => with_example(program, solve::Options::EXAMPLE)
            .subcommands(Entry::all().map(Entry::define)),
    }
}

pub(crate) fn run(matches: &ArgMatches, common: &Common, console: &Console) -> Result<Status> {
    let chosen =
        matches.subcommand().and_then(|(name, matches)| Some((Entry::named(name)?, matches)));
    match chosen.context("a subcommand is needed")? {
        (Entry::Fixed { run, .. }, matches) => run(matches, common, console),
        (Entry::Algorithm(solver), matches) => algorithm::run(solver, matches, common, console),
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_command_line_is_consistent() {
        super::definition(None).debug_assert();
    }
}
