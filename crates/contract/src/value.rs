//! The reference's own arithmetic: fractions of any size that are not negative.

use std::cmp::Ordering;
use std::fmt;

use countdown_core::{Op, Rules};
use num_rational::{BigRational, Ratio};
use num_traits::{CheckedAdd, CheckedDiv, CheckedMul, CheckedSub, Signed, ToPrimitive};

/// It is `Big` only if it must be, so that equal values are equal.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Value {
    Small(Ratio<u64>),
    Big(BigRational),
}

impl Value {
    /// `self op right`, if the rules allow that step.
    pub(crate) fn step(&self, op: Op, right: &Self, rules: Rules) -> Option<Self> {
        if !rules.ops().has(op) || (op == Op::Sub && self < right) {
            return None;
        }
        let small = match (self, right) {
            (Value::Small(left), Value::Small(right)) => apply(left, op, right),
            _ => None,
        };
        let big = || apply(&self.big(), op, &right.big()).map(Self::from);
        small.map(Value::Small).or_else(big).filter(|result| rules.fractions || result.is_whole())
    }

    /// The value as an answer, if it is a whole number from 1 to 2^64 - 1.
    pub(crate) fn answer(&self) -> Option<u64> {
        let Value::Small(value) = self else { return None };
        Some(value.to_integer()).filter(|&whole| whole > 0 && value.is_integer())
    }

    fn is_whole(&self) -> bool {
        match self {
            Value::Small(value) => value.is_integer(),
            Value::Big(value) => value.is_integer(),
        }
    }

    pub(crate) fn big(&self) -> BigRational {
        match self {
            Value::Small(value) => {
                BigRational::new_raw((*value.numer()).into(), (*value.denom()).into())
            }
            Value::Big(value) => value.clone(),
        }
    }
}

pub(crate) fn apply<N: CheckedAdd + CheckedSub + CheckedMul + CheckedDiv>(
    left: &N,
    op: Op,
    right: &N,
) -> Option<N> {
    match op {
        Op::Add => left.checked_add(right),
        Op::Sub => left.checked_sub(right),
        Op::Mul => left.checked_mul(right),
        Op::Div => left.checked_div(right),
    }
}

impl From<u64> for Value {
    fn from(whole: u64) -> Self {
        Value::Small(whole.into())
    }
}

impl From<BigRational> for Value {
    fn from(value: BigRational) -> Self {
        assert!(!value.is_negative(), "{value} is no value");
        match value.numer().to_u64().zip(value.denom().to_u64()) {
            Some((above, below)) => Value::Small(Ratio::new_raw(above, below)),
            None => Value::Big(value),
        }
    }
}

impl Ord for Value {
    fn cmp(&self, other: &Self) -> Ordering {
        match (self, other) {
            (Value::Small(one), Value::Small(other)) => one.cmp(other),
            _ => self.big().cmp(&other.big()),
        }
    }
}

impl PartialOrd for Value {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.big().fmt(f)
    }
}
