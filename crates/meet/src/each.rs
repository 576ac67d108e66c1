//! Every target of a range: which are reached, and the best answer for each.
//!
//! A survey keeps for each value the way that a search for it alone would meet first, so each
//! target gets the very answer that it would get alone.

use std::collections::BTreeMap;

use countdown_core::{Budget, Found, Goal, Halt, Puzzle, Reachable, Solution};

use crate::engine::Engine;
use crate::general::{first_answer, is_folded};
use crate::level::Turn;
use crate::scan::Scan;
use crate::shortcut;
use crate::survey::{Find, MOST_MARKED, Survey};

/// Fewer targets than this are quicker one by one.
const FEWEST_SURVEYED: u64 = 32;

/// Targets that are taken one by one go to the threads in blocks, which double up to this size.
const LARGEST_BLOCK: u64 = 1024;

/// What is known of a range.
pub(crate) struct Surveyed {
    survey: Survey,
    /// The closest values to the ends, where those lie outside.
    outside: Vec<Solution>,
    halt: Option<Halt>,
}

impl Engine {
    pub(crate) fn find_each(
        &mut self,
        puzzle: &Puzzle,
        goal: Goal,
        budget: &Budget,
        emit: &mut dyn FnMut(Puzzle, Found),
    ) -> Result<(), Halt> {
        if goal.count() < FEWEST_SURVEYED {
            return countdown_core::search::best_one_by_one(self, puzzle, goal, budget, emit);
        }
        if is_folded(puzzle) {
            return find_one_by_one(puzzle, goal, budget, emit);
        }
        let mut surveyed = self.survey(puzzle, goal, true, budget);
        self.look_outside(puzzle, goal, &mut surveyed, budget);
        for aimed in goal.values().map(|target| puzzle.aimed_at(target)) {
            let best = self.pick(&aimed, &mut surveyed, budget);
            surveyed.halt = surveyed.halt.or(best.halt);
            emit(aimed, best);
        }
        surveyed.halt.map_or(Ok(()), Err)
    }

    pub(crate) fn survey(
        &mut self,
        puzzle: &Puzzle,
        goal: Goal,
        explains: bool,
        budget: &Budget,
    ) -> Surveyed {
        let survey = Survey::new(goal, explains, budget);
        let is_guessed = is_folded(puzzle) && goal.count() <= MOST_MARKED;
        let guessed = if is_guessed { guess_each(puzzle, goal, &survey, budget) } else { Ok(()) };
        let search = |()| self.general.survey(puzzle.tiles(), puzzle.rules(), &survey, budget);
        let halt = guessed.and_then(search).err();
        Surveyed { survey, outside: Vec::new(), halt }
    }

    /// The closest value to a miss near either end may lie outside the range.
    pub(crate) fn look_outside(
        &mut self,
        puzzle: &Puzzle,
        goal: Goal,
        known: &mut Surveyed,
        budget: &Budget,
    ) {
        for end in [goal.low(), goal.high()].map(|end| puzzle.aimed_at(end)) {
            if known.halt.is_none() && !known.survey.finds().contains_key(&end.target()) {
                let (closest, halt) = self.search_generally(&end, u64::MAX, budget);
                known.outside.extend(closest.filter(|closest| !goal.contains(closest.value())));
                known.halt = halt;
            }
        }
    }

    fn pick(&mut self, puzzle: &Puzzle, known: &mut Surveyed, budget: &Budget) -> Found {
        let target = puzzle.target();
        let first = first_answer(puzzle);
        let (inside, is_unordered) = nearest(known.survey.finds(), target);
        let candidates = || first.iter().chain(inside).chain(&known.outside);
        let Some(closest) = candidates().min_by_key(|solution| solution.distance(target)) else {
            return Found { solution: None, halt: known.halt };
        };
        let distance = closest.distance(target);
        let halt = known.halt.filter(|_| distance > 0);
        let is_scanned = Scan::reach(puzzle).is_some_and(|reach| distance <= reach);
        let is_rival = |other: &Solution| {
            other.distance(target) == distance && other.value() != closest.value()
        };
        let found = match halt {
            None if is_scanned => self.scan.solve(puzzle, distance..=distance, budget),
            None if distance == 0 => shortcut::guess(&mut self.scan, puzzle, budget),
            // Nothing says which of the two a search would meet first.
            None if is_unordered || known.outside.iter().any(is_rival) => {
                return self.find(puzzle, budget);
            }
            _ => None,
        };
        Found { solution: Some(self.respell(found.as_ref().unwrap_or(closest))), halt }
    }
}

