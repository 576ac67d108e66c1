//! Signed fractions in lowest terms, so that equal values are equal keys.

use std::hash::Hash;

use countdown_core::Op;
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;

pub(super) trait Value: Clone + Eq + Hash + Send + Sync + 'static {
    fn card(card: u64) -> Self;

    fn apply(&self, op: Op, card: u64) -> Self;

    /// The memory it holds outside itself.
    fn heap_bytes(&self) -> usize {
        0
    }
}

/// A fraction in machine words. Its height is the size of the numerator plus the denominator,
/// and a step with a card multiplies that by at most `card + 1`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Small {
    above: i64,
    below: i64,
}

impl Small {
    /// Callers make sure that no height passes this.
    pub(super) const MOST_HEIGHT: u64 = i64::MAX as u64;

    #[inline]
    pub(super) fn height(self) -> u64 {
        self.above.unsigned_abs() + self.below.unsigned_abs()
    }

    #[inline]
    pub(super) fn is_whole(self) -> bool {
        self.below == 1
    }

    /// Whether the denominator divides the product of `cards`, as that of any line of them does.
    #[inline]
    pub(super) fn has_denominator_from(self, mut cards: impl Iterator<Item = u64>) -> bool {
        let mut left = self.below;
        while left > 1
            && let Some(card) = cards.next()
        {
            left = cancel(left, card as i64).0;
        }
        left == 1
    }
}

/// Cancels what `number` and `card` have in common.
#[inline]
fn cancel(number: i64, card: i64) -> (i64, i64) {
    match (number % card).unsigned_abs().gcd(&card.unsigned_abs()) as i64 {
        1 => (number, card),
        common => (number / common, card / common),
    }
}

impl Value for Small {
    #[inline]
    fn card(card: u64) -> Self {
        Self { above: card as i64, below: 1 }
    }

    #[inline]
    fn apply(&self, op: Op, card: u64) -> Self {
        let Self { above, below } = *self;
        let card = card as i64;
        match op {
            Op::Add => Self { above: above + below * card, below },
            Op::Sub => Self { above: above - below * card, below },
            Op::Mul => {
                let (below, card) = cancel(below, card);
                Self { above: above * card, below }
            }
            Op::Div => {
                let (above, card) = cancel(above, card);
                Self { above, below: below * card }
            }
        }
    }
}

impl Value for BigRational {
    fn card(card: u64) -> Self {
        Self::from_integer(card.into())
    }

    fn apply(&self, op: Op, card: u64) -> Self {
        let card = BigInt::from(card);
        match op {
            Op::Add => self + card,
            Op::Sub => self - card,
            Op::Mul => self * card,
            Op::Div => self / card,
        }
    }

    fn heap_bytes(&self) -> usize {
        // Two allocations, each rounded up and with room to grow.
        96 + (self.numer().bits() + self.denom().bits()) as usize / 4
    }
}
