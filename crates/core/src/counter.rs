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
        let place = self.offered.fetch_add(1, Relaxed) + 1;
        if place <= self.limit {
            take()?;
        }
        if place < self.limit { Ok(()) } else { Err(Halt::Enough) }
    }

    /// How many were counted.
    pub fn total(&self) -> u64 {
        self.offered.load(Relaxed).min(self.limit)
    }
}
