//! `cargo xtask verify`.

mod cards;
mod census;
mod large;
mod layers;
mod listing;
mod paths;
mod positions;
mod ranges;
mod reference;
mod refusals;

use std::time::Instant;

use anyhow::{Context, Result};
use clap::Args;

#[derive(Args)]
pub(crate) struct Options {
    /// Chooses the random puzzles
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// Try twenty times as many
    #[arg(long)]
    deep: bool,
}

/// A check gives the number of cases that it passed.
type Check = fn(&Options) -> Result<usize>;

const CHECKS: [(&str, Check); 13] = [
    ("no algorithm crate depends on another", |_| layers::check(&crate::metadata()?)),
    ("solve and check hold random conditions against the reference", paths::conditions),
    ("a puzzle is refused only if the reference has no answer", refusals::check),
    ("hints and tiles of 0 match a search of every move", positions::check),
    ("the scan matches the general search, at each vector width and bound", paths::scan),
    ("a range of targets gets the answers of solve", ranges::check),
    ("each algorithm matches the reference", |options| {
        reference::solvers(countdown_solvers::ALL, options)
    }),
    ("solve matches the reference under all four rule sets", reference::engine),
    ("the listing matches the reference on its rarer paths", listing::planted),
    ("all agree on larger puzzles, on one thread and several", large::check),
    ("the listing of many tiles has each sum once", listing::sums),
    ("the Inspiration algorithms agree", cards::check),
    ("the census matches solve", census::check),
];

impl Options {
    pub(crate) fn run(&self) -> Result<()> {
        for (claim, check) in CHECKS {
            let started = Instant::now();
            let cases = check(self)
                .with_context(|| format!("failed with --seed {}: {claim}", self.seed))?;
            println!("ok  {claim} ({cases} cases, {:.1?})", started.elapsed());
        }
        Ok(())
    }

    /// How many random cases to try where `usual` are enough for every commit.
    fn cases(&self, usual: usize) -> usize {
        if self.deep { 20 * usual } else { usual }
    }
}
