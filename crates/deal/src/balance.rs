//! Keeping a range of tiles evenly mixed, though some counts are solvable far more often than others.

use std::ops::RangeInclusive;

/// A count may be so many puzzles ahead of the others, which keeps their order from being a pattern.
const MOST_LEAD: u64 = 2;

/// After so many failed draws in a row, the others no longer wait for a count.
const MOST_FAILURES: u64 = 5000;

#[derive(Clone, Copy, Default)]
struct Share {
    dealt: u64,
    failures: u64,
}

/// How each count of tiles has fared.
pub(crate) struct Balance {
    least: usize,
    shares: Vec<Share>,
}

impl Balance {
    pub(crate) fn new(counts: RangeInclusive<usize>) -> Self {
        Self { least: *counts.start(), shares: counts.map(|_| Share::default()).collect() }
    }

    /// Whether a puzzle with so many tiles must be passed over, for the others to catch up.
    pub(crate) fn is_ahead(&self, tiles: usize) -> bool {
        let own = self.shares[tiles - self.least].dealt;
        let mut awaited = self.shares.iter().filter(|share| share.failures < MOST_FAILURES);
        awaited.any(|share| own >= share.dealt + MOST_LEAD)
    }

    /// Notes a draw of so many tiles.
    pub(crate) fn add(&mut self, tiles: usize, is_dealt: bool) {
        let share = &mut self.shares[tiles - self.least];
        share.dealt += u64::from(is_dealt);
        if share.failures < MOST_FAILURES {
            share.failures = if is_dealt { 0 } else { share.failures + 1 };
        }
    }
}
