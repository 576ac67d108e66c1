//! What the normal form needs of a value, whole or fractional.

use std::ops::Range;

use crate::{Fraction, Op};

pub(super) trait Number: Copy + Ord + From<u64> + Into<Fraction> {
    fn step(self, op: Op, right: Self) -> Option<Self>;

    /// The value that changes nothing in a chain of this kind.
    fn identity(chain: Op) -> Self {
        u64::from(!chain.is_additive()).into()
    }
}

impl Number for u64 {
    #[inline]
    fn step(self, op: Op, right: Self) -> Option<Self> {
        op.apply(self, right)
    }
}

impl Number for Fraction {
    #[inline]
    fn step(self, op: Op, right: Self) -> Option<Self> {
        self.apply(op, right)
    }
}

/// One term of a chain.
#[derive(Clone, Debug)]
pub(super) struct Link<N> {
    pub(super) value: N,
    /// Subtracted or divided by.
    pub(super) inverted: bool,
    /// Where its normal form is in the speller's output.
    pub(super) tokens: Range<usize>,
}

impl<N> Link<N> {
    /// The operation that attaches this term to a chain.
    pub(super) fn op(&self, chain: Op) -> Op {
        if self.inverted { chain.opposite() } else { chain }
    }
}
