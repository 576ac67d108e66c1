//! Scoring the solutions of a puzzle as the engine finds them.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;
use std::sync::Mutex;

use countdown_core::search::lock;
use countdown_core::{Budget, Engine, Halt, Puzzle, Solution};

use crate::model::{Model, Total};
use crate::shortlist::Shortlist;
use crate::{Rating, sampling};

/// How hard people find a puzzle, whose proven best answer is `best`.
pub fn rate(
    engine: &mut dyn Engine,
    puzzle: &Puzzle,
    best: &Solution,
    budget: &Budget,
) -> Result<Rating, Halt> {
    if best.value() != puzzle.target() {
        return Ok(Rating::UNSOLVABLE);
    }
    list(engine, puzzle, best, Some(0), budget, |_| {})
}

/// Passes `emit` the distinct solutions that are as close as the proven `best`, most natural first,
/// or the first `limit` of them. Returns the rating, which comes at no further cost.
///
/// With a `limit` and more than eight tiles that must be used, only a fixed part is weighed.
///
/// If the budget runs out, what was found is passed on.
pub fn list(
    engine: &mut dyn Engine,
    puzzle: &Puzzle,
    best: &Solution,
    limit: Option<u64>,
    budget: &Budget,
    mut emit: impl FnMut(Solution),
) -> Result<Rating, Halt> {
    let model = Model::of(puzzle.rules());
    let mut wanted = limit.unwrap_or(u64::MAX);
    let mut may_lack_some = false;
    let enough = |sample: &BTreeSet<_>| sample.len() as u64 >= wanted;
    let is_sampled = limit.is_some() && sampling::applies(puzzle, best);
    let mut sample = is_sampled
        .then(|| sampling::sample(engine, puzzle, best, budget))
        .transpose()?
        .filter(enough);
    let mut weigh = |sizes: RangeInclusive<usize>, wanted: &mut u64| {
        let found = Mutex::new((Total::default(), Shortlist::new(*wanted, budget)));
        let offer = |solution: Solution| {
            let score = model.score(&solution, puzzle.tiles());
            let (total, shortlist) = &mut *lock(&found);
            total.add(score);
            shortlist.offer(score, solution)
        };
        let outcome = match sample.take() {
            Some(sample) => sample.into_iter().try_for_each(offer),
            None => engine.visit_closest(puzzle, best, sizes, budget, &offer),
        };
        let (total, shortlist) = found.into_inner().unwrap_or_else(|poison| poison.into_inner());
        *wanted -= shortlist.pass_on(&mut emit);
        // A solution with a wide step weighs nothing, and would come last.
        may_lack_some |= outcome == Err(Halt::WideStep);
        outcome.err().filter(|&halt| halt != Halt::WideStep).map_or(Ok(total), Err)
    };

    // People do not look among the long solutions of many tiles. Those follow, by their length.
    let tiles = puzzle.tiles().len();
    let fewest = best.expr().tile_count();
    let longest_in_view = match tiles {
        ..=7 => tiles,
        8..=24 => fewest + 1,
        _ => fewest,
    };
    let mut total = weigh(fewest..=longest_in_view, &mut wanted)?;
    for size in longest_in_view + 1..=tiles {
        if wanted > 0 {
            weigh(size..=size, &mut wanted)?;
        }
    }

    if may_lack_some && wanted > 0 {
        return Err(Halt::WideStep);
    }
    if best.value() != puzzle.target() {
        return Ok(Rating::UNSOLVABLE);
    }
    // Every solution may have a wide step, and so be missing.
    if total.is_empty() {
        total.add(model.score(best, puzzle.tiles()));
    }
    Ok(model.rate(puzzle, total))
}
