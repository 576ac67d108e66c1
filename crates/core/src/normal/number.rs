//! What the normal form needs of a value: a machine word, or a number of any size.

use std::ops::Range;

use crate::{Exact, Op};

pub(super) trait Number: Clone + Ord {
    fn tile(tile: u64) -> Self;

    /// `None` if the result is negative, undefined, or no number of this kind.
    fn step(&self, op: Op, right: &Self) -> Option<Self>;

    /// The value that changes nothing in a chain of this kind.
    fn identity(chain: Op) -> Self {
        Self::tile((!chain.is_additive()).into())
    }
}

impl Number for u64 {
    #[inline]
    fn tile(tile: u64) -> Self {
        tile
    }

    #[inline]
    fn step(&self, op: Op, right: &Self) -> Option<Self> {
        op.apply(*self, *right)
    }
}

impl Number for Exact {
    #[inline]
    fn tile(tile: u64) -> Self {
        Exact::tile(tile)
    }

    #[inline]
    fn step(&self, op: Op, right: &Self) -> Option<Self> {
        self.apply(op, right).filter(|result| !result.is_negative())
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
