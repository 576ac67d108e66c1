//! The values other than 0 of every one, two and three tiles, unsorted, in fixed arrays.

use countdown_core::Op;
use countdown_core::search::Move;

use pulp::Arch;

use super::number::Number;
use super::subsets::{MOST_TILES, SETS, place, subsets};
use super::triples::{self, LANES, Triples};

/// Three tiles make fewer values than this.
pub(super) const MOST_VALUES: usize = 48;

const FILTER_SLOTS: usize = 2048;

#[derive(Debug)]
pub(super) struct Tables<N: Number> {
    /// From large to small, then zeros.
    pub(super) tiles: [u64; MOST_TILES],
    /// The tiles that equal the one before them.
    pub(super) repeats: usize,
    pub(super) divides: bool,
    /// No value of a set is larger.
    pub(super) ceilings: [u64; SETS],
    values: [[N::Stored; 64]; 64],
    lens: [usize; 64],
    /// A set's bit in a value's slot is clear if that set cannot make that value.
    filter: [u64; FILTER_SLOTS],
    /// How many slots are in use: a power of two.
    slots: usize,
}

impl<N: Number> Default for Tables<N> {
    fn default() -> Self {
        Self {
            tiles: [0; MOST_TILES],
            repeats: 0,
            divides: true,
            ceilings: [0; SETS],
            values: [[N::Stored::default(); 64]; 64],
            lens: [0; 64],
            filter: [0; FILTER_SLOTS],
            slots: FILTER_SLOTS,
        }
    }
}

impl<N: Number> Tables<N> {
    /// Takes tiles that the kind of number holds, from large to small, then zeros.
    pub(super) fn fill(
        &mut self,
        tiles: [u64; MOST_TILES],
        count: usize,
        divides: bool,
        arch: Arch,
    ) {
        self.tiles = tiles;
        self.divides = divides;
        self.repeats = (1..count).map(|i| usize::from(tiles[i] == tiles[i - 1]) << i).sum();
        // Few tiles have few questions for the filter, so clearing all of it would cost more.
        self.slots = if count <= 4 { FILTER_SLOTS / 4 } else { FILTER_SLOTS };
        self.filter[..self.slots].fill(0);
        self.lens.fill(0);
        self.ceilings[0] = 1;
        for (index, &tile) in tiles.iter().enumerate().take(count) {
            for set in 0..1 << index {
                self.ceilings[set | (1 << index)] = N::raise_ceiling(self.ceilings[set], tile);
            }
            self.append(1 << index, [N::whole(tile)]);
        }
        for set in subsets((1 << count) - 1, 2) {
            let [a, b] = self.members(set);
            self.append(set, [a.sum(b), a.difference(b), a.product(b)]);
            if divides {
                self.append(set, [a.quotient(b)]);
            }
            if divides && N::DIVIDES_BOTH_WAYS {
                self.append(set, [b.quotient(a)]);
            }
        }
        let is_small = count > 4 && self.ceilings[0b111] < triples::LIMIT.into();
        if is_small && divides && !N::DIVIDES_BOTH_WAYS {
            return self.append_small_triples(count, arch);
        }
        for set in subsets((1 << count) - 1, 3) {
            let [a, b, c] = self.members(set);
            self.append(set, [a.sum(b).sum(c), a.product(b).product(c)]);
            for (x, y, z) in [(a, b, c), (a, c, b), (b, c, a)] {
                self.append_pair_and_tile(set, x, y, z);
            }
        }
    }

