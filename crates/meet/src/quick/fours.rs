//! A filter for the values of four tiles, which is where most questions end.
//!
//! It holds the low 16 bits of every result of a last step, repeats and all. With no sorting or
//! hashing to do, both filling and searching it are a few dozen vector instructions.

use pulp::{Arch, Simd, WithSimd};

use super::subsets::{SETS, subsets};
use super::tables::{MOST_VALUES, Tables};

/// A tile with each value of three, in four ways; and each value of two with those of the other
/// two, in three ways. The rest is room to round up to whole vectors.
const PAIRS: usize = 192;

/// Adding this leaves the nearest whole number in the low bits of a float.
const ROUNDER: f64 = (1u64 << 52) as f64;

#[derive(Clone, Copy, Debug)]
#[repr(align(64))]
struct Results([[u16; PAIRS]; 4]);

#[derive(Debug)]
pub(super) struct Fours {
    arch: Arch,
    /// Where each set's results are, once it has been asked about.
    places: [Option<u8>; SETS],
    results: Vec<Results>,
    /// How many of the results belong to the present tiles. The rest wait to be overwritten.
    filled: usize,
}

impl Default for Fours {
    fn default() -> Self {
        Self { arch: Arch::new(), places: [None; SETS], results: Vec::new(), filled: 0 }
    }
}

impl Fours {
    /// Forgets the tiles.
    pub(super) fn clear(&mut self) {
        self.places.fill(None);
        self.filled = 0;
    }

    /// `false` only if the four tiles of `set` cannot make `value`.
    #[inline]
    pub(super) fn may_make(&mut self, tables: &Tables, set: usize, value: u64) -> bool {
        let place = self.places[set].unwrap_or_else(|| self.add(tables, set));
        let (results, low_bits) = (self.results[usize::from(place)].0.as_flattened(), value as u16);
        self.arch.dispatch(
            #[inline(always)]
            || results.iter().fold(u16::MAX, |least, &result| least.min(result ^ low_bits)) == 0,
        )
    }

    #[inline(never)]
    fn add(&mut self, tables: &Tables, set: usize) -> u8 {
        let place = self.filled;
        self.filled += 1;
        self.places[set] = Some(place as u8);
        if place == self.results.len() {
            self.results.push(Results([[0; PAIRS]; 4]));
        }
        self.arch.dispatch(Fill { results: &mut self.results[place], tables, set });
        place as u8
    }
}

/// Not a closure: one this large would be compiled apart, without the vector instructions.
struct Fill<'a> {
    results: &'a mut Results,
    tables: &'a Tables,
    set: usize,
}

impl WithSimd for Fill<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, _: S) {
        fill(self.results, self.tables, self.set);
    }
}

#[inline(always)]
fn fill(
    Results([sums, differences, products, quotients]): &mut Results,
    tables: &Tables,
    set: usize,
) {
    let (mut left, mut right) = ([1u32; PAIRS], [1u32; PAIRS]);
    for (at, tile) in (0..).step_by(MOST_VALUES).zip(subsets(set, 1)) {
        left[at..][..MOST_VALUES].fill(tables.padded(tile)[0]);
        right[at..][..MOST_VALUES].copy_from_slice(tables.padded(set ^ tile));
    }
    for (at, pair) in (4 * MOST_VALUES..).step_by(16).zip(subsets(set, 2).take(3)) {
        for (at, &value) in (at..).step_by(4).zip(&tables.padded(pair)[..4]) {
            left[at..][..4].fill(value);
            right[at..][..4].copy_from_slice(&tables.padded(set ^ pair)[..4]);
        }
    }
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

#[cfg(test)]
mod tests {
    use super::super::tables::results;
    use super::*;

    #[test]
    fn no_value_of_four_tiles_is_filtered_out() {
        for first in (700..1024).step_by(107) {
            for last in 1..700 {
                let (mut tables, mut fours) = (Tables::default(), Fours::default());
                tables.fill([first, first - 1, 699, last, 0, 0], 4);
                for part in 1..0b1111 {
                    let rest = || tables.values(0b1111 ^ part);
                    let made =
                        tables.values(part).flat_map(|a| rest().flat_map(move |b| results(a, b)));
                    for value in made.filter(|&value| value > 0) {
                        assert!(
                            fours.may_make(&tables, 0b1111, value),
                            "{value} from {:?}",
                            tables.tiles
                        );
                    }
                }
            }
        }
    }
}
