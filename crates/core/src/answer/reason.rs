//! Why an answer or a move is refused, as its kind and its numbers.

use std::fmt;

use super::exact::Exact;
use super::illegal::{Illegal, quoted};
use super::kind::Kind;
use crate::{Op, Ops};

/// Why an answer or a move is refused. It prints in English, as the [`Illegal`] that it turns into.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reason {
    /// A fault of the text itself, which has no numbers to give: it is missing or unreadable.
    Text(Illegal),
    /// A number that the puzzle does not have.
    NotATile(i128),
    /// A tile that is used more often than the puzzle has it.
    Overused {
        /// The tile.
        tile: u64,
        /// How often the answer has it.
        used: usize,
        /// How often the puzzle has it.
        given: usize,
    },
    /// A step with a number that is not on the table.
    NotOnTable(Box<Missing>),
    /// The tiles that an expression leaves over when all must be used.
    Unused(Vec<u64>),
    /// What working leaves on the table when all must be used.
    LeftOver(Vec<Exact>),
    /// The first less the second is below 0.
    Negative(Exact, Exact),
    /// The first divided by the second has a remainder.
    Fraction(Exact, Exact),
    /// This is divided by 0.
    ByZero(Exact),
    /// A stated result is false.
    FalseResult(Box<FalseResult>),
    /// The operation is not among those allowed.
    Operation(Op, Ops),
    /// A tile is used less often than is required.
    Required {
        /// The tile.
        tile: u64,
        /// How often the answer has it.
        used: usize,
        /// How often it must.
        times: usize,
    },
    /// An answer uses too few tiles.
    TooFewTiles {
        /// How many it uses.
        used: usize,
        /// How many it must.
        least: usize,
    },
    /// An answer uses too many tiles.
    TooManyTiles {
        /// How many it uses.
        used: usize,
        /// How many it may.
        most: usize,
    },
    /// The rules do not [fit](crate::Rules::fit) the tiles.
    OtherTiles,
    /// In a game that is worked from left to right, a step does not go on from this last result.
    OutOfLine(Exact),
    /// The answer is that there is no solution, but there is one.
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

impl Reason {
    /// Its kind, for programs.
    pub fn kind(&self) -> Kind {
        Illegal::from(self.clone()).category()
    }
}

impl From<Illegal> for Reason {
    fn from(fault: Illegal) -> Self {
        Reason::Text(fault)
    }
}

impl From<Reason> for Illegal {
    fn from(reason: Reason) -> Self {
        match reason {
            Reason::Text(fault) => fault,
            Reason::NotATile(number) => Illegal::NotATile(number.to_string()),
            Reason::Overused { tile, used, given } => Illegal::Overused { tile, used, given },
            Reason::NotOnTable(missing) => Illegal::NotOnTable(missing.in_english()),
            Reason::Unused(tiles) => Illegal::Unused(tiles),
            Reason::LeftOver(numbers) => Illegal::LeftOver(listed(&numbers)),
            Reason::Negative(left, right) => Illegal::Negative(format!("{left} - {right}")),
            Reason::Fraction(left, right) => Illegal::Fraction(format!("{left} / {right}")),
            Reason::ByZero(left) => Illegal::DivisionByZero(format!("{left} / 0")),
            Reason::FalseResult(fault) => Illegal::FalseStep(fault.in_english()),
            Reason::Operation(op, ops) => {
                Illegal::Condition(format!("{op} is used, but the operations allowed are {ops}"))
            }
            Reason::Required { tile, used: 0, .. } => {
                Illegal::Condition(format!("{tile} is required, but is not used"))
            }
            Reason::Required { tile, times, .. } => {
                Illegal::Condition(format!("{tile} is required {times} times"))
            }
            Reason::TooFewTiles { used, least } => {
                Illegal::Condition(format!("min-tiles is {least}, but the answer uses {used}"))
            }
            Reason::TooManyTiles { used, most } => {
                Illegal::Condition(format!("max-tiles is {most}, but the answer uses {used}"))
            }
            Reason::OtherTiles => {
                Illegal::Condition("the conditions were worked out for other tiles".into())
            }
            Reason::OutOfLine(last) => {
                Illegal::Condition(format!("each step must go on from the last result, {last}"))
            }
            Reason::Solvable => Illegal::Solvable,
        }
    }
}

impl fmt::Display for Reason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Illegal::from(self.clone()).fmt(f)
    }
}

impl std::error::Error for Reason {}

impl Missing {
    fn in_english(self) -> String {
        let needed = match self.decimal {
            Some(written) => written,
            None if self.is_repeat => format!("another {}", self.number),
            None => self.number.to_string(),
        };
        format!("{} needs {needed}, but the table has {}", quoted(&self.step), listed(&self.table))
    }
}

impl FalseResult {
    fn in_english(self) -> String {
        let expression = quoted(&self.expression);
        let fault = format!("{expression} is {}, not {}", self.value, quoted(&self.claim));
        match &self.others[..] {
            [] => fault,
            others => format!("{fault}; the table also has {}", listed(others)),
        }
    }
}

fn listed(numbers: &[Exact]) -> String {
    Vec::from_iter(numbers.iter().map(Exact::to_string)).join(", ")
}
