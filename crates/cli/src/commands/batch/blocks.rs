//! Many small jobs on all threads, in blocks that keep their results coming.

use std::time::{Duration, Instant};

use countdown_api::{Halt, Options, Solver};

use crate::job::Job;

/// Blocks are sized so that results appear about this often.
const BLOCK_TIME: Duration = Duration::from_millis(100);
const LARGEST_BLOCK: usize = 4096;

#[derive(Default)]
pub(crate) struct Blocks {
    size: usize,
}

impl Blocks {
    /// Passes `take` the results in order. Each job has the whole time limit, and none is begun
    /// after a signal.
    pub(crate) fn run<T: Sync, R: Send>(
        &mut self,
        job: &Job<'_>,
        options: &Options,
        mut items: &[T],
        work: impl Fn(&mut Solver, &T, &Options) -> R + Sync,
        mut take: impl FnMut(R),
    ) -> Result<(), Halt> {
        let alone = options.alone();
        while !items.is_empty() {
            self.size = self.size.min(LARGEST_BLOCK).max(4 * job.untimed.threads());
            let (block, rest) = items.split_at(self.size.min(items.len()));
            let options = if block.len() == 1 { options } else { &alone };
            let started = Instant::now();
            let results = job.untimed.map_with(block, Solver::default, |solver, item| {
                job.untimed.check().ok().map(|()| work(solver, item, options))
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
