//! Seeded choices.

use countdown_core::Conditions;
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

/// Seeded numbers from 1 to a given limit.
pub fn dice(seed: u64) -> impl FnMut(u64) -> u64 {
    let mut rng = ChaCha8Rng::seed_from_u64(seed);
    move |limit| 1 + rng.next_u64() % limit
}

const OPS: [&str; 12] =
    ["+", "+-", "*", "*/", "+*", "+-*", "+*/", "+-*/", "+-*/", "+-*/", "+-*/", "+-*/"];

/// Conditions on an answer from these tiles. They may clash.
pub fn random_conditions(tiles: &[u64], roll: &mut impl FnMut(u64) -> u64) -> Conditions {
    let mut conditions = Conditions::default();
    conditions.require = tiles.iter().copied().filter(|_| roll(5) == 1).collect();
    let mut bound = || (roll(2) == 1).then(|| roll(tiles.len() as u64) as usize);
    conditions.min_tiles = bound();
    conditions.max_tiles = bound();
    conditions.ops = OPS[roll(12) as usize - 1].parse().expect("these are operations");
    conditions
}
