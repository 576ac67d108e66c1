//! Many small jobs on all threads, in blocks that keep their results coming.

use std::time::{Duration, Instant};

use countdown_core::{Budget, Halt};
use countdown_meet::Engine;

use crate::job::Job;

/// Blocks are sized so that results appear about this often.
const BLOCK_TIME: Duration = Duration::from_millis(100);
const LARGEST_BLOCK: usize = 4096;

/// The tables of a puzzle with more tiles are freed at once: other threads may need the memory.
pub(crate) const MOST_TILES_KEPT: usize = 8;

#[derive(Default)]
pub(crate) struct Blocks {
    size: usize,
}

impl Blocks {
    /// Passes `take` the results in order. Each job has the whole time limit, and none is begun
    /// after Ctrl-C.
    pub(crate) fn run<T: Sync, R: Send>(
        &mut self,
        job: &Job<'_>,
        mut items: &[T],
        work: impl Fn(&mut Engine, &T, &Budget) -> R + Sync,
        mut take: impl FnMut(R),
    ) -> Result<(), Halt> {
        let (alone, timeout) = (job.untimed.alone(), job.timeout());
        while !items.is_empty() {
            self.size = self.size.min(LARGEST_BLOCK).max(4 * job.untimed.threads());
            let (block, rest) = items.split_at(self.size.min(items.len()));
            let budget = if block.len() == 1 { &job.untimed } else { &alone };
            let started = Instant::now();
            let results = job.untimed.map_with(block, Engine::new, |engine, item| {
                let timed = timeout.map(|timeout| budget.clone().with_timeout(timeout));
                budget.check().ok().map(|()| work(engine, item, timed.as_ref().unwrap_or(budget)))
            });
            self.size = if started.elapsed() < BLOCK_TIME { self.size * 2 } else { self.size / 2 };
            results.into_iter().flatten().for_each(&mut take);
            job.console.flush();
            job.untimed.check()?;
            items = rest;
        }
        Ok(())
    }
}
