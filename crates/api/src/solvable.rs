//! Whether a question has an exact answer. It may have a tile or a target that no solver takes: 0,
//! or a negative target. Each such question comes down to ordinary puzzles.

use countdown_core::{Budget, Conditions, Engine, Goal, Op, Puzzle, Question, Rules, Tiles};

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
    let mut prover = Prover { engine, rules, budget };
    if let Ok(puzzle) = Puzzle::new(target, tiles) {
        return prover.solves(&puzzle.with_rules(rules));
    }
    for choice in 1..1 << tiles.len() {
        if question.check_used(choice).is_ok() && prover.all_make(&chosen(tiles, choice), target)? {
            return Ok(true);
        }
    }
    Ok(false)
}

/// The tiles whose bits are set.
fn chosen(tiles: &[u64], choice: u64) -> Vec<u64> {
    (0..tiles.len()).filter(|at| (choice >> at) & 1 == 1).map(|at| tiles[at]).collect()
}

struct Prover<'a> {
    engine: &'a mut dyn Engine,
    rules: Rules,
    budget: &'a Budget,
}

impl Prover<'_> {
    /// Whether `tiles` make the target, with each of them used.
    fn all_make(&mut self, tiles: &[u64], target: u64) -> Result<bool, Error> {
        let others = Vec::from_iter(tiles.iter().copied().filter(|&tile| tile > 0));
        let has_zero = others.len() < tiles.len();
        // A 0 swallows whatever it multiplies, so the tiles that are not needed can go there.
        let can_multiply = self.rules.ops().has(Op::Mul);
        if others.is_empty() {
            Ok(target == 0)
        } else if target == 0 {
            Ok((has_zero && can_multiply) || self.have_equal_parts(&others, !can_multiply)?)
        } else if has_zero && !self.rules.ops().has(Op::Add) {
            Ok(false)
        } else {
            self.make(&others, target, !(has_zero && can_multiply))
        }
    }

    /// Whether two sets of the tiles make the same value, so that their difference is 0.
    fn have_equal_parts(&mut self, tiles: &[u64], use_all: bool) -> Result<bool, Error> {
        let ops = self.rules.ops();
        if !ops.has(Op::Sub) {
            return Ok(false);
        }
        // If every step can be undone, the equation can be solved for one tile.
        let can_undo = ops.has(Op::Div) || !ops.has(Op::Mul);
        let most = if can_undo { 1 } else { tiles.len() / 2 };
        for choice in
            (1..(1u64 << tiles.len()) - 1).filter(|bits| bits.count_ones() as usize <= most)
        {
            let part = chosen(tiles, choice);
            let rules = self.rules_for(&part, false)?;
            let every_value = Goal::new(1, u64::MAX)?;
            let values = self.engine.reachable(&Tiles::new(part)?, rules, every_value, self.budget);
            if let Some(halt) = values.halt {
                return Err(halt.into());
            }
            for &value in values.fewest_tiles.keys() {
                if self.make(&chosen(tiles, !choice), value, use_all)? {
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }

    fn make(&mut self, tiles: &[u64], target: u64, use_all: bool) -> Result<bool, Error> {
        // These rules are refused only where every answer would overflow.
        let Ok(rules) = self.rules_for(tiles, use_all) else { return Ok(false) };
        self.solves(&Puzzle::new(target, tiles)?.with_rules(rules))
    }

    /// The same arithmetic, with no condition on which tiles are used.
    fn rules_for(&self, tiles: &[u64], use_all: bool) -> Result<Rules, Error> {
        let mut conditions = Conditions::default();
        conditions.ops = self.rules.ops();
        Ok(self.rules.with_use_all(use_all).under(&conditions, tiles)?)
    }

    fn solves(&mut self, puzzle: &Puzzle) -> Result<bool, Error> {
        Ok(self.engine.exact(puzzle, self.budget)?.is_some())
    }
}
