//! What a search may spend: time, memory and threads.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::time::Duration;

// The standard clock, except in a browser, where that one panics.
use web_time::Instant;

use crate::search::{Crew, Lease, Meter, Pacer};

/// Why a search ended before it was complete.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Halt {
    /// The time ran out.
    #[error("the time limit was reached")]
    Timeout,
    /// Going on would pass the memory limit.
    #[error("the memory limit was reached")]
    Memory,
    /// The cancel flag was set.
    #[error("the search was interrupted")]
    Cancelled,
    /// Whoever receives the results wants no more.
    #[error("no more results were wanted")]
    Enough,
}

/// The limits of a search. The default is no time limit, 4 GiB and a thread for each CPU.
///
/// Clones share one memory allowance, one thread pool and one count of work. No thread starts
/// until a search has enough work for it.
///
/// ```
/// use std::time::Duration;
/// use countdown_core::{Budget, Halt};
///
/// let budget = Budget::default().with_threads(1).with_timeout(Duration::ZERO);
/// assert_eq!(budget.check(), Err(Halt::Timeout));
/// ```
#[derive(Clone, Debug)]
pub struct Budget {
    deadline: Option<Instant>,
    cancel: Option<Arc<AtomicBool>>,
    pub(crate) meter: Arc<Meter>,
    /// `None` works on the calling thread alone.
    pub(crate) crew: Option<Arc<Crew>>,
    pub(crate) work: Arc<AtomicU64>,
}

impl Default for Budget {
    fn default() -> Self {
        Self {
            deadline: None,
            cancel: None,
            meter: Arc::new(Meter::new(Self::DEFAULT_MEMORY)),
            crew: Some(Arc::default()),
            work: Arc::default(),
        }
    }
}

impl Budget {
    /// The default limit on memory in bytes: 4 GiB, or all that 32 bits can address.
    pub const DEFAULT_MEMORY: usize = (1usize << 30).saturating_mul(4);

    /// Ends searches once `timeout` has passed, counting from now.
    #[must_use]
    pub fn with_timeout(self, timeout: Duration) -> Self {
        Self { deadline: Instant::now().checked_add(timeout), ..self }
    }

    /// Ends searches whose data would take more than `bytes`.
    #[must_use]
    pub fn with_max_memory(self, bytes: usize) -> Self {
        Self { meter: Arc::new(Meter::new(bytes)), ..self }
    }

    /// Uses at most `threads` threads, the calling one included.
    #[must_use]
    pub fn with_threads(self, threads: usize) -> Self {
        Self { crew: (threads > 1).then(|| Arc::new(Crew::new(threads))), ..self }
    }

    /// Ends searches once `flag` is set.
    #[must_use]
    pub fn with_cancel(self, flag: Arc<AtomicBool>) -> Self {
        Self { cancel: Some(flag), ..self }
    }

    /// The same limits on the calling thread alone.
    #[must_use]
    pub fn alone(&self) -> Self {
        self.clone().with_threads(1)
    }

    /// How many threads a search may use.
    pub fn threads(&self) -> usize {
        self.crew.as_ref().map_or(1, |crew| crew.size())
    }

    /// How much work has been reported so far, in the algorithm's own unit.
    pub fn work(&self) -> u64 {
        self.work.load(Relaxed)
    }

    /// Fails if the time is up or the search is cancelled. Hot loops use a [`Pacer`] instead.
    pub fn check(&self) -> Result<(), Halt> {
        if self.cancel.as_ref().is_some_and(|flag| flag.load(Relaxed)) {
            Err(Halt::Cancelled)
        } else if self.deadline.is_some_and(|deadline| Instant::now() >= deadline) {
            Err(Halt::Timeout)
        } else {
            Ok(())
        }
    }

    /// Counts one thread's work and checks the limits now and then.
    pub fn pacer(&self) -> Pacer<'_> {
        Pacer::new(self, None)
    }

    /// An empty share of the memory allowance.
    pub fn lease(&self) -> Lease {
        Lease::new(Arc::clone(&self.meter))
    }
}
