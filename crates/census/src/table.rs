//! The values that one part of a selection makes.

use countdown_core::Halt;
use countdown_core::search::{Lease, Window};

use crate::ratios::Ratios;

/// Values made from one multiset, among them all that need every tile of it.
///
/// A chain can be cut so that its term with the fewest tiles stands alone: `x + (a - b)` is also
/// `(x + a) - b`, and `x / (a * b)` is `(x / a) / b`. So on the small side of a cut no sum needs to
/// be added or subtracted, and no product or quotient needs to multiply or divide.
#[derive(Default)]
pub(crate) struct Table {
    /// From small to large.
    pub(crate) values: Box<[u64]>,
    /// Whether `values` leaves out those that have a bit, so that they can only be asked about.
    pub(crate) is_abridged: bool,
    /// No value is larger.
    pub(crate) largest: u64,
    /// The values that are no sum or difference. `None` stands for all values.
    pub(crate) terms: Option<Box<[u64]>>,
    /// The values that are no product or quotient. `None` stands for all values.
    pub(crate) factors: Option<Box<[u64]>>,
    /// Whether the tiles make 0. It is known only where every tile must be used.
    pub(crate) has_zero: bool,
    /// Whether any value of other tiles stays in reach beside these: they may be left over, or else
    /// they make 0 or 1.
    pub(crate) can_vanish: bool,
    /// All its values where steps may be fractions, unless it lacks just one tile of a selection.
    pub(crate) ratios: Ratios,
    /// A bit for each of the small values.
    bits: Box<[u64]>,
    /// The bits of the other values, wrapped around a power of two. It saves most searches.
    filter: Box<[u64]>,
}

impl Table {
    /// Indexes sorted values, with at most `bit_words` of exact bits.
    pub(crate) fn new(values: Box<[u64]>, bit_words: usize, lease: &Lease) -> Result<Self, Halt> {
        let (small, others) =
            values.split_at(values.partition_point(|&value| value < 64 * bit_words as u64));
        let bit_words = if others.is_empty() {
            small.last().map_or(0, |&last| last as usize / 64 + 1)
        } else {
            bit_words
        };
        let bits = as_bits(small, bit_words, usize::MAX, lease)?;
        let filter = filter(others, lease)?;
        let largest = values.last().copied().unwrap_or(0);
        Ok(Self { values, largest, bits, filter, ..Self::default() })
    }

    /// Joins the bits of the small values and a sorted list of the others.
    pub(crate) fn abridged(
        bits: Box<[u64]>,
        values: Box<[u64]>,
        lease: &Lease,
    ) -> Result<Self, Halt> {
        let largest = values.last().copied().unwrap_or(64 * bits.len() as u64 - 1);
        let filter = filter(&values, lease)?;
        Ok(Self { values, is_abridged: true, largest, bits, filter, ..Self::default() })
    }

    /// What is worth adding or subtracting, unless the other side of the cut has fewer tiles.
    #[inline]
    pub(crate) fn terms(&self) -> &[u64] {
        self.terms.as_ref().unwrap_or(&self.values)
    }

    /// The same for multiplying and dividing by.
    #[inline]
    pub(crate) fn factors(&self) -> &[u64] {
        let factors = self.factors.as_ref().unwrap_or(&self.values);
        &factors[usize::from(factors.first() == Some(&1))..]
    }

    /// The bits of the small values, with no whole word beyond `value`.
    #[inline]
    pub(crate) fn bits_to(&self, value: u64) -> &[u64] {
        &self.bits[..(value / 64 + 1).min(self.bits.len() as u64) as usize]
    }

    /// Whether `bits` hold every value up to `value`.
    #[inline]
    pub(crate) fn has_bits_to(&self, value: u64) -> bool {
        value.min(self.largest) / 64 < self.bits.len() as u64
    }

    #[inline]
    pub(crate) fn contains(&self, value: u64) -> bool {
        let index = value / 64;
        let is_in = |word: u64| (word >> (value % 64)) & 1 == 1;
        if index < self.bits.len() as u64 {
            return is_in(self.bits[index as usize]);
        }
        is_in(self.filter[index as usize & (self.filter.len() - 1)])
            && self.values.binary_search(&value).is_ok()
    }

    #[inline]
    pub(crate) fn within(&self, window: Window<u64>) -> &[u64] {
        let upper = &self.values[self.values.partition_point(|&value| value < window.low)..];
        &upper[..upper.partition_point(|&value| value <= window.high)]
    }
}

fn filter(values: &[u64], lease: &Lease) -> Result<Box<[u64]>, Halt> {
    let words = (values.len() / 4).next_power_of_two();
    as_bits(values, words, words - 1, lease)
}

/// A bit for each value, in the word that `mask` leaves of its index.
fn as_bits(values: &[u64], words: usize, mask: usize, lease: &Lease) -> Result<Box<[u64]>, Halt> {
    lease.grow((words + 2) * size_of::<u64>())?;
    let mut bits = vec![0; words];
    values.iter().for_each(|value| bits[(value / 64) as usize & mask] |= 1 << (value % 64));
    Ok(bits.into())
}
