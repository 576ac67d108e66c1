//! Why a request was not met.

use countdown_core::{Goal, Halt, InputError};
use countdown_deal::DealError;

/// With more tiles a proof that there is no solution could take too long.
pub(crate) const MOST_TILES_PROVED: usize = 8;

/// Why a request was not met. What was passed on before it still stands.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The numbers are no puzzle.
    #[error(transparent)]
    Input(#[from] InputError),
    /// A range with more targets than this.
    #[error("the range {0} is too wide: {1} targets are allowed")]
    TooWide(Goal, u64),
    /// So many tiles, where the answer may be that there is no solution.
    #[error("accept-none takes at most {MOST_TILES_PROVED} tiles, not {0}")]
    TooManyToProve(usize),
    /// A position that no solver takes.
    #[error(
        "the working leaves a number too large to search: its parts must add up to less than 2^64"
    )]
    TooLargeToSearch,
    /// There are not so many puzzles of that kind.
    #[error(transparent)]
    Unfilled(DealError),
    /// A limit was reached.
    #[error(transparent)]
    Stopped(#[from] Halt),
}

impl From<DealError> for Error {
    fn from(error: DealError) -> Self {
        match error {
            DealError::Input(error) => error.into(),
            DealError::Halted(halt) => halt.into(),
            other => Error::Unfilled(other),
        }
    }
}