    fn append_small_triples(&mut self, count: usize, arch: Arch) {
        let mut sets = subsets((1 << count) - 1, 3);
        let mut values = [[0; LANES]; triples::VALUES];
        while sets.len() > 0 {
            let mut places = [0; LANES];
            let mut tiles = [[1.0; LANES]; 3];
            let filled = sets.len().min(LANES);
            for (lane, mut set) in (0..LANES).zip(&mut sets) {
                places[lane] = place(set);
                for row in &mut tiles {
                    row[lane] =
                        self.tiles[set.trailing_zeros() as usize % MOST_TILES] as u32 as f32;
                    // Clears the lowest bit.
                    set &= set - 1;
                }
            }
            arch.dispatch(Triples { tiles: &tiles, values: &mut values });
            for (lane, &place) in places.iter().enumerate().take(filled) {
                let own = &mut self.values[place % 64];
                let mut len = 0;
                for row in &values {
                    own[len % 64] = N::whole(row[lane].into()).store();
                    len += usize::from(row[lane] != 0);
                }
                self.lens[place % 64] = len;
            }
            for &place in &places[..filled] {
                for &value in &self.values[place % 64][..self.lens[place % 64].min(64)] {
                    self.filter[slot(N::load(value), FILTER_SLOTS)] |= 1 << place;
                }
            }
        }
    }

    /// What `z` makes with a result of `x` and `y`. Those left out come with another choice of `z`.
    #[inline(always)]
    fn append_pair_and_tile(&mut self, set: usize, x: N, y: N, z: N) {
        let sum = x.sum(y);
        let difference = x.difference(y);
        let product = x.product(y);
        self.append(
            set,
            [
                sum.difference(z),
                sum.product(z),
                difference.product(z),
                product.sum(z),
                product.difference(z),
            ],
        );
        if !self.divides {
            return;
        }
        let ratio = x.quotient(y);
        self.append(
            set,
            [
                sum.quotient(z),
                difference.quotient(z).unless_zero(difference),
                product.quotient(z),
                ratio.sum(z).unless_zero(ratio),
                ratio.difference(z).unless_zero(ratio),
            ],
        );
        if N::DIVIDES_BOTH_WAYS {
            let reciprocal = y.quotient(x);
            let by_difference = z.quotient(difference).unless_zero(difference);
            self.append(
                set,
                [
                    z.quotient(sum),
                    by_difference,
                    z.quotient(product),
                    reciprocal.sum(z),
                    reciprocal.difference(z),
                ],
            );
        }
    }

    fn members<const COUNT: usize>(&self, mut set: usize) -> [N; COUNT] {
        std::array::from_fn(|_| {
            let tile = self.tiles[set.trailing_zeros() as usize];
            // Clears the lowest bit.
            set &= set - 1;
            N::whole(tile)
        })
    }

    /// Adds the values that are not 0, without a branch to mispredict.
    #[inline(always)]
    fn append<const COUNT: usize>(&mut self, set: usize, values: [N; COUNT]) {
        let place = place(set);
        let mut len = self.lens[place];
        let slots = self.slots;
        for value in values {
            self.values[place][len % 64] = value.store();
            self.filter[slot(value, slots)] |= u64::from(!value.is_zero()) << place;
            len += usize::from(!value.is_zero());
        }
        self.lens[place] = len;
    }

    #[inline]
    pub(super) fn allows(&self, step: Move) -> bool {
        self.divides || step.op() != Op::Div
    }

    #[inline]
    pub(super) fn values(&self, set: usize) -> impl Iterator<Item = N> {
        self.padded(set)[..self.lens[place(set)]].iter().map(|&value| N::load(value))
    }

    /// The values of `set`, followed by leftovers.
    #[inline]
    pub(super) fn padded(&self, set: usize) -> &[N::Stored; 64] {
        &self.values[place(set)]
    }

    /// The bit at the [`place`] of each set that may make `value`.
    #[inline]
    pub(super) fn makers(&self, value: N) -> u64 {
        self.filter[slot(value, self.slots)]
    }

    /// The value as the set has it, if it does. As a fraction, that has smaller parts.
    #[inline]
    pub(super) fn find(&self, set: usize, value: N) -> Option<N> {
        let may_have = (self.makers(value) >> place(set)) & 1 == 1;
        if may_have { self.values(set).find(|own| own.equals(value)) } else { None }
    }
}

#[inline(always)]
fn slot(value: impl Number, slots: usize) -> usize {
    usize::from(value.fingerprint()) & (slots - 1) & (FILTER_SLOTS - 1)
}
