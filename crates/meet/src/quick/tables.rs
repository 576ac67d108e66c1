//! The values of every one, two and three tiles, unsorted, in fixed arrays.

use super::subsets::{MOST_TILES, SETS, subsets};

/// Three tiles make at most this many values.
pub(super) const MOST_VALUES: usize = 32;

const FILTER_SLOTS: usize = 2048;

/// The sum, difference, product and quotient of two values, with 0 for a fraction.
///
/// These are also the four values that make `a` when combined with `b`.
#[inline]
pub(super) fn results(a: u64, b: u64) -> [u64; 4] {
    let (large, small) = (a.max(b), a.min(b));
    [large + small, large - small, large.saturating_mul(small), quotient(large, small)]
}

#[inline]
fn quotient(a: u64, b: u64) -> u64 {
    let (large, small) = (a.max(b), a.min(b).max(1));
    if large % small == 0 { large / small } else { 0 }
}

#[derive(Debug)]
pub(super) struct Tables {
    /// From large to small, then zeros.
    pub(super) tiles: [u64; MOST_TILES],
    /// The tiles that equal the one before them.
    pub(super) repeats: usize,
    /// No value of a set is larger.
    pub(super) ceilings: [u64; SETS],
    values: [[u32; MOST_VALUES]; SETS],
    lens: [usize; SETS],
    /// Bit `set` of slot `value % FILTER_SLOTS` is clear if that set cannot make that value.
    filter: [u64; FILTER_SLOTS],
}

impl Default for Tables {
    fn default() -> Self {
        Self {
            tiles: [0; MOST_TILES],
            repeats: 0,
            ceilings: [0; SETS],
            values: [[0; MOST_VALUES]; SETS],
            lens: [0; SETS],
            filter: [0; FILTER_SLOTS],
        }
    }
}

impl Tables {
    /// Takes tiles of at most ten bits, from large to small, then zeros.
    pub(super) fn fill(&mut self, tiles: [u64; MOST_TILES], count: usize) {
        self.tiles = tiles;
        self.repeats = (1..MOST_TILES).map(|i| usize::from(tiles[i] == tiles[i - 1]) << i).sum();
        self.filter.fill(0);
        self.lens.fill(0);
        self.ceilings[0] = 1;
        for (index, &tile) in tiles.iter().enumerate().take(count) {
            for set in 0..1 << index {
                let below = self.ceilings[set];
                self.ceilings[set | 1 << index] = (below * tile).max(below + below.div_ceil(2));
            }
            self.append(1 << index, [tile]);
        }
        for set in subsets((1 << count) - 1, 2) {
            let [a, b] = self.members(set);
            self.append(set, results(a, b));
        }
        for set in subsets((1 << count) - 1, 3) {
            let [a, b, c] = self.members(set);
            self.append(set, [a + b + c, a * b * c]);
            // The results left out here come with another choice of `z`.
            for (x, y, z) in [(a, b, c), (a, c, b), (b, c, a)] {
                let [sum, difference, product, ratio] = results(x, y);
                let (with_ratio, with_difference) = (u64::from(ratio > 0), u64::from(x > y));
                self.append(
                    set,
                    [
                        sum.abs_diff(z),
                        sum * z,
                        quotient(sum, z),
                        difference * z,
                        quotient(difference, z) * with_difference,
                        product + z,
                        product.abs_diff(z),
                        quotient(product, z),
                        (ratio + z) * with_ratio,
                        ratio.abs_diff(z) * with_ratio,
                    ],
                );
            }
        }
    }

    fn members<const N: usize>(&self, mut set: usize) -> [u64; N] {
        std::array::from_fn(|_| {
            let tile = self.tiles[set.trailing_zeros() as usize];
            set &= set - 1;
            tile
        })
    }

    /// Adds the values that are not 0, without a branch to mispredict.
    #[inline]
    fn append<const N: usize>(&mut self, set: usize, values: [u64; N]) {
        let mut len = self.lens[set];
        for value in values {
            self.values[set][len % MOST_VALUES] = value as u32;
            self.filter[value as usize % FILTER_SLOTS] |= u64::from(value > 0) << set;
            len += usize::from(value > 0);
        }
        self.lens[set] = len;
    }

    #[inline]
    pub(super) fn values(&self, set: usize) -> impl Iterator<Item = u64> {
        self.values[set][..self.lens[set]].iter().map(|&value| value.into())
    }

    /// The values of `set`, followed by leftovers.
    #[inline]
    pub(super) fn padded(&self, set: usize) -> &[u32; MOST_VALUES] {
        &self.values[set]
    }

    /// A bit for each set that may make `value`.
    #[inline]
    pub(super) fn makers(&self, value: u64) -> u64 {
        self.filter[value as usize % FILTER_SLOTS]
    }

    #[inline]
    pub(super) fn has(&self, set: usize, value: u64) -> bool {
        self.makers(value) >> set & 1 == 1 && self.values(set).any(|own| own == value)
    }
}
