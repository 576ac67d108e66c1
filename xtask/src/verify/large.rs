//! Puzzles too large for the reference, where the algorithms judge one another.

use std::collections::BTreeSet;

use anyhow::Result;
use countdown_contract::{Case, Fault, check_all, listing};
use countdown_core::sinks::Collect;
use countdown_core::{Budget, Coverage, Goal, Puzzle, Rules, Solution, Solver};
use countdown_solvers::DEFAULT_ENGINE;

use super::options::Options;

pub(super) fn check(options: &Options) -> Result<usize> {
    // With so many tiles, nothing is promised of a listing that may have a step above 2^64 - 1.
    let is_narrow =
        |case: &Case| !Rules::default().may_need_wide_step(case.puzzle().tiles(), 9, u64::MAX);
    let cases = |tiles, count| {
        Case::random(options.seed, tiles, Rules::default())
            .filter(is_narrow)
            .take(options.cases(count))
    };
    let compared = check_all(cases(7, 30), |case| algorithms_agree(case.puzzle()))?;
    // Eight tiles are listed on several threads, and have filters for five.
    let eights = check_all(cases(8, 6), |case| algorithms_agree(case.puzzle()))?;
    let nines = check_all(cases(9, 12), |case| threads_agree(case.puzzle()))?;
    Ok(compared + eights + nines)
}

fn budget(threads: usize) -> Budget {
    Budget::default().with_threads(threads)
}

/// `solve` gives one answer, whatever the thread count.
fn threads_agree(puzzle: &Puzzle) -> Result<(), Fault> {
    match [1, 4].map(|threads| DEFAULT_ENGINE.make().best(puzzle, &budget(threads))) {
        [one, several] if one == several => Ok(()),
        [one, several] => {
            let problem = format!("{several:?}, but one thread gives {one:?}");
            Err(Fault::new("solve -t 4", puzzle.target(), puzzle, problem))
        }
    }
}

/// Nothing is closer than the answer of `solve`, and all find the same solutions that close.
fn algorithms_agree(puzzle: &Puzzle) -> Result<(), Fault> {
    let fault = |command: &str, goal, problem| Fault::new(command, goal, puzzle, problem);
    let mut engine = DEFAULT_ENGINE.make();
    let target = Goal::around(puzzle.target(), 0);
    let best = engine.best(puzzle, &budget(1)).solution.expect("a tile is an answer");
    let listed =
        listing(&mut *engine, puzzle).map_err(|problem| fault("solve --all", target, problem))?;
    let fewest = listed.first().map(|first| first.expr().tile_count());
    if fewest != Some(best.expr().tile_count()) {
        return Err(fault(
            "solve --all",
            target,
            format!("the first does not use as many tiles as {best}"),
        ));
    }
    let goal = Goal::around(puzzle.target(), best.distance(puzzle.target()));
    let listed = BTreeSet::from_iter(listed);
    for &solver in countdown_solvers::ALL {
        for threads in [1, 4] {
            matches(solver, puzzle, goal, &listed, threads).map_err(|problem| {
                fault(&format!("{} -t {threads}", solver.name()), goal, problem)
            })?;
        }
    }
    Ok(())
}

/// All find the same solutions in ranges so wide that hundreds of stored values in a row fall in
/// them. Algorithms take those in blocks, and can slip at the edge of one.
pub(super) fn wide_range(_: &Options) -> Result<usize> {
    // Only tiles that often divide each other have so many values.
    let cases = [
        // The three large tiles make the target, and the others have hundreds of values to add.
        (97 * 83 * 61, 6000, [97, 83, 61, 36, 12, 6, 2]),
        (97 * 83 * 61, 6000, [97, 83, 61, 120, 20, 5, 2]),
        (10, 10, [36, 12, 11, 7, 6, 5, 2]),
    ];
    let agree =
        |(target, distance, tiles)| Ok(ranges_agree(&Puzzle::new(target, tiles)?, distance)?);
    cases.into_iter().map(agree).sum()
}

/// Gives the number of solutions.
fn ranges_agree(puzzle: &Puzzle, distance: u64) -> Result<usize, Fault> {
    let goal = Goal::around(puzzle.target(), distance);
    let mut engine = DEFAULT_ENGINE.make();
    let alone = budget(1);
    let mut listed = BTreeSet::new();
    for aimed in goal.values().map(|value| puzzle.aimed_at(value)) {
        let mut list = || {
            let Some(best) = engine.exact(&aimed, &alone)? else { return Ok(()) };
            engine.list_closest(&aimed, &best, None, &alone, &mut |solution| {
                listed.insert(solution);
                Ok(())
            })
        };
        list()
            .map_err(|halt| Fault::new("solve --all", aimed.target(), puzzle, halt.to_string()))?;
    }
    for &solver in countdown_solvers::ALL {
        matches(solver, puzzle, goal, &listed, 2)
            .map_err(|problem| Fault::new(solver.name(), goal, puzzle, problem))?;
    }
    Ok(listed.len())
}

fn matches(
    solver: &dyn Solver,
    puzzle: &Puzzle,
    goal: Goal,
    listed: &BTreeSet<Solution>,
    threads: usize,
) -> Result<(), String> {
    let found = Collect::new(goal);
    solver.search(puzzle.tiles(), &found, &budget(threads)).map_err(|halt| halt.to_string())?;
    let mut found = found.take();
    found.sort();
    let agrees = match solver.coverage() {
        Coverage::Distinct => found.iter().eq(listed),
        _ => {
            BTreeSet::from_iter(found.iter().map(Solution::value))
                == listed.iter().map(Solution::value).collect()
        }
    };
    let problem = || {
        format!("its {} solutions do not match the {} of solve --all", found.len(), listed.len())
    };
    if agrees { Ok(()) } else { Err(problem()) }
}
