//! What the simplest answer, the most natural and the list of solutions mean.

use countdown_core::{Budget, Engine, Puzzle, Solution};
use countdown_human as human;

use crate::{Answer, Options, Order};

/// The searches that follow the one for a best answer. After one has halted, the others do nothing.
pub(crate) struct Refiner<'a> {
    pub(crate) engine: &'a mut dyn Engine,
    pub(crate) puzzle: &'a Puzzle,
    pub(crate) options: &'a Options,
    pub(crate) budget: &'a Budget,
}

impl Refiner<'_> {
    /// Gives a best answer its number of solutions, which is 0 if a limit came before the count.
    pub(crate) fn count(&mut self, best: &mut Answer) {
        best.solutions = Some(0);
        if best.halt.is_none() {
            let limit = self.options.limit;
            let count = self.engine.count_closest(self.puzzle, &best.solution, limit, self.budget);
            best.solutions = Some(count.solutions);
            best.halt = count.halt;
        }
    }

    /// Makes a best answer the first in an order, and rates it if the options ask for that.
    pub(crate) fn refine(&mut self, best: &mut Answer, order: Order) {
        // Finding the most natural gives the rating too.
        if order != Order::Natural {
            self.rate(best);
        }
        let mut first = None;
        if order != Order::Any {
            self.list(best, order, Some(1), |solution| first = Some(solution));
        }
        if let Some(first) = first {
            best.solution = first;
        }
    }

    /// Rates a best answer, if the options ask for that.
    pub(crate) fn rate(&mut self, best: &mut Answer) {
        if self.options.rate && best.halt.is_none() {
            let rating = human::rate(self.engine, self.puzzle, &best.solution, self.budget);
            best.rating = rating.ok();
            best.halt = rating.err();
        }
    }

    /// Passes on the distinct solutions that are as close as `best`.
    pub(crate) fn list(
        &mut self,
        best: &mut Answer,
        order: Order,
        limit: Option<u64>,
        mut emit: impl FnMut(Solution),
    ) {
        let Answer { solution, halt: None, .. } = &*best else { return };
        let puzzle = self.puzzle;
        if order == Order::Natural {
            let rating = human::list(self.engine, puzzle, solution, limit, self.budget, emit);
            best.rating = best.rating.or(rating.ok().filter(|_| self.options.rate));
            best.halt = rating.err();
        } else {
            let take = &mut |solution| {
                emit(solution);
                Ok(())
            };
            best.halt = self.engine.list_closest(puzzle, solution, limit, self.budget, take).err();
        }
    }
}
