//! Putting solutions in order, simplest first.

use std::ops::RangeInclusive;
use std::sync::Mutex;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use crate::limits::{Lease, lock};
use crate::{Budget, Exact, Halt, Solution, Token};

/// A solution after its largest step, which sorts those of one size simplest first.
type Ranked = (Exact, Solution);

/// Takes solutions with one count of tiles from any thread, and keeps the simplest so many.
#[derive(Debug)]
pub struct Ranking {
    kept: Mutex<Vec<Ranked>>,
    wanted: usize,
    largest_step: AtomicU64,
    /// The largest step and the first tile of the last that is wanted, once there are enough.
    last: Mutex<Option<(Exact, u64)>>,
    lease: Lease,
}

impl Ranking {
    /// Passes `emit` the first `limit` solutions, simplest first. `search` adds those with a given
    /// count of tiles to a ranking. If it fails, what it found is still passed on.
    pub fn list(
        sizes: RangeInclusive<usize>,
        limit: Option<u64>,
        budget: &Budget,
        mut search: impl FnMut(usize, &Self) -> Result<(), Halt>,
        mut emit: impl FnMut(Solution) -> Result<(), Halt>,
    ) -> Result<(), Halt> {
        let mut wanted = limit.unwrap_or(u64::MAX);
        for size in sizes {
            if wanted == 0 {
                break;
            }
            let ranking = Self::new(wanted, budget);
            let outcome = search(size, &ranking);
            let emitted = ranking.pass_on(|solution| {
                wanted -= 1;
                emit(solution)
            });
            outcome.and(emitted)?;
        }
        Ok(())
    }

    fn new(wanted: u64, budget: &Budget) -> Self {
        Self {
            kept: Mutex::default(),
            wanted: wanted.try_into().unwrap_or(usize::MAX),
            largest_step: u64::MAX.into(),
            last: Mutex::default(),
            lease: budget.lease(),
        }
    }

    /// Takes one more.
    pub fn add(&self, solution: Solution) -> Result<(), Halt> {
        let largest_step = solution.expr().largest_step();
        let mut kept = lock(&self.kept);
        self.lease.reserve(&mut kept, 1)?;
        self.lease.grow(solution.expr().heap_bytes())?;
        kept.push((largest_step, solution));
        // Trimming only when there are twice too many costs a few comparisons for each.
        if kept.len() + 1 >= self.wanted.saturating_mul(2) {
            self.trim(&mut kept);
            if let Some((step, last)) = kept.iter().max()
                && let [Token::Tile(first_tile), ..] = *last.expr().postfix()
            {
                self.bound_by(step);
                *lock(&self.last) = Some((step.clone(), first_tile));
            }
        }
        Ok(())
    }

    /// No solution with a larger step is wanted any more, so a search may prune.
    #[inline]
    pub fn largest_step(&self) -> u64 {
        self.largest_step.load(Relaxed)
    }

    /// No solution that has a `step` so large is wanted any more, if it starts with a larger tile
    /// than this.
    pub fn largest_first_tile(&self, step: u64) -> u64 {
        match &*lock(&self.last) {
            Some((largest, first_tile)) if *largest <= i128::from(step).into() => *first_tile,
            _ => u64::MAX,
        }
    }

    /// Notes that as many solutions as are wanted have no step larger than this.
    pub fn bound_by(&self, largest_step: &Exact) {
        self.largest_step.fetch_min(largest_step.size_rounded_up(), Relaxed);
    }

    fn pass_on(self, mut emit: impl FnMut(Solution) -> Result<(), Halt>) -> Result<(), Halt> {
        let mut kept = std::mem::take(&mut *lock(&self.kept));
        self.trim(&mut kept);
        kept.sort_unstable();
        kept.into_iter().try_for_each(|(_, solution)| {
            self.lease.shrink(solution.expr().heap_bytes());
            emit(solution)
        })
    }

    /// Drops all but the simplest.
    fn trim(&self, kept: &mut Vec<Ranked>) {
        if kept.len() > self.wanted {
            kept.select_nth_unstable(self.wanted);
            let dropped = kept.drain(self.wanted..);
            self.lease.shrink(dropped.map(|(_, solution)| solution.expr().heap_bytes()).sum());
        }
    }
}
