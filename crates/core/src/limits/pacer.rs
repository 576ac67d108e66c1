//! Checking the limits from a hot loop.

use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};

// The standard clock, except in a browser, where that one panics.
use web_time::Instant;

use crate::Halt;

/// Ticks between looks at the clock: well under a millisecond of most work.
const TICKS_PER_CHECK: u64 = 4096;

/// What a running search must keep an eye on, and where it reports its work.
#[derive(Clone, Debug, Default)]
pub(crate) struct Watch {
    pub(crate) deadline: Option<Instant>,
    pub(crate) cancel: Option<Arc<AtomicBool>>,
    pub(crate) work: Arc<AtomicU64>,
}

impl Watch {
    pub(crate) fn check(&self) -> Result<(), Halt> {
        if self.cancel.as_ref().is_some_and(|flag| flag.load(Relaxed)) {
            Err(Halt::Cancelled)
        } else if self.deadline.is_some_and(|deadline| Instant::now() >= deadline) {
            Err(Halt::Timeout)
        } else {
            Ok(())
        }
    }
}

/// One thread's view of a [`Budget`](crate::Budget): it counts work, and looks at the limits now and then.
#[derive(Debug)]
pub struct Pacer<'a> {
    watch: &'a Watch,
    /// Set once another thread of the same job has halted.
    stop: Option<&'a OnceLock<Halt>>,
    ticks: u64,
}

impl<'a> Pacer<'a> {
    pub(crate) fn new(watch: &'a Watch, stop: Option<&'a OnceLock<Halt>>) -> Self {
        Self { watch, stop, ticks: 0 }
    }

    /// Reports `work` units done. An error means that the search must end.
    #[inline]
    pub fn tick(&mut self, work: usize) -> Result<(), Halt> {
        self.ticks += work as u64;
        if self.ticks < TICKS_PER_CHECK { Ok(()) } else { self.check() }
    }

    /// Looks at the limits now.
    #[cold]
    pub fn check(&mut self) -> Result<(), Halt> {
        self.report();
        match self.stop.and_then(OnceLock::get) {
            Some(&halt) => Err(halt),
            None => self.watch.check(),
        }
    }

    fn report(&mut self) {
        if self.ticks > 0 {
            self.watch.work.fetch_add(std::mem::take(&mut self.ticks), Relaxed);
        }
    }
}

impl Drop for Pacer<'_> {
    fn drop(&mut self) {
        self.report();
    }
}
