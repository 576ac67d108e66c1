//! The best answer for every target of a range, from one survey.
//!
//! The survey meets the values in the order that a search for any one of them would, so each
//! target gets the very answer that it would get alone.

use countdown_core::{Budget, Found, Goal, Halt, Puzzle, Reachable, Solution};

use crate::engine::{Best, Engine};
use crate::general::first_answer;
use crate::scan::Scan;
use crate::survey::Surveyed;

impl Engine {
    /// [`countdown_core::Engine::best_of_each`], with each answer as a [`Best`].
    pub fn solve_each(
        &mut self,
        puzzle: &Puzzle,
        goal: Goal,
        budget: &Budget,
        mut emit: impl FnMut(Puzzle, Best),
    ) -> Result<(), Halt> {
        countdown_core::Engine::best_of_each(self, puzzle, goal, budget, &mut |aimed, found| {
            let best = Best::new(found, &aimed);
            emit(aimed, best);
        })
    }

    pub(crate) fn survey_each(
        &mut self,
        puzzle: &Puzzle,
        goal: Goal,
        budget: &Budget,
        emit: &mut dyn FnMut(Puzzle, Found),
    ) -> Result<(), Halt> {
        let mut survey = self.general.survey(puzzle.tiles(), puzzle.rules(), goal, true, budget);
        let outside = self.closest_outside(puzzle, goal, &mut survey, budget);
        for aimed in goal.values().map(|target| puzzle.aimed_at(target)) {
            let best = self.pick(&aimed, &survey, &outside, budget);
            survey.halt = survey.halt.or(best.halt);
            emit(aimed, best);
        }
        survey.halt.map_or(Ok(()), Err)
    }

    /// See [`countdown_core::Engine::reachable_or_closest`].
    pub fn reachable_or_closest(
        &mut self,
        puzzle: &Puzzle,
        goal: Goal,
        budget: &Budget,
    ) -> Reachable {
        let mut survey = self.general.survey(puzzle.tiles(), puzzle.rules(), goal, false, budget);
        let outside = self.closest_outside(puzzle, goal, &mut survey, budget);
        let mut reached = Reachable::from(survey);
        outside.iter().for_each(|closest| reached.add(closest));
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
        for end in [goal.low(), goal.high()].map(|end| puzzle.aimed_at(end)) {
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
    ) -> Found {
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
            None if is_tie => return self.find(puzzle, budget),
            _ => None,
        };
        Found { solution: Some(self.respell(found.as_ref().unwrap_or(closest), puzzle)), halt }
    }
}
