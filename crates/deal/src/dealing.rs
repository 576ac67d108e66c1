//! From a recipe to its puzzles: check the request, draw at random, sweep, and draw again.

use countdown_core::{Budget, Halt, InputError, Puzzle, Solution, Tiles};

use crate::dealer::{Dealer, Excluded};
use crate::deck::Deck;
use crate::last_resort::deal_the_rest;
use crate::sweep::sweep;
use crate::{Contradiction, DealError, Drawing, PuzzleSet, Recipe};

/// A request for more puzzles than there can be is refused unseen, if there can be this many.
const MOST_DEALT_IN_VAIN: u64 = 100_000;

impl Recipe {
    /// Passes `emit` `count` different puzzles, none of them `excluded`, each with its best answer.
    ///
    /// A recipe that [has zeros](Recipe::has_zeros) is for [`Recipe::sift`].
    ///
    /// The same seed gives the same puzzles on every machine and for any thread count.
    pub fn deal(
        &self,
        excluded: &PuzzleSet,
        count: u64,
        seed: u64,
        budget: &Budget,
        mut emit: impl FnMut(Puzzle, Solution) -> Result<(), Halt>,
    ) -> Result<(), DealError> {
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
        if let Some(demand) = self.demand_on_answer().filter(|_| self.unsolvable) {
            return Err(Contradiction::Unsolvable(demand).into());
        }
        let tiles = *self.counts().start();
        if self.min_used > tiles {
            return Err(DealError::TooManyUsed { needed: self.min_used, tiles });
        }
        if let Some(needed) = self.large.filter(|&large| large > tiles) {
            return Err(DealError::TooManyLarge { needed, tiles });
        }
        let least = if self.rules.use_all { tiles } else { self.min_used.max(1) };
        if let Some(most) = self.max_used.filter(|&most| most < least) {
            return Err(Contradiction::UsesMoreThanMost(least, most).into());
        }
        if let Some(needs) = self.needs.filter(|needs| !needs.overlap(self.ops)) {
            return Err(Contradiction::NeedsForbidden(needs, self.ops).into());
        }
        if let Some(method) = self.method {
            let most = self.max_used.unwrap_or(usize::MAX).min(*self.counts().end());
            if most < method.fewest_tiles() {
                return Err(Contradiction::MethodTooLong(method, most).into());
            }
            if !method.needs().iter().all(|&op| self.ops.has(op)) {
                return Err(Contradiction::MethodForbidden(method, self.ops).into());
            }
        }
        let deck = Deck::new(self, budget)?;
        if count > MOST_DEALT_IN_VAIN
            && !matches!(self.drawing, Drawing::Dice(_))
            && let Some(selections) = deck.count_selections()
            && let most = self.range.count().saturating_mul(selections as u64)
            && (MOST_DEALT_IN_VAIN..count).contains(&most)
        {
            return Err(DealError::OnlySoMany(most));
        }
        Ok(deck)
    }
}
