//! The best answer for every target of a range, from one survey.
//!
//! The survey meets the values in the order that a search for any one of them would, so each
//! target gets the very answer that it would get alone.

use countdown_core::{Budget, Goal, Halt, Puzzle, Solution};

use crate::engine::{Best, Engine, Reachable};
use crate::general::{first_answer, is_folded};
use crate::scan::Scan;
use crate::survey::Surveyed;

/// Fewer targets than this are quicker one by one.
const FEWEST_SURVEYED: u64 = 32;

impl Engine {
    /// Passes `emit` what [`Engine::solve`] gives for the tiles and rules of `puzzle` and each
    /// target in `goal`, in order. After a halt, some targets may be unproven or left out.
    pub fn solve_each(
        &mut self,
        puzzle: &Puzzle,
        goal: Goal,
        budget: &Budget,
        mut emit: impl FnMut(Puzzle, Best),
    ) -> Result<(), Halt> {
        let puzzles = goal.values().flat_map(|target| aimed_at(puzzle, target));
        if goal.count() < FEWEST_SURVEYED || is_folded(puzzle) {
            for aimed in puzzles {
                let best = self.solve(&aimed, budget);
                let halt = best.halt;
                let is_last = aimed.target() == goal.high();
                emit(aimed, best);
                if let Some(halt) = halt {
                    return Err(halt);
                }
                if !is_last {
                    budget.check()?;
                }
            }
            return Ok(());
        }
        let mut survey = self.general.survey(puzzle.tiles(), puzzle.rules(), goal, true, budget);
        let outside = self.closest_outside(puzzle, goal, &mut survey, budget);
        for aimed in puzzles {
            let best = self.pick(&aimed, &survey, &outside, budget);
            survey.halt = survey.halt.or(best.halt);
            emit(aimed, best);
        }
        survey.halt.map_or(Ok(()), Err)
    }

    /// Like [`Engine::reachable`] for the tiles and rules of `puzzle`. If an end of the `goal` is
    /// missed, the value closest to it is there too, though it may lie outside.
    pub fn reachable_or_closest(
        &mut self,
        puzzle: &Puzzle,
        goal: Goal,
        budget: &Budget,
    ) -> Reachable {
        let mut survey = self.general.survey(puzzle.tiles(), puzzle.rules(), goal, false, budget);
        let outside = self.closest_outside(puzzle, goal, &mut survey, budget);
        let mut reached = Reachable::from(survey);
        let fewest = outside.iter().map(|closest| (closest.value(), closest.expr().tile_count()));
        reached.fewest_tiles.extend(fewest);
        reached
    }

    /// The closest value to a miss near either end may lie outside the range.
    fn closest_outside(
        &mut self,
        puzzle: &Puzzle,
        goal: Goal,
        survey: &mut Surveyed,
        budget: &Budget,
    ) -> Vec<Solution> {
        let mut outside = Vec::new();
        for end in [goal.low(), goal.high()].into_iter().flat_map(|end| aimed_at(puzzle, end)) {
            if survey.halt.is_none() && !survey.finds.contains_key(&end.target()) {
                let (closest, halt) = self.search_generally(&end, u64::MAX, budget);
                outside.extend(closest.filter(|closest| !goal.contains(closest.value())));
                survey.halt = halt;
            }
        }
        outside
    }

    fn pick(
        &mut self,
        puzzle: &Puzzle,
        survey: &Surveyed,
        outside: &[Solution],
        budget: &Budget,
    ) -> Best {
        let target = puzzle.target();
        let first = first_answer(puzzle);
        let below = survey.finds.range(..target).next_back();
        let above = survey.finds.range(target..).next();
        let beside = [below, above].into_iter().flatten();
        let nearest = beside.min_by_key(|(value, find)| (value.abs_diff(target), find.rank));
        let inside = nearest.and_then(|(_, find)| find.solution.as_ref());
        let candidates = || first.iter().chain(inside).chain(outside);
        let Some(closest) = candidates().min_by_key(|solution| solution.distance(target)) else {
            return self.conclude(None, puzzle, survey.halt);
        };
        let distance = closest.distance(target);
        let halt = survey.halt.filter(|_| distance > 0);
        let is_scanned =
            halt.is_none() && Scan::reach(puzzle).is_some_and(|reach| distance <= reach);
        let is_tie = outside
            .iter()
            .any(|other| other.distance(target) == distance && other.value() != closest.value());
        let found = match halt {
            None if is_scanned => self.scan.solve(puzzle, distance..=distance, budget),
            // Nothing says which of the two a search would meet first.
            None if is_tie => return self.solve(puzzle, budget),
            _ => None,
        };
        Best {
            solution: self.respell(found.as_ref().unwrap_or(closest), puzzle),
            halt,
            is_legal: true,
        }
    }
}

/// The same tiles and rules with another target.
fn aimed_at(puzzle: &Puzzle, target: u64) -> Option<Puzzle> {
    Some(Puzzle::new(target, &puzzle.tiles()[..]).ok()?.with_rules(puzzle.rules()))
}
