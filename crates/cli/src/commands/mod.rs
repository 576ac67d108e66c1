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
mod manual;
mod solve;
mod subcommand;
mod targets;
mod trace;

use anyhow::{Context, Result};
use clap::{ArgMatches, Args, Command};
use countdown_core::Solver;

use crate::args::Common;
use crate::console::Console;
use crate::status::Status;
use subcommand::{Subcommand, with_example};

#[derive(Clone, Copy)]
enum Listed {
    Fixed {
        name: &'static str,
        define: fn() -> Command,
        run: fn(&ArgMatches, &Common, &Console) -> Result<Status>,
    },
    Algorithm(&'static dyn Solver),
    Completions,
    Manual,
}

impl Listed {
    fn of<S: Subcommand>() -> Self {
        Listed::Fixed {
            name: S::NAME,
            define: || {
                with_example(S::augment_args(Command::new(S::NAME)).about(S::ABOUT), S::EXAMPLE)
            },
            run: |matches, common, console| S::from_arg_matches(matches)?.run(common, console),
        }
    }

    /// Those that the help lists.
    fn all() -> impl Iterator<Item = Listed> {
        let first = [
            Self::of::<solve::Options>(),
            Self::of::<check::Options>(),
            Self::of::<hint::Options>(),
            Self::of::<batch::Options>(),
            Self::of::<trace::Options>(),
            Self::of::<audit::Options>(),
            Self::of::<generate::Options>(),
            Self::of::<targets::Options>(),
            Self::of::<census::Options>(),
        ];
        let algorithms = countdown_solvers::ALL.iter().map(|&solver| Listed::Algorithm(solver));
        let last = [Self::of::<inspiration::Options>(), Listed::Completions];
        first.into_iter().chain(algorithms).chain(last)
    }

    fn named(wanted: &str) -> Option<Self> {
        Self::all().chain([Listed::Manual]).find(|entry| match entry {
            Listed::Fixed { name, .. } => *name == wanted,
            Listed::Algorithm(solver) => solver.name() == wanted,
            Listed::Completions => completions::NAME == wanted,
            Listed::Manual => manual::NAME == wanted,
        })
    }

    fn define(self) -> Command {
        match self {
            Listed::Fixed { define, .. } => define(),
            Listed::Algorithm(solver) => algorithm::definition(solver),
            Listed::Completions => completions::definition(),
            Listed::Manual => manual::definition(),
        }
    }
}

/// The command line. If the `first_word` names a subcommand the others are left out, since
/// defining them all takes longer than solving a puzzle.
pub(crate) fn definition(first_word: Option<&str>) -> Command {
    let program = Common::augment_args(Command::new("countdown"))
        .version(env!("CARGO_PKG_VERSION"))
        .about(env!("CARGO_PKG_DESCRIPTION"))
        .subcommand_required(true)
        .arg_required_else_help(true);
    match first_word.and_then(Listed::named) {
        Some(entry) => program.subcommand(entry.define()),
        None => with_example(program, solve::Options::EXAMPLE)
            .subcommands(Listed::all().map(Listed::define)),
    }
}

pub(crate) fn run(matches: &ArgMatches, common: &Common, console: &Console) -> Result<Status> {
    let (name, matches) = matches.subcommand().context("a subcommand is needed")?;
    match Listed::named(name).context("the subcommand is unknown")? {
        Listed::Fixed { run, .. } => run(matches, common, console),
        Listed::Algorithm(solver) => algorithm::run(solver, matches, common, console),
        Listed::Completions => completions::run(definition(None), matches, console),
        Listed::Manual => manual::run(definition(None), matches),
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_command_line_is_consistent() {
        super::definition(None).debug_assert();
    }
}
