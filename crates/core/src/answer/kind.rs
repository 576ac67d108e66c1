//! The kinds of reason, for programs.

use std::fmt;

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
