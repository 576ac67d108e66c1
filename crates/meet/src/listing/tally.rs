//! What becomes of the solutions that are found: they are counted, passed on, or the simplest kept.

use std::sync::Mutex;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use ahash::HashSet;
use countdown_core::search::{Lease, lock};
use countdown_core::{Budget, Expr, Fraction, Halt, Solution};

/// Takes solutions from any thread.
pub(super) trait Tally: Sync {
    /// Takes one, which is spelled only if that is needed.
    fn add(&self, spell: impl FnOnce() -> Solution) -> Result<(), Halt>;

    /// No solution with a larger step is wanted any more.
    #[inline]
    fn largest_step(&self) -> Option<u64> {
        None
    }
}

pub(super) struct Counter {
    count: AtomicU64,
    limit: u64,
}

impl Counter {
    pub(super) fn new(limit: Option<u64>) -> Self {
        Self { count: 0.into(), limit: limit.unwrap_or(u64::MAX) }
    }

    pub(super) fn total(&self) -> u64 {
        self.count.load(Relaxed).min(self.limit)
    }
}

impl Tally for Counter {
    #[inline]
    fn add(&self, _: impl FnOnce() -> Solution) -> Result<(), Halt> {
        if self.count.fetch_add(1, Relaxed) + 1 < self.limit { Ok(()) } else { Err(Halt::Enough) }
    }
}

/// Passes each on as it is found.
pub(super) struct Visitor<F>(pub(super) F);

impl<F: Fn(Solution) -> Result<(), Halt> + Sync> Tally for Visitor<F> {
    fn add(&self, spell: impl FnOnce() -> Solution) -> Result<(), Halt> {
        self.0(spell())
    }
}

/// A solution after its largest step, which sorts those of one size simplest first.
type Ranked = (Fraction, Solution);

/// Keeps the simplest so many.
pub(super) struct Ranking {
    kept: Mutex<Vec<Ranked>>,
    wanted: usize,
    /// Of those kept, rounded up, once they are as many as wanted.
    largest_step: AtomicU64,
    lease: Lease,
}

impl Ranking {
    pub(super) fn new(wanted: u64, budget: &Budget) -> Self {
        let wanted = wanted.try_into().unwrap_or(usize::MAX);
        Self {
            kept: Mutex::default(),
            wanted,
            largest_step: u64::MAX.into(),
            lease: budget.lease(),
        }
    }

    /// Notes that as many solutions as are wanted have no step larger than this.
    pub(super) fn bound_by(&self, largest_step: Fraction) {
        let (above, below) = largest_step.parts();
        self.largest_step.fetch_min(above.div_ceil(below), Relaxed);
    }

    /// Passes on those kept, simplest first.
    pub(super) fn pass_on(
        self,
        mut emit: impl FnMut(Solution) -> Result<(), Halt>,
    ) -> Result<(), Halt> {
        let mut kept = std::mem::take(&mut *lock(&self.kept));
        self.trim(&mut kept);
        kept.sort_unstable();
        kept.into_iter().try_for_each(|(_, solution)| {
            self.lease.shrink(bytes(solution.expr()));
            emit(solution)
        })
    }

    /// Drops all but the simplest.
    fn trim(&self, kept: &mut Vec<Ranked>) {
        if kept.len() > self.wanted {
            kept.select_nth_unstable(self.wanted);
            let dropped = kept.drain(self.wanted..);
            self.lease.shrink(dropped.map(|(_, solution)| bytes(solution.expr())).sum());
        }
    }
}

impl Tally for Ranking {
    fn add(&self, spell: impl FnOnce() -> Solution) -> Result<(), Halt> {
        let solution = spell();
        let largest_step = solution.expr().largest_step();
        let mut kept = lock(&self.kept);
        self.lease.reserve(&mut kept, 1)?;
        self.lease.grow(bytes(solution.expr()))?;
        kept.push((largest_step, solution));
        // Trimming only when there are twice too many costs a few comparisons for each.
        if kept.len() + 1 >= self.wanted.saturating_mul(2) {
            self.trim(&mut kept);
            self.bound_by(kept.iter().map(|&(step, _)| step).fold(0.into(), Fraction::max));
        }
        Ok(())
    }

    #[inline]
    fn largest_step(&self) -> Option<u64> {
        Some(self.largest_step.load(Relaxed))
    }
}

/// The solutions from sets that may overflow, in which one chain is found in several bracketings.
pub(super) struct Repeats {
    seen: Mutex<HashSet<Expr>>,
    lease: Lease,
}

impl Repeats {
    pub(super) fn new(budget: &Budget) -> Self {
        Self { seen: Mutex::default(), lease: budget.lease() }
    }

    pub(super) fn is_new(&self, expr: &Expr) -> Result<bool, Halt> {
        let mut seen = lock(&self.seen);
        if seen.contains(expr) {
            return Ok(false);
        }
        // A set that is doubling holds several slots for each entry.
        self.lease.grow(bytes(expr) + 4 * size_of::<Expr>())?;
        seen.try_reserve(1).map_err(|_| Halt::Memory)?;
        Ok(seen.insert(expr.clone()))
    }
}

/// An expression's tokens, and what the allocator keeps beside them.
fn bytes(expr: &Expr) -> usize {
    size_of_val(expr.postfix()) + 16
}
