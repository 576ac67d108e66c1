//! The largest value that a set of tiles could make.

use countdown_core::search::{Bag, TileSet};
use countdown_core::{Op, Rules};

/// No value made from `set` is larger. It is `u64::MAX` if a step might overflow.
#[inline]
pub(crate) fn ceiling(bag: &Bag, rules: Rules, set: TileSet) -> u64 {
    if !rules.ops().has(Op::Mul) {
        bag.values(set).fold(0, u64::saturating_add)
    } else if rules.fractions {
        // Numerator plus denominator never passes the product of the tiles, each plus one.
        bag.values(set).fold(1, |most, tile| most.saturating_mul(tile.saturating_add(1)))
    } else {
        bag.ceiling(set)
    }
}
