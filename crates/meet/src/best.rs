//! The search for the closest value with the fewest tiles.

use std::sync::Mutex;

use countdown_core::search::{Pacer, Window, lock};
use countdown_core::{Budget, Goal, Halt, Solution};

use crate::level::{Level, Turn};
use crate::search::{Route, Visitor};
use crate::value::Value;

/// What an answer must beat. Of two that are equally close, the one with the earlier turn wins.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Score {
    distance: u64,
    turn: Turn,
}

/// The best answer so far, from the levels that were searched in any order.
pub(crate) struct Leader {
    target: u64,
    score: Score,
    pub(crate) solution: Option<Solution>,
}

impl Leader {
    /// Takes only what is closer than `too_far`.
    pub(crate) fn new(target: u64, too_far: u64) -> Self {
        Self { target, score: Score { distance: too_far, turn: Turn::FIRST }, solution: None }
    }

    /// Improves on the answer, if the level can.
    pub(crate) fn search<V: Value>(
        &mut self,
        level: &Level<'_, V>,
        budget: &Budget,
    ) -> Result<(), Halt> {
        let lead = Mutex::new(Lead { score: self.score, found: None });
        let contender = |turn| Contender { target: self.target, turn, lead: &lead };
        // A task that has not begun is later than all of this level that have.
        let least = || Some(contender(level.last_turn()).wanted()?.low);
        if least().is_none() {
            return Ok(());
        }
        tracing::debug!(tiles = level.first_turn().tiles(), "searching");
        let outcome = level.share(
            budget,
            level.tasks(least),
            || (),
            |(), task, pacer| level.search(task, &mut contender(task.turn), pacer),
        );
        let Lead { score, found } = &*lock(&lead);
        if let Some((value, route)) = found {
            self.score = *score;
            self.solution = Some(Solution::new(route.expression(level.lattice), *value));
        }
        outcome
    }
}

struct Lead<V> {
    score: Score,
    /// Its value and its route, if it is from the level that is being searched.
    found: Option<(u64, Route<V>)>,
}

struct Contender<'a, V> {
    target: u64,
    turn: Turn,
    lead: &'a Mutex<Lead<V>>,
}

impl<V: Value> Visitor<V> for Contender<'_, V> {
    fn wanted(&self) -> Option<Window<u64>> {
        let score = lock(self.lead).score;
        let wins_a_tie = self.turn < score.turn;
        let distance = if wins_a_tie { score.distance } else { score.distance.checked_sub(1)? };
        Some(Goal::around(self.target, distance).into())
    }

    fn visit(&mut self, value: u64, route: &Route<V>, _: &mut Pacer<'_>) -> Result<(), Halt> {
        let mut lead = lock(self.lead);
        let score = Score { distance: value.abs_diff(self.target), turn: self.turn };
        if score < lead.score {
            *lead = Lead { score, found: Some((value, route.clone())) };
        }
        Ok(())
    }
}
