//! Working backward: from a wanted result and one operand to the other operand.

use crate::{Goal, Op};

/// The values from `low` to `high`, both included. Empty when `low > high`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Window<T> {
    /// The smallest value.
    pub low: T,
    /// The largest value.
    pub high: T,
}

impl<T: PartialOrd> Window<T> {
    /// The window, unless it is empty.
    #[inline]
    pub fn between(low: T, high: T) -> Option<Self> {
        (low <= high).then_some(Self { low, high })
    }
}

impl From<Goal> for Window<u64> {
    #[inline]
    fn from(goal: Goal) -> Self {
        Self { low: goal.low(), high: goal.high() }
    }
}

/// How a known operand `k` meets a sought operand `x`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    /// `x + k`
    Add,
    /// `x - k`
    Subtract,
    /// `k - x`
    SubtractFrom,
    /// `x * k`
    Multiply,
    /// `x / k`
    Divide,
    /// `k / x`
    DivideInto,
}

impl Move {
    /// All six.
    pub const ALL: [Move; 6] = [
        Move::Add,
        Move::Subtract,
        Move::SubtractFrom,
        Move::Multiply,
        Move::Divide,
        Move::DivideInto,
    ];

    /// The operation.
    #[inline]
    pub fn op(self) -> Op {
        match self {
            Move::Add => Op::Add,
            Move::Subtract | Move::SubtractFrom => Op::Sub,
            Move::Multiply => Op::Mul,
            Move::Divide | Move::DivideInto => Op::Div,
        }
    }

    /// The two operands as (left, right).
    #[inline]
    pub fn order<T>(self, known: T, sought: T) -> (T, T) {
        match self {
            Move::SubtractFrom | Move::DivideInto => (known, sought),
            _ => (sought, known),
        }
    }

    /// Where the sought operand must lie for a whole result in `wanted`.
    ///
    /// The window of a division also holds operands that leave a remainder.
    #[inline]
    pub fn sought(self, known: u64, wanted: Window<u64>) -> Option<Window<u64>> {
        let Window { low, high } = wanted;
        match self {
            Move::Add => Window::between(low.saturating_sub(known), high.checked_sub(known)?),
            Move::Subtract => Window::between(low.checked_add(known)?, high.saturating_add(known)),
            Move::SubtractFrom => {
                Window::between(known.saturating_sub(high), known.checked_sub(low)?)
            }
            Move::Multiply | Move::DivideInto if known == 0 => {
                Window::between(0, u64::MAX).filter(|_| low == 0)
            }
            Move::Multiply => {
                // Most windows hold no multiple, which one division shows.
                let most = high / known;
                (most * known >= low).then(|| Window { low: low.div_ceil(known), high: most })
            }
            Move::Divide => Window::between(low.checked_mul(known)?, high.saturating_mul(known)),
            Move::DivideInto if high == 0 => None,
            Move::DivideInto => Window::between(known.div_ceil(high), known / low.max(1)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_operand_that_gives_a_wanted_result_is_left_out() {
        let values: Vec<u64> = (0..14).chain([u64::MAX / 2, u64::MAX - 1, u64::MAX]).collect();
        let pairs = || values.iter().flat_map(|&a| values.iter().map(move |&b| (a, b)));
        for wanted in pairs().filter_map(|(low, high)| Window::between(low, high)) {
            for (step, (known, x)) in Move::ALL.iter().flat_map(|m| pairs().map(move |p| (m, p))) {
                let (left, right) = step.order(known, x);
                let Some(result) = step.op().apply(left, right) else { continue };
                let holds = |window: Window<u64>, v| (window.low..=window.high).contains(&v);
                let sought = step.sought(known, wanted).is_some_and(|window| holds(window, x));
                assert_eq!(sought, holds(wanted, result), "{left} {} {right}", step.op());
            }
        }
    }
}
