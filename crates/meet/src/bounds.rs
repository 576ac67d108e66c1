//! The largest and the smallest value that a set of tiles could make.

use countdown_core::search::{Bag, TileSet, height};
use countdown_core::{Op, Rules};

/// No value made from `set` is larger. It is `u64::MAX` if a step might overflow.
#[inline]
pub(crate) fn ceiling(bag: &Bag, rules: Rules, set: TileSet) -> u64 {
    if !rules.ops().has(Op::Mul) {
        bag.values(set).fold(0, u64::saturating_add)
    } else if rules.fractions {
        height(bag.values(set))
    } else {
        bag.ceiling(set)
    }
}

/// No value made from all of `set` is smaller, unless it is 0. It is a numerator and a denominator.
pub(crate) fn floor(bag: &Bag, rules: Rules, set: TileSet) -> (u64, u64) {
    let has = |op| rules.ops().has(op);
    let tiles = || bag.values(set);
    if rules.fractions && has(Op::Div) {
        // Some tile is above the line, and the smallest there leaves the most below it.
        (1, height(tiles().take(set.count_ones() as usize - 1)))
    } else if has(Op::Sub) || has(Op::Div) {
        (1, 1)
    } else if has(Op::Mul) {
        // Adding never beats multiplying, except that a 1 can be multiplied away.
        (tiles().filter(|&tile| tile > 1).fold(0, u64::saturating_add).max(1), 1)
    } else {
        (tiles().fold(0, u64::saturating_add), 1)
    }
}
