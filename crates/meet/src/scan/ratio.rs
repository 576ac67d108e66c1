//! Fractions that are never reduced, so that no greatest common divisor is ever needed.
//!
//! The numerator and the denominator are whole numbers held in floats, and small enough to be exact
//! there. Two fractions are compared by cross-multiplying. Division of floats is correctly rounded,
//! so `2/6` and `1/3` give the very same float, and some of its bits serve as a fingerprint.

use std::cmp::Ordering;

use countdown_core::search::height;

use super::fours::{Filtered, pair_halves};
use super::number::Number;
use super::subsets::subsets;
use super::tables::{MOST_VALUES, Tables};

/// Whole numbers up to this are exact in a float.
const EXACT: u64 = 1 << f64::MANTISSA_DIGITS;

/// Two tiles make five values. The last few places round up to whole vectors.
const EVEN_PAIRS: usize = (3 * 5 * 5usize).next_multiple_of(16);
const PAIRS: usize = 4 * MOST_VALUES + EVEN_PAIRS;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Ratio {
    above: f64,
    below: f64,
}

impl Ratio {
    /// For when the cross products are equal as floats, which they may be by rounding.
    fn compare_exactly(self, other: Self) -> Ordering {
        let cross = |a: f64, b: f64| i128::from(a as i64) * i128::from(b as i64);
        cross(self.above, other.below).cmp(&cross(other.above, self.below))
    }
}

impl Number for Ratio {
    type Stored = Self;

    const DIVIDES_BOTH_WAYS: bool = true;

    /// Working backward, the target is one of the numbers that a fraction is made from. Those of
    /// the last two tiles are looked up, and not worked out. The filter holds those of any four.
    fn holds(tiles: &[u64], largest: u64) -> bool {
        if height(tiles.iter().copied().chain([largest])) <= EXACT {
            return true;
        }
        let mut sorted = tiles.to_vec();
        sorted.sort_unstable_by(|a, b| b.cmp(a));
        let first = |count: usize| sorted.iter().copied().take(count);
        let undone = first(tiles.len().saturating_sub(2).max(1)).chain([largest]);
        // To write out a value of three tiles, one of them is undone.
        let written = first(3).chain(first(1));
        height(undone).max(height(written)) <= EXACT && height(first(tiles.len())) <= 1 << 62
    }

    #[inline(always)]
    fn whole(value: u64) -> Self {
        Self { above: value as i64 as f64, below: 1.0 }
    }

    #[inline(always)]
    fn store(self) -> Self {
        self
    }

    #[inline(always)]
    fn load(stored: Self) -> Self {
        stored
    }

    #[inline(always)]
    fn sum(self, other: Self) -> Self {
        Self {
            above: self.above * other.below + other.above * self.below,
            below: self.below * other.below,
        }
    }

    #[inline(always)]
    fn difference(self, other: Self) -> Self {
        Self {
            above: (self.above * other.below - other.above * self.below).abs(),
            below: self.below * other.below,
        }
    }

    #[inline(always)]
    fn product(self, other: Self) -> Self {
        Self { above: self.above * other.above, below: self.below * other.below }
    }

    #[inline(always)]
    fn quotient(self, other: Self) -> Self {
        Self { above: self.above * other.below, below: other.above * self.below }
    }

    #[inline(always)]
    fn unless_zero(self, operand: Self) -> Self {
        Self { above: if operand.is_zero() { 0.0 } else { self.above }, ..self }
    }

    #[inline(always)]
    fn is_zero(self) -> bool {
        self.above == 0.0
    }

    #[inline(always)]
    fn equals(self, other: Self) -> bool {
        self.above * other.below == other.above * self.below && self.compare_exactly(other).is_eq()
    }

    #[inline(always)]
    fn is_below(self, other: Self) -> bool {
        let (own, others) = (self.above * other.below, other.above * self.below);
        if own == others { self.compare_exactly(other).is_lt() } else { own < others }
    }

    #[inline(always)]
    fn raise_ceiling(below: u64, tile: u64) -> u64 {
        below * (tile + 1)
    }

    /// A small whole number has zeros in its low bits, so high bits are mixed in.
    #[inline(always)]
    fn fingerprint(self) -> u16 {
        let bits = ((self.above / self.below) as f32).to_bits();
        (bits ^ (bits >> 13)) as u16
    }
}

impl Filtered for Ratio {
    const PAIRS: usize = PAIRS;

    #[inline(always)]
    fn fingerprint_fours(tables: &Tables<Self>, set: usize, out: &mut [u16]) {
        for (run, tile) in (0..4).zip(subsets(set, 1)) {
            let a = tables.padded(tile)[0].above;
            let others = tables.padded(set ^ tile);
            fingerprint_run::<MOST_VALUES>(
                |at| (Ratio { above: a, below: 1.0 }, others[at]),
                run * MOST_VALUES,
                out,
            );
        }
        let mut operands = [[Ratio::default(); EVEN_PAIRS]; 2];
        pair_halves::<Self, 5>(tables, set, operands.each_mut().map(|side| &mut side[..]));
        fingerprint_run::<EVEN_PAIRS>(
            |at| (operands[0][at], operands[1][at]),
            4 * MOST_VALUES,
            out,
        );
    }
}

/// Writes the fingerprints of the five results of each of `COUNT` pairs, from place `first` on.
#[inline(always)]
fn fingerprint_run<const COUNT: usize>(
    pair: impl Fn(usize) -> (Ratio, Ratio),
    first: usize,
    out: &mut [u16],
) {
    let ([sums, differences, products, quotients, reciprocals], _) = out.as_chunks_mut::<PAIRS>()
    else {
        return;
    };
    for at in 0..COUNT {
        let (a, b) = pair(at);
        sums[first + at] = a.sum(b).fingerprint();
        differences[first + at] = a.difference(b).fingerprint();
        products[first + at] = a.product(b).fingerprint();
        quotients[first + at] = a.quotient(b).fingerprint();
        reciprocals[first + at] = b.quotient(a).fingerprint();
    }
}
