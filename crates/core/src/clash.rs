//! Why no answer can meet some conditions, as numbers.

use crate::Ops;

/// Conditions that clash with each other, or with the tiles.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Clash {
    /// At most 0 tiles may be used.
    #[error("max-tiles is 0, but every answer uses a tile")]
    NoTiles,
    /// More tiles must be used than may be.
    #[error("min-tiles {least} is above max-tiles {most}")]
    MinAboveMax {
        /// How many must be.
        least: usize,
        /// How many may be.
        most: usize,
    },
    /// More tiles are required than may be used.
    #[error("{required} tiles are required, but max-tiles is {most}")]
    RequiredAboveMax {
        /// How many are required.
        required: usize,
        /// How many may be used.
        most: usize,
    },
    /// Every tile must be used, but not so many may be.
    #[error("use-all needs all {count} tiles, but max-tiles is {most}")]
    AllAboveMax {
        /// How many there are.
        count: usize,
        /// How many may be used.
        most: usize,
    },
    /// More tiles must be used than there are.
    #[error("min-tiles is {least}, but the puzzle has only {count}")]
    MinAboveCount {
        /// How many must be used.
        least: usize,
        /// How many there are.
        count: usize,
    },
    /// This is required, and is no tile.
    #[error("{0} is required, but the tiles do not have it")]
    NotATile(u64),
    /// This is required more often than it is a tile.
    #[error("{0} is required, but the tiles do not have it so often")]
    TooFewCopies(u64),
    /// With only these operations, every answer is above 2^64 - 1.
    #[error("with only {0} the tiles that must be used pass 2^64 - 1")]
    Overflow(Ops),
    /// Some tiles must be used, and one is 0.
    #[error("require and min-tiles cannot be used with a tile of 0")]
    ForcedWithZero,
}
