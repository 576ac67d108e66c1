//! The ways in which tiles are drawn.

/// Where the tiles of a puzzle come from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Drawing {
    /// From the pool, without replacement.
    #[default]
    Pile,
    /// From the pool, without replacement, and the target is one more of its tiles.
    PileWithTarget,
    /// From the pool, and a tile may come again.
    Repeats,
    /// Each is a digit from 0 to 9. The pool is not used.
    Digits,
    /// One from each of dice with so many sides, counted from 1. The pool is not used.
    Dice(&'static [u64]),
}

impl Drawing {
    /// Whether a draw leaves the next one the same to choose from.
    pub(crate) fn replaces(self) -> bool {
        !matches!(self, Drawing::Pile | Drawing::PileWithTarget)
    }
}
