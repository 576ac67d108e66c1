//! For a few spare tiles, the values from which they can still reach the target.
//!
//! Once the stack is down to one value, each later step has that on its left, and an expression of
//! spare tiles on its right. Undoing such steps from the target gives every value that will do. It
//! depends only on the spare tiles, so it is remembered, in a fixed amount of memory.

use ahash::HashMap;
use countdown_core::Op;
use countdown_core::search::{Bag, TileSet, useful_step};

/// No more are kept. The search stays among the same few spare tiles for long, so forgetting them
/// all now and then costs little.
const MOST_ENDINGS: usize = 512;

/// Three tiles have several hundred values that will do, so few others pass by chance.
const FILTER_WORDS: usize = 256;

/// What some spare tiles can do.
pub(crate) struct Ending {
    /// The values of the expressions that use all of them.
    pub(crate) values: Vec<u64>,
    /// A bit for the low bits of each value that reaches the target with some or none of them.
    filter: Box<[u64; FILTER_WORDS]>,
}

impl Ending {
    fn new(tiles: &[u64], target: u64) -> Self {
        let mut ending = Self { values: values(tiles), filter: Box::new([0; FILTER_WORDS]) };
        ending.undo(target, tiles);
        ending
    }

    /// `false` only if `value` cannot reach the target.
    #[inline(always)]
    pub(crate) fn may_start_from(&self, value: u64) -> bool {
        (self.filter[(value / 64) as usize % FILTER_WORDS] >> (value % 64)) & 1 == 1
    }

    fn undo(&mut self, result: u64, tiles: &[u64]) {
        self.filter[(result / 64) as usize % FILTER_WORDS] |= 1 << (result % 64);
        for choice in 1..1 << tiles.len() {
            let (chosen, others) = split(tiles, choice);
            for right in values(&chosen) {
                lefts(result, right).for_each(|left| self.undo(left, &others));
            }
        }
    }
}

/// The endings for one target.
#[derive(Default)]
pub(crate) struct Endings {
    target: u64,
    known: HashMap<TileSet, Ending>,
}

impl Endings {
    #[inline]
    pub(crate) fn of(&mut self, bag: &Bag, spare: TileSet, target: u64) -> &Ending {
        if self.target != target || self.known.len() == MOST_ENDINGS {
            self.target = target;
            self.known.clear();
        }
        self.known
            .entry(spare)
            .or_insert_with(|| Ending::new(&Vec::from_iter(bag.values(spare)), target))
    }
}

/// Each `left >= right` for which some `left op right` is `result`.
#[inline(always)]
pub(crate) fn lefts(result: u64, right: u64) -> impl Iterator<Item = u64> {
    let undone = Op::ALL.into_iter().filter_map(move |op| op.apply(result, right));
    undone.filter(move |&left| left >= right && left != result)
}

/// The values of the expressions that use all the `tiles`.
fn values(tiles: &[u64]) -> Vec<u64> {
    if let &[tile] = tiles {
        return vec![tile];
    }
    let mut all = Vec::new();
    for choice in 1..(1 << tiles.len()) - 1 {
        let (chosen, others) = split(tiles, choice);
        for left in values(&chosen) {
            for right in values(&others) {
                all.extend(Op::ALL.into_iter().filter_map(|op| useful_step(left, op, right)));
            }
        }
    }
    all.sort_unstable();
    all.dedup();
    all
}

/// The tiles at the set bits of `choice`, and the others.
fn split(tiles: &[u64], choice: usize) -> (Vec<u64>, Vec<u64>) {
    let with_bit =
        |bit| (0..tiles.len()).filter(|at| (choice >> at) & 1 == bit).map(|at| tiles[at]).collect();
    (with_bit(1), with_bit(0))
}
