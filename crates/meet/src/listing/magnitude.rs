//! The two kinds of number that solutions are listed in.

use std::cmp::Ordering;
use std::fmt::Debug;

use countdown_core::{Fraction, Op};

/// A value that is not negative.
pub(super) trait Magnitude:
    Copy + Debug + PartialEq + From<u64> + Into<Fraction> + Send + Sync
{
    /// A number that the rules allow: without fractions it is whole.
    fn of(number: Fraction) -> Self;

    /// `self op right`, if that is a legal step.
    fn step(self, op: Op, right: Self) -> Option<Self>;

    fn is_zero(self) -> bool;

    fn exceeds(self, bound: u64) -> bool;

    fn order(self, other: Self) -> Ordering;

    /// Equal values have the same, and others seldom agree in the low bits.
    fn fingerprint(self) -> u64;

    /// Passes `take` each step on the two: its operation, the fingerprint of its result, and whether
    /// it is legal. These are also the values that make one of the two when they meet the other.
    fn results(self, other: Self, take: impl FnMut(Op, u64, bool));

    /// `false` only if no value with this fingerprint is at most `bound`.
    fn may_be_within(fingerprint: u64, bound: u64) -> bool;

    /// Whether a chain of useful steps that ends in `op` may be padded. One that only grows is not.
    fn may_be_padded(op: Op) -> bool;

    /// Whether it changes nothing in a chain of this kind.
    #[inline]
    fn is_identity(self, chain: Op) -> bool {
        if chain.is_additive() { self.is_zero() } else { self == 1.into() }
    }
}

impl Magnitude for u64 {
    fn of(number: Fraction) -> Self {
        number.parts().0
    }

    #[inline(always)]
    fn may_be_within(fingerprint: u64, bound: u64) -> bool {
        fingerprint <= bound
    }

    #[inline(always)]
    fn step(self, op: Op, right: Self) -> Option<Self> {
        op.apply(self, right)
    }

    #[inline]
    fn is_zero(self) -> bool {
        self == 0
    }

    #[inline]
    fn exceeds(self, bound: u64) -> bool {
        self > bound
    }

    #[inline]
    fn order(self, other: Self) -> Ordering {
        self.cmp(&other)
    }

    #[inline]
    fn fingerprint(self) -> u64 {
        self
    }

    #[inline(always)]
    fn may_be_padded(op: Op) -> bool {
        op.is_inverse()
    }

    /// It has no branch to mispredict.
    #[inline(always)]
    fn results(self, other: Self, mut take: impl FnMut(Op, u64, bool)) {
        let large = self.max(other);
        let small = self.min(other);
        take(Op::Add, large.wrapping_add(small), true);
        take(Op::Sub, large - small, true);
        take(Op::Mul, large.wrapping_mul(small), true);
        take(Op::Div, large / small.max(1), large.is_multiple_of(small.max(1)));
    }
}

/// A fraction that is reduced only if a part of it is too large to be exact in a float.
///
/// So equal fractions either are the same or divide, correctly rounded, to the same float.
#[derive(Clone, Copy, Debug)]
pub(super) struct Unreduced {
    above: u64,
    below: u64,
}

impl Unreduced {
    #[inline(always)]
    fn cross(self, other: Self) -> (u128, u128) {
        (wide(self.above, other.below), wide(other.above, self.below))
    }

    #[cold]
    fn reduced_step(self, op: Op, right: Self) -> Option<Self> {
        Fraction::from(self).apply(op, right.into()).map(Self::of)
    }
}

#[inline(always)]
fn wide(a: u64, b: u64) -> u128 {
    u128::from(a) * u128::from(b)
}

/// A small whole number has zeros in the low bits of its float, so the high bits are mixed in.
#[inline(always)]
fn mixed(quotient: f64) -> u64 {
    quotient.to_bits().wrapping_mul(0x9E37_79B9_7F4A_7C15).swap_bytes()
}

impl From<u64> for Unreduced {
    #[inline]
    fn from(above: u64) -> Self {
        Self { above, below: 1 }
    }
}