impl From<Surveyed> for Reachable {
    fn from(mut surveyed: Surveyed) -> Self {
        let finds = std::mem::take(surveyed.survey.finds());
        let mut reached = Self::default();
        reached.fewest_tiles =
            finds.into_iter().map(|(value, find)| (value, find.turn.tiles())).collect();
        surveyed.outside.iter().for_each(|closest| reached.add(closest));
        reached.halt = surveyed.halt;
        reached
    }
}

/// The best of the finds for `target`, and whether another might have come before it.
fn nearest(finds: &BTreeMap<u64, Find>, target: u64) -> (Option<&Solution>, bool) {
    let below = finds.range(..target).next_back();
    let above = finds.range(target..).next();
    let score = |(value, find): (&u64, &Find)| (value.abs_diff(target), find.turn);
    let is_unordered = below.zip(above).is_some_and(|(below, above)| {
        score(below) == score(above) && below.1.rank.and(above.1.rank).is_none()
    });
    let best = [below, above].into_iter().flatten().min_by_key(|&one| (score(one), one.1.rank));
    (best.and_then(|(_, find)| find.solution.as_ref()), is_unordered)
}

/// The best answer for each target, in order, from an engine on each thread.
fn find_one_by_one(
    puzzle: &Puzzle,
    goal: Goal,
    budget: &Budget,
    emit: &mut dyn FnMut(Puzzle, Found),
) -> Result<(), Halt> {
    let alone = budget.alone();
    for block in blocks(puzzle, goal) {
        let found = budget.map_with(&block, Engine::default, |engine, aimed| {
            alone.check().map(|()| engine.find(aimed, &alone))
        });
        let mut halt = None;
        for (aimed, found) in block.into_iter().zip(found) {
            match found {
                Ok(found) => {
                    halt = halt.or(found.halt);
                    emit(aimed, found);
                }
                Err(before_it_began) => halt = halt.or(Some(before_it_began)),
            }
        }
        halt.map_or(Ok(()), Err)?;
    }
    Ok(())
}

/// Gives the survey the targets that a guess reaches, for as long as most do.
fn guess_each(puzzle: &Puzzle, goal: Goal, survey: &Survey, budget: &Budget) -> Result<(), Halt> {
    for block in blocks(puzzle, goal) {
        let guesses = budget.map_with(&block, Scan::default, |scan, aimed| {
            budget.check().ok().and_then(|()| shortcut::guess(scan, aimed, budget))
        });
        let found = Vec::from_iter(guesses.into_iter().flatten());
        for exact in &found {
            let turn = Turn::before_all(exact.expr().tile_count());
            survey.keep(exact.value(), Find { turn, rank: None, solution: None })?;
        }
        budget.check()?;
        if 2 * found.len() < block.len() {
            break;
        }
    }
    Ok(())
}

/// The puzzle for each target, in blocks that start small so that the first results come soon.
fn blocks(puzzle: &Puzzle, goal: Goal) -> impl Iterator<Item = Vec<Puzzle>> {
    let mut targets = goal.values();
    let sizes = std::iter::successors(Some(16), |size| Some(LARGEST_BLOCK.min(2 * size)));
    let block = move |size| {
        Vec::from_iter(targets.by_ref().take(size as usize).map(|target| puzzle.aimed_at(target)))
    };
    sizes.map(block).take_while(|block| !block.is_empty())
}
