//! Whether a request has an exact answer, whatever its numbers and conditions.

use countdown_core::{Budget, Engine, Op, Request};
use countdown_game::{Game, Referee};

use crate::Error;
use crate::error::MOST_TILES_PROVED;

pub(crate) fn has_exact_answer(
    request: &Request,
    engine: &mut dyn Engine,
    budget: &Budget,
) -> Result<bool, Error> {
    let rules = request.rules();
    let tiles = request.tiles();
    let size = request.target().unsigned_abs() as u64;
    if request.target() < 0 {
        // A leading minus gives the negative of any answer, and nothing else makes one.
        return Ok(
            rules.ops().has(Op::Sub) && has_exact_answer(&request.aimed_at(size), engine, budget)?
        );
    }
    if size > 0 && !(rules.forces_tiles() && tiles.contains(&0)) {
        let Some(puzzle) = request.puzzle() else { return Ok(false) };
        return Ok(engine.exact(&puzzle, budget)?.is_some());
    }
    if !rules.chooses_tiles() {
        return Ok(Game::from(request).is_in_reach(engine, budget)?);
    }

    // A game takes no condition on its tiles, so each choice that meets them is a game of its own.
    if tiles.len() > MOST_TILES_PROVED {
        return Err(Error::TooManyToProve(tiles.len()));
    }
    let is_allowed = |&choice: &u64| Referee(rules).allow_tiles(tiles, choice).is_ok();
    for choice in (1..1 << tiles.len()).filter(is_allowed) {
        let chosen = (0..tiles.len()).filter(|at| (choice >> at) & 1 == 1).map(|at| tiles[at]);
        let game = Game::from(
            &Request::new(size, Vec::from_iter(chosen))?.with_rules(rules.for_all_tiles()),
        );
        if game.is_in_reach(engine, budget)? {
            return Ok(true);
        }
    }
    Ok(false)
}
