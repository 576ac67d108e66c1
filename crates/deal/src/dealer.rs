//! Drawing puzzles, judging them in order, and remembering which were dealt.

use ahash::HashSet;
use countdown_core::search::Lease;
use countdown_core::{Budget, Halt, Puzzle, Solution};
use countdown_meet::Engine;

use crate::deck::Deck;
use crate::dice::Dice;
use crate::{DealError, Recipe};

/// The [`Recipe::effort`] that failures in a row may waste: some thousands of six-tile draws.
const PATIENCE: u64 = 1 << 30;

/// The most puzzles that are solved before any is passed on.
pub(crate) const BLOCK: usize = 2048;

type Emit<'a> = &'a mut dyn FnMut(Puzzle, Solution) -> Result<(), Halt>;

pub(crate) struct Dealer<'a> {
    pub(crate) recipe: &'a Recipe,
    pub(crate) budget: &'a Budget,
    count: u64,
    emit: Emit<'a>,
    dealt: HashSet<Box<[u8]>>,
    lease: Lease,
    /// The effort spent since the last success.
    wasted: u64,
}

/// The target and the sorted tiles, seven bits to a byte.
fn key(target: u64, tiles: &[u64]) -> Box<[u8]> {
    let mut numbers = [&[target], tiles].concat();
    numbers[1..].sort_unstable();
    let mut bytes = Vec::with_capacity(numbers.len() + 1);
    for mut number in numbers {
        while number > 127 {
            bytes.push(number as u8 | 128);
            number >>= 7;
        }
        bytes.push(number as u8);
    }
    bytes.into()
}

impl<'a> Dealer<'a> {
    pub(crate) fn new(recipe: &'a Recipe, count: u64, budget: &'a Budget, emit: Emit<'a>) -> Self {
        Self {
            recipe,
            budget,
            count,
            emit,
            dealt: HashSet::default(),
            lease: budget.lease(),
            wasted: 0,
        }
    }

    pub(crate) fn dealt(&self) -> u64 {
        self.dealt.len() as u64
    }

    /// How many puzzles are still to be dealt.
    pub(crate) fn wanted(&self) -> u64 {
        self.count - self.dealt()
    }

    pub(crate) fn has_dealt(&self, target: u64, tiles: &[u64]) -> bool {
        self.dealt.contains(&key(target, tiles))
    }

    /// Deals until there are enough, or patience runs out.
    pub(crate) fn draw_at_random(&mut self, mut deck: Deck, seed: u64) -> Result<(), DealError> {
        let (mut dice, range) = (Dice::new(seed, 0), self.recipe.range);
        while self.wanted() > 0 && self.wasted < PATIENCE {
            // Draw more at a time when many fail, but not far beyond the end of patience.
            let failures = self.wasted / self.recipe.effort(self.recipe.tiles);
            let bearable = PATIENCE / self.recipe.effort(self.recipe.tiles) + self.dealt() + 1;
            let size = self.wanted().max(failures).min(bearable).min(BLOCK as u64);
            let draw = |_| (range.low() + dice.below(range.count()), deck.draw(&mut dice));
            self.offer((0..size).map(draw).collect(), PATIENCE)?;
        }
        Ok(())
    }

    /// Solves the draws, and deals the good ones in order until `patience` runs out.
    pub(crate) fn offer(
        &mut self,
        draws: Vec<(u64, Vec<u64>)>,
        patience: u64,
    ) -> Result<(), DealError> {
        let (recipe, alone) = (self.recipe, self.budget.alone());
        let puzzle = |(target, tiles)| Ok(Puzzle::new(target, tiles)?.with_rules(recipe.rules));
        let puzzles = draws.into_iter().map(puzzle).collect::<Result<Vec<_>, DealError>>()?;
        alone.check()?;
        let answers = self
            .budget
            .map_with(&puzzles, Engine::new, |engine, puzzle| engine.solve(puzzle, &alone));
        for (puzzle, best) in puzzles.into_iter().zip(answers) {
            if self.wanted() == 0 || self.wasted >= patience {
                break;
            }
            best.halt.map_or(Ok(()), Err)?;
            let is_exact = best.solution.value() == puzzle.target();
            let searched = if is_exact { best.solution.expr().tile_count() } else { recipe.tiles };
            if is_exact && searched >= recipe.min_used && self.remember(&puzzle)? {
                self.wasted = 0;
                (self.emit)(puzzle, best.solution)?;
            } else {
                self.wasted = self.wasted.saturating_add(recipe.effort(searched));
            }
        }
        Ok(())
    }

    /// Whether the puzzle is new.
    fn remember(&mut self, puzzle: &Puzzle) -> Result<bool, Halt> {
        let key = key(puzzle.target(), puzzle.tiles());
        // Its allocation, and its slots in a set that may be doubling.
        let bytes = key.len() + 24 + 4 * size_of_val(&key);
        let is_new = self.dealt.insert(key);
        self.lease.grow(if is_new { bytes } else { 0 }).map(|()| is_new)
    }
}
