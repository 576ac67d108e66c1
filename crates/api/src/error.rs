//! Why a request was not met.

use countdown_census::CensusError;
use countdown_core::{Clash, Goal, Halt, InputError, Ops};
use countdown_deal::{Contradiction, DealError};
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
    /// The job is not done in this game, or with these options.
    #[error(transparent)]
    Refused(#[from] Refusal),
    /// A game with rules of its own has no legal answer from these numbers.
    #[error("no answer is legal")]
    NoAnswer,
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

/// Why a job is not done. A game is given by its title.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the message of each says what it is")]
pub enum Refusal {
    #[error("of the conditions only ops applies to a game or a hint")]
    ConditionsOnGame,
    #[error("of the conditions only ops applies to a trace")]
    ConditionsOnTrace,
    #[error("of the conditions only ops applies to dealing; see min-used and max-used")]
    ConditionsOnDeal,
    #[error("with a target of 0, only ops applies of the conditions")]
    ConditionsOnZero,
    #[error("with a target of 0, solutions are not listed, counted, ordered or rated")]
    ListingOfZero,
    #[error("there is no census of dice, or of a target of 0")]
    CensusOfDice,
    #[error("the recipe allows only {0}, and the options {1}")]
    NoSharedOps(Ops, Ops),
    #[error("the style {0} has no way to write fractions")]
    FractionsInStyle(&'static str),
    #[error(transparent)]
    Recipe(Contradiction),
    #[error(transparent)]
    Unsearchable(Unknown),

    #[error("{count} numbers were given to play with, but {game} has at most {most}")]
    TooManyTiles { game: &'static str, count: usize, most: usize },
    #[error("{0} has hints for at most {1} numbers")]
    TooManyToAdvise(&'static str, usize),
    #[error("{0}'s steps are whole, so it takes no fractions")]
    Fractions(&'static str),
    #[error("{0} takes no conditions")]
    Conditions(&'static str),
    #[error("{0}'s answers are not listed, counted, ordered or rated")]
    Listing(&'static str),
    #[error("{0} has its own search, and takes no algorithm")]
    Algorithm(&'static str),
    #[error(
        "{0}'s deals are not chosen by their difficulty, their method, or the signs that they need"
    )]
    ChoosyDeal(&'static str),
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
            other => Refusal::Unsearchable(other).into(),
        }
    }
}

impl From<DealError> for Error {
    fn from(error: DealError) -> Self {
        match error {
            DealError::Input(error) => error.into(),
            DealError::Contradiction(fault) => Refusal::Recipe(fault).into(),
            DealError::Halted(halt) => halt.into(),
            other => Error::Unfilled(other),
        }
    }
}

impl From<Clash> for Error {
    fn from(clash: Clash) -> Self {
        InputError::Clash(clash).into()
    }
}
