//! The easiest way on from a position with fractions, negatives or 0.

use std::sync::Mutex;

use countdown_core::search::lock;
use countdown_core::{Budget, EngineFactory, Halt, Position, Rules, Step};

use crate::effort;

/// So many ways are compared at most. A large table has millions.
const MOST_COMPARED: usize = 1000;

/// What a negative result adds to the effort of a step.
const NEGATIVE: u32 = 40;

/// Of the ways to make `target` from just `count` of the numbers, one that is little work.
///
/// The model knows only whole, positive tiles, so this goes by the rules of thumb that order steps.
pub fn easiest_finish(
    engine: EngineFactory,
    position: &Position,
    target: u64,
    count: usize,
    rules: Rules,
    budget: &Budget,
) -> Result<Option<Vec<Step>>, Halt> {
    let found = Mutex::new(Vec::new());
    // A new engine on one thread finds the same ways first on every run.
    let outcome =
        engine.make().visit_ways(position, target, count, rules, &budget.alone(), &|way| {
            let mut found = lock(&found);
            found.push(way);
            if found.len() < MOST_COMPARED { Ok(()) } else { Err(Halt::Enough) }
        });
    let found = std::mem::take(&mut *lock(&found));
    match found.into_iter().min_by_key(|way| way.iter().filter_map(effort_of).sum::<u32>()) {
        Some(easiest) => Ok(Some(easiest)),
        None => outcome.map(|()| None),
    }
}

fn effort_of(step: &Step) -> Option<u32> {
    let sign = if step.result.is_negative() { NEGATIVE } else { 0 };
    Some(
        sign + effort::of_step(step.left.size()?, step.op, step.right.size()?, step.result.size()?),
    )
}
