//! Why a request was not met.

use countdown_census::CensusError;
use countdown_core::{Goal, Halt, InputError};
use countdown_deal::DealError;
use countdown_game::{BadTable, Unknown};
use countdown_solvers::{DEFAULT_ENGINE, engines};

/// With more tiles a proof that there is no solution could take too long.
pub(crate) const MOST_TILES_PROVED: usize = 8;

/// Why a request was not met. What was passed on before it still stands.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The numbers are no puzzle.
    #[error(transparent)]
    Input(#[from] InputError),
    /// The numbers are no table of a game.
    #[error(transparent)]
    Table(#[from] BadTable),
    /// A census that cannot be taken.
    #[error(transparent)]
    Census(#[from] CensusError),
    /// A range with more targets than this.
    #[error("'{0}' has too many targets: give a range of at most {1}")]
    TooWide(Goal, u64),
    /// So many tiles, where the answer may be that there is no solution.
    #[error("accept-none takes at most {MOST_TILES_PROVED} tiles, not {0}")]
    TooManyToProve(usize),
    /// A position that no solver takes.
    #[error(
        "the working leaves a number too large to search: its parts must add up to less than 2^64"
    )]
    TooLargeToSearch,
    /// No engine is registered under this name.
    #[error("'{:.40}' is not an algorithm: there are {}", .0, engine_names())]
    UnknownEngine(String),
    /// The engine with this name cannot do what is asked.
    #[error("the algorithm {} {}; {} does", .0, .1, DEFAULT_ENGINE.name())]
    EngineLacks(&'static str, Lack),
    /// There are not so many puzzles of that kind.
    #[error(transparent)]
    Unfilled(DealError),
    /// A limit was reached.
    #[error(transparent)]
    Stopped(#[from] Halt),
}

/// What an engine cannot do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Lack {
    /// The rule that every tile is used.
    #[error("does not play use-all")]
    UseAll,
    /// The rule that allows fractions.
    #[error("does not play fractions")]
    Fractions,
    /// Any condition.
    #[error("does not take conditions")]
    Conditions,
    /// Listing, counting, ordering and rating.
    #[error("does not find every solution, to list, count, order or rate them")]
    EverySolution,
}

fn engine_names() -> String {
    Vec::from_iter(engines().map(|engine| engine.name())).join(", ")
}

impl From<Unknown> for Error {
    fn from(unknown: Unknown) -> Self {
        match unknown {
            Unknown::Stopped(halt) => halt.into(),
            Unknown::TooLarge => Error::TooLargeToSearch,
            other => InputError::Conditions(other.to_string()).into(),
        }
    }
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
