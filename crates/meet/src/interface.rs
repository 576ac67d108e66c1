//! The trait through which everything else uses this engine. Each job has a search of its own.

use std::ops::RangeInclusive;

use countdown_core::search::Bag;
use countdown_core::{
    Abilities, Budget, Count, Found, Goal, Halt, Position, Puzzle, Reachable, Rules, Solution,
    Step, Tiles, Visit,
};

use crate::Engine;
use crate::listing::Wanted;

impl countdown_core::Engine for Engine {
    fn abilities(&self) -> Abilities {
        Abilities::ALL
    }

    fn best(&mut self, puzzle: &Puzzle, budget: &Budget) -> Found {
        self.find(puzzle, budget)
    }

    fn exact(&mut self, puzzle: &Puzzle, budget: &Budget) -> Result<Option<Solution>, Halt> {
        self.find_exact(puzzle, budget)
    }

    fn visit_closest(
        &mut self,
        puzzle: &Puzzle,
        best: &Solution,
        sizes: RangeInclusive<usize>,
        budget: &Budget,
        visit: Visit<'_, Solution>,
    ) -> Result<(), Halt> {
        as_close(puzzle, best, None, |mut wanted| {
            let least = *sizes.start().max(wanted.sizes.start());
            let most = *sizes.end().min(wanted.sizes.end());
            wanted.sizes = least..=most;
            self.listing.visit(&wanted, budget, visit)
        })
    }

    fn list_closest(
        &mut self,
        puzzle: &Puzzle,
        best: &Solution,
        limit: Option<u64>,
        budget: &Budget,
        emit: &mut dyn FnMut(Solution) -> Result<(), Halt>,
    ) -> Result<(), Halt> {
        as_close(puzzle, best, limit, |wanted| self.listing.list(&wanted, budget, emit))
    }

    fn count_closest(
        &mut self,
        puzzle: &Puzzle,
        best: &Solution,
        limit: Option<u64>,
        budget: &Budget,
    ) -> Count {
        as_close(puzzle, best, limit, |wanted| self.listing.count(&wanted, budget))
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
        let Ok(puzzle) = Puzzle::new(goal.low(), &tiles[..]) else { return Reachable::default() };
        self.survey(&puzzle.with_rules(rules), goal, false, budget).into()
    }

    fn reachable_or_closest(&mut self, puzzle: &Puzzle, goal: Goal, budget: &Budget) -> Reachable {
        let mut surveyed = self.survey(puzzle, goal, false, budget);
        self.look_outside(puzzle, goal, &mut surveyed, budget);
        surveyed.into()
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
        self.find_ways(position, target, count, rules, budget, visit)
    }
}

/// Runs `work` on a request for all that is as close as `best`, which has the fewest tiles.
fn as_close<T>(
    puzzle: &Puzzle,
    best: &Solution,
    limit: Option<u64>,
    work: impl FnOnce(Wanted<'_>) -> T,
) -> T {
    let target = puzzle.target();
    let distance = best.distance(target);
    let mut values = Vec::new();
    if distance < target {
        values.push(target - distance);
    }
    if distance > 0
        && let Some(above) = target.checked_add(distance)
    {
        values.push(above);
    }
    let allowed = puzzle.rules().sizes(puzzle.tiles().len());
    let example = Some(best).filter(|_| limit.is_some());
    let sizes = best.expr().tile_count().max(*allowed.start())..=*allowed.end();
    work(Wanted {
        bag: Bag::new(puzzle.tiles()),
        stand_for: &[],
        rules: puzzle.rules(),
        values: &values,
        sizes,
        limit,
        example,
    })
}
