//! A bit for each number from 0 up, while a set of values is being gathered.

use countdown_core::search::Lease;
use countdown_core::{Budget, Halt};

pub(super) struct Marks {
    words: Vec<u64>,
    _lease: Lease,
}

impl Marks {
    /// Room for the numbers up to `cap`, and to the end of its word.
    pub(super) fn new(cap: u64, budget: &Budget) -> Result<Self, Halt> {
        let count = (cap / 64) as usize + 1;
        let lease = budget.lease();
        let mut words = Vec::new();
        lease.reserve(&mut words, count)?;
        words.resize(count, 0);
        Ok(Self { words, _lease: lease })
    }

    pub(super) fn words(&self) -> &[u64] {
        &self.words
    }

    /// The largest number that has a bit.
    #[inline(always)]
    pub(super) fn cap(&self) -> u64 {
        64 * self.words.len() as u64 - 1
    }

    #[inline(always)]
    pub(super) fn has(&self, value: u64) -> bool {
        has_bit(&self.words, value)
    }

    /// A value beyond the cap is dropped.
    #[inline(always)]
    pub(super) fn mark(&mut self, value: u64) {
        if let Some(word) = self.words.get_mut(word_of(value)) {
            *word |= 1 << (value % 64);
        }
    }

    /// 0 is no value: it could stand in for any other in a product.
    pub(super) fn forget_zero(&mut self) {
        self.words[0] &= !1;
    }

    /// Marks `x + term` for each `x` that has a bit in `source`.
    #[inline(always)]
    pub(super) fn mark_raised(&mut self, source: &[u64], term: u32) {
        let shift = term % 64;
        let words = self.words.get_mut(term as usize / 64..).unwrap_or_default();
        let (Some(first), Some(last)) = (source.first(), source.last()) else { return };
        let Some((first_word, later_words)) = words.split_first_mut() else { return };
        // Two shifts, since one of 64 places is undefined.
        let carried = |word: u64| word >> 1 >> (63 - shift);
        *first_word |= first << shift;
        for ((word, &own), &before) in later_words.iter_mut().zip(&source[1..]).zip(source) {
            *word |= (own << shift) | carried(before);
        }
        if let Some(word) = words.get_mut(source.len()) {
            *word |= carried(*last);
        }
    }

    /// Marks `x - term` for each `x` that has a bit in `source`, and is no smaller.
    #[inline(always)]
    pub(super) fn mark_lowered(&mut self, source: &[u64], term: u32) {
        let shift = term % 64;
        let source = source.get(term as usize / 64..).unwrap_or_default();
        let Some(last) = source.last() else { return };
        for ((word, &own), &after) in self.words.iter_mut().zip(source).zip(&source[1..]) {
            *word |= (own >> shift) | (after << 1 << (63 - shift));
        }
        if let Some(word) = self.words.get_mut(source.len() - 1) {
            *word |= last >> shift;
        }
    }
}

#[inline(always)]
pub(super) fn has_bit(words: &[u64], value: u64) -> bool {
    words.get(word_of(value)).is_some_and(|word| (word >> (value % 64)) & 1 == 1)
}

#[inline(always)]
fn word_of(value: u64) -> usize {
    usize::try_from(value / 64).unwrap_or(usize::MAX)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_shift_marks_just_the_sums_or_the_differences() {
        let source = [0x8000_0000_0000_0016, 0x0123_4567_89AB_CDEF, 0xC000_0000_0000_0001];
        for (cap, term) in
            [63, 191, 500].into_iter().flat_map(|cap| (0..260).map(move |t| (cap, t)))
        {
            let [mut raised, mut lowered] =
                [(); 2].map(|()| Marks::new(cap, &Budget::default()).unwrap());
            raised.mark_raised(&source, term);
            lowered.mark_lowered(&source, term);
            for value in 0..=raised.cap() {
                let before = value.checked_sub(term.into());
                assert_eq!(raised.has(value), before.is_some_and(|x| has_bit(&source, x)));
                assert_eq!(lowered.has(value), has_bit(&source, value + u64::from(term)));
            }
        }
    }
}
