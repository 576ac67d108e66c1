//! What a search may spend: time, memory and threads.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Duration;

use web_time::Instant;

use super::lease::{Lease, Meter};
use super::pacer::{Pacer, Watch};
use super::threads::LazyThreads;
use crate::Halt;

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
    pub(crate) watch: Watch,
    meter: Arc<Meter>,
    /// `None` works on the calling thread alone.
    pub(crate) pool: Option<Arc<LazyThreads>>,
}

impl Default for Budget {
    fn default() -> Self {
        Self {
            watch: Watch::default(),
            meter: Arc::new(Meter::new(Self::DEFAULT_MEMORY)),
            pool: Some(Arc::default()),
        }
    }
}

impl Budget {
    /// The default limit on memory in bytes: 4 GiB, or all that 32 bits can address.
    pub const DEFAULT_MEMORY: usize = (1usize << 30).saturating_mul(4);

    /// Ends searches once `timeout` has passed, counting from now.
    #[must_use]
    pub fn with_timeout(mut self, timeout: Duration) -> Self {
        self.watch.deadline = Instant::now().checked_add(timeout);
        self
    }

    /// Ends searches whose data would take more than `bytes`.
    #[must_use]
    pub fn with_max_memory(self, bytes: usize) -> Self {
        Self { meter: Arc::new(Meter::new(bytes)), ..self }
    }

    /// The same with a limit that is slow to find. Searches that take up to 1 MiB never ask for it.
    #[must_use]
    pub fn with_max_memory_from(self, bytes: impl FnOnce() -> usize + Send + 'static) -> Self {
        Self { meter: Arc::new(Meter::lazy(bytes)), ..self }
    }

    /// Uses at most `threads` threads, the calling one included.
    #[must_use]
    pub fn with_threads(self, threads: usize) -> Self {
        Self { pool: (threads > 1).then(|| Arc::new(LazyThreads::new(threads))), ..self }
    }

    /// Ends searches once `flag` is set.
    #[must_use]
    pub fn with_cancel(mut self, flag: Arc<AtomicBool>) -> Self {
        self.watch.cancel = Some(flag);
        self
    }

    /// The same limits on the calling thread alone.
    #[must_use]
    pub fn alone(&self) -> Self {
        self.clone().with_threads(1)
    }

    /// How many threads a search may use.
    pub fn threads(&self) -> usize {
        self.pool.as_ref().map_or(1, |pool| pool.size())
    }

    /// How much work has been reported so far, in the algorithm's own unit.
    pub fn work(&self) -> u64 {
        self.watch.work.load(Relaxed)
    }

    /// Fails if the time is up or the search is cancelled. Hot loops use a [`Pacer`] instead.
    pub fn check(&self) -> Result<(), Halt> {
        self.watch.check()
    }

    /// Counts one thread's work and checks the limits now and then.
    pub fn pacer(&self) -> Pacer<'_> {
        Pacer::new(&self.watch, None)
    }

    /// After a [`Halt::Memory`], whether it was this limit that refused, and not the system.
    pub fn has_refused_memory(&self) -> bool {
        self.meter.has_refused.load(Relaxed)
    }

    /// An empty share of the memory allowance.
    pub fn lease(&self) -> Lease {
        Lease::new(Arc::clone(&self.meter))
    }
}

impl Lease {
    /// Whether this lease draws on the allowance of `budget`.
    pub fn belongs_to(&self, budget: &Budget) -> bool {
        Arc::ptr_eq(&self.meter, &budget.meter)
    }
}
