//! Why an answer or a move is refused, as its kind and its numbers.

use std::fmt;

use countdown_core::{Exact, Op, Ops};

use crate::unreadable::{Absence, Unreadable, quoted};

/// Why an answer or a move is refused. It prints in words that a child could act on.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Reason {
    /// There is no expression at all.
    #[error("the answer is empty")]
    Empty,
    /// A longer text has no answer that can be found.
    #[error(transparent)]
    NotFound(#[from] Absence),
    /// It is no expression, or could be read in two ways.
    #[error(transparent)]
    Unreadable(#[from] Unreadable),
    /// A number that the puzzle does not have.
    #[error("{0} is not one of the tiles")]
    NotATile(i128),
    /// The same, with too many digits to hold. This is how it starts.
    #[error("{0} is not one of the tiles")]
    HugeNumber(String),
    /// A tile that is used more often than the puzzle has it.
    #[error("{tile} is used {}, but there {}", times(*used), only(*given))]
    Overused {
        /// The tile.
        tile: u64,
        /// How often the answer has it.
        used: usize,
        /// How often the puzzle has it.
        given: usize,
    },
    /// A step with a number that is not on the table.
    #[error("{0}")]
    NotOnTable(Box<Missing>),
    /// The tiles that an expression leaves over when all must be used.
    #[error("every tile must be used, but {} left over", subject(.0))]
    Unused(Vec<u64>),
    /// What working leaves on the table when all must be used.
    #[error("every tile must be used, but the last step leaves {} on the table too", listed(.0))]
    LeftOver(Vec<Exact>),
    /// The first less the second is below 0.
    #[error("{0} - {1} is negative")]
    Negative(Exact, Exact),
    /// The first divided by the second has a remainder.
    #[error("{0} / {1} is not a whole number")]
    Fraction(Exact, Exact),
    /// This is divided by 0.
    #[error("{0} / 0 divides by zero")]
    ByZero(Exact),
    /// This stated result divides by 0.
    #[error("{} divides by zero", quoted(.0))]
    ResultByZero(String),
    /// A stated result is false.
    #[error("{0}")]
    FalseResult(Box<FalseResult>),
    /// The operation is not among those allowed.
    #[error("{0} is used, but the operations allowed are {1}")]
    Operation(Op, Ops),
    /// A tile that is required is not used.
    #[error("{0} is required, but is not used")]
    Required(u64),
    /// A tile is used, but less than so often as is required.
    #[error("{0} is required {1} times")]
    RequiredAgain(u64, usize),
    /// An answer uses too few tiles.
    #[error("min-tiles is {least}, but the answer uses {used}")]
    TooFewTiles {
        /// How many it uses.
        used: usize,
        /// How many it must.
        least: usize,
    },
    /// An answer uses too many tiles.
    #[error("max-tiles is {most}, but the answer uses {used}")]
    TooManyTiles {
        /// How many it uses.
        used: usize,
        /// How many it may.
        most: usize,
    },
    /// In a game that is worked from left to right, a step does not go on from this last result.
    #[error("each step must go on from the last result, {0}")]
    OutOfLine(Exact),
    /// The answer is that there is no solution, but there is one.
    #[error("the answer is that there is no solution, but there is one")]
    Solvable,
}

/// A number that a step needs, and the table lacks.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Missing {
    /// The step, as it was written.
    pub step: String,
    /// The number.
    pub number: Exact,
    /// How that was written, if as a decimal.
    pub decimal: Option<String>,
    /// The table has it, but the step has taken every copy already.
    pub is_repeat: bool,
    /// What the table has.
    pub table: Vec<Exact>,
}

/// An expression that is said to equal what it does not.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FalseResult {
    /// The expression, as it was written.
    pub expression: String,
    /// Its true value.
    pub value: Exact,
    /// What it is said to equal, as that was written.
    pub claim: String,
    /// In working, what else is on the table.
    pub others: Vec<Exact>,
}

