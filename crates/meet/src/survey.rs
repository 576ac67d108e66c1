//! Every value in a range that the tiles reach, from one pass over the tables.

use std::collections::BTreeMap;

use countdown_core::search::{Lease, Pacer, Window};
use countdown_core::{Budget, Goal, Halt, Reachable, Solution, Token};

use crate::lattice::Lattice;
use crate::level::{Level, sizes};
use crate::search::{Route, Visitor};
use crate::value::Value;

/// A range of at most this many values has a bit for each, to pass over repeats quickly.
const MOST_MARKED: u64 = 1 << 20;

/// The first way in which a value was reached, which has the fewest tiles.
pub(crate) struct Find {
    pub(crate) tiles: usize,
    /// How many values were found before it.
    pub(crate) rank: usize,
    pub(crate) solution: Option<Solution>,
}

pub(crate) struct Surveyed {
    pub(crate) finds: BTreeMap<u64, Find>,
    pub(crate) halt: Option<Halt>,
}

impl From<Surveyed> for Reachable {
    fn from(survey: Surveyed) -> Self {
        let mut reached = Self::default();
        let fewest_tiles = survey.finds.into_iter().map(|(value, find)| (value, find.tiles));
        reached.fewest_tiles = fewest_tiles.collect();
        reached.halt = survey.halt;
        reached
    }
}

struct Survey<'a, V> {
    lattice: &'a Lattice<V>,
    goal: Goal,
    explains: bool,
    finds: BTreeMap<u64, Find>,
    marks: Vec<bool>,
    /// From the first value not yet reached to the last.
    open: Option<Window<u64>>,
    size: usize,
    lease: Lease,
}

impl<V: Value> Visitor<V> for Survey<'_, V> {
    fn wanted(&self) -> Option<Window<u64>> {
        self.open
    }

    #[inline]
    fn visit(&mut self, value: u64, route: &Route<V>, _: &mut Pacer<'_>) -> Result<(), Halt> {
        let is_known = match self.marks.get_mut((value - self.goal.low()) as usize) {
            Some(mark) => std::mem::replace(mark, true),
            None => self.finds.contains_key(&value),
        };
        if is_known {
            return Ok(());
        }
        let solution = self.explains.then(|| Solution::new(route.expression(self.lattice), value));
        let token_bytes = if self.explains { 2 * self.size * size_of::<Token>() } else { 0 };
        self.lease.grow(2 * size_of::<Find>() + token_bytes)?;
        self.finds.insert(value, Find { tiles: self.size, rank: self.finds.len(), solution });
        self.open = self.open.and_then(|Window { low, high }| {
            let mut missing = (low..=high).filter(|value| !self.finds.contains_key(value));
            let low = missing.next()?;
            Some(Window { low, high: missing.next_back().unwrap_or(low) })
        });
        Ok(())
    }
}

/// Finds each value in `goal`, with an expression if it `explains`.
pub(crate) fn run<V: Value>(
    lattice: &Lattice<V>,
    goal: Goal,
    explains: bool,
    budget: &Budget,
) -> Surveyed {
    let marked = if goal.count() <= MOST_MARKED { goal.count() as usize } else { 0 };
    let marks = vec![false; marked];
    let finds = BTreeMap::new();
    let open = Some(goal.into());
    let lease = budget.lease();
    let mut survey = Survey { lattice, goal, explains, finds, marks, open, size: 0, lease };
    let halt = survey.run(&mut budget.pacer()).err();
    Surveyed { finds: survey.finds, halt }
}

impl<V: Value> Survey<'_, V> {
    fn run(&mut self, pacer: &mut Pacer<'_>) -> Result<(), Halt> {
        let least = self.goal.low();
        for size in sizes(self.lattice) {
            self.size = size;
            let level = Level::new(self.lattice, size);
            for task in level.tasks(|| Some(least)) {
                if self.open.is_none() {
                    return Ok(());
                }
                level.search(task, self, pacer)?;
            }
        }
        Ok(())
    }
}
