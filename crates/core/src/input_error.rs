//! Why some input is refused.

/// The most tiles that a pool may have.
pub(crate) const MOST_IN_POOL: usize = 1_000_000;

/// Why some input is not a puzzle. Each message names the value and what is allowed.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum InputError {
    /// Not a whole number from 1 to `u64::MAX`.
    #[error("'{0}' is not a whole number from 1 to {max}", max = u64::MAX)]
    NotANumber(String),
    /// One number with thousands separators, or a list?
    #[error(
        "'{0}' is ambiguous: write one number without separators, or a list with spaces or in [ ]"
    )]
    Ambiguous(String),
    /// Too few or too many tiles.
    #[error("{0} numbers were given to play with, but 1 to 64 are allowed")]
    TileCount(usize),
    /// A range that is unreadable, empty or includes 0.
    #[error("'{0}' is not a range A..B of whole numbers with 1 <= A <= B <= {max}", max = u64::MAX)]
    NotARange(String),
    /// A square bracket without its partner.
    #[error("the square brackets in '{0}' do not pair up; a list looks like [25, 50, 75]")]
    Brackets(String),
    /// A pool that is empty or too large.
    #[error("the pool '{0}' must have 1 to {MOST_IN_POOL} tiles")]
    PoolSize(String),
    /// A target below 0, under rules that allow no negative step.
    #[error("the target {0} is negative, which needs the fractions rule")]
    NegativeTarget(String),
    /// Conditions that nothing can meet. The text says which two things clash.
    #[error("{0}")]
    Conditions(String),
}
