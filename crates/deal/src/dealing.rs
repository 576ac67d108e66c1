//! From a recipe to its puzzles: check the request, draw at random, sweep, and persist.

use countdown_core::{Budget, Halt, InputError, Puzzle, Solution, Tiles};

use crate::dealer::{Dealer, Excluded};
use crate::deck::Deck;
use crate::persist::deal_the_rest;
use crate::sweep::sweep;
use crate::{DealError, Drawing, PuzzleSet, Recipe};

/// A request for more puzzles than there can be is refused unseen, if there can be this many.
const MOST_DEALT_IN_VAIN: u64 = 100_000;

impl Recipe {
    /// Passes `emit` `count` different puzzles, each with its best answer, which is exact.
    ///
    /// The same seed gives the same puzzles on every machine and for any thread count.
    pub fn deal(
        &self,
        count: u64,
        seed: u64,
        budget: &Budget,
        emit: impl FnMut(Puzzle, Solution) -> Result<(), Halt>,
    ) -> Result<(), DealError> {
        self.deal_excluding(&PuzzleSet::new(budget), count, seed, budget, emit)
    }

    /// Like [`Recipe::deal`], with none of the `excluded` puzzles.
    pub fn deal_excluding(
        &self,
        excluded: &PuzzleSet,
        count: u64,
        seed: u64,
        budget: &Budget,
        mut emit: impl FnMut(Puzzle, Solution) -> Result<(), Halt>,
    ) -> Result<(), DealError> {
        if self.drawing == Drawing::Digits {
            return Err(DealError::Impossible("a digit may be 0, which no puzzle has".into()));
        }
        let mut deck = self.deck(count, budget)?;
        let excluded = Excluded::new(self, excluded, budget)?;
        let mut dealer = Dealer::new(self, count, excluded, budget, &mut emit);
        dealer.draw_at_random(&mut deck, seed)?;
        if dealer.wanted() > 0 {
            sweep(&mut dealer, &mut deck, seed)?;
        }
        if dealer.wanted() > 0 {
            deal_the_rest(&mut dealer, &mut deck, seed)?;
        }
        Ok(())
    }

    /// The deck, unless it is plain that `count` such puzzles do not exist.
    pub(crate) fn deck(&self, count: u64, budget: &Budget) -> Result<Deck<'_>, DealError> {
        for tiles in std::iter::once(self.tiles).chain(self.most_tiles) {
            if !(1..=Tiles::MAX).contains(&tiles) {
                return Err(InputError::TileCount(tiles).into());
            }
        }
        if let Some(most) = self.most_tiles.filter(|&most| most < self.tiles) {
            return Err(InputError::NotARange(format!("{}..{most}", self.tiles)).into());
        }
        let tiles = *self.counts().start();
        for (needed, kind) in [(self.min_used, "used"), (self.large.unwrap_or(0), "large")] {
            if needed > tiles {
                return Err(DealError::Impossible(format!(
                    "{needed} of {tiles} tiles cannot be {kind}"
                )));
            }
        }
        let least = if self.rules.use_all { tiles } else { self.min_used.max(1) };
        if let Some(most) = self.max_used.filter(|&most| most < least) {
            let problem =
                format!("an answer must use {least} of the tiles, but max-used is {most}");
            return Err(InputError::Conditions(problem).into());
        }
        if let Some(needs) = self.needs.filter(|needs| !needs.overlap(self.ops)) {
            let problem = format!("a puzzle cannot need {needs} if only {} may be used", self.ops);
            return Err(InputError::Conditions(problem).into());
        }
        let deck = Deck::new(self, budget)?;
        if count > MOST_DEALT_IN_VAIN
            && !matches!(self.drawing, Drawing::Dice(_))
            && let Some(selections) = deck.count_selections()
            && let most = self.range.count().saturating_mul(selections as u64)
            && (MOST_DEALT_IN_VAIN..count).contains(&most)
        {
            return Err(DealError::Impossible(format!(
                "there are only {most} such puzzles, solvable or not"
            )));
        }
        Ok(deck)
    }
}
