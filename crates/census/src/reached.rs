//! A window of values as bits, and adding or subtracting a whole table with one shift.

use countdown_core::search::{Move, Window};

/// Words are handled in blocks of this many: one AVX-512 vector, or several narrower ones.
const BLOCK: usize = 8;

/// The values of a window that have been made.
pub(crate) struct Reached {
    window: Window<u64>,
    /// Bit `i` stands for `window.low + i`. At least one spare bit follows the window.
    words: Vec<u64>,
}

impl Reached {
    pub(crate) fn new(window: Window<u64>) -> Self {
        let words = (window.high - window.low + 1) as usize / 64 + 1;
        Self { window, words: vec![0; words.next_multiple_of(BLOCK)] }
    }

    #[inline(always)]
    pub(crate) fn window(&self) -> Window<u64> {
        self.window
    }

    #[inline(always)]
    pub(crate) fn words(&self) -> usize {
        self.words.len()
    }

    #[inline(always)]
    pub(crate) fn clear(&mut self) {
        self.words.fill(0);
    }

    /// Values outside the window share the spare bit, which saves a branch.
    #[inline(always)]
    fn place(&self, value: u64) -> (usize, u64) {
        let place = value.wrapping_sub(self.window.low).min(self.window.high - self.window.low + 1);
        (place as usize / 64, 1 << (place % 64))
    }

    #[inline(always)]
    pub(crate) fn mark(&mut self, value: u64) {
        let (word, bit) = self.place(value);
        self.words[word] |= bit;
    }

    /// The words in which the missing values are the set bits.
    #[inline(always)]
    fn gaps(&self) -> impl Iterator<Item = u64> {
        let (last, spare) = self.place(0);
        // `spare - 1` has the bits below the spare one.
        self.words[..last].iter().map(|word| !word).chain([!self.words[last] & (spare - 1)])
    }

    #[inline(always)]
    pub(crate) fn count_missing(&self) -> usize {
        self.gaps().map(|word| word.count_ones() as usize).sum()
    }

    #[inline(always)]
    pub(crate) fn list_missing(&self, missing: &mut Vec<u64>) {
        missing.clear();
        for (at, word) in self.gaps().enumerate() {
            missing.extend(ones(word).map(|bit| self.window.low + 64 * at as u64 + bit));
        }
    }
}

/// A table's bits between margins of zeros, so that a shift never has to mind the ends.
pub(crate) struct Slider {
    margin: usize,
    forward: Vec<u64>,
    /// The same bits from last to first.
    backward: Vec<u64>,
}

impl Slider {
    pub(crate) fn new(reached: &Reached) -> Self {
        let margin = reached.words() + 1;
        Self { margin, forward: vec![0; margin], backward: vec![0; margin] }
    }

    #[inline(always)]
    pub(crate) fn load(&mut self, bits: &[u64], also_backward: bool) {
        self.forward.truncate(self.margin);
        self.forward.extend_from_slice(bits);
        self.forward.resize(bits.len() + 2 * self.margin, 0);
        if also_backward {
            self.backward.clear();
            self.backward.resize(self.forward.len(), 0);
            for (word, bits) in self.backward[self.margin..].iter_mut().zip(bits.iter().rev()) {
                *word = bits.reverse_bits();
            }
        }
    }

    /// Marks the sums or differences of `known` and every value. Some value must be in reach of
    /// the window.
    #[inline(always)]
    pub(crate) fn slide(&self, step: Move, known: u64, reached: &mut Reached) {
        // Which bit lands on the first value of the window. It may lie in the margin.
        let low = reached.window.low;
        let margin = 64 * self.margin as u64;
        let (source, start) = match step {
            Move::Add => (&self.forward, margin.wrapping_add(low).wrapping_sub(known)),
            Move::Subtract => (&self.forward, margin + low + known),
            _ => (&self.backward, 64 * self.forward.len() as u64 - 1 - margin - (known - low)),
        };
        let source = &source[start as usize / 64..];
        let shift = start % 64;
        for (at, block) in reached.words.as_chunks_mut::<BLOCK>().0.iter_mut().enumerate() {
            let source = &source[at * BLOCK..][..=BLOCK];
            // `array::from_fn` would be compiled apart, without the vector instructions.
            let mut shifted = [0; BLOCK];
            for lane in 0..BLOCK {
                shifted[lane] = (source[lane] >> shift) | (source[lane + 1] << 1 << (63 - shift));
            }
            block.iter_mut().zip(shifted).for_each(|(word, bits)| *word |= bits);
        }
    }
}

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
