//! One step of working, in exact signed fractions.

use std::fmt;

use crate::written::Exact;
use crate::{Expr, Op, Reason, Rules};

/// One step of working. It prints as `6 - (-4) = 10`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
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

    /// The steps of an expression, in the order that they are worked.
    pub fn all_of(expr: &Expr) -> Vec<Self> {
        let step = |step: crate::expr::Step| {
            let [left, right, result] = [step.left, step.right, step.result].map(Exact::from);
            Self { left, op: step.op, right, result }
        };
        expr.steps().map(step).collect()
    }

    /// The step, if the rules allow it.
    #[inline]
    pub fn under(rules: Rules, left: Exact, op: Op, right: Exact) -> Result<Self, Reason> {
        let result = rules.apply(&left, op, &right)?;
        Ok(Self { left, op, right, result })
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
