//! Cards and their target.

use countdown_core::search::height;
use countdown_core::{InputError, Puzzle, Tiles};

/// 1 to 64 positive cards and a positive target, valid once built.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Hand(Puzzle);

impl Hand {
    /// Checks the count, and that no number is 0.
    pub fn new(cards: impl Into<Vec<u64>>, target: u64) -> Result<Self, InputError> {
        Puzzle::new(target, cards).map(Self)
    }

    /// The cards, in the order given.
    pub fn cards(&self) -> &Tiles {
        self.0.tiles()
    }

    /// The number to reach.
    pub fn target(&self) -> u64 {
        self.0.target()
    }

    /// Bounds the numerator plus the denominator of any value that `cards` make, working forward
    /// from one of them or backward from the target. It stops at `u64::MAX`.
    pub(crate) fn height(&self, cards: &[u64]) -> u64 {
        height(cards.iter().copied().chain([self.target()]))
    }
}
