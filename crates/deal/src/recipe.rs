//! What kind of puzzle is wanted.

use countdown_core::{
    Budget, Conditions, Goal, Halt, InputError, Ops, Pool, Puzzle, Rules, Solution, Tiles,
};
use countdown_human::Difficulties;
use countdown_meet::Engine;

use crate::dealer::{Dealer, Excluded};
use crate::deck::Deck;
use crate::sweep::sweep;
use crate::{Needs, PuzzleSet};

/// A request for more puzzles than there can be is refused unseen, if there can be this many.
const MOST_DEALT_IN_VAIN: u64 = 100_000;

/// Why fewer puzzles were dealt than were asked for.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum DealError {
    /// The recipe is not for puzzles at all.
    #[error(transparent)]
    Input(#[from] InputError),
    /// The request contradicts itself or the pool.
    #[error("{0}")]
    Impossible(String),
    /// This many were dealt, and there are no others.
    #[error("the number of such puzzles that exist is {0}")]
    Exhausted(u64),
    /// This many were dealt, and then a long search found no other.
    #[error("such puzzles are too rare: {0} found, and a long search gave no other")]
    TooRare(u64),
    /// The budget ran out, or the receiver wanted no more.
    #[error(transparent)]
    Halted(#[from] Halt),
}

/// A kind of puzzle. The default is television's.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Recipe {
    /// What the tiles are drawn from, without replacement.
    pub pool: Pool,
    /// How many tiles a puzzle has.
    pub tiles: usize,
    /// Exactly how many of them are large. `None` leaves it to chance.
    pub large: Option<usize>,
    /// What the target is drawn from.
    pub range: Goal,
    /// The best answer needs at least this many tiles.
    pub min_used: usize,
    /// The best answer needs at most this many tiles.
    pub max_used: Option<usize>,
    /// The operations that an answer may use.
    pub ops: Ops,
    /// The rules under which it must be solvable.
    pub rules: Rules,
    /// How hard people find it. With this, the target is never one of the tiles.
    pub difficulty: Option<Difficulties>,
    /// It cannot be solved without these operations.
    pub needs: Option<Needs>,
    /// It does not have the tiles of an excluded puzzle, whatever the target.
    pub fresh_tiles: bool,
}

impl Default for Recipe {
    fn default() -> Self {
        Self {
            pool: Pool::default(),
            tiles: 6,
            large: None,
            range: Goal::TELEVISION,
            min_used: 1,
            max_used: None,
            ops: Ops::ALL,
            rules: Rules::default(),
            difficulty: None,
            needs: None,
            fresh_tiles: false,
        }
    }
}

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
        let deck = self.deck(count)?;
        let selections = self.fresh_tiles.then(|| excluded.selections(budget)).transpose()?;
        let excluded = Excluded { puzzles: excluded, selections };
        let mut dealer = Dealer::new(self, count, excluded, budget, &mut emit);
        dealer.draw_at_random(deck.clone(), seed)?;
        if dealer.wanted() > 0 { sweep(&mut dealer, deck, seed) } else { Ok(()) }
    }

    /// The rules for one selection, or `None` if it has no legal answer at all.
    pub(crate) fn rules_for(&self, tiles: &[u64]) -> Option<Rules> {
        let mut conditions = Conditions::default();
        conditions.max_tiles = self.max_used;
        conditions.ops = self.ops;
        self.rules.under(&conditions, tiles).ok()
    }

    /// Whether more is asked of a puzzle than that it has an answer of some length.
    pub(crate) fn is_choosy(&self) -> bool {
        self.difficulty.is_some() || self.needs.is_some()
    }

    /// Whether a puzzle, whose best answer is the exact `best`, is as hard as was asked.
    pub(crate) fn admits(
        &self,
        engine: &mut Engine,
        puzzle: &Puzzle,
        best: &Solution,
        budget: &Budget,
    ) -> Result<bool, Halt> {
        if let Some(needs) = self.needs
            && !needs.are_met(engine, puzzle, best, budget)?
        {
            return Ok(false);
        }
        let Some(wanted) = self.difficulty else { return Ok(true) };
        if puzzle.tiles().contains(&puzzle.target()) {
            return Ok(false);
        }
        Ok(wanted.include(countdown_human::rate(engine, puzzle, best, budget)?))
    }

    /// The deck, unless it is plain that `count` such puzzles do not exist.
    fn deck(&self, count: u64) -> Result<Deck, DealError> {
        let tiles = self.tiles;
        if !(1..=Tiles::MAX).contains(&tiles) {
            return Err(InputError::TileCount(tiles).into());
        }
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
        let deck = Deck::new(self)?;
        if count > MOST_DEALT_IN_VAIN
            && let Some(selections) = deck.selections()
            && let most = self.range.count().saturating_mul(selections.len() as u64)
            && (MOST_DEALT_IN_VAIN..count).contains(&most)
        {
            return Err(DealError::Impossible(format!(
                "there are only {most} such puzzles, solvable or not"
            )));
        }
        Ok(deck)
    }
}
