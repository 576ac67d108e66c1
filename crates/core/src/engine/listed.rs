//! Any listing [`Solver`] as an engine.
//!
//! A solver lists in its own order, and cannot tell when its best has the fewest tiles. So it is
//! given each choice of tiles alone, from few to many. Each tile costs some twenty times the one
//! before, so the smaller choices add little, and an exact answer saves all the larger.

use std::ops::RangeInclusive;
use std::sync::Mutex;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use super::abilities::Abilities;
use super::interface::{Engine, Visit};
use super::results::Found;
use crate::bag::Bag;
use crate::limits::lock;
use crate::{Budget, Coverage, Goal, Halt, Puzzle, Sink, Solution, Solver, Tiles};

pub(super) struct Listed(pub(super) &'static dyn Solver);

impl Listed {
    /// Searches each different choice of `size` tiles that is large enough for the sink's goal.
    fn search(&self, bag: &Bag, size: usize, sink: &dyn Sink, budget: &Budget) -> Result<(), Halt> {
        let is_large_enough = |set| bag.ceiling(set) >= sink.goal().low();
        bag.subsets_where(bag.all(), size, is_large_enough).try_for_each(|set| {
            // A small search is over before it looks at the limits itself.
            if size > 1 {
                budget.check()?;
            }
            self.0.search(&Tiles(bag.values(set).collect()), sink, budget)
        })
    }
}

impl Engine for Listed {
    fn abilities(&self) -> Abilities {
        let every_solution = self.0.coverage() == Coverage::Distinct;
        Abilities { every_solution, ..Abilities::TELEVISION }
    }

    fn best(&mut self, puzzle: &Puzzle, budget: &Budget) -> Found {
        // A solver that gives only some solutions may give others on several threads.
        let budget = if self.abilities().every_solution { budget } else { &budget.alone() };
        let bag = Bag::new(puzzle.tiles());
        let leader =
            Leader { target: puzzle.target(), distance: u64::MAX.into(), best: None.into() };
        let sizes = (1..=bag.tiles().len()).take_while(|_| leader.distance.load(Relaxed) > 0);
        let halt = sizes.map(|size| self.search(&bag, size, &leader, budget)).find_map(Result::err);
        Found { solution: lock(&leader.best).take(), halt }
    }

    fn visit_closest(
        &mut self,
        puzzle: &Puzzle,
        best: &Solution,
        sizes: RangeInclusive<usize>,
        budget: &Budget,
        visit: Visit<'_, Solution>,
    ) -> Result<(), Halt> {
        let bag = Bag::new(puzzle.tiles());
        let goal = Goal::around(puzzle.target(), best.distance(puzzle.target()));
        let mut sizes = (1..=bag.tiles().len()).filter(|size| sizes.contains(size));
        sizes.try_for_each(|size| self.search(&bag, size, &OfSize { size, goal, visit }, budget))
    }
}

/// Keeps the first solution in simplest-first order, whichever thread brings it.
struct Leader {
    target: u64,
    distance: AtomicU64,
    best: Mutex<Option<Solution>>,
}

impl Sink for Leader {
    fn goal(&self) -> Goal {
        Goal::around(self.target, self.distance.load(Relaxed))
    }

    fn accept(&self, solution: Solution) -> Result<(), Halt> {
        let rank = |one: &Solution| {
            (one.distance(self.target), one.expr().tile_count(), one.expr().largest_step())
        };
        let mut best = lock(&self.best);
        if best.as_ref().is_none_or(|best| (rank(&solution), &solution) < (rank(best), best)) {
            self.distance.store(solution.distance(self.target), Relaxed);
            *best = Some(solution);
        }
        Ok(())
    }
}

/// Passes on the solutions that use all of a choice. The others belong to a smaller one.
struct OfSize<'a> {
    size: usize,
    goal: Goal,
    visit: Visit<'a, Solution>,
}

impl Sink for OfSize<'_> {
    fn goal(&self) -> Goal {
        self.goal
    }

    fn accept(&self, solution: Solution) -> Result<(), Halt> {
        if solution.expr().tile_count() == self.size { (self.visit)(solution) } else { Ok(()) }
    }
}
