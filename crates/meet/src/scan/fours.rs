//! A filter for the values of four tiles, which is where most questions end.
//!
//! It holds the fingerprint of every result of a last step, repeats and all. With no sorting or
//! hashing to do, both filling and searching it are runs of vector instructions.

use pulp::{Arch, Simd, WithSimd};

use super::number::Number;
use super::subsets::{SETS, subsets};
use super::tables::Tables;
use crate::cuts::Kinds;

/// Seven tiles have this many sets of four.
const MOST_SETS: usize = 35;

/// A vector that crosses a line of the cache, of this many bytes, takes two loads.
const LINE: usize = 64;

/// A kind of number that can fill the filter.
pub(super) trait Filtered: Number {
    /// How many pairs of operands the last step on four tiles has, at most.
    const PAIRS: usize;

    /// How many fingerprints [`Filtered::fingerprint_fours`] writes.
    const FINGERPRINTS: usize = Self::RESULTS * Self::PAIRS;

    /// Writes the fingerprint of every result of a last step on the four tiles of `set`: all the
    /// sums, then all the differences, and so on in the order of [`Number::results`].
    fn fingerprint_fours(tables: &Tables<Self>, set: usize, out: &mut [u16]);
}

#[derive(Debug)]
pub(super) struct Fours {
    arch: Arch,
    /// Where each set's fingerprints are, once it has been asked about.
    places: [Option<u8>; SETS],
    fingerprints: Vec<u16>,
    /// Where the first cache line of the fingerprints starts.
    start: usize,
    /// How many sets of the present tiles have a place. The other places wait to be overwritten.
    filled: usize,
}

impl Default for Fours {
    fn default() -> Self {
        Self {
            arch: Arch::Scalar,
            places: [None; SETS],
            fingerprints: Vec::new(),
            start: 0,
            filled: 0,
        }
    }
}

impl Fours {
    /// Forgets the tiles.
    pub(super) fn clear(&mut self, arch: Arch) {
        self.places.fill(None);
        self.arch = arch;
        self.filled = 0;
    }

    /// `false` only if the four tiles of `set` cannot make `value` by these `kinds` of last step,
    /// without a step of 0.
    #[inline]
    pub(super) fn may_make<N: Filtered>(
        &mut self,
        tables: &Tables<N>,
        set: usize,
        value: N,
        kinds: Kinds,
    ) -> bool {
        let place = self.places[set].unwrap_or_else(|| self.add(tables, set));
        let start = usize::from(place) * N::FINGERPRINTS;
        let all = &self.fingerprints[self.start + start..];
        let wanted = value.fingerprint();
        // `a ^ b` is 0 only if they are equal, and a minimum needs no branch.
        self.arch.dispatch(
            #[inline(always)]
            || {
                let holds = |run: &[u16]| {
                    run.iter().fold(u16::MAX, |least, &own| least.min(own ^ wanted)) == 0
                };
                let (sums, products) = all[..N::FINGERPRINTS].split_at(2 * N::PAIRS);
                (kinds.sums && holds(sums)) || (kinds.products && holds(products))
            },
        )
    }

    #[inline(never)]
    fn add<N: Filtered>(&mut self, tables: &Tables<N>, set: usize) -> u8 {
        if self.fingerprints.is_empty() {
            self.fingerprints = vec![0; MOST_SETS * N::FINGERPRINTS + LINE / 2];
            self.start = self.fingerprints.as_ptr().align_offset(LINE).min(LINE / 2);
        }
        let place = self.filled;
        self.places[set] = Some(place as u8);
        self.filled = place + 1;
        let out = &mut self.fingerprints[self.start + place * N::FINGERPRINTS..][..N::FINGERPRINTS];
        self.arch.dispatch(Fill { out, tables, set });
        place as u8
    }
}

/// Not a closure: one this large would be compiled apart, without the vector instructions.
struct Fill<'a, N: Filtered> {
    out: &'a mut [u16],
    tables: &'a Tables<N>,
    set: usize,
}

impl<N: Filtered> WithSimd for Fill<'_, N> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, _: S) {
        N::fingerprint_fours(self.tables, self.set, self.out);
    }
}

/// Lays side by side each value of two of the four tiles and each of the other two, in three ways.
#[inline(always)]
pub(super) fn pair_halves<N: Filtered, const VALUES: usize>(
    tables: &Tables<N>,
    set: usize,
    [left, right]: [&mut [N::Stored]; 2],
) {
    for (at, pair) in (0..).step_by(VALUES * VALUES).zip(subsets(set, 2).take(3)) {
        for (at, &value) in (at..).step_by(VALUES).zip(&tables.padded(pair)[..VALUES]) {
            left[at..][..VALUES].fill(value);
            right[at..][..VALUES].copy_from_slice(&tables.padded(set ^ pair)[..VALUES]);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::ratio::Ratio;
    use super::*;
    use crate::cuts::Cuts;

    fn check<N: Filtered>() {
        for first in [4, 60, 203, 204, 205, 700, 1023] {
            for last in 1..first - 1 {
                let mut tables = Tables::<N>::default();
                let mut fours = Fours::default();
                tables.fill([first, first - 1, first - 2, last, 0, 0, 0], 4, true, Arch::new());
                fours.clear(Arch::new());
                for part in 1..0b1111 {
                    let rest = || tables.values(0b1111 ^ part);
                    let made = tables.values(part).flat_map(|a| {
                        rest().flat_map(move |b| a.results(b).into_iter().take(N::RESULTS))
                    });
                    for value in made.filter(|value| !value.is_zero()) {
                        assert!(
                            fours.may_make(&tables, 0b1111, value, Cuts::ALL.kinds(1)),
                            "{value:?} from {:?}",
                            tables.tiles
                        );
                    }
                }
            }
        }
    }

    #[test]
    fn no_value_of_four_tiles_is_filtered_out() {
        check::<u64>();
        check::<Ratio>();
    }
}
