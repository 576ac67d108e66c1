//! Holding a search in 64-bit words to a game that has no such limit.
//!
//! An algorithm skips each step that does not fit. Nearly always none [can matter](super::width),
//! and its result stands. Otherwise the [plain engine](super::plain) answers for a few tiles, and
//! for more the result ends with [`Halt::WideStep`].

use std::ops::RangeInclusive;

use super::abilities::Abilities;
use super::interface::{Engine, Visit};
use super::plain::{Answers, Plain};
use super::results::{Count, Found, Reachable};
use crate::{Budget, Goal, Halt, Position, Puzzle, Rules, Sink, Solution, Solver, Step, Tiles};

/// The plain engine takes under a second for so many, and each one more some forty times as long.
const MOST_TILES_WIDENED: usize = 6;

/// An engine that works in 64 bits, made to answer for steps of any size. An
/// [`EngineFactory`](super::EngineFactory) makes every engine so.
#[derive(Default)]
pub struct Widened<E> {
    narrow: E,
    plain: Plain,
}

impl<E> Widened<E> {
    /// Wraps an engine.
    pub fn new(narrow: E) -> Self {
        Self { narrow, plain: Plain::default() }
    }
}

impl<E: Engine> Engine for Widened<E> {
    fn abilities(&self) -> Abilities {
        self.narrow.abilities()
    }

    fn best(&mut self, puzzle: &Puzzle, budget: &Budget) -> Found {
        confirm(self.narrow.best(puzzle, budget), puzzle, &mut self.plain, budget)
    }

    fn exact(&mut self, puzzle: &Puzzle, budget: &Budget) -> Result<Option<Solution>, Halt> {
        let exact = self.narrow.exact(puzzle, budget)?;
        if exact.is_none() && !may_need_wide_step(puzzle, most_tiles(puzzle), puzzle.target()) {
            return Ok(None);
        }
        let found = Found { solution: exact, halt: None };
        let Found { solution, halt } = confirm(found, puzzle, &mut self.plain, budget);
        halt.map_or(Ok(solution.filter(|best| best.value() == puzzle.target())), Err)
    }

    fn best_of_each(
        &mut self,
        puzzle: &Puzzle,
        goal: Goal,
        budget: &Budget,
        emit: &mut dyn FnMut(Puzzle, Found),
    ) -> Result<(), Halt> {
        let mut halt = None;
        self.narrow.best_of_each(puzzle, goal, budget, &mut |aimed, found| {
            let found = confirm(found, &aimed, &mut self.plain, budget);
            halt = halt.or(found.halt);
            emit(aimed, found);
        })?;
        halt.map_or(Ok(()), Err)
    }

    fn visit_closest(
        &mut self,
        puzzle: &Puzzle,
        best: &Solution,
        sizes: RangeInclusive<usize>,
        budget: &Budget,
        visit: Visit<'_, Solution>,
    ) -> Result<(), Halt> {
        let is_wide = may_list_wide_step(puzzle, best, *sizes.end());
        if is_wide && are_few(puzzle.tiles()) {
            return self.plain.visit_closest(puzzle, best, sizes, budget, visit);
        }
        self.narrow.visit_closest(puzzle, best, sizes, budget, visit)?;
        unless_wide(is_wide)
    }

    fn list_closest(
        &mut self,
        puzzle: &Puzzle,
        best: &Solution,
        limit: Option<u64>,
        budget: &Budget,
        emit: &mut dyn FnMut(Solution) -> Result<(), Halt>,
    ) -> Result<(), Halt> {
        if are_few(puzzle.tiles()) && may_list_wide_step(puzzle, best, Tiles::MAX) {
            return self.plain.list_closest(puzzle, best, limit, budget, emit);
        }
        let mut listed = 0;
        let mut longest = 0;
        self.narrow.list_closest(puzzle, best, limit, budget, &mut |solution| {
            listed += 1;
            longest = solution.expr().tile_count();
            emit(solution)
        })?;
        // A list that is full has no room for a solution with more tiles than its last.
        let most = if limit == Some(listed) { longest } else { Tiles::MAX };
        unless_wide(may_list_wide_step(puzzle, best, most))
    }

    fn count_closest(
        &mut self,
        puzzle: &Puzzle,
        best: &Solution,
        limit: Option<u64>,
        budget: &Budget,
    ) -> Count {
        let is_wide = may_list_wide_step(puzzle, best, Tiles::MAX);
        if is_wide && are_few(puzzle.tiles()) {
            return self.plain.count_closest(puzzle, best, limit, budget);
        }
        let Count { solutions, halt } = self.narrow.count_closest(puzzle, best, limit, budget);
        Count { solutions, halt: halt.or(unless_wide(is_wide && limit != Some(solutions)).err()) }
    }

