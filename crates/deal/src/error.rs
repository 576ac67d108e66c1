//! Why a deal falls short.

use countdown_core::{Halt, InputError};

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
