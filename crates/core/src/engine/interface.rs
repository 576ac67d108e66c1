//! The two jobs that an engine must do, and the others, which are provided from those.

use std::ops::RangeInclusive;

use super::abilities::Abilities;
use super::expressions::Expressions;
use super::results::{Count, Found, Reachable};
use crate::counter::Counter;
use crate::ranking::Ranking;
use crate::{Budget, Goal, Halt, Position, Puzzle, Rules, Solution, Step, Tiles};

/// Takes what a search finds, possibly from several threads at once. An error ends the search.
pub type Visit<'a, T> = &'a (dyn Fn(T) -> Result<(), Halt> + Sync);

/// The search behind `solve`, `batch` and the other jobs. Each thread has one of its own, so it
/// may keep buffers from one puzzle to the next.
///
/// Only [`Engine::best`] and [`Engine::visit_closest`] are required. The other jobs are provided,
/// and an engine overrides those that it can do faster. It is asked only under rules that its
/// [`Engine::abilities`] play. It may skip any step above 2^64 - 1: [`Widened`](super::Widened)
/// answers for those.
pub trait Engine: Send + Sync {
    /// The closest answer with the fewest tiles, the same on every run and for any thread count.
    /// If the budget runs out, this is the best found so far.
    fn best(&mut self, puzzle: &Puzzle, budget: &Budget) -> Found;

    /// Passes `visit` each distinct solution that is as close as the proven `best`, and whose count
    /// of tiles is in `sizes`. They are in normal form, and may come in any order.
    fn visit_closest(
        &mut self,
        puzzle: &Puzzle,
        best: &Solution,
        sizes: RangeInclusive<usize>,
        budget: &Budget,
        visit: Visit<'_, Solution>,
    ) -> Result<(), Halt>;

    /// The rules that it plays, and the jobs that it does.
    fn abilities(&self) -> Abilities {
        Abilities::TELEVISION
    }

    /// The answer of [`Engine::best`], if that is exact.
    fn exact(&mut self, puzzle: &Puzzle, budget: &Budget) -> Result<Option<Solution>, Halt> {
        let Found { solution, halt } = self.best(puzzle, budget);
        halt.map_or(Ok(solution.filter(|best| best.value() == puzzle.target())), Err)
    }

    /// Passes `emit` the solutions that are as close as the proven `best`, simplest first, or the
    /// first `limit` of them. If the budget runs out, what was found is passed on.
    fn list_closest(
        &mut self,
        puzzle: &Puzzle,
        best: &Solution,
        limit: Option<u64>,
        budget: &Budget,
        emit: &mut dyn FnMut(Solution) -> Result<(), Halt>,
    ) -> Result<(), Halt> {
        let search = |size, ranking: &Ranking| {
            self.visit_closest(puzzle, best, size..=size, budget, &|found| ranking.add(found))
        };
        Ranking::list(sizes_from(best, puzzle), limit, budget, search, emit)
    }

    /// How many [`Engine::list_closest`] would pass on.
    fn count_closest(
        &mut self,
        puzzle: &Puzzle,
        best: &Solution,
        limit: Option<u64>,
        budget: &Budget,
    ) -> Count {
        let counter = Counter::new(limit);
        let count = |_| counter.add(|| Ok(()));
        let outcome = self.visit_closest(puzzle, best, sizes_from(best, puzzle), budget, &count);
        Count::new(counter.total(), outcome)
    }

    /// Passes `emit` what [`Engine::best`] gives for the tiles and rules of `puzzle` and each
    /// target in `goal`, in order. After a halt, some targets may be unproven or left out.
    fn best_of_each(
        &mut self,
        puzzle: &Puzzle,
        goal: Goal,
        budget: &Budget,
        emit: &mut dyn FnMut(Puzzle, Found),
    ) -> Result<(), Halt> {
        best_one_by_one(self, puzzle, goal, budget, emit)
    }

    /// Each value in `goal` that the tiles reach, with the fewest tiles that reach it.
    fn reachable(&mut self, tiles: &Tiles, rules: Rules, goal: Goal, budget: &Budget) -> Reachable {
        let mut reached = Reachable::default();
        let mut next = Some(goal.low());
        while let Some(target) = next.filter(|&target| target <= goal.high()) {
            let puzzle = Puzzle::of(target, tiles.clone()).with_rules(rules);
            let Found { solution, halt } = self.best(&puzzle, budget);
            reached.halt = halt.or(budget.check().err());
            let Some(best) = solution.filter(|_| reached.halt.is_none()) else { break };
            if best.value() == target {
                reached.add(&best);
            }
            // Nothing nearer than the best answer is reachable, so a gap is passed at once.
            next = target.checked_add(best.distance(target).max(1));
        }
        reached
    }

    /// Like [`Engine::reachable`] for the tiles and rules of `puzzle`. If an end of the `goal` is
    /// missed, the value closest to it is there too, though it may lie outside.
    fn reachable_or_closest(&mut self, puzzle: &Puzzle, goal: Goal, budget: &Budget) -> Reachable {
        let mut reached = self.reachable(puzzle.tiles(), puzzle.rules(), goal, budget);
        for end in [goal.low(), goal.high()] {
            if reached.halt.is_none() && !reached.fewest_tiles.contains_key(&end) {
                let Found { solution, halt } = self.best(&puzzle.aimed_at(end), budget);
                solution.inspect(|closest| reached.add(closest));
                reached.halt = halt;
            }
        }
        reached
    }

    /// Passes `visit` ways to make `target` from just `count` of the numbers: at least one, if there
    /// is any. They may come in any order. Of the conditions only the operations apply.
    fn visit_ways(
        &mut self,
        position: &Position,
        target: u64,
        count: usize,
        rules: Rules,
        budget: &Budget,
        visit: Visit<'_, Vec<Step>>,
    ) -> Result<(), Halt> {
        visit_ways_plainly(position, target, count, rules, budget, visit)
    }
}

/// The provided [`Engine::best_of_each`], for an override to fall back on.
pub fn best_one_by_one(
    engine: &mut (impl Engine + ?Sized),
    puzzle: &Puzzle,
    goal: Goal,
    budget: &Budget,
    emit: &mut dyn FnMut(Puzzle, Found),
) -> Result<(), Halt> {
    for target in goal.values() {
        let aimed = puzzle.aimed_at(target);
        let found = engine.best(&aimed, budget);
        let halt = found.halt;
        emit(aimed, found);
        halt.map_or(Ok(()), Err)?;
        if target < goal.high() {
            budget.check()?;
        }
    }
    Ok(())
}

/// The provided [`Engine::visit_ways`], for an override to fall back on.
pub fn visit_ways_plainly(
    position: &Position,
    target: u64,
    count: usize,
    rules: Rules,
    budget: &Budget,
    visit: Visit<'_, Vec<Step>>,
) -> Result<(), Halt> {
    let mut expressions = Expressions::new(position.numbers().to_vec(), rules, budget);
    expressions.visit(count, 0, &mut budget.pacer(), |all, value, origin| {
        if value != target {
            return Ok(());
        }
        let mut steps = Vec::new();
        all.work_out(origin, &mut steps);
        visit(steps)
    })
}

/// How many tiles a solution may have that is as close as `best`, which has the fewest.
fn sizes_from(best: &Solution, puzzle: &Puzzle) -> RangeInclusive<usize> {
    best.expr().tile_count()..=*puzzle.rules().sizes(puzzle.tiles().len()).end()
}