    fn reachable(&mut self, tiles: &Tiles, rules: Rules, goal: Goal, budget: &Budget) -> Reachable {
        let is_wide = rules.may_need_wide_step(tiles, *rules.sizes(tiles.len()).end(), goal.high());
        if is_wide && are_few(tiles) {
            return self.plain.reachable(tiles, rules, goal, budget);
        }
        doubting_misses(self.narrow.reachable(tiles, rules, goal, budget), goal, is_wide)
    }

    fn reachable_or_closest(&mut self, puzzle: &Puzzle, goal: Goal, budget: &Budget) -> Reachable {
        let reached = self.narrow.reachable_or_closest(puzzle, goal, budget);
        let distance = reached.fewest_tiles.keys().map(|value| value.abs_diff(goal.high())).min();
        let top = goal.high().saturating_add(distance.unwrap_or(u64::MAX));
        let is_wide = reached.halt.is_none() && may_need_wide_step(puzzle, most_tiles(puzzle), top);
        if is_wide && are_few(puzzle.tiles()) {
            return self.plain.reachable_or_closest(puzzle, goal, budget);
        }
        doubting_misses(reached, goal, is_wide)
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
        if !position.may_need_wide_step(target, count, rules) {
            return self.narrow.visit_ways(position, target, count, rules, budget, visit);
        }
        if are_few(position.numbers()) {
            return self.plain.visit_ways(position, target, count, rules, budget, visit);
        }
        // A way without the numbers that are too large is still a way.
        if let Some(rest) = position.within_64_bits().filter(|rest| rest.numbers().len() >= count) {
            self.narrow.visit_ways(&rest, target, count, rules, budget, visit)?;
        }
        Err(Halt::WideStep)
    }
}

/// [`Solver::search`] for steps of any size.
pub fn search_widened(
    solver: &dyn Solver,
    tiles: &Tiles,
    sink: &dyn Sink,
    budget: &Budget,
) -> Result<(), Halt> {
    let rules = Rules::default();
    let is_wide = || rules.may_need_wide_step(tiles, tiles.len(), sink.goal().high());
    if are_few(tiles) && is_wide() {
        let answers = Answers::new(tiles, rules, budget)?;
        return answers.visit(sink.goal(), 1..=tiles.len(), budget, &|found| sink.accept(found));
    }
    solver.search(tiles, sink, budget)?;
    // The goal may have shrunk.
    unless_wide(is_wide())
}

/// What was `found` in 64 bits, unless a wide step could make a better answer.
#[inline]
fn confirm(found: Found, puzzle: &Puzzle, plain: &mut Plain, budget: &Budget) -> Found {
    let target = puzzle.target();
    let exact = found.solution.as_ref().filter(|best| best.value() == target);
    let count = exact.map_or(most_tiles(puzzle), |exact| exact.expr().tile_count() - 1);
    let distance = found.solution.as_ref().map_or(u64::MAX, |best| best.distance(target));
    let can_be_beaten = found.halt.is_none()
        && puzzle.rules().sizes(puzzle.tiles().len()).contains(&count)
        && may_need_wide_step(puzzle, count, target.saturating_add(distance));
    if !can_be_beaten {
        found
    } else if are_few(puzzle.tiles()) {
        let Found { solution, halt } = plain.best(puzzle, budget);
        Found { solution: solution.or(found.solution), halt }
    } else {
        Found { halt: exact.is_none().then_some(Halt::WideStep), ..found }
    }
}

fn doubting_misses(mut reached: Reachable, goal: Goal, is_wide: bool) -> Reachable {
    if is_wide && (reached.fewest_tiles.range(goal.values()).count() as u64) < goal.count() {
        reached.halt.get_or_insert(Halt::WideStep);
    }
    reached
}

fn unless_wide(is_wide: bool) -> Result<(), Halt> {
    if is_wide { Err(Halt::WideStep) } else { Ok(()) }
}

fn are_few<T>(numbers: &[T]) -> bool {
    numbers.len() <= MOST_TILES_WIDENED
}

fn most_tiles(puzzle: &Puzzle) -> usize {
    *puzzle.rules().sizes(puzzle.tiles().len()).end()
}

fn may_need_wide_step(puzzle: &Puzzle, count: usize, top: u64) -> bool {
    puzzle.rules().may_need_wide_step(puzzle.tiles(), count, top)
}

/// Whether a solution of at most `count` tiles that is as close as `best` may have a wide step.
fn may_list_wide_step(puzzle: &Puzzle, best: &Solution, count: usize) -> bool {
    let top = puzzle.target().saturating_add(best.distance(puzzle.target()));
    puzzle.rules().may_have_wide_step(puzzle.tiles(), count.min(most_tiles(puzzle)), top)
}
