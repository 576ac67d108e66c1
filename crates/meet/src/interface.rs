//! The trait through which everything else uses this engine. Each job has a search of its own.

use std::ops::RangeInclusive;

use countdown_core::{
    Abilities, Budget, Count, Found, Goal, Halt, Position, Puzzle, Reachable, Rules, Solution,
    Step, Tiles, Visit,
};

use crate::Engine;

impl countdown_core::Engine for Engine {
    fn abilities(&self) -> Abilities {
        Abilities::ALL
    }

    fn best(&mut self, puzzle: &Puzzle, budget: &Budget) -> Found {
        self.find(puzzle, budget)
    }

    fn exact(&mut self, puzzle: &Puzzle, budget: &Budget) -> Result<Option<Solution>, Halt> {
        self.solve_exactly(puzzle, budget)
    }

    fn visit_closest(
        &mut self,
        puzzle: &Puzzle,
        best: &Solution,
        sizes: RangeInclusive<usize>,
        budget: &Budget,
        visit: Visit<'_, Solution>,
    ) -> Result<(), Halt> {
        Engine::visit_closest(self, puzzle, best, sizes, budget, visit)
    }

    fn list_closest(
        &mut self,
        puzzle: &Puzzle,
        best: &Solution,
        limit: Option<u64>,
        budget: &Budget,
        emit: &mut dyn FnMut(Solution) -> Result<(), Halt>,
    ) -> Result<(), Halt> {
        Engine::list_closest(self, puzzle, best, limit, budget, emit)
    }

    fn count_closest(
        &mut self,
        puzzle: &Puzzle,
        best: &Solution,
        limit: Option<u64>,
        budget: &Budget,
    ) -> Count {
        Engine::count_closest(self, puzzle, best, limit, budget)
    }

    fn best_of_each(
        &mut self,
        puzzle: &Puzzle,
        goal: Goal,
        budget: &Budget,
        emit: &mut dyn FnMut(Puzzle, Found),
    ) -> Result<(), Halt> {
        self.find_each(puzzle, goal, budget, emit)
    }

    fn reachable(&mut self, tiles: &Tiles, rules: Rules, goal: Goal, budget: &Budget) -> Reachable {
        Engine::reachable(self, tiles, rules, goal, budget)
    }

    fn reachable_or_closest(&mut self, puzzle: &Puzzle, goal: Goal, budget: &Budget) -> Reachable {
        Engine::reachable_or_closest(self, puzzle, goal, budget)
    }

    fn visit_ways(
        &mut self,
        position: &Position,
        target: u64,
        count: usize,
        rules: Rules,
        budget: &Budget,
        visit: Visit<'_, Vec<Step>>,
    ) -> Result<(), Halt> {
        Engine::visit_ways(self, position, target, count, rules, budget, visit)
    }
}
