//! What becomes of the solutions that are found: they are counted, passed on, or the simplest kept.

use countdown_core::search::{Counter, Ranking};
use countdown_core::{Halt, Solution};

/// Takes solutions from any thread.
pub(super) trait Tally: Sync {
    /// Takes one, which is spelled only if that is needed.
    fn add(&self, spell: impl FnOnce() -> Solution) -> Result<(), Halt>;

    /// No solution with a larger step is wanted any more.
    #[inline]
    fn largest_step(&self) -> Option<u64> {
        None
    }

    /// See [`Ranking::largest_first_tile`].
    #[inline]
    fn largest_first_tile(&self, _step: u64) -> u64 {
        u64::MAX
    }
}

impl Tally for Counter {
    #[inline]
    fn add(&self, _: impl FnOnce() -> Solution) -> Result<(), Halt> {
        Counter::add(self, || Ok(()))
    }
}

/// Passes each on as it is found.
pub(super) struct Visitor<F>(pub(super) F);

impl<F: Fn(Solution) -> Result<(), Halt> + Sync> Tally for Visitor<F> {
    fn add(&self, spell: impl FnOnce() -> Solution) -> Result<(), Halt> {
        self.0(spell())
    }
}

impl Tally for Ranking {
    fn add(&self, spell: impl FnOnce() -> Solution) -> Result<(), Halt> {
        Ranking::add(self, spell())
    }

    #[inline]
    fn largest_step(&self) -> Option<u64> {
        Some(Ranking::largest_step(self))
    }

    fn largest_first_tile(&self, step: u64) -> u64 {
        Ranking::largest_first_tile(self, step)
    }
}
