//! Whole numbers, whose fingerprint is their low bits.

use super::fours::pair_halves;
use super::number::Number;
use super::subsets::subsets;
use super::tables::Tables;

/// Three tiles make at most this many values, and two tiles four.
const MOST_VALUES: usize = 32;

/// The last few places round up to whole vectors.
const PAIRS: usize = (4 * MOST_VALUES + 3 * 4 * 4).next_multiple_of(32);

/// Adding this leaves the nearest whole number in the low bits of a float.
const ROUNDER: f64 = (1u64 << 52) as f64;

impl Number for u64 {
    type Stored = u32;

    const DIVIDES_BOTH_WAYS: bool = false;
    const FINGERPRINTS: usize = 4 * PAIRS;

    /// A tabulated value must fit 30 bits, and the sum of any two values a word.
    fn holds(tiles: &[u64], largest: u64) -> bool {
        let mut top = [1u64; 3];
        for mut factor in tiles.iter().map(|tile| tile.saturating_add(1)) {
            top.iter_mut()
                .for_each(|kept| (*kept, factor) = (factor.max(*kept), factor.min(*kept)));
        }
        let height =
            tiles.iter().fold(1u64, |height, &tile| height.saturating_mul(tile.saturating_add(1)));
        top.into_iter().fold(1, u64::saturating_mul) <= 1 << 30 && height.max(largest) <= 1 << 60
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
        let (large, small) = (self.max(other), self.min(other).max(1));
        if large % small == 0 { large / small } else { 0 }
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

    #[inline(always)]
    fn fingerprint_fours(tables: &Tables<Self>, set: usize, out: &mut [u16]) {
        let (mut left, mut right) = ([1; PAIRS], [1; PAIRS]);
        for (at, tile) in (0..).step_by(MOST_VALUES).zip(subsets(set, 1)) {
            left[at..][..MOST_VALUES].fill(tables.padded(tile)[0]);
            right[at..][..MOST_VALUES].copy_from_slice(&tables.padded(set ^ tile)[..MOST_VALUES]);
        }
        pair_halves::<Self, 4>(
            tables,
            set,
            [&mut left[4 * MOST_VALUES..], &mut right[4 * MOST_VALUES..]],
        );
        let ([sums, differences, products, quotients], _) = out.as_chunks_mut::<PAIRS>() else {
            return;
        };
        for at in 0..PAIRS {
            let (large, small) = (left[at].max(right[at]), left[at].min(right[at]));
            // A whole quotient of 30-bit numbers is exact in a float.
            let nearest =
                (f64::from(large as i32) / f64::from(small as i32) + ROUNDER).to_bits() as u32;
            sums[at] = large.wrapping_add(small) as u16;
            differences[at] = (large - small) as u16;
            products[at] = large.wrapping_mul(small) as u16;
            quotients[at] = if nearest.wrapping_mul(small) == large { nearest as u16 } else { 0 };
        }
    }
}
