//! `cargo xtask verify`.

mod cards;
mod census;
mod first_miss;
mod large;
mod layers;
mod listing;
mod mathador;
mod options;
mod paths;
mod planted;
mod positions;
mod ranges;
mod reference;
mod refusals;

use std::time::Instant;

use anyhow::{Context, Result, ensure};

pub(crate) use options::Options;

/// A check gives the number of cases that it passed.
type Check = fn(&Options) -> Result<usize>;

const CHECKS: [(&str, Check); 18] = [
    ("each crate keeps to its layer", |_| layers::check(&crate::workspace::metadata()?)),
    ("solve and check hold random conditions against the reference", paths::conditions),
    ("a puzzle is refused only if the reference has no answer", refusals::check),
    ("hints and tiles of 0 match a search of every move", positions::check),
    ("the scan matches the general search, at each vector width and bound", paths::scan),
    ("a range of targets gets the answers of solve", ranges::check),
    ("each algorithm matches the reference", |options| {
        reference::solvers(countdown_solvers::ALL, options)
    }),
    ("each engine matches the reference under the rules that it claims", reference::engines),
    ("the default engine reaches just the reference's values", reference::default_engine),
    ("the listing algorithms agree on every solution of a wide range", large::wide_range),
    ("the listing matches the reference on its rarer paths", listing::planted),
    ("all agree on larger puzzles, on one thread and several", large::check),
    ("each answer to a planted target of 7 to 24 tiles is legal", planted::check),
    ("the listing of many tiles has each sum once", listing::sums),
    ("the Inspiration algorithms agree", cards::check),
    ("Mathador's answers and scores match a search of every move", mathador::check),
    ("the census matches solve", census::check),
    ("a first miss is the first value not reached", first_miss::check),
];

impl Options {
    pub(crate) fn run(&self) -> Result<()> {
        for (claim, check) in CHECKS {
            let started = Instant::now();
            let cases = self
                .count_cases(check)
                .with_context(|| format!("failed with --seed {}: {claim}", self.seed))?;
            println!("ok  {claim} ({cases} cases, {:.1?})", started.elapsed());
        }
        Ok(())
    }

    fn count_cases(&self, check: Check) -> Result<usize> {
        let cases = check(self)?;
        ensure!(cases > 0, "the check ran no case");
        Ok(cases)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_check_that_runs_no_case_fails() {
        let options = Options { seed: 1, deep: false };
        assert!(options.count_cases(|_| Ok(0)).is_err() && options.count_cases(|_| Ok(1)).is_ok());
    }
}
