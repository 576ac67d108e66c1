//! A choice of operations.

use std::fmt;
use std::str::FromStr;

use crate::numerals::excerpt;
use crate::{InputError, Op};

/// Some of the four operations. `-` comes only with `+`, and `/` only with `*`, because chains are
/// regrouped: `9 - (4 - 1)` is `9 + 1 - 4`. Reads and prints as `+-*`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Ops(u8);

impl Ops {
    /// All four.
    pub const ALL: Ops = Ops(0b1111);

    /// Whether `op` is one of them.
    #[inline]
    pub fn has(self, op: Op) -> bool {
        self.0 & bit(op) != 0
    }

    /// Those that `other` has too, unless there are none.
    pub fn shared_with(self, other: Self) -> Option<Self> {
        let shared = self.0 & other.0;
        (shared > 0).then_some(Self(shared))
    }

    /// The others, unless none is left. `-` goes with `+`, and `/` with `*`.
    pub fn without(self, op: Op) -> Option<Self> {
        let inverse = if op.is_inverse() { op } else { op.opposite() };
        let rest = self.0 & !(bit(op) | bit(inverse));
        (rest > 0).then_some(Self(rest))
    }
}

#[inline]
fn bit(op: Op) -> u8 {
    1 << op as u8
}

impl Default for Ops {
    fn default() -> Self {
        Self::ALL
    }
}

impl FromStr for Ops {
    type Err = InputError;

    fn from_str(text: &str) -> Result<Self, InputError> {
        let refuse = |problem: &str| {
            InputError::Conditions(format!("the operations '{}' {problem}", excerpt(text)))
        };
        let unknown = || refuse("must be some of + - * /");
        let mut ops = Ops(0);
        for sign in text.chars().filter(|&sign| sign != ',' && !sign.is_whitespace()) {
            ops.0 |= bit(Op::written(sign).ok_or_else(unknown)?);
        }
        if ops.0 == 0 {
            return Err(unknown());
        }
        for op in [Op::Sub, Op::Div] {
            if ops.has(op) && !ops.has(op.opposite()) {
                return Err(refuse(&format!(
                    "have {op} without {}, which it needs",
                    op.opposite()
                )));
            }
        }
        Ok(ops)
    }
}

impl fmt::Display for Ops {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Op::ALL.into_iter().filter(|&op| self.has(op)).try_for_each(|op| op.fmt(f))
    }
}
