//! Whether a question has an exact answer. It may have a tile or a target that no solver takes: 0,
//! or a negative target.

use countdown_core::written::Exact;
use countdown_core::{Budget, Engine, Op, Puzzle, Question};
use countdown_game::Game;

use crate::Error;

/// The question has at most [`MOST_TILES_PROVED`](crate::error::MOST_TILES_PROVED).
pub(crate) fn has_exact_answer(
    question: &Question<'_>,
    engine: &mut dyn Engine,
    budget: &Budget,
) -> Result<bool, Error> {
    let rules = question.rules();
    let tiles = question.tiles();
    // A leading minus gives the negative of any answer, and nothing else makes one.
    if question.target() < 0 && !rules.ops().has(Op::Sub) {
        return Ok(false);
    }
    let target = question.target().unsigned_abs() as u64;
    if let Ok(puzzle) = Puzzle::new(target, tiles) {
        return Ok(engine.exact(&puzzle.with_rules(rules), budget)?.is_some());
    }
    // A game takes no condition on its tiles, so each choice that meets them is a game of its own.
    for choice in (1..1 << tiles.len()).filter(|&choice| rules.allow_tiles(tiles, choice).is_ok()) {
        let places = (0..tiles.len()).filter(|at| (choice >> at) & 1 == 1);
        let table = Vec::from_iter(places.map(|at| Exact::from(i128::from(tiles[at]))));
        if Game::new(target, &table, rules.for_all_tiles())?.is_in_reach(engine, budget)? {
            return Ok(true);
        }
    }
    Ok(false)
}
