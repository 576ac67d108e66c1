//! One step of working, in exact signed fractions.

use std::fmt;

use crate::Op;
use crate::written::Exact;

/// One step of working. It prints as `6 - (-4) = 10`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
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
}

impl fmt::Display for Step {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {} {} = {}", operand(&self.left), self.op, operand(&self.right), self.result)
    }
}

/// `8 / 1/3` would read as two divisions, and `6 - -4` is hard on the eye.
fn operand(number: &Exact) -> impl fmt::Display {
    let is_plain = number.is_whole() && !number.is_negative();
    fmt::from_fn(move |f| if is_plain { write!(f, "{number}") } else { write!(f, "({number})") })
}
