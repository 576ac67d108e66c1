//! A part of a deal, from its easiest puzzles to its hardest.

use std::cmp::Reverse;
use std::ops::{Bound, RangeBounds};
use std::str::FromStr;

use countdown_human::Rating;

/// From 0 for the easiest to 100 for the hardest. Reads as `80..100`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Percentiles {
    from: u8,
    to: u8,
}

/// Not a range of percentiles.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("a percentile is a range that rises within 0..100, as 80..100 for the hardest fifth")]
#[non_exhaustive]
pub struct NotPercentiles;

impl Percentiles {
    pub(crate) const ALL: Self = Self { from: 0, to: 100 };

    /// The part between two percentiles.
    pub fn new(from: u8, to: u8) -> Result<Self, NotPercentiles> {
        if from < to && to <= 100 { Ok(Self { from, to }) } else { Err(NotPercentiles) }
    }
}

impl FromStr for Percentiles {
    type Err = NotPercentiles;

    fn from_str(text: &str) -> Result<Self, NotPercentiles> {
        let (from, to) = text.split_once("..").ok_or(NotPercentiles)?;
        let end = |word: &str| word.trim().parse().map_err(|_| NotPercentiles);
        Self::new(end(from)?, end(to)?)
    }
}

/// Where a puzzle stands among others. The harder is the greater.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Rank {
    chance: Reverse<u16>,
    /// At either end of a deal many have the same chance, and a part must still get its share.
    scrambled: u64,
}

impl Rank {
    /// That of a puzzle with this rating. The order of its tiles does not matter.
    pub fn new(target: u64, tiles: &[u64], rating: Rating) -> Self {
        let scramble = |number: u64| {
            let spread = number.wrapping_mul(0x9E37_79B9_7F4A_7C15);
            (spread ^ (spread >> 32)).wrapping_mul(0xBF58_476D_1CE4_E5B9)
        };
        let sum = tiles.iter().fold(target, |sum, &tile| sum.wrapping_add(scramble(tile)));
        Self { chance: Reverse(rating.in_ten_thousand()), scrambled: scramble(sum) }
    }
}

/// The ranks that are dealt with one count of tiles.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Part {
    tiles: usize,
    ranks: (Bound<Rank>, Bound<Rank>),
}

impl Part {
    /// From the `ranks` of a sample.
    pub(crate) fn new(
        tiles: usize,
        Percentiles { from, to }: Percentiles,
        mut ranks: Vec<Rank>,
    ) -> Self {
        ranks.sort_unstable();
        let at = |percentile: u8| ranks.get(ranks.len() * usize::from(percentile) / 100).copied();
        let easiest = at(from).filter(|_| from > 0).map_or(Bound::Unbounded, Bound::Included);
        Self { tiles, ranks: (easiest, at(to).map_or(Bound::Unbounded, Bound::Excluded)) }
    }

    /// Whether it leaves out a puzzle with this rating.
    pub(crate) fn excludes(&self, target: u64, tiles: &[u64], rating: Rating) -> bool {
        self.tiles == tiles.len() && !self.ranks.contains(&Rank::new(target, tiles, rating))
    }
}
