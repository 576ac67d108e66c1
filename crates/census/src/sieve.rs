//! Collecting values in any order, and handing them back sorted and each once.

use countdown_core::search::{Lease, Pacer, sort};
use countdown_core::{Budget, Halt};

use crate::reached::ones;

/// Values up to this are sorted by setting their bits. It keeps those bits in the fastest cache.
pub(crate) const MOST_SIEVED: u64 = (1 << 17) - 1;
const WORDS: usize = MOST_SIEVED as usize / 64 + 1;

type Bits = Box<[u64; WORDS]>;

/// Which values a sieve holds on to.
pub(crate) struct Mesh {
    cap: u64,
    bits: Bits,
}

impl Mesh {
    /// Every value but 0.
    pub(crate) fn finest() -> Self {
        let mut bits = Box::new([u64::MAX; _]);
        bits[0] <<= 1;
        Self { cap: u64::MAX, bits }
    }

    /// At least the values that one more of `tiles`, which ascend, can bring down to `highest`.
    pub(crate) fn one_step_from(highest: u64, tiles: impl Iterator<Item = u64>) -> Self {
        let mut bits: Bits = Box::new([0; _]);
        let mut largest = 0;
        let mut hold_multiples = |of: u64, most: u64| {
            for value in (1..=most.min(MOST_SIEVED / of)).map(|times| times * of) {
                bits[value as usize / 64] |= 1 << (value % 64);
            }
        };
        for tile in tiles {
            hold_multiples(tile, highest);
            largest = tile;
        }
        hold_multiples(1, highest.saturating_add(largest));
        Self { cap: highest.saturating_mul(largest).saturating_add(largest), bits }
    }
}

/// A set of values.
pub(crate) struct Sieve<'a> {
    mesh: &'a Mesh,
    bits: Bits,
    /// The values too large for the bits.
    large: Vec<u64>,
    lease: Lease,
}

impl<'a> Sieve<'a> {
    pub(crate) fn new(mesh: &'a Mesh, budget: &Budget) -> Self {
        Self { mesh, bits: Box::new([0; _]), large: Vec::new(), lease: budget.lease() }
    }

    /// No larger value is kept.
    pub(crate) fn cap(&self) -> u64 {
        self.mesh.cap
    }

    /// Pays for `count` calls of [`Sieve::keep`].
    #[inline(always)]
    pub(crate) fn expect(&mut self, count: usize, pacer: &mut Pacer<'_>) -> Result<(), Halt> {
        pacer.tick(count)?;
        self.lease.reserve(&mut self.large, count)
    }

    #[inline(always)]
    pub(crate) fn keep(&mut self, value: u64) {
        if value <= MOST_SIEVED {
            self.bits[value as usize / 64] |= 1 << (value % 64);
        } else if value <= self.mesh.cap {
            self.large.push(value);
        }
    }

    /// Keeps both `results` of each known operand with each value.
    #[inline(always)]
    pub(crate) fn keep_results(
        &mut self,
        knowns: &[u64],
        values: &[u64],
        pacer: &mut Pacer<'_>,
        results: impl Fn(u64, u64) -> [u64; 2],
    ) -> Result<(), Halt> {
        for &known in knowns {
            self.expect(2 * values.len(), pacer)?;
            for &value in values {
                let [first, second] = results(known, value);
                self.keep(first);
                self.keep(second);
            }
        }
        Ok(())
    }

    /// Moves out the values in the first `words` as bits, at the cost of `lease`.
    #[inline(always)]
    pub(crate) fn take_bits(&mut self, words: usize, lease: &Lease) -> Result<Box<[u64]>, Halt> {
        lease.grow((words + 2) * size_of::<u64>())?;
        let first = self.bits[..words].iter_mut().zip(self.mesh.bits.iter());
        Ok(first.map(|(word, held)| std::mem::take(word) & held).collect())
    }

    /// Moves the values out, at the cost of `lease`.
    #[inline(always)]
    pub(crate) fn drain(
        &mut self,
        lease: &Lease,
        pacer: &mut Pacer<'_>,
    ) -> Result<Box<[u64]>, Halt> {
        sort(&mut self.large, u64::cmp, pacer)?;
        self.large.dedup();
        self.bits.iter_mut().zip(self.mesh.bits.iter()).for_each(|(word, held)| *word &= held);
        // Most words are empty. A bit for each that is not lets the loop below jump over them.
        let mut count = self.large.len();
        let mut occupied = [0u64; WORDS / 64];
        for (words, occupied) in self.bits.as_chunks::<64>().0.iter().zip(&mut occupied) {
            *occupied = (0..64).fold(0, |bits, at| bits | (u64::from(words[at] != 0) << at));
            count += ones(*occupied)
                .map(|at| words[at as usize % 64].count_ones() as usize)
                .sum::<usize>();
        }
        lease.grow((count + 2) * size_of::<u64>())?;
        let mut values = Vec::with_capacity(count);
        for (first, &occupied) in (0..).step_by(64).zip(&occupied) {
            for at in ones(occupied).map(|at| first + at) {
                values.extend(
                    ones(std::mem::take(&mut self.bits[at as usize])).map(|bit| 64 * at + bit),
                );
            }
        }
        values.append(&mut self.large);
        Ok(values.into())
    }
}
