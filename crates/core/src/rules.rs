//! The two switches that change the game, and the conditions on an answer.

use std::ops::RangeInclusive;

use crate::search::{TileSet, fold};
use crate::{Conditions, InputError, Ops};

/// Which game is played. The default is the television game.
///
/// ```
/// use countdown_core::Rules;
///
/// let twenty_four = Rules::default().with_use_all(true).with_fractions(true);
/// assert!(twenty_four.use_all && twenty_four.fractions);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Rules {
    /// Every tile is used exactly once.
    pub use_all: bool,
    /// Steps may be fractions or negative.
    pub fractions: bool,
    ops: Ops,
    /// 0 for no bound.
    min_tiles: u8,
    max_tiles: u8,
    required: TileSet,
}

impl Rules {
    /// Sets [`Rules::use_all`].
    #[must_use]
    pub fn with_use_all(self, use_all: bool) -> Self {
        Self { use_all, ..self }
    }

    /// Sets [`Rules::fractions`].
    #[must_use]
    pub fn with_fractions(self, fractions: bool) -> Self {
        Self { fractions, ..self }
    }

    /// The same switches under `conditions`, unless no answer from `tiles` can meet them.
    ///
    /// The result is for these tiles alone, in any order.
    ///
    /// ```
    /// use countdown_core::{Conditions, Rules};
    ///
    /// let mut conditions = Conditions::default();
    /// conditions.require = vec![25, 9];
    /// assert_eq!(Rules::default().under(&conditions, &[9, 25, 6])?.sizes(3), 2..=3);
    /// assert!(Rules::default().under(&conditions, &[9, 6]).is_err());
    /// # Ok::<(), countdown_core::InputError>(())
    /// ```
    pub fn under(self, conditions: &Conditions, tiles: &[u64]) -> Result<Self, InputError> {
        let mut rules = Self::default().with_use_all(self.use_all).with_fractions(self.fractions);
        if conditions.is_empty() {
            return Ok(rules);
        }
        conditions.check()?;
        let (count, clash) = (tiles.len(), |problem| Err(InputError::Conditions(problem)));
        if !(1..=crate::Tiles::MAX).contains(&count) {
            return Err(InputError::TileCount(count));
        }
        let (least, most) =
            (conditions.min_tiles.unwrap_or(1), conditions.max_tiles.unwrap_or(count));
        if least > count {
            return clash(format!("min-tiles is {least}, but the puzzle has only {count}"));
        }
        if self.use_all && most < count {
            return clash(format!("use-all needs all {count} tiles, but max-tiles is {most}"));
        }
        let sorted = descending(tiles);
        for &tile in &conditions.require {
            let Some(at) =
                (0..count).find(|&at| sorted[at] == tile && rules.required >> at & 1 == 0)
            else {
                let again = if tiles.contains(&tile) { " so often" } else { "" };
                return clash(format!("{tile} is required, but the tiles do not have it{again}"));
            };
            rules.required |= 1 << at;
        }
        rules.ops = conditions.ops;
        rules.min_tiles = if least > 1 { least as u8 } else { 0 };
        rules.max_tiles = if most < count { most as u8 } else { 0 };
        if !tiles.contains(&0) && fold(&rules.fewest_tiles(tiles), rules.ops).is_none() {
            return clash(format!(
                "with only {} the tiles that must be used pass 2^64 - 1",
                rules.ops
            ));
        }
        Ok(rules)
    }

    /// The operations that may be used.
    #[inline]
    pub fn ops(self) -> Ops {
        self.ops
    }

    /// The tiles that must be used, as a set of a [`Bag`](crate::search::Bag) of all the tiles.
    #[inline]
    pub fn required(self) -> TileSet {
        self.required
    }

    /// How many of `count` tiles an answer may use.
    #[inline]
    pub fn sizes(self, count: usize) -> RangeInclusive<usize> {
        let least = usize::from(self.min_tiles).max(self.required.count_ones() as usize).max(1);
        let most = if self.max_tiles == 0 { count } else { count.min(self.max_tiles.into()) };
        (if self.use_all { count } else { least })..=most
    }

    /// Whether an answer may need steps such as `* 1` and `5 - 5`, which then count as distinct.
    #[inline]
    pub fn allows_padding(self) -> bool {
        self.use_all || self.required != 0 || self.min_tiles > 1
    }

    /// The same arithmetic, for some other tiles that must all be used.
    #[must_use]
    pub fn for_all_tiles(self) -> Self {
        Self { use_all: true, fractions: self.fractions, ops: self.ops, ..Self::default() }
    }

    /// The required ones of `tiles`, from large to small.
    pub fn required_tiles(self, tiles: &[u64]) -> Vec<u64> {
        let ranked = descending(tiles).into_iter().zip(0..TileSet::BITS);
        ranked.filter(|(_, at)| self.required >> at & 1 == 1).map(|(tile, _)| tile).collect()
    }

    /// As few of `tiles` as an answer may use, from large to small: the required, and the smallest.
    pub fn fewest_tiles(self, tiles: &[u64]) -> Vec<u64> {
        let mut spare = tiles.len().saturating_sub(*self.sizes(tiles.len()).start());
        let ranked = descending(tiles).into_iter().zip(0..TileSet::BITS);
        let kept = ranked.filter(|(_, at)| {
            let is_dropped = spare > 0 && self.required >> at & 1 == 0;
            spare -= usize::from(is_dropped);
            !is_dropped
        });
        kept.map(|(tile, _)| tile).collect()
    }
}

fn descending(tiles: &[u64]) -> Vec<u64> {
    let mut sorted = tiles.to_vec();
    sorted.sort_unstable_by(|a, b| b.cmp(a));
    sorted
}
