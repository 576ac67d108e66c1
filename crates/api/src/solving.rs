//! Solving, in one call.

use crate::{Answer, Error, Options, Solver};

/// The closest answer with the fewest tiles, the same on every run and for any thread count.
///
/// If a limit stops the search, this is the best found so far, and [`Answer::halt`] says why.
pub fn solve(target: u64, numbers: &[u64], options: &Options) -> Result<Answer, Error> {
    Solver::default().solve(target, numbers, options)
}

/// [`solve`] for each target and its numbers, in order, on all threads.
pub fn solve_many<N: AsRef<[u64]> + Sync>(
    puzzles: &[(u64, N)],
    options: &Options,
) -> Vec<Result<Answer, Error>> {
    let each = if puzzles.len() == 1 { options.clone() } else { options.alone() };
    let budget = options.untimed();
    budget.map_with(puzzles, Solver::default, |solver, (target, numbers)| {
        budget.check()?;
        solver.solve(*target, numbers.as_ref(), &each)
    })
}

/// Passes `emit` each distinct solution at the best distance, simplest or most natural first.
///
/// Returns a best answer, with how many [`Answer::solutions`] were listed. That is 0 if a limit came
/// first, or if only a padded answer avoids an overflow.
pub fn list(
    target: u64,
    numbers: &[u64],
    options: &Options,
    emit: impl FnMut(Answer),
) -> Result<Answer, Error> {
    Solver::default().list(target, numbers, options, emit)
}

/// How many distinct solutions there are at the best distance.
pub fn count(target: u64, numbers: &[u64], options: &Options) -> Result<u64, Error> {
    let best = solve(
        target,
        numbers,
        &Options { count: true, simplest: false, natural: false, rate: false, ..options.clone() },
    )?;
    best.halt.map_or(Ok(best.solutions.unwrap_or(0)), |halt| Err(halt.into()))
}
