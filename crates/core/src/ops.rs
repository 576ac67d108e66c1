//! A choice of operations.

use std::fmt;
use std::str::FromStr;

use crate::Op;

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

/// Why a text is no choice of operations.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum BadOps {
    /// It is empty, or has some other sign.
    #[error("the operations '{0:.40}' must be some of + - * /")]
    NotSigns(String),
    /// It has this `-` or `/` alone.
    #[error("the operations '{0:.40}' have {1} without {needed}, which it needs", needed = .1.opposite())]
    Unpaired(String, Op),
}

impl FromStr for Ops {
    type Err = BadOps;

    fn from_str(text: &str) -> Result<Self, BadOps> {
        let signs = Op::listed(text).ok_or_else(|| BadOps::NotSigns(text.into()))?;
        let ops = Ops(signs.into_iter().fold(0, |bits, op| bits | bit(op)));
        let unpaired =
            [Op::Sub, Op::Div].into_iter().find(|&op| ops.has(op) && !ops.has(op.opposite()));
        unpaired.map_or(Ok(ops), |op| Err(BadOps::Unpaired(text.into(), op)))
    }
}

impl fmt::Display for Ops {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Op::ALL.into_iter().filter(|&op| self.has(op)).try_for_each(|op| op.fmt(f))
    }
}
