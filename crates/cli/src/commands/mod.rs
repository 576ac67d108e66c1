//! The subcommands. Those of the listing algorithms come from the registry.

mod algorithm;
mod batch;
mod census;
mod check;
mod generate;
mod inspiration;
mod solve;
mod targets;

use anyhow::Result;
use clap::{ArgMatches, Args, FromArgMatches, Subcommand};
use clap_complete::Shell;

use crate::args::Common;
use crate::console::Console;
use crate::status::Status;

#[derive(Subcommand)]
enum Command {
    /// Print the best answer: the closest, with the fewest tiles
    #[command(after_help = "Example:\n  countdown solve 952 25 50 75 100 3 6")]
    Solve(solve::Options),
    /// Judge an answer
    #[command(after_help = "Example:\n  countdown check 602 100 6 2 --answer '100 x 6 + 2'")]
    Check(check::Options),
    /// Solve or judge a file of puzzles: text, JSON Lines, CSV or TSV
    #[command(after_help = "Example:\n  echo '602 100 6 2' | countdown batch")]
    Batch(batch::Options),
    /// Deal different, solvable puzzles
    #[command(after_help = "Example:\n  countdown generate 10 --seed 1 --large 2 --min-used 5")]
    Generate(generate::Options),
    /// Show which targets a selection reaches
    #[command(after_help = "Example:\n  countdown targets 25 50 75 100 3 6")]
    Targets(targets::Options),
    /// Analyse every selection against every target
    #[command(after_help = "Example:\n  countdown census --tiles 5")]
    Census(census::Options),
    /// Play the card game: every card once, strictly left to right
    #[command(
        after_help = "Example, for 2 from the cards 4, 6 and 3:\n  countdown inspiration 4 6 3 2"
    )]
    Inspiration(inspiration::Options),
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  countdown completions bash")]
    Completions { shell: Shell },
}

/// The whole command line.
pub(crate) fn definition() -> clap::Command {
    let program = clap::Command::new("countdown").version(env!("CARGO_PKG_VERSION"));
    let program = Command::augment_subcommands(program)
        .subcommands(countdown_solvers::ALL.iter().map(|&solver| algorithm::definition(solver)));
    Common::augment_args(program)
        .about(env!("CARGO_PKG_DESCRIPTION"))
        .after_help("Example:\n  countdown solve 952 25 50 75 100 3 6")
        .subcommand_required(true)
        .arg_required_else_help(true)
}

pub(crate) fn run(matches: &ArgMatches, common: &Common, console: &Console) -> Result<Status> {
    for &solver in countdown_solvers::ALL {
        if let Some(matches) = matches.subcommand_matches(solver.name()) {
            return algorithm::Options::from_arg_matches(matches)?.run(solver, common, console);
        }
    }
    match Command::from_arg_matches(matches)? {
        Command::Solve(options) => options.run(common, console),
        Command::Check(options) => options.run(common, console),
        Command::Batch(options) => options.run(common, console),
        Command::Generate(options) => options.run(common, console),
        Command::Targets(options) => options.run(common, console),
        Command::Census(options) => options.run(common, console),
        Command::Inspiration(options) => options.run(common, console),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut definition(), "countdown", &mut script);
            // A failure is kept by the console.
            let _ = console.print_bytes(script.trim_ascii_end());
            Ok(Status::Done)
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_command_line_is_consistent() {
        super::definition().debug_assert();
    }
}
