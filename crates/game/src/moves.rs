//! What a player asks for.

use std::fmt;

use countdown_core::{Exact, Op, Step};

/// Two numbers of the table, and what to do with them. It prints as `3 - (8/3)`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Move {
    /// The first number.
    pub left: Exact,
    /// The operation.
    pub op: Op,
    /// The second number.
    pub right: Exact,
}

impl Move {
    /// A move with whole numbers.
    pub fn new(left: i128, op: Op, right: i128) -> Self {
        Self { left: left.into(), op, right: right.into() }
    }
}

impl From<&Step> for Move {
    fn from(step: &Step) -> Self {
        Self { left: step.left.clone(), op: step.op, right: step.right.clone() }
    }
}

impl fmt::Display for Move {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {} {}", self.left.as_operand(), self.op, self.right.as_operand())
    }
}
