//! Drawing puzzles, judging them in order, and remembering which were dealt.

use countdown_core::{Budget, Halt, Puzzle, Solution, Tiles};
use countdown_solvers::DEFAULT_ENGINE;

use crate::balance::Balance;
use crate::deck::{Deck, Selection};
use crate::dice::Dice;
use crate::set::ANY_TARGET;
use crate::{DealError, Drawing, PuzzleSet, Recipe};

/// The [`effort`] that failures in a row may waste: some thousands of six-tile draws.
const PATIENCE: u64 = 1 << 30;

/// The most puzzles that are solved before any is passed on.
pub(crate) const BLOCK: usize = 2048;

/// So few tiles are solved sooner than they are looked up among the puzzles dealt.
const MOST_TILES_SOLVED_AGAIN: usize = 4;

type Emit<'a> = &'a mut dyn FnMut(Puzzle, Solution) -> Result<(), Halt>;

/// A target and its tiles.
pub(crate) type Draw = (u64, Selection);

/// What a draw turns out to be.
pub(crate) enum Outcome {
    /// No answer from its tiles is legal.
    Void,
    /// It is not to be dealt, which took a search of sets of so many tiles to show.
    Bad(usize),
    /// With its best answer. It may have been dealt since it was judged.
    Good(Box<(Puzzle, Solution)>),
}

/// What must not be dealt.
pub(crate) struct Excluded<'a> {
    puzzles: &'a PuzzleSet,
    /// Their tiles, if those must not be dealt either.
    selections: Option<PuzzleSet>,
}

impl<'a> Excluded<'a> {
    pub(crate) fn new(
        recipe: &Recipe,
        puzzles: &'a PuzzleSet,
        budget: &Budget,
    ) -> Result<Self, Halt> {
        let selections = recipe.fresh_tiles.then(|| puzzles.selections(budget)).transpose()?;
        Ok(Self { puzzles, selections })
    }

    pub(crate) fn has_selection(&self, tiles: &[u64]) -> bool {
        self.selections.as_ref().is_some_and(|set| set.has(ANY_TARGET.into(), tiles))
    }

    pub(crate) fn has(&self, target: u64, tiles: &[u64]) -> bool {
        self.puzzles.has(target, tiles) || self.has_selection(tiles)
    }
}

pub(crate) struct Dealer<'a> {
    pub(crate) recipe: &'a Recipe,
    pub(crate) budget: &'a Budget,
    count: u64,
    emit: Emit<'a>,
    dealt: PuzzleSet,
    pub(crate) excluded: Excluded<'a>,
    /// The effort spent since the last success.
    wasted: u64,
}

impl<'a> Dealer<'a> {
    pub(crate) fn new(
        recipe: &'a Recipe,
        count: u64,
        excluded: Excluded<'a>,
        budget: &'a Budget,
        emit: Emit<'a>,
    ) -> Self {
        Self { recipe, budget, count, emit, dealt: PuzzleSet::new(budget), excluded, wasted: 0 }
    }

    pub(crate) fn dealt(&self) -> u64 {
        self.dealt.len() as u64
    }

    /// How many puzzles are still to be dealt.
    pub(crate) fn wanted(&self) -> u64 {
        self.count - self.dealt()
    }

    /// Whether a puzzle was dealt already, or must not be.
    pub(crate) fn is_taken(&self, target: u64, tiles: &Tiles) -> bool {
        self.dealt.contains(target, tiles) || self.excluded.has(target, tiles)
    }

    /// Deals until there are enough, or patience runs out.
    pub(crate) fn draw_at_random(
        &mut self,
        deck: &mut Deck<'_>,
        seed: u64,
    ) -> Result<(), DealError> {
        let mut dice = Dice::new(seed, 0);
        let mut balance = Balance::new(self.recipe.counts());
        let full_search = effort(self.recipe, self.recipe.tiles);
        while self.wanted() > 0 && self.wasted < PATIENCE {
            // Draw more at a time when many fail, but not far beyond the end of patience.
            let failures = self.wasted / full_search;
            let bearable = PATIENCE / full_search + self.dealt();
            let size = self.wanted().max(failures).min(bearable).min(BLOCK as u64);
            self.offer(&self.draw(deck, &mut dice, size), Some(&mut balance))?;
        }
        Ok(())
    }

