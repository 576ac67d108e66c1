//! Making a failing puzzle as small as it will go.

use countdown_core::Puzzle;

use crate::{Case, Fault};

/// Runs `check` on every case, and returns how many there were.
///
/// The first fault is reported for the smallest puzzle found that still fails.
pub fn check_all(
    cases: impl IntoIterator<Item = Case>,
    mut check: impl FnMut(&Case) -> Result<(), Fault>,
) -> Result<usize, Fault> {
    let mut failing = |case: Case| check(&case).err().map(|fault| (case, fault));
    let mut count = 0;
    let Some(mut worst) = cases.into_iter().inspect(|_| count += 1).find_map(&mut failing) else {
        return Ok(count);
    };
    // Large tiles could go on falling by one for ever.
    for _ in 0..500 {
        let Some(smaller) = smaller(worst.0.puzzle()).find_map(&mut failing) else { break };
        worst = smaller;
    }
    Err(worst.1)
}

/// The puzzle with one tile dropped, or one number halved or lowered by one.
fn smaller(puzzle: &Puzzle) -> impl Iterator<Item = Case> + use<> {
    let numbers = [&[puzzle.target()], &puzzle.tiles()[..]].concat();
    let replace = |at: usize, with: &[u64]| [&numbers[..at], with, &numbers[at + 1..]].concat();
    let mut options: Vec<_> = (1..numbers.len()).map(|at| replace(at, &[])).collect();
    for (at, number) in numbers.iter().enumerate() {
        options.extend([replace(at, &[number / 2]), replace(at, &[number - 1])]);
    }
    let rules = puzzle.rules();
    let valid = options.into_iter().flat_map(|numbers| Puzzle::new(numbers[0], &numbers[1..]));
    // Conditions are tied to their tiles.
    valid
        .filter(move |_| !rules.has_conditions())
        .map(move |puzzle| puzzle.with_rules(rules).into())
}
