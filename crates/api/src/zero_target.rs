//! A target of 0, which no puzzle has.
//!
//! It is searched for as from the middle of a game. If it is out of reach, the best answer is the
//! smallest value, which is the closest to 1.

use std::sync::Mutex;

use countdown_core::search::{NormalForm, lock};
use countdown_core::written::Exact;
use countdown_core::{Budget, Engine, Expr, Halt, Op, Position, Rules, Solution, Step};

use crate::zeros;

/// An answer that is 0, with the fewest tiles, if there is one.
pub(crate) fn make(
    tiles: &[u64],
    rules: Rules,
    engine: &mut dyn Engine,
    budget: &Budget,
) -> Result<Option<Solution>, Halt> {
    let numbers = Vec::from_iter(tiles.iter().map(|&tile| Exact::from(i128::from(tile))));
    let Some(position) = Position::new(&numbers) else { return Ok(None) };
    if !rules.ops().has(Op::Sub) && !tiles.contains(&0) {
        return Ok(None);
    }
    // Once 0 is made, multiplying by it uses up the rest.
    let must_use_all = rules.use_all && !rules.ops().has(Op::Mul);
    // One thread finds the same way first on every run.
    let alone = budget.alone();
    for count in rules.with_use_all(must_use_all).sizes(tiles.len()) {
        let first = Mutex::new(None);
        let outcome = engine.visit_ways(&position, 0, count, rules, &alone, &|steps| {
            *lock(&first) = Some(steps);
            Err(Halt::Enough)
        });
        let Some(steps) = lock(&first).take() else {
            outcome?;
            continue;
        };
        let mut zero = expression(&steps);
        if rules.use_all {
            zero = zeros::times_the_rest(&zero, &zeros::unused(&zero, tiles), rules);
        }
        return Ok(Some(Solution::new(NormalForm::new(rules).respell(&zero), 0)));
    }
    Ok(None)
}

/// What some steps from tiles spell, of which each but the last is used by a later one. With no
/// step it is the tile 0.
fn expression(steps: &[Step]) -> Expr {
    let mut results: Vec<(&Exact, Expr)> = Vec::new();
    for step in steps {
        let [right, left] = [&step.right, &step.left].map(|number| {
            match results.iter().rposition(|(result, _)| *result == number) {
                Some(at) => results.remove(at).1,
                None => Expr::tile(number.as_tile().unwrap_or(0)),
            }
        });
        results.push((&step.result, Expr::join(&left, step.op, &right)));
    }
    results.pop().map_or(Expr::tile(0), |(_, whole)| whole)
}
