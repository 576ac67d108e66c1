//! The tiles that selections are drawn from.

use std::collections::BTreeMap;
use std::str::FromStr;

use crate::input_error::MOST_IN_POOL;
use crate::numerals::excerpt;
use crate::{Goal, InputError, parse_numbers};

/// Tiles to draw from without replacement, from small to large. The default is television's.
///
/// A range of tiles takes no more memory than one tile.
///
/// ```
/// use countdown_core::Pool;
///
/// assert_eq!("1..10,1..10,25,50,75,100".parse(), Ok(Pool::default()));
/// assert_eq!(Pool::default().tile(20), 25);
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pool {
    runs: Vec<Run>,
}

/// Tiles that follow one another, with as many copies of each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Run {
    first_tile: u64,
    kinds: usize,
    copies: usize,
    /// How many tiles the earlier runs have, and how many different ones.
    tiles_before: usize,
    kinds_before: usize,
}

impl Run {
    fn tiles_through(self) -> usize {
        self.tiles_before + self.kinds * self.copies
    }

    fn kinds_through(self) -> usize {
        self.kinds_before + self.kinds
    }
}

impl Pool {
    /// The most tiles that a pool may have.
    pub const MAX: usize = MOST_IN_POOL;

    /// Tiles above this count as large.
    pub const LARGEST_SMALL: u64 = 10;

    /// A copy of each tile for each range that holds it. There are 1 to [`Pool::MAX`] in all.
    fn of(ranges: &[Goal]) -> Self {
        let mut changes = BTreeMap::<u128, isize>::new();
        for range in ranges {
            *changes.entry(range.low().into()).or_default() += 1;
            *changes.entry(u128::from(range.high()) + 1).or_default() -= 1;
        }
        changes.retain(|_, change| *change != 0);
        let mut runs = Vec::<Run>::new();
        let mut copies = 0usize;
        for ((&start, &change), &end) in changes.iter().zip(changes.keys().skip(1)) {
            copies = copies.saturating_add_signed(change);
            if copies > 0 {
                runs.push(Run {
                    first_tile: start as u64,
                    kinds: (end - start) as usize,
                    copies,
                    tiles_before: runs.last().map_or(0, |run| run.tiles_through()),
                    kinds_before: runs.last().map_or(0, |run| run.kinds_through()),
                });
            }
        }
        Self { runs }
    }

    /// So many `copies` of each digit. This pool alone has a 0, which comes last, as on a keypad.
    pub fn digits(copies: usize) -> Self {
        let above_zero = Run { first_tile: 1, kinds: 9, copies, tiles_before: 0, kinds_before: 0 };
        let zero =
            Run { first_tile: 0, kinds: 1, copies, tiles_before: 9 * copies, kinds_before: 9 };
        Self { runs: vec![above_zero, zero] }
    }

    /// How many tiles it has.
    pub fn count(&self) -> usize {
        self.runs.last().map_or(0, |run| run.tiles_through())
    }

    /// How many of them are small. Those come first.
    pub fn count_small(&self) -> usize {
        let kinds = (0..self.count_kinds()).map(|index| self.kind(index));
        kinds.take_while(|&(tile, _)| tile <= Self::LARGEST_SMALL).map(|(_, copies)| copies).sum()
    }

    /// The tile at a place below [`Pool::count`].
    #[inline]
    pub fn tile(&self, place: usize) -> u64 {
        let run = self.runs[self.runs.partition_point(|run| run.tiles_through() <= place)];
        run.first_tile + ((place - run.tiles_before) / run.copies) as u64
    }

    /// How many different tiles it has.
    #[inline]
    pub fn count_kinds(&self) -> usize {
        self.runs.last().map_or(0, |run| run.kinds_through())
    }

    /// The different tile with an index below [`Pool::count_kinds`], and its number of copies.
    #[inline]
    pub fn kind(&self, index: usize) -> (u64, usize) {
        let run = self.runs[self.runs.partition_point(|run| run.kinds_through() <= index)];
        (run.first_tile + (index - run.kinds_before) as u64, run.copies)
    }

    /// How many copies of a tile it has.
    pub fn copies_of(&self, tile: u64) -> usize {
        let is_in = |run: &&Run| tile.wrapping_sub(run.first_tile) < run.kinds as u64;
        self.runs.iter().find(is_in).map_or(0, |run| run.copies)
    }

    /// The same different tiles, with so many `copies` of each, and at least one.
    #[must_use]
    pub fn with_copies(&self, copies: usize) -> Self {
        let span = |run: &Run| {
            let last = run.first_tile + (run.kinds as u64 - 1);
            Goal::new(run.first_tile, last).expect("a run has a tile")
        };
        Self::of(&Vec::from_iter(self.runs.iter().map(span)).repeat(copies.max(1)))
    }
}

impl Default for Pool {
    fn default() -> Self {
        "1..10,1..10,25,50,75,100".parse().expect("this is a pool")
    }
}

impl FromStr for Pool {
    type Err = InputError;

    fn from_str(text: &str) -> Result<Self, InputError> {
        let ranges: Vec<Goal> = if text.contains("..") {
            let items = text.trim().trim_start_matches('[').trim_end_matches(']');
            let items = items.split([',', ';', ' ']).filter(|item| !item.is_empty());
            items.map(str::parse).collect::<Result<_, _>>()?
        } else {
            parse_numbers(text)?.into_iter().map(|tile| Goal::around(tile, 0)).collect()
        };
        let count = ranges.iter().map(|range| range.count()).fold(0, u64::saturating_add);
        if (1..=Self::MAX as u64).contains(&count) {
            Ok(Self::of(&ranges))
        } else {
            Err(InputError::PoolSize(excerpt(text)))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn empty_and_absurd_pools_are_refused() {
        for text in ["", "1..1000000000", "1..1000000,5", "1..18446744073709551615"] {
            assert_eq!(text.parse::<Pool>(), Err(InputError::PoolSize(text.into())));
        }
    }

    #[test]
    fn ranges_may_overlap_and_end_at_the_largest_tile() {
        let pool: Pool = "4..6,2..5,7,18446744073709551615,5".parse().unwrap();
        assert_eq!(
            Vec::from_iter((0..pool.count()).map(|place| pool.tile(place))),
            [2, 3, 4, 4, 5, 5, 5, 6, 7, u64::MAX]
        );
        assert_eq!((pool.count_kinds(), pool.kind(3)), (7, (5, 3)));
        assert_eq!("1,2,3".parse::<Pool>(), "1..3".parse());
    }

    #[test]
    fn tiles_above_ten_are_large() {
        let pool: Pool = "[11, 9..10]".parse().unwrap();
        assert_eq!((pool.count_small(), pool.count()), (2, 3));
    }
}