    pub(crate) fn draw(&self, deck: &mut Deck<'_>, dice: &mut Dice, count: u64) -> Vec<Draw> {
        let range = self.recipe.range;
        let draw_one = |_| {
            if self.recipe.drawing == Drawing::PileWithTarget {
                let tiles = deck.draw(dice);
                (deck.draw_another(&tiles, dice), tiles)
            } else {
                (range.low() + dice.below(range.count()), deck.draw(dice))
            }
        };
        (0..count).map(draw_one).collect()
    }

    /// Deals draws that are known to be good.
    pub(crate) fn deal(&mut self, draws: &[Draw]) -> Result<(), DealError> {
        self.wasted = 0;
        self.offer(draws, None)
    }

    /// Deals the good draws in order, until patience runs out.
    fn offer(
        &mut self,
        draws: &[Draw],
        mut balance: Option<&mut Balance>,
    ) -> Result<(), DealError> {
        let counts = draws.iter().map(|(_, tiles)| tiles.len());
        let outcomes = self.judge(draws)?;
        let void = outcomes.iter().filter(|outcome| matches!(outcome, Ok(Outcome::Void))).count();
        self.wasted += void as u64 * effort(self.recipe, 0);
        for (outcome, tiles) in outcomes.into_iter().zip(counts) {
            if self.wanted() == 0 || self.wasted >= PATIENCE {
                break;
            }
            let outcome = outcome?;
            let cost = match outcome {
                Outcome::Void => 0,
                Outcome::Bad(searched) => effort(self.recipe, searched),
                Outcome::Good(..) if balance.as_ref().is_some_and(|mix| mix.is_ahead(tiles)) => {
                    self.wasted = 0;
                    continue;
                }
                Outcome::Good(..) => effort(self.recipe, 0),
            };
            let is_dealt = self.take(outcome)?;
            self.wasted = if is_dealt { 0 } else { self.wasted + cost };
            if let Some(balance) = &mut balance {
                balance.add(tiles, is_dealt);
            }
        }
        Ok(())
    }

    /// Deals a good puzzle unless it was dealt before, and says whether it did.
    pub(crate) fn take(&mut self, outcome: Outcome) -> Result<bool, Halt> {
        let Outcome::Good(good) = outcome else { return Ok(false) };
        let (puzzle, best) = *good;
        let before = self.dealt.len();
        let is_new = self.dealt.insert(&puzzle)? == before;
        if is_new {
            (self.emit)(puzzle, best)?;
        }
        Ok(is_new)
    }

    /// Solves the draws, on all threads. Most fail, and those allocate nothing.
    pub(crate) fn judge(&self, draws: &[Draw]) -> Result<Vec<Result<Outcome, Halt>>, DealError> {
        let Self { recipe, dealt, excluded, .. } = self;
        let alone = self.budget.alone();
        alone.check()?;
        let Some((target, tiles)) = draws.first() else { return Ok(Vec::new()) };
        let first = Puzzle::new(*target, &tiles[..])?;
        let new_state = || (DEFAULT_ENGINE.make(), first.clone());
        Ok(self.budget.map_with(draws, new_state, |(engine, puzzle), &(target, ref tiles)| {
            let rules = recipe.rules_for(tiles);
            if rules.is_none_or(|rules| puzzle.overwrite(target, tiles, rules).is_err()) {
                return Ok(Outcome::Void);
            }
            let is_repeat = tiles.len() > MOST_TILES_SOLVED_AGAIN && dealt.has(target, tiles);
            if is_repeat || excluded.has(target, tiles) {
                return Ok(Outcome::Bad(0));
            }
            Ok(match recipe.answer(&mut **engine, puzzle, tiles, &alone)? {
                Some(best) if best.expr().tile_count() >= recipe.min_used => {
                    Outcome::Good(Box::new((puzzle.clone(), best)))
                }
                Some(easy) => Outcome::Bad(easy.expr().tile_count()),
                None => Outcome::Bad(tiles.len()),
            })
        }))
    }
}

/// Roughly the work of searching sets of `size` tiles. Patience is measured in this and not in
/// time, so that every machine gives up at the same draw.
pub(crate) fn effort(recipe: &Recipe, size: usize) -> u64 {
    let growth: u64 = if recipe.rules.fractions { 14 } else { 8 };
    growth.saturating_pow(size as u32).clamp(1 << 15, PATIENCE / 32)
}
