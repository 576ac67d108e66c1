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
    on_all_threads(puzzles, options, |solver, (target, numbers), options| {
        solver.solve(*target, numbers.as_ref(), options)
    })
}

/// The results of `work`, in order. Each item has a thread and the whole time limit to itself, or
/// all threads if it is the only one. None is begun once the job is cancelled.
pub(crate) fn on_all_threads<T: Sync, R: Send>(
    items: &[T],
    options: &Options,
    work: impl Fn(&mut Solver, &T, &Options) -> Result<R, Error> + Sync,
) -> Vec<Result<R, Error>> {
    let each = if items.len() == 1 { options.clone() } else { options.alone() };
    let budget = options.untimed();
    budget.map_with(items, Solver::default, |solver, item| {
        budget.check()?;
        work(solver, item, &each)
    })
}

/// Passes `emit` each distinct solution at the best distance, simplest or most natural first.
///
/// Returns a best answer, with how many [`Answer::solutions`] were listed. That is 0 if a limit came
/// first.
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
    let counting =
        Options { count: true, simplest: false, natural: false, rate: false, ..options.clone() };
    let best = solve(target, numbers, &counting)?;
    match best.halt {
        Some(halt) => Err(halt.into()),
        None => Ok(best.solutions.unwrap_or(0)),
    }
}
