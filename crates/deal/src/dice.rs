//! Random choices that are the same on every machine.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

/// So many rolls are made at a time, and so many are looked at without a branch.
const STOCK: usize = 256;
const LOOKED_AT: usize = 4;

pub(crate) struct Dice {
    rng: ChaCha8Rng,
    rolls: [[u8; 8]; STOCK],
    used: usize,
}

impl Dice {
    /// Different streams of one seed are independent.
    pub(crate) fn new(seed: u64, stream: u64) -> Self {
        let mut rng = ChaCha8Rng::seed_from_u64(seed);
        rng.set_stream(stream);
        Self { rng, rolls: [[0; 8]; STOCK], used: STOCK }
    }

    /// Each number below a positive `limit`, with equal chance: the first roll whose low bits are.
    #[inline]
    pub(crate) fn below(&mut self, limit: u64) -> u64 {
        let mask = u64::MAX >> limit.leading_zeros();
        loop {
            let Some(next) = self.rolls[self.used..].first_chunk::<LOOKED_AT>() else {
                self.restock();
                continue;
            };
            let next = next.map(u64::from_le_bytes);
            // Up to half the rolls are too large, and which is hard to predict.
            let fits = (0..LOOKED_AT)
                .fold(0u32, |bits, at| bits | (u32::from(next[at] & mask < limit) << at));
            if let Some(roll) = next.get(fits.trailing_zeros() as usize) {
                self.used += fits.trailing_zeros() as usize + 1;
                return roll & mask;
            }
            self.used += LOOKED_AT;
        }
    }

    #[inline(never)]
    fn restock(&mut self) {
        self.rolls.copy_within(self.used.., 0);
        self.rng.fill_bytes(self.rolls[STOCK - self.used..].as_flattened_mut());
        self.used = 0;
    }

    /// Moves `count` random items to the front, in random order, and returns them.
    pub(crate) fn pick<'a, T>(&mut self, items: &'a mut [T], count: usize) -> &'a [T] {
        for at in 0..count {
            items.swap(at, at + self.below((items.len() - at) as u64) as usize);
        }
        &items[..count]
    }

    pub(crate) fn shuffle<T>(&mut self, items: &mut [T]) {
        self.pick(items, items.len());
    }
}