/// What kind of fault an answer has, whatever its numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Kind {
    /// It is empty, or none was found.
    NoAnswer,
    /// It cannot be read, can be read in two ways, or is past a limit.
    Unreadable,
    /// A number is not a tile, is not on the table, or is used too often.
    WrongNumber,
    /// Tiles are left over when all must be used.
    Unused,
    /// A step is below 0.
    Negative,
    /// A step has a remainder.
    Fraction,
    /// A step divides by 0.
    ByZero,
    /// A stated result is false.
    FalseStep,
    /// A condition is not met.
    Condition,
    /// It says that there is no solution, and there is one.
    Solvable,
}

impl Kind {
    /// Its name in a record, such as `wrong-number`.
    pub fn name(self) -> &'static str {
        match self {
            Kind::NoAnswer => "no-answer",
            Kind::Unreadable => "unreadable",
            Kind::WrongNumber => "wrong-number",
            Kind::Unused => "unused",
            Kind::Negative => "negative",
            Kind::Fraction => "fraction",
            Kind::ByZero => "by-zero",
            Kind::FalseStep => "false-step",
            Kind::Condition => "condition",
            Kind::Solvable => "solvable",
        }
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl Reason {
    /// Its kind, for programs.
    pub fn kind(&self) -> Kind {
        self.classes().0
    }

    /// A few words for this sort of reason, the same whatever the numbers.
    pub fn summary(&self) -> &'static str {
        self.classes().1
    }

    fn classes(&self) -> (Kind, &'static str) {
        match self {
            Reason::Empty => (Kind::NoAnswer, "an empty answer"),
            Reason::NotFound(_) => (Kind::NoAnswer, "no answer found"),
            Reason::Unreadable(fault) => (Kind::Unreadable, fault.summary()),
            Reason::NotATile(_) | Reason::HugeNumber(_) => {
                (Kind::WrongNumber, "a number that is not a tile")
            }
            Reason::Overused { .. } => (Kind::WrongNumber, "a tile used too often"),
            Reason::NotOnTable(_) => (Kind::WrongNumber, "a number that is not on the table"),
            Reason::Unused(_) | Reason::LeftOver(_) => (Kind::Unused, "tiles left over"),
            Reason::Negative(..) => (Kind::Negative, "a negative step"),
            Reason::Fraction(..) => (Kind::Fraction, "a step that is not whole"),
            Reason::ByZero(_) | Reason::ResultByZero(_) => (Kind::ByZero, "division by zero"),
            Reason::FalseResult(_) => (Kind::FalseStep, "a false step"),
            Reason::Operation(..)
            | Reason::Required(_)
            | Reason::RequiredAgain(..)
            | Reason::TooFewTiles { .. }
            | Reason::TooManyTiles { .. }
            | Reason::OutOfLine(_) => (Kind::Condition, "a broken condition"),
            Reason::Solvable => (Kind::Solvable, "no solution, where there is one"),
        }
    }
}

impl fmt::Display for Missing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let needed = match &self.decimal {
            Some(written) => written.clone(),
            None if self.is_repeat => format!("another {}", self.number),
            None => self.number.to_string(),
        };
        write!(
            f,
            "{} needs {needed}, but the table has {}",
            quoted(&self.step),
            listed(&self.table)
        )
    }
}

impl fmt::Display for FalseResult {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} is {}, not {}", quoted(&self.expression), self.value, quoted(&self.claim))?;
        match &self.others[..] {
            [] => Ok(()),
            others => write!(f, "; the table also has {}", listed(others)),
        }
    }
}

fn listed(numbers: &[impl ToString]) -> String {
    Vec::from_iter(numbers.iter().map(ToString::to_string)).join(", ")
}

fn times(count: usize) -> String {
    if count == 2 { "twice".into() } else { format!("{count} times") }
}

fn only(count: usize) -> String {
    if count == 1 { "is only one".into() } else { format!("are only {count}") }
}

/// `5 is`, or `5, 3 and 1 are`.
fn subject(tiles: &[u64]) -> String {
    match tiles {
        [others @ .., last] if !others.is_empty() => format!("{} and {last} are", listed(others)),
        one => format!("{} is", listed(one)),
    }
}
