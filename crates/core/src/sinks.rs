//! Sinks that work with any [`Solver`](crate::Solver). [`Closest`] and [`Counted`] wrap another.

use std::sync::Mutex;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use crate::counter::Counter;
use crate::limits::lock;
use crate::{Goal, Halt, Sink, Solution};

/// Keeps every solution.
#[derive(Debug)]
pub struct Collect {
    goal: Goal,
    solutions: Mutex<Vec<Solution>>,
}

impl Collect {
    /// An empty collection that asks for `goal`.
    pub fn new(goal: Goal) -> Self {
        Self { goal, solutions: Mutex::default() }
    }

    /// Removes the solutions, in the order they arrived.
    pub fn take(&self) -> Vec<Solution> {
        std::mem::take(&mut lock(&self.solutions))
    }
}

impl Sink for Collect {
    fn goal(&self) -> Goal {
        self.goal
    }

    fn accept(&self, solution: Solution) -> Result<(), Halt> {
        lock(&self.solutions).push(solution);
        Ok(())
    }
}

/// Passes on each solution that is at least as close to a target as all before it.
pub struct Closest<'a> {
    inner: &'a dyn Sink,
    target: u64,
    distance: AtomicU64,
    /// Held from comparing to passing on, so that threads cannot swap places in between.
    turn: Mutex<()>,
}

impl<'a> Closest<'a> {
    /// Filters for `inner`, whose own goal is ignored.
    pub fn new(target: u64, inner: &'a dyn Sink) -> Self {
        Self { inner, target, distance: u64::MAX.into(), turn: Mutex::default() }
    }
}

impl Sink for Closest<'_> {
    fn goal(&self) -> Goal {
        Goal::around(self.target, self.distance.load(Relaxed))
    }

    fn accept(&self, solution: Solution) -> Result<(), Halt> {
        let _turn = lock(&self.turn);
        let distance = solution.distance(self.target);
        if distance > self.distance.fetch_min(distance, Relaxed) {
            return Ok(());
        }
        self.inner.accept(solution)
    }
}

/// Counts the solutions it passes on, and ends the search at a limit.
pub struct Counted<'a> {
    inner: &'a dyn Sink,
    counter: Counter,
}

impl<'a> Counted<'a> {
    /// Passes at most `limit` solutions to `inner`.
    pub fn new(limit: Option<u64>, inner: &'a dyn Sink) -> Self {
        Self { inner, counter: Counter::new(limit) }
    }

    /// How many solutions were passed on.
    pub fn count(&self) -> u64 {
        self.counter.total()
    }
}

impl Sink for Counted<'_> {
    fn goal(&self) -> Goal {
        self.inner.goal()
    }

    fn accept(&self, solution: Solution) -> Result<(), Halt> {
        self.counter.add(|| self.inner.accept(solution))
    }

    fn accept_all(&self, solutions: &[Solution]) -> Result<(), Halt> {
        self.counter.add_all(solutions.len(), |count| self.inner.accept_all(&solutions[..count]))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Expr;

    fn offer(sink: &dyn Sink, values: &[u64]) -> Result<(), Halt> {
        values.iter().try_for_each(|&value| sink.accept(Solution::new(Expr::tile(value), value)))
    }

    fn values(kept: &Collect) -> Vec<u64> {
        kept.take().iter().map(Solution::value).collect()
    }

    #[test]
    fn closest_keeps_ties_and_narrows_its_goal() {
        let kept = Collect::new(Goal::ANY);
        let closest = Closest::new(10, &kept);
        assert_eq!(offer(&closest, &[3, 20, 8, 12, 7]), Ok(()));
        assert_eq!(values(&kept), [3, 8, 12]);
        assert_eq!(Ok(closest.goal()), Goal::new(8, 12));
    }

    #[test]
    fn counted_stops_at_its_limit() {
        let kept = Collect::new(Goal::ANY);
        let counted = Counted::new(Some(2), &kept);
        assert_eq!(offer(&counted, &[1, 2, 3]), Err(Halt::Enough));
        assert_eq!(offer(&counted, &[4]), Err(Halt::Enough));
        assert_eq!((counted.count(), values(&kept)), (2, vec![1, 2]));
    }
}
