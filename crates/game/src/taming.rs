//! Getting a large table back to whole numbers, whose search is far quicker.
//!
//! A 0 swallows whatever it multiplies. So a few whole numbers make one, and it takes each fraction
//! and negative off the table: `(7 + 3 - 10) * (20/19)`. Many numbers nearly always win even so.

use countdown_core::{Budget, Engine, Exact, Halt, Op, Puzzle, Step};

use crate::Game;

/// A smaller table is quick to search as it is.
const FEWEST_NUMBERS: usize = 8;

impl Game {
    /// A later game that has only whole numbers and is won in whole steps, if one is easy to find.
    /// It is looked for only from a large table with a fraction or a negative.
    pub fn tamed(&self, engine: &mut dyn Engine, budget: &Budget) -> Result<Option<Game>, Halt> {
        let rules = self.rules();
        let can_swallow = rules.ops().has(Op::Sub) && rules.ops().has(Op::Mul);
        if self.table().len() < FEWEST_NUMBERS
            || !can_swallow
            || self.target() <= 0
            || self.rest().is_some()
        {
            return Ok(None);
        }
        let whole = rules.with_fractions(false);
        let mut solve = |puzzle: Puzzle| match engine.exact(&puzzle, budget) {
            Err(Halt::WideStep) => Ok(None),
            outcome => outcome,
        };
        let tiles =
            Vec::from_iter(self.table().filter_map(Exact::as_tile).filter(|&tile| tile > 0));
        for at in 0..tiles.len() {
            let mut others = tiles.clone();
            let tile = others.remove(at);
            let Ok(twin) = Puzzle::new(tile, others) else { continue };
            let Some(twin) = solve(twin.with_rules(whole.with_use_all(false)))? else { continue };
            let zero = Step::new(Exact::tile(tile), Op::Sub, Exact::tile(tile));
            let wild = self.table().filter(|number| number.as_tile().is_none());
            let swallowing = wild.filter_map(|number| Step::new(0.into(), Op::Mul, number.clone()));
            let steps = twin.expr().steps().into_iter().chain(zero).chain(swallowing);
            let game = steps.fold(self.clone(), |game, step| game.after(&step));
            let rest = game.rest().and_then(|rest| rest.with_rules(whole).puzzle());
            if rest.map(&mut solve).transpose()?.flatten().is_some() {
                return Ok(Some(game));
            }
        }
        Ok(None)
    }
}
