//! Why a deal falls short.

use countdown_core::{Halt, InputError, Ops};
use countdown_human::Method;

use crate::Needs;

/// Why fewer puzzles were dealt than were asked for.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum DealError {
    /// The recipe is not for puzzles at all.
    #[error(transparent)]
    Input(#[from] InputError),
    /// The recipe contradicts itself.
    #[error(transparent)]
    Contradiction(#[from] Contradiction),
    /// An answer must use more tiles than a puzzle has.
    #[error("{needed} of {tiles} tiles cannot be used")]
    TooManyUsed {
        /// How many it must use.
        needed: usize,
        /// How many there are.
        tiles: usize,
    },
    /// More tiles must be large than a puzzle has.
    #[error("{needed} of {tiles} tiles cannot be large")]
    TooManyLarge {
        /// How many must be large.
        needed: usize,
        /// How many there are.
        tiles: usize,
    },
    /// The pool does not have the tiles.
    #[error(transparent)]
    Pool(#[from] Shortage),
    /// More puzzles were asked for than this, which is all that could be drawn.
    #[error("there are only {0} such puzzles, solvable or not")]
    OnlySoMany(u64),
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

/// Two parts of a recipe that no puzzle meets together.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Contradiction {
    /// An answer must use the first so many tiles, and may use the second.
    #[error("an answer must use {0} of the tiles, but max-used is {1}")]
    UsesMoreThanMost(usize, usize),
    /// None of the operations that are needed is allowed.
    #[error("a puzzle cannot need {0} if only {1} may be used")]
    NeedsForbidden(Needs, Ops),
    /// A method takes more tiles than so many.
    #[error("the method '{0}' takes {least} tiles, and an answer may have {1}", least = .0.fewest_tiles())]
    MethodTooLong(Method, usize),
    /// A method takes an operation that is not allowed.
    #[error("no solution has the method '{0}' if only {1} may be used")]
    MethodForbidden(Method, Ops),
    /// The option with this name asks something of an exact answer, and there is to be none.
    #[error("{0} is about an exact answer, which an unsolvable puzzle lacks")]
    Unsolvable(&'static str),
}

/// What a pool lacks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Shortage {
    /// There are the first so many dice, for the second so many tiles.
    #[error("the dice give {0} tiles, and not {1}")]
    Dice(usize, usize),
    /// The tiles take the whole pool.
    #[error("the pool has no tile left for the target")]
    Target,
    /// So many tiles are needed, and the pool has so many.
    #[error("{0} tiles are needed, but the pool has {1}")]
    Tiles(usize, usize),
    /// The same, of large tiles.
    #[error("{0} large tiles are needed, but the pool has {1}")]
    Large(usize, usize),
    /// The same, of small tiles.
    #[error("{0} small tiles are needed, but the pool has {1}")]
    Small(usize, usize),
}
