//! The threads of a budget.

use std::sync::OnceLock;

use rayon::{ThreadPool, ThreadPoolBuilder};

/// A thread pool that is counted and started only when needed: either costs more than solving
/// a small puzzle.
#[derive(Debug, Default)]
pub(crate) struct LazyThreads {
    size: OnceLock<usize>,
    helpers: OnceLock<Option<ThreadPool>>,
}

impl LazyThreads {
    pub(crate) fn new(size: usize) -> Self {
        Self { size: size.into(), helpers: OnceLock::new() }
    }

    pub(crate) fn size(&self) -> usize {
        *self.size.get_or_init(|| std::thread::available_parallelism().map_or(1, usize::from))
    }

    /// The threads that work beside the caller.
    pub(crate) fn helpers(&self) -> Option<&ThreadPool> {
        self.helpers.get_or_init(|| start(self.size() - 1)).as_ref()
    }
}

/// The system may refuse some threads, and then fewer do the work.
fn start(mut count: usize) -> Option<ThreadPool> {
    while count > 0 {
        match ThreadPoolBuilder::new().num_threads(count).build() {
            Ok(pool) => return Some(pool),
            Err(error) => tracing::warn!("cannot start {count} threads: {error}"),
        }
        count /= 2;
    }
    None
}
