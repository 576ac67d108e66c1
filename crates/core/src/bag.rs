//! Sub-multisets of the tiles, as bit sets.

use crate::Tiles;

/// Some of a [`Bag`]'s tiles: bit `i` stands for tile `i`.
///
/// Of equal tiles a set always holds the first copies, so equal multisets are equal sets.
pub type TileSet = u64;

/// Tiles sorted from large to small, with each different sub-multiset named once.
///
/// ```
/// use countdown_core::{Tiles, search::Bag};
///
/// let bag = Bag::new(&Tiles::new([4, 5, 4])?);
/// let pairs = bag.subsets(bag.all(), 2).map(|set| bag.values(set).collect::<Vec<_>>());
/// assert_eq!(pairs.collect::<Vec<_>>(), [[5, 4], [4, 4]]);
/// # Ok::<(), countdown_core::InputError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bag {
    tiles: Vec<u64>,
    /// The tiles that equal the one before them.
    repeats: TileSet,
}

impl Bag {
    /// Sorts the tiles.
    pub fn new(tiles: &Tiles) -> Self {
        let mut tiles = tiles.to_vec();
        tiles.sort_unstable_by(|a, b| b.cmp(a));
        let repeats = (1..tiles.len()).map(|i| u64::from(tiles[i] == tiles[i - 1]) << i).sum();
        Self { tiles, repeats }
    }

    /// The tiles, from large to small.
    #[inline]
    pub fn tiles(&self) -> &[u64] {
        &self.tiles
    }

    /// The set of every tile.
    #[inline]
    pub fn all(&self) -> TileSet {
        u64::MAX >> (64 - self.tiles.len())
    }

    /// The tiles in `set`, from large to small.
    #[inline]
    pub fn values(&self, set: TileSet) -> impl Iterator<Item = u64> {
        members(set).map(|index| self.tiles[index])
    }

    /// No whole value made from `set` is larger. It is `u64::MAX` if a step might overflow.
    #[inline]
    pub fn ceiling(&self, set: TileSet) -> u64 {
        // Multiplying beats adding, except that a 1 gains most as `2 + 1`: half as much again.
        self.values(set).fold(1, |most, tile| match tile {
            1 => most.saturating_add(most.div_ceil(2)),
            _ => most.saturating_mul(tile),
        })
    }

    /// Each way to add one tile to `set`, as the larger set and the tile. Equal tiles come once.
    #[inline]
    pub fn extensions(&self, set: TileSet) -> impl Iterator<Item = (TileSet, u64)> + use<'_> {
        let unused = self.all() & !set;
        // A tile waits while the equal one before it is unused.
        let first_copies = unused & !(self.repeats & (unused << 1));
        members(first_copies).map(move |index| (set | (1 << index), self.tiles[index]))
    }

    /// What is left of `set` when `part` is taken out.
    #[inline]
    pub fn without(&self, set: TileSet, part: TileSet) -> TileSet {
        let mut rest = set & !part;
        loop {
            // Equal tiles slide down into gaps: of `5 5 5`, the copies `0b101` become `0b011`.
            let after_a_gap = rest & self.repeats & !(rest << 1);
            if after_a_gap == 0 {
                return rest;
            }
            rest ^= after_a_gap | (after_a_gap >> 1);
        }
    }

    /// The different subsets of `set` with `size` tiles, those with the largest tiles first.
    pub fn subsets(&self, set: TileSet, size: usize) -> impl Iterator<Item = TileSet> {
        self.subsets_where(set, size, |_| true)
    }

    /// The [`Bag::subsets`] that are `large_enough`, without visiting all the others.
    ///
    /// The test must keep failing when a tile is swapped for a smaller one.
    pub fn subsets_where(
        &self,
        set: TileSet,
        size: usize,
        large_enough: impl Fn(TileSet) -> bool,
    ) -> impl Iterator<Item = TileSet> {
        let mut previous: Option<TileSet> = None;
        std::iter::from_fn(move || {
            let next = match previous {
                None => first_members(set, size).filter(|&first| large_enough(first)),
                Some(subset) => self.successors(set, subset).find(|&next| large_enough(next)),
            };
            previous = next.or(previous);
            next
        })
    }

    /// Each way to cut `set` in two, as (fewer tiles, more tiles), the most uneven first.
    pub fn splits(&self, set: TileSet) -> impl Iterator<Item = (TileSet, TileSet)> {
        let size = set.count_ones() as usize;
        (1..=size / 2).flat_map(move |small| {
            let cuts = self.subsets(set, small).map(move |part| (part, self.without(set, part)));
            cuts.filter(move |(part, rest)| 2 * small < size || part <= rest)
        })
    }

    /// For each tile of `subset` from the last: keep those before it, and refill with the largest
    /// tiles of `set` that are smaller than it.
    fn successors(&self, set: TileSet, subset: TileSet) -> impl Iterator<Item = TileSet> {
        let mut kept = subset;
        let mut dropped = 0;
        std::iter::from_fn(move || {
            loop {
                let last = kept.checked_ilog2()?;
                kept ^= 1 << last;
                dropped += 1;
                let later_values = !self.repeats & (!1 << last);
                // `x | -x` has every bit from the lowest of `x` up.
                let smaller = set & (later_values | later_values.wrapping_neg());
                if let Some(refill) = first_members(smaller, dropped) {
                    return Some(kept | refill);
                }
            }
        })
    }
}

#[inline]
fn members(mut set: TileSet) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        if set == 0 {
            return None;
        }
        let index = set.trailing_zeros() as usize;
        // Clears the lowest bit.
        set &= set - 1;
        Some(index)
    })
}

/// The first `count` members of `set`, if it has that many.
fn first_members(set: TileSet, count: usize) -> Option<TileSet> {
    let mut rest = set;
    for _ in 0..count {
        rest &= rest.checked_sub(1)?;
    }
    Some(set ^ rest)
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    fn bag(tiles: &[u64]) -> Bag {
        Bag::new(&Tiles::new(tiles).unwrap())
    }

    #[test]
    fn each_sub_multiset_comes_once() {
        let bag = bag(&[7, 3, 3, 3, 2, 1, 1]);
        let values = |set| bag.values(set).collect::<Vec<_>>();
        for size in 0..=8 {
            let any_copies = (0..=bag.all()).filter(|set| set.count_ones() as usize == size);
            let wanted: BTreeSet<_> = any_copies.map(values).collect();
            let got: Vec<_> = bag.subsets(bag.all(), size).map(values).collect();
            assert_eq!(got, wanted.into_iter().rev().collect::<Vec<_>>());
        }
    }

    #[test]
    fn equal_halves_split_once() {
        let bag = bag(&[5, 5, 4, 4]);
        let splits: Vec<_> = bag.splits(bag.all()).collect();
        assert_eq!(splits, [(0b1, 0b1101), (0b100, 0b111), (0b11, 0b1100), (0b101, 0b101)]);
    }

    #[test]
    fn small_subsets_of_64_tiles_are_passed_over_unseen() {
        let bag = bag(&(1..=64).collect::<Vec<_>>());
        let most: u64 = (33..=64).sum();
        let large = |set| bag.values(set).sum::<u64>() >= most - 2;
        assert_eq!(bag.subsets_where(bag.all(), 32, large).count(), 4);
    }
}
