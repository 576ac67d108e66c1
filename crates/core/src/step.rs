//! One step of working, in exact signed fractions.

use std::fmt;

use crate::{Exact, Op, Word, Words};

/// One step of working. It prints as `6 - (-4) = 10`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Step {
    /// The first operand.
    pub left: Exact,
    /// The operation.
    pub op: Op,
    /// The second operand.
    pub right: Exact,
    /// What they make.
    pub result: Exact,
}

impl Step {
    /// `None` if it divides by zero.
    pub fn new(left: Exact, op: Op, right: Exact) -> Option<Self> {
        let result = left.apply(op, &right)?;
        Some(Self { left, op, right, result })
    }

    /// The step as it would be written, if both its operands are whole and not too long.
    pub fn words(&self) -> Option<Words> {
        let number = |value: &Exact| Some(Word::Number(value.as_whole()?));
        Some(Words::from_slice(&[number(&self.left)?, number(&self.right)?, Word::Op(self.op)]))
    }
}

impl fmt::Display for Step {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{} {} {} = {}",
            self.left.as_operand(),
            self.op,
            self.right.as_operand(),
            self.result
        )
    }
}
