//! Sharing tasks out among threads.

use std::sync::{Mutex, OnceLock};

use super::{Budget, Pacer};
use crate::Halt;

/// Small jobs are handed out in runs: few enough to cost nothing, many enough to end together.
const RUNS_PER_THREAD: usize = 64;

/// Locks a mutex even if its last holder panicked: that panic is already on its way to the caller.
pub fn lock<T>(mutex: &Mutex<T>) -> std::sync::MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(std::sync::PoisonError::into_inner)
}

impl Budget {
    /// Runs `work` on every task. Each free thread takes the next, so tasks start in order.
    ///
    /// The first error stops the other threads at their next check, and is returned.
    pub fn for_each<T>(
        &self,
        tasks: impl Iterator<Item = T> + Send,
        work: impl Fn(T, &mut Pacer<'_>) -> Result<(), Halt> + Sync,
    ) -> Result<(), Halt> {
        self.for_each_with(tasks, || (), |(), task, pacer| work(task, pacer))
    }

    /// Like [`Budget::for_each`], with a state from `init` that each thread keeps between tasks.
    pub fn for_each_with<S, T>(
        &self,
        tasks: impl Iterator<Item = T> + Send,
        init: impl Fn() -> S + Sync,
        work: impl Fn(&mut S, T, &mut Pacer<'_>) -> Result<(), Halt> + Sync,
    ) -> Result<(), Halt> {
        let most_tasks = tasks.size_hint().1.unwrap_or(usize::MAX);
        let tasks = Mutex::new(tasks.fuse());
        let stop = OnceLock::new();
        let next = || if stop.get().is_none() { lock(&tasks).next() } else { None };
        let worker = || {
            let mut state = init();
            let mut pacer = Pacer::new(&self.watch, Some(&stop));
            while let Some(task) = next() {
                if let Err(halt) = work(&mut state, task, &mut pacer) {
                    stop.get_or_init(|| halt);
                }
            }
        };
        let helpers = match &self.pool {
            Some(pool) if most_tasks > 1 => pool.helpers(),
            _ => None,
        };
        match helpers {
            None => worker(),
            Some(pool) => pool.in_place_scope(|scope| {
                for _ in 0..pool.current_num_threads().min(most_tasks - 1) {
                    scope.spawn(|_| worker());
                }
                worker();
            }),
        }
        stop.into_inner().map_or(Ok(()), Err)
    }

    /// Like [`Budget::for_each`], returning the results in the order of the tasks.
    pub fn map<T, R: Send>(
        &self,
        tasks: impl Iterator<Item = T> + Send,
        work: impl Fn(T, &mut Pacer<'_>) -> Result<R, Halt> + Sync,
    ) -> Result<Vec<R>, Halt> {
        let done = Mutex::new(Vec::new());
        self.for_each(tasks.enumerate(), |(index, task), pacer| {
            let result = work(task, pacer)?;
            lock(&done).push((index, result));
            Ok(())
        })?;
        let mut done = std::mem::take(&mut *lock(&done));
        done.sort_unstable_by_key(|&(index, _)| index);
        Ok(done.into_iter().map(|(_, result)| result).collect())
    }

    /// The results of many small jobs, in order, with a state from `init` for each thread.
    pub fn map_with<S, T: Sync, R: Send>(
        &self,
        items: &[T],
        init: impl Fn() -> S + Sync,
        work: impl Fn(&mut S, &T) -> R + Sync,
    ) -> Vec<R> {
        let mut results: Vec<Option<R>> = items.iter().map(|_| None).collect();
        let run = (items.len() / (RUNS_PER_THREAD * self.threads())).max(1);
        let runs = items.chunks(run).zip(results.chunks_mut(run));
        // No task fails, so every result is filled in.
        let _ = self.for_each_with(runs, init, |state, (items, results), _| {
            for (item, result) in items.iter().zip(results) {
                *result = Some(work(state, item));
            }
            Ok(())
        });
        results.into_iter().flatten().collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn results_keep_the_order_of_their_tasks() {
        let budget = Budget::default().with_threads(4);
        let squares = budget.map(0..1000, |n, pacer| pacer.tick(1).map(|()| n * n));
        assert_eq!(squares, Ok((0..1000).map(|n| n * n).collect()));
        assert_eq!(budget.work(), 1000);
    }

    #[test]
    fn one_error_stops_endless_tasks_on_other_threads() {
        let outcome = Budget::default().with_threads(3).for_each(0.., |task: u64, pacer| {
            if task == 2 {
                return Err(Halt::Memory);
            }
            loop {
                pacer.tick(1)?;
            }
        });
        assert_eq!(outcome, Err(Halt::Memory));
    }
}
