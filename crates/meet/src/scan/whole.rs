//! Whole numbers, whose fingerprint is their low bits.

use countdown_core::search::height;

use super::fours::{Filtered, pair_halves};
use super::number::Number;
use super::subsets::subsets;
use super::tables::Tables;

/// Three tiles make at most this many values, and two tiles four.
const MOST_VALUES: usize = 32;

/// The last few places round up to whole vectors.
const EVEN_PAIRS: usize = (3 * 4 * 4usize).next_multiple_of(32);
const PAIRS: usize = 4 * MOST_VALUES + EVEN_PAIRS;

impl Number for u64 {
    type Stored = u32;

    const DIVIDES_BOTH_WAYS: bool = false;

    /// A tabulated value must fit 30 bits, and the sum of any two values a word.
    fn holds(tiles: &[u64], largest: u64) -> bool {
        let mut largest_factors = [1u64; 3];
        for mut factor in tiles.iter().map(|tile| tile.saturating_add(1)) {
            for kept in &mut largest_factors {
                let smaller = factor.min(*kept);
                *kept = factor.max(*kept);
                factor = smaller;
            }
        }
        let tabulated = largest_factors.into_iter().fold(1, u64::saturating_mul);
        tabulated <= 1 << 30 && height(tiles.iter().copied()).max(largest) <= 1 << 60
    }

    #[inline(always)]
    fn whole(value: u64) -> Self {
        value
    }

    #[inline(always)]
    fn store(self) -> u32 {
        self as u32
    }

    #[inline(always)]
    fn load(stored: u32) -> Self {
        stored.into()
    }

    #[inline(always)]
    fn sum(self, other: Self) -> Self {
        self + other
    }

    #[inline(always)]
    fn difference(self, other: Self) -> Self {
        self.abs_diff(other)
    }

    #[inline(always)]
    fn product(self, other: Self) -> Self {
        self.saturating_mul(other)
    }

    #[inline(always)]
    fn quotient(self, other: Self) -> Self {
        let large = self.max(other);
        let small = self.min(other).max(1);
        if large.is_multiple_of(small) { large / small } else { 0 }
    }

    #[inline(always)]
    fn unless_zero(self, operand: Self) -> Self {
        self * u64::from(operand > 0)
    }

    #[inline(always)]
    fn is_zero(self) -> bool {
        self == 0
    }

    #[inline(always)]
    fn equals(self, other: Self) -> bool {
        self == other
    }

    #[inline(always)]
    fn is_below(self, other: Self) -> bool {
        self < other
    }

    /// Multiplying beats adding, except that a 1 gains most as `2 + 1`: half as much again.
    #[inline(always)]
    fn raise_ceiling(below: u64, tile: u64) -> u64 {
        (below * tile).max(below + below.div_ceil(2))
    }

    #[inline(always)]
    fn fingerprint(self) -> u16 {
        self as u16
    }
}

impl Filtered for u64 {
    const PAIRS: usize = PAIRS;

    #[inline(always)]
    fn fingerprint_fours(tables: &Tables<Self>, set: usize, out: &mut [u16]) {
        // Narrow floats divide twice as many at a time.
        let largest_three = set & !(1 << set.ilog2());
        if tables.ceilings[largest_three] < 1 << 23 {
            write_fours(
                tables,
                set,
                out,
                #[inline(always)]
                |a, b| (a as f32 / b as f32 + (1 << 23) as f32).to_bits() & ((1 << 23) - 1),
            );
        } else {
            write_fours(
                tables,
                set,
                out,
                #[inline(always)]
                |a, b| (f64::from(a) / f64::from(b) + (1u64 << 52) as f64).to_bits() as u32,
            );
        }
    }
}

/// `nearest` rounds a quotient, by adding so large a power of two that the float has no room for a
/// fraction: its low bits are then the whole number. It is exact if there is no remainder.
#[inline(always)]
fn write_fours(
    tables: &Tables<u64>,
    set: usize,
    out: &mut [u16],
    nearest: impl Fn(i32, i32) -> u32,
) {
    let ([sums, differences, products, quotients], _) = out.as_chunks_mut::<PAIRS>() else {
        return;
    };
    let mut write = |at: usize, a: u32, b: u32| {
        let large = a.max(b);
        let small = a.min(b);
        let quotient = nearest(large as i32, small as i32);
        sums[at] = (a as u16).wrapping_add(b as u16);
        differences[at] = (large - small) as u16;
        products[at] = (a as u16).wrapping_mul(b as u16);
        quotients[at] = if quotient.wrapping_mul(small) == large { quotient as u16 } else { 0 };
    };
    let mut left = [1; EVEN_PAIRS];
    let mut right = [1; EVEN_PAIRS];
    pair_halves::<u64, 4>(tables, set, [&mut left, &mut right]);
    for (run, tile) in (0..4).zip(subsets(set, 1)) {
        let a = tables.padded(tile)[0];
        let others = *tables.padded(set ^ tile).first_chunk().unwrap_or(&[1; MOST_VALUES]);
        for (at, b) in others.into_iter().enumerate() {
            write(run * MOST_VALUES + at, a, b);
        }
    }
    for at in 0..EVEN_PAIRS {
        write(4 * MOST_VALUES + at, left[at], right[at]);
    }
}
