//! A solution, and what it is a solution to.

use std::fmt;

use countdown_core::{Expr, Halt, Notation, Puzzle, Solution};
use serde::ser::{Serialize, SerializeStruct, Serializer};

/// The record of a solution. It prints as `EXPRESSION = VALUE`, with ` (N away)` if it is inexact.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Answer {
    /// What was asked.
    pub puzzle: Puzzle,
    /// What was found.
    pub solution: Solution,
    /// How the expression is printed.
    pub notation: Notation,
    /// The number of distinct solutions, if they were counted.
    pub solutions: Option<u64>,
    /// The limit that stopped the search. With `None` a best answer is proven best.
    pub halt: Option<Halt>,
}

impl Answer {
    /// The record of a solution that needs no proof.
    pub fn new(puzzle: Puzzle, solution: Solution, notation: Notation) -> Self {
        Self { puzzle, solution, notation, solutions: None, halt: None }
    }

    /// The value reached.
    pub fn value(&self) -> u64 {
        self.solution.value()
    }

    /// How far that is from the target.
    pub fn distance(&self) -> u64 {
        self.solution.distance(self.puzzle.target())
    }

    /// How many tiles are used.
    pub fn used(&self) -> usize {
        self.solution.expr().tile_count()
    }

    /// The expression, without its value.
    pub fn expression(&self) -> String {
        self.solution.expr().display(self.notation).to_string()
    }

    /// The working, one step an item.
    pub fn steps(&self) -> Vec<String> {
        self.solution.display(Notation::Steps).to_string().lines().map(str::to_owned).collect()
    }

    /// Whether a closer answer may have been skipped, because a step of it passes 2^64 - 1.
    pub fn may_have_overflowed(&self) -> bool {
        self.distance() > 0
            && self.halt.is_none()
            && self.puzzle.tiles().can_overflow(self.puzzle.rules())
    }
}

impl fmt::Display for Answer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.solution.display(self.notation).fmt(f)?;
        match self.distance() {
            0 => Ok(()),
            distance => write!(f, " ({distance} away)"),
        }
    }
}

struct Spelled<'a>(&'a Expr, Notation);

impl Serialize for Spelled<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&self.0.display(self.1))
    }
}

impl Serialize for Answer {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let fields = 6 + usize::from(self.solutions.is_some()) + usize::from(self.halt.is_some());
        let mut record = serializer.serialize_struct("Answer", fields)?;
        record.serialize_field("target", &self.puzzle.target())?;
        record.serialize_field("numbers", &self.puzzle.tiles()[..])?;
        record.serialize_field("value", &self.value())?;
        record.serialize_field("distance", &self.distance())?;
        record.serialize_field("used", &self.used())?;
        record.serialize_field("expression", &Spelled(self.solution.expr(), self.notation))?;
        if let Some(solutions) = self.solutions {
            record.serialize_field("solutions", &solutions)?;
        }
        if self.halt.is_some() {
            record.serialize_field("proven", &false)?;
        }
        record.end()
    }
}
