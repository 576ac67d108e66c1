//! Random choices that are the same on every machine, and cost nothing to start.

/// SplitMix64.
#[derive(Clone, Debug)]
pub(crate) struct Dice(u64);

impl Dice {
    /// Dice that depend on each of the `words`, and on their order.
    pub(crate) fn new(words: impl IntoIterator<Item = u64>) -> Self {
        words.into_iter().fold(Self(0), |dice, word| Self(Self(dice.0 ^ word).roll()))
    }

    pub(crate) fn roll(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
        mixed ^ (mixed >> 31)
    }

    /// A number below a positive `limit`.
    pub(crate) fn below(&mut self, limit: u64) -> u64 {
        ((u128::from(self.roll()) * u128::from(limit)) >> 64) as u64
    }

    /// `true` about so many times in ten.
    pub(crate) fn in_ten(&mut self, times: u64) -> bool {
        self.below(10) < times
    }

    /// One of the `items`, of which there are some.
    pub(crate) fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len() as u64) as usize]
    }
}
