//! The search for the closest value with the fewest tiles.

use std::sync::Mutex;

use countdown_core::search::{Pacer, Window, lock};
use countdown_core::{Budget, Goal, Halt, Solution};

use crate::lattice::Lattice;
use crate::level::{Level, sizes};
use crate::search::{Route, Visitor};
use crate::value::Value;

/// Tiles used, then the task's place in its level. Of two equally close answers the earlier wins,
/// so it does not matter which thread is first.
type Turn = (usize, usize);

struct Leader<V> {
    distance: u64,
    turn: Turn,
    found: Option<(u64, Route<V>)>,
}

struct Contender<'a, V> {
    target: u64,
    turn: Turn,
    leader: &'a Mutex<Leader<V>>,
}

impl<V: Value> Visitor<V> for Contender<'_, V> {
    fn wanted(&self) -> Option<Window<u64>> {
        let leader = lock(self.leader);
        let wins_a_tie = self.turn < leader.turn;
        let distance = if wins_a_tie { leader.distance } else { leader.distance.checked_sub(1)? };
        Some(Goal::around(self.target, distance).into())
    }

    fn visit(&mut self, value: u64, route: &Route<V>, _: &mut Pacer<'_>) -> Result<(), Halt> {
        let mut leader = lock(self.leader);
        let distance = value.abs_diff(self.target);
        if (distance, self.turn) < (leader.distance, leader.turn) {
            *leader = Leader { distance, turn: self.turn, found: Some((value, route.clone())) };
        }
        Ok(())
    }
}

/// The best answer that is closer than `to_beat`, if any, and what stopped the search, if anything.
pub(crate) fn search<V: Value>(
    lattice: &Lattice<V>,
    target: u64,
    to_beat: u64,
    budget: &Budget,
) -> (Option<Solution>, Option<Halt>) {
    let leader = Mutex::new(Leader { distance: to_beat, turn: (0, 0), found: None });
    let contender = |turn| Contender { target, turn, leader: &leader };
    let least = || Some(contender((usize::MAX, 0)).wanted()?.low);
    let outcome = sizes(lattice).take_while(|_| least().is_some()).try_for_each(|size| {
        let level = Level::new(lattice, size);
        level.for_each(budget, least, |task, pacer| {
            level.search(task, &mut contender((size, task.place)), pacer)
        })
    });
    let found = lock(&leader).found.take();
    let solution = found.map(|(value, route)| Solution::new(route.expression(lattice), value));
    (solution, outcome.err())
}
