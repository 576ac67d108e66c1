//! Passing solutions on, none of them twice.

use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use ahash::HashSet;
use countdown_core::search::{Lease, NormalForm, lock};
use countdown_core::{Budget, Expr, Goal, Halt, Sink, Solution};

#[derive(Default)]
struct Seen {
    normal: NormalForm,
    solutions: HashSet<Expr>,
    values: HashSet<u64>,
}

/// For one target it passes on every different solution met; for a range, one for each value.
pub(crate) struct Reporter<'a> {
    sink: &'a dyn Sink,
    has_one_target: bool,
    seen: Mutex<Seen>,
    is_finished: AtomicBool,
    lease: Lease,
}

impl<'a> Reporter<'a> {
    pub(crate) fn new(sink: &'a dyn Sink, budget: &Budget) -> Self {
        Self {
            sink,
            has_one_target: sink.goal().single().is_some(),
            seen: Mutex::default(),
            is_finished: false.into(),
            lease: budget.lease(),
        }
    }

    pub(crate) fn goal(&self) -> Goal {
        self.sink.goal()
    }

    pub(crate) fn has_one_target(&self) -> bool {
        self.has_one_target
    }

    /// Whether every value of a range has its solution, which ends the search early.
    pub(crate) fn is_finished(&self) -> bool {
        self.is_finished.load(Relaxed)
    }

    /// Passes on the expression for `value` if it is news. It is only spelled out when needed.
    #[cold]
    pub(crate) fn offer(&self, value: u64, spell: impl FnOnce() -> Expr) -> Result<(), Halt> {
        let seen = &mut *lock(&self.seen);
        if !self.has_one_target && !seen.values.insert(value) {
            return Ok(());
        }
        let expr = seen.normal.respell(&spell());
        // A set that is doubling holds several slots for each entry.
        if !self.has_one_target {
            self.lease.grow(4 * size_of::<u64>())?;
        } else if seen.solutions.insert(expr.clone()) {
            self.lease.grow(4 * size_of::<Expr>() + size_of_val(expr.postfix()))?;
        } else {
            return Ok(());
        }
        self.sink.accept(Solution::new(expr, value))?;
        let goal = self.goal();
        if goal.count() <= seen.values.len() as u64
            && goal.values().all(|v| seen.values.contains(&v))
        {
            self.is_finished.store(true, Relaxed);
            return Err(Halt::Enough);
        }
        Ok(())
    }
}
