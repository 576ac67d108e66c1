//! The chances at which one difficulty ends and the next begins.

use anyhow::Result;
use countdown_core::{Budget, Goal, Puzzle};
use countdown_deal::{PuzzleSet, Recipe};
use countdown_human::fitting::{Features, Model, Total};
use countdown_solvers::DEFAULT_ENGINE;

use super::rounds::{Game, exact_solutions};

const TELEVISION_PUZZLES: u64 = 20_000;
const SOLVABLE_HANDS: u64 = 1362;

/// Cuts the game's solvable puzzles into fifths, from the easiest, in ten-thousandths.
pub(super) fn fifths(game: Game, weights: Features) -> Result<[u16; 4]> {
    let model = Model { weights, cuts: [0; 4] };
    let mut engine = DEFAULT_ENGINE.make();
    let mut chances = Vec::new();
    for puzzle in puzzles(game)? {
        let solutions = exact_solutions(&mut *engine, &puzzle)?;
        let mut total = Total::default();
        for solution in &solutions {
            total.add(model.score(solution, puzzle.tiles()));
        }
        let rating = model.rate(&puzzle, total);
        chances.push((rating.chance() * 10_000.0).round() as u16);
    }
    chances.sort_unstable();
    Ok([4, 3, 2, 1].map(|fifths| chances[chances.len() * fifths / 5]))
}

fn puzzles(game: Game) -> Result<Vec<Puzzle>> {
    let mut recipe = Recipe::default();
    let mut count = TELEVISION_PUZZLES;
    if game == Game::TwentyFour {
        recipe.rules = game.rules();
        recipe.tiles = 4;
        recipe.pool = "1..13,1..13,1..13,1..13".parse()?;
        recipe.range = Goal::new(24, 24)?;
        count = SOLVABLE_HANDS;
    }
    let mut puzzles = Vec::new();
    let budget = Budget::default();
    recipe.deal(&PuzzleSet::new(&budget), count, 0, &budget, |puzzle, _| {
        puzzles.push(puzzle);
        Ok(())
    })?;
    Ok(puzzles)
}
