//! The threads of a budget.

use std::sync::OnceLock;

use rayon::{ThreadPool, ThreadPoolBuilder};

/// A thread pool that is counted and started only when needed: either costs more than solving
/// a small puzzle.
#[derive(Debug, Default)]
pub(crate) struct Crew {
    size: OnceLock<usize>,
    helpers: OnceLock<Option<ThreadPool>>,
}

impl Crew {
    pub(crate) fn new(size: usize) -> Self {
        Self { size: size.into(), helpers: OnceLock::new() }
    }

    pub(crate) fn size(&self) -> usize {
        *self.size.get_or_init(|| std::thread::available_parallelism().map_or(1, usize::from))
    }

    /// The threads that work beside the caller.
    pub(crate) fn helpers(&self) -> Option<&ThreadPool> {
        let start = || {
            // The system may refuse some threads, and then fewer do the work.
            let counts = std::iter::successors(Some(self.size() - 1), |count| Some(count / 2));
            counts.take_while(|&count| count > 0).find_map(|count| {
                let pool = ThreadPoolBuilder::new().num_threads(count).build();
                pool.inspect_err(|error| tracing::warn!("cannot start {count} threads: {error}"))
                    .ok()
            })
        };
        self.helpers.get_or_init(start).as_ref()
    }
}
