//! Random choices that are the same on every machine.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

pub(crate) struct Dice(ChaCha8Rng);

impl Dice {
    /// Different streams of one seed are independent.
    pub(crate) fn new(seed: u64, stream: u64) -> Self {
        let mut rng = ChaCha8Rng::seed_from_u64(seed);
        rng.set_stream(stream);
        Self(rng)
    }

    /// Each number below a positive `limit`, with equal chance.
    pub(crate) fn below(&mut self, limit: u64) -> u64 {
        let mask = u64::MAX >> limit.leading_zeros();
        loop {
            let roll = self.0.next_u64() & mask;
            if roll < limit {
                return roll;
            }
        }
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
