//! [`Conditions`], worked out for the tiles of one puzzle.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::ops::RangeInclusive;

use crate::bag::TileSet;
use crate::{Clash, Conditions, Ops, Tiles};

/// What the conditions ask of one puzzle's answers. The default asks nothing.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Demands {
    pub(crate) ops: Ops,
    /// A bound that every answer of any puzzle meets is `None`.
    min_tiles: Option<u8>,
    max_tiles: Option<u8>,
    /// Places among the puzzle's tiles, from large to small.
    pub(crate) required: TileSet,
    /// A hash of the tiles that those are places among, or 0 if none is required.
    tiles_hash: u64,
}

impl Demands {
    /// No answer meets these.
    pub(crate) const IMPOSSIBLE: Self =
        Self { ops: Ops::ALL, min_tiles: None, max_tiles: Some(0), required: 0, tiles_hash: 0 };

    /// Fails if the conditions clash with each other, or with the tiles.
    pub(crate) fn new(conditions: &Conditions, tiles: &[u64]) -> Result<Self, Clash> {
        conditions.clash().map_or(Ok(()), Err)?;
        let count = tiles.len();
        if let Some(least) = conditions.min_tiles.filter(|&least| least > count) {
            return Err(Clash::MinAboveCount { least, count });
        }
        Ok(Self {
            ops: conditions.ops,
            min_tiles: conditions.min_tiles.filter(|&least| least > 1).map(|least| least as u8),
            max_tiles: conditions
                .max_tiles
                .filter(|&most| most < Tiles::MAX)
                .map(|most| most as u8),
            required: places(&conditions.require, tiles)?,
            tiles_hash: if conditions.require.is_empty() { 0 } else { hash(tiles) },
        })
    }

    /// Whether the required places are places among these tiles.
    pub(crate) fn are_for(self, tiles: &[u64]) -> bool {
        self.required == 0 || self.tiles_hash == hash(tiles)
    }

    /// Only these operations, whatever the tiles.
    pub(crate) fn of_ops(ops: Ops) -> Self {
        Self { ops, ..Self::default() }
    }

    /// How many of `count` tiles an answer may use.
    #[inline]
    pub(crate) fn sizes(self, count: usize) -> RangeInclusive<usize> {
        let least = self.min_tiles.map_or(1, usize::from).max(self.required.count_ones() as usize);
        let most = self.max_tiles.map_or(count, |most| count.min(most.into()));
        least..=most
    }

    /// Whether an answer may have to use tiles that it does not need.
    #[inline]
    pub(crate) fn force_tiles(self) -> bool {
        self.required != 0 || self.min_tiles.is_some()
    }

    /// The tiles from large to small, each with whether it is required.
    pub(crate) fn mark(self, tiles: &[u64]) -> impl Iterator<Item = (u64, bool)> {
        let ranked = descending(tiles).into_iter().zip(0..TileSet::BITS);
        ranked.map(move |(tile, at)| (tile, (self.required >> at) & 1 == 1))
    }
}

fn places(required: &[u64], tiles: &[u64]) -> Result<TileSet, Clash> {
    let sorted = descending(tiles);
    let mut places = 0;
    for &tile in required {
        let is_spare_copy = |&at: &usize| sorted[at] == tile && (places >> at) & 1 == 0;
        let Some(at) = (0..sorted.len().min(Tiles::MAX)).find(is_spare_copy) else {
            let is_a_tile = tiles.contains(&tile);
            return Err(if is_a_tile { Clash::TooFewCopies(tile) } else { Clash::NotATile(tile) });
        };
        places |= 1 << at;
    }
    Ok(places)
}

fn hash(tiles: &[u64]) -> u64 {
    let mut hasher = DefaultHasher::new();
    descending(tiles).hash(&mut hasher);
    hasher.finish()
}

fn descending(tiles: &[u64]) -> Vec<u64> {
    let mut sorted = tiles.to_vec();
    sorted.sort_unstable_by(|a, b| b.cmp(a));
    sorted
}
