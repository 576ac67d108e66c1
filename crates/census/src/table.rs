//! The values that one part of a selection makes.

use countdown_core::Halt;
use countdown_core::search::{Lease, Window};

/// The values that use exactly the tiles of one multiset.
///
/// A sum can always be cut so that its term with the fewest tiles stands alone, and so can a
/// product without division. On the small side of a cut, only values that can be such a term or
/// factor need to be added or multiplied.
#[derive(Default)]
pub(crate) struct Table {
    /// From small to large.
    pub(crate) values: Box<[u64]>,
    /// The values that are a tile, a product or a quotient. `None` stands for all values.
    pub(crate) terms: Option<Box<[u64]>>,
    /// The values that are a tile, a sum or a difference. `None` stands for all values.
    pub(crate) factors: Option<Box<[u64]>>,
    /// A bit for each of the small values.
    pub(crate) bits: Box<[u64]>,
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
        let filter_words = (others.len() / 4).next_power_of_two();
        lease.grow((bit_words + filter_words + 4) * size_of::<u64>())?;
        let as_bits = |values: &[u64], words: usize, mask: usize| {
            let mut bits = vec![0; words];
            values.iter().for_each(|value| bits[(value / 64) as usize & mask] |= 1 << (value % 64));
            bits.into()
        };
        let (bits, filter) = (
            as_bits(small, bit_words, usize::MAX),
            as_bits(others, filter_words, filter_words - 1),
        );
        Ok(Self { values, terms: None, factors: None, bits, filter })
    }

    /// Whether `bits` hold every value up to `value`.
    #[inline]
    pub(crate) fn has_bits_to(&self, value: u64) -> bool {
        value.min(self.largest()) / 64 < self.bits.len() as u64
    }

    #[inline]
    pub(crate) fn largest(&self) -> u64 {
        self.values.last().copied().unwrap_or(0)
    }

    #[inline]
    pub(crate) fn contains(&self, value: u64) -> bool {
        let (index, is_in) = (value / 64, |word: u64| word >> (value % 64) & 1 == 1);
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

/// The places of the set bits.
#[inline]
pub(crate) fn ones(mut word: u64) -> impl Iterator<Item = u64> {
    // With a known length, extending a vector checks its room only once.
    (0..word.count_ones()).map(move |_| {
        let bit = word.trailing_zeros();
        word &= word - 1;
        bit.into()
    })
}
