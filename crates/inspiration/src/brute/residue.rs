//! Fractions modulo 2^64: a filter that cannot miss.
//!
//! Numerator and denominator are never reduced, so each step is a multiplication and perhaps an
//! addition. If a value is the target then `above = target * below`, and that stays true modulo
//! anything. The converse can fail once a word has wrapped, so the judge confirms such hits.

use std::num::Wrapping;

use countdown_core::Op;

#[derive(Clone, Copy)]
pub(super) struct Residue {
    above: Wrapping<u64>,
    below: Wrapping<u64>,
}

impl Residue {
    #[inline]
    pub(super) fn card(card: u64) -> Self {
        Self { above: Wrapping(card), below: Wrapping(1) }
    }

    #[inline]
    pub(super) fn apply(self, op: Op, card: u64) -> Self {
        let Self { above, below } = self;
        let card = Wrapping(card);
        match op {
            Op::Add => Self { above: above + below * card, below },
            Op::Sub => Self { above: above - below * card, below },
            Op::Mul => Self { above: above * card, below },
            Op::Div => Self { above, below: below * card },
        }
    }

    #[inline]
    pub(super) fn may_be(self, target: u64) -> bool {
        self.above == self.below * Wrapping(target)
    }
}
