//! The bits of a word.

/// The places of the set bits.
#[inline]
pub(crate) fn ones(mut word: u64) -> impl Iterator<Item = u64> {
    // With a known length, extending a vector checks its room only once.
    (0..word.count_ones()).map(move |_| {
        let bit = word.trailing_zeros();
        // Clears the lowest bit.
        word &= word - 1;
        bit.into()
    })
}