impl From<Unreduced> for Fraction {
    fn from(value: Unreduced) -> Self {
        Fraction::from(value.above)
            .apply(Op::Div, value.below.into())
            .expect("the denominator is not 0")
    }
}

impl PartialEq for Unreduced {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        let (left, right) = self.cross(*other);
        left == right
    }
}

impl Magnitude for Unreduced {
    fn of(number: Fraction) -> Self {
        let (above, below) = number.parts();
        Self { above, below }
    }

    #[inline(always)]
    fn may_be_within(_: u64, _: u64) -> bool {
        true
    }

    #[inline(always)]
    fn may_be_padded(op: Op) -> bool {
        op != Op::Add
    }

    #[inline(always)]
    fn step(self, op: Op, right: Self) -> Option<Self> {
        let (ad, cb) = self.cross(right);
        let bd = wide(self.below, right.below);
        let (above, below) = match op {
            Op::Add => (ad.saturating_add(cb), bd),
            Op::Sub => (ad.checked_sub(cb)?, bd),
            Op::Mul => (wide(self.above, right.above), bd),
            Op::Div if cb == 0 => return None,
            Op::Div => (ad, cb),
        };
        if (above | below) >> f64::MANTISSA_DIGITS != 0 {
            return self.reduced_step(op, right);
        }
        Some(Self { above: above as u64, below: below as u64 })
    }

    #[inline]
    fn is_zero(self) -> bool {
        self.above == 0
    }

    #[inline]
    fn exceeds(self, bound: u64) -> bool {
        u128::from(self.above) > wide(bound, self.below)
    }

    #[inline]
    fn order(self, other: Self) -> Ordering {
        let (left, right) = self.cross(other);
        left.cmp(&right)
    }

    #[inline]
    fn fingerprint(self) -> u64 {
        mixed(self.above as f64 / self.below as f64)
    }

    #[inline(always)]
    fn results(self, other: Self, mut take: impl FnMut(Op, u64, bool)) {
        let bits = |value: Self| (value.above | value.below).ilog2() + 1;
        if bits(self) + bits(other) < f64::MANTISSA_DIGITS {
            // Every product and sum here is exact in a float.
            let [a, b, c, d] =
                [self.above, self.below, other.above, other.below].map(|part| part as i64 as f64);
            take(Op::Add, mixed((a * d + c * b) / (b * d)), true);
            take(Op::Sub, mixed((a * d - c * b).abs() / (b * d)), true);
            take(Op::Mul, mixed(a * c / (b * d)), true);
            take(Op::Div, mixed(a * d / (c * b)), c != 0.0);
            take(Op::Div, mixed(c * b / (a * d)), a != 0.0);
            return;
        }
        for (left, right) in [(self, other), (other, self)] {
            for op in Op::ALL {
                if let Some(result) = left.step(op, right) {
                    take(op, result.fingerprint(), true);
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_fraction_has_one_fingerprint_however_it_was_reached() {
        let parts = [0, 1, 2, 6, 35, (1 << 26) - 1, 3 << 25, (1 << 53) - 1, 3 << 52, u64::MAX];
        let quotient =
            |(above, below): (u64, u64)| Unreduced::from(above).step(Op::Div, below.into());
        let pairs = parts.iter().flat_map(|&above| parts.map(|below| (above, below)));
        let values = Vec::from_iter(pairs.filter_map(quotient));
        for (&left, &right) in
            values.iter().flat_map(|left| values.iter().map(move |right| (left, right)))
        {
            let mut fingerprints = Vec::new();
            left.results(right, |_, fingerprint, is_legal| {
                if is_legal {
                    fingerprints.push(fingerprint);
                }
            });
            for op in Op::ALL {
                let wanted = Fraction::from(left).apply(op, right.into());
                assert_eq!(left.step(op, right).map(Fraction::from), wanted);
                if let Some((above, below)) = wanted.map(Fraction::parts) {
                    assert!(fingerprints.contains(&Unreduced { above, below }.fingerprint()));
                }
            }
        }
    }
}
