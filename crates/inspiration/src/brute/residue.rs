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
        let (Self { above, below }, card) = (self, Wrapping(card));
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

/// Any run of plays, as the one map from `x` to `(a * x + b) / c`.
#[derive(Clone, Copy)]
pub(super) struct Map {
    a: Wrapping<u64>,
    b: Wrapping<u64>,
    c: Wrapping<u64>,
}

impl Map {
    pub(super) const IDENTITY: Map = Map { a: Wrapping(1), b: Wrapping(0), c: Wrapping(1) };

    /// The map that first plays `op card`, and then does what this one does.
    #[inline]
    pub(super) fn after(self, op: Op, card: u64) -> Self {
        let (Self { a, b, c }, card) = (self, Wrapping(card));
        match op {
            Op::Add => Self { a, b: b + a * card, c },
            Op::Sub => Self { a, b: b - a * card, c },
            Op::Mul => Self { a: a * card, b, c },
            Op::Div => Self { a, b: b * card, c: c * card },
        }
    }

    #[inline]
    pub(super) fn of(self, x: Residue) -> Residue {
        Residue { above: self.a * x.above + self.b * x.below, below: self.c * x.below }
    }
}
