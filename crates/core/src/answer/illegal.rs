//! The reasons for refusing an answer, in words that a child could act on.

use super::kind::Kind;

/// The longest answer that is read.
pub const MOST_BYTES: usize = 64 << 10;

/// The most brackets that may be open at once.
pub const MOST_DEPTH: usize = 256;

/// Why an answer does not count, in English. A [`Reason`](crate::Reason) has the numbers.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Illegal {
    /// No expression at all.
    #[error("the answer is empty")]
    Empty,
    /// Over 64 KiB.
    #[error("the answer is longer than {} KiB", MOST_BYTES >> 10)]
    TooLong,
    /// Over 256 brackets deep.
    #[error("the answer is more than {MOST_DEPTH} brackets deep")]
    TooDeep,
    /// Not an expression. The text says what is wrong, and where.
    #[error("{0}")]
    Unreadable(String),
    /// A number that the puzzle does not have.
    #[error("{0} is not one of the tiles")]
    NotATile(String),
    /// A tile used more often than the puzzle has it.
    #[error("{tile} is used {}, but there {}", times(*used), only(*given))]
    Overused {
        /// The tile.
        tile: u64,
        /// How often the answer has it.
        used: usize,
        /// How often the puzzle has it.
        given: usize,
    },
    /// The tiles left over when all must be used.
    #[error("every tile must be used, but {} left over", subject(.0))]
    Unused(Vec<u64>),
    /// A step below 0.
    #[error("{0} is negative")]
    Negative(String),
    /// A step with a remainder.
    #[error("{0} is not a whole number")]
    Fraction(String),
    /// A step that divides by 0.
    #[error("{0} divides by zero")]
    DivisionByZero(String),
    /// A longer text has no answer that can be found. The text says what was looked for.
    #[error("{0}")]
    NotFound(String),
    /// It could be read in two ways. The text says how to write it.
    #[error("{0}")]
    Ambiguous(String),
    /// A step or a restatement with the wrong result. The text gives the right one.
    #[error("{0}")]
    FalseStep(String),
    /// A step of working with a number that is not on the table. The text says which are.
    #[error("{0}")]
    NotOnTable(String),
    /// What working leaves on the table when all must be used.
    #[error("every tile must be used, but the last step leaves {0} on the table too")]
    LeftOver(String),
    /// A condition that the answer breaks. The text names it.
    #[error("{0}")]
    Condition(String),
    /// It says that there is no solution, of a puzzle that has one.
    #[error("the answer is that there is no solution, but there is one")]
    Solvable,
}

impl Illegal {
    /// Its kind, for programs.
    pub fn category(&self) -> Kind {
        match self {
            Illegal::Empty | Illegal::NotFound(_) => Kind::NoAnswer,
            Illegal::TooLong | Illegal::TooDeep => Kind::Unreadable,
            Illegal::Unreadable(_) | Illegal::Ambiguous(_) => Kind::Unreadable,
            Illegal::NotATile(_) | Illegal::Overused { .. } => Kind::WrongNumber,
            Illegal::NotOnTable(_) => Kind::WrongNumber,
            Illegal::Unused(_) | Illegal::LeftOver(_) => Kind::Unused,
            Illegal::Negative(_) => Kind::Negative,
            Illegal::Fraction(_) => Kind::Fraction,
            Illegal::DivisionByZero(_) => Kind::ByZero,
            Illegal::FalseStep(_) => Kind::FalseStep,
            Illegal::Condition(_) => Kind::Condition,
            Illegal::Solvable => Kind::Solvable,
        }
    }

    /// A few words for this kind of reason, the same whatever the numbers.
    pub fn kind(&self) -> &'static str {
        match self {
            Illegal::Empty => "an empty answer",
            Illegal::TooLong | Illegal::TooDeep => "too long or too deep",
            Illegal::Unreadable(_) => "unreadable",
            Illegal::NotATile(_) => "a number that is not a tile",
            Illegal::Overused { .. } => "a tile used too often",
            Illegal::Unused(_) | Illegal::LeftOver(_) => "tiles left over",
            Illegal::Negative(_) => "a negative step",
            Illegal::Fraction(_) => "a step that is not whole",
            Illegal::DivisionByZero(_) => "division by zero",
            Illegal::NotFound(_) => "no answer found",
            Illegal::Ambiguous(_) => "ambiguous",
            Illegal::Condition(_) => "a broken condition",
            Illegal::Solvable => "no solution, where there is one",
            Illegal::FalseStep(_) => "a false step",
            Illegal::NotOnTable(_) => "a number that is not on the table",
        }
    }
}

pub(super) fn unreadable<T>(problem: String) -> Result<T, Illegal> {
    Err(Illegal::Unreadable(problem))
}

pub(super) fn no_negation() -> Illegal {
    Illegal::Unreadable("negative numbers are not allowed: '-' needs a number before it".into())
}

/// A piece of an answer for a message: in quotes, short, and on one line.
#[doc(hidden)]
pub fn quoted(text: &str) -> String {
    let shown = text.chars().take(60).map(|sign| if sign.is_control() { ' ' } else { sign });
    let more = if text.chars().nth(60).is_some() { "..." } else { "" };
    format!("'{}{more}'", shown.collect::<String>())
}

fn times(count: usize) -> String {
    if count == 2 { "twice".into() } else { format!("{count} times") }
}

fn only(count: usize) -> String {
    if count == 1 { "is only one".into() } else { format!("are only {count}") }
}

/// `5 is`, or `5, 3 and 1 are`.
fn subject(tiles: &[u64]) -> String {
    match &tiles.iter().map(u64::to_string).collect::<Vec<_>>()[..] {
        [others @ .., last] if !others.is_empty() => {
            format!("{} and {last} are", others.join(", "))
        }
        one => format!("{} is", one.concat()),
    }
}
