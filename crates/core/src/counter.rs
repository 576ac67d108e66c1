//! Counting up to a limit.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use crate::Halt;

/// Counts solutions from any thread, and ends the search at a limit.
#[derive(Debug)]
pub struct Counter {
    offered: AtomicU64,
    limit: u64,
}

impl Counter {
    /// A counter at 0.
    pub fn new(limit: Option<u64>) -> Self {
        Self { offered: 0.into(), limit: limit.unwrap_or(u64::MAX) }
    }

    /// Counts one more and runs `take`, unless the limit was reached before.
    /// From the limit on, the result is [`Halt::Enough`].
    #[inline]
    pub fn add(&self, take: impl FnOnce() -> Result<(), Halt>) -> Result<(), Halt> {
        self.add_all(1, |_| take())
    }

    /// The same for `count` more. `take` is told how many of them are within the limit.
    #[inline]
    pub fn add_all(
        &self,
        count: usize,
        take: impl FnOnce(usize) -> Result<(), Halt>,
    ) -> Result<(), Halt> {
        let count = count as u64;
        let room = self.limit.saturating_sub(self.offered.fetch_add(count, Relaxed));
        if room > 0 {
            take(room.min(count) as usize)?;
        }
        if room > count { Ok(()) } else { Err(Halt::Enough) }
    }

    /// How many were counted.
    pub fn total(&self) -> u64 {
        self.offered.load(Relaxed).min(self.limit)
    }
}
