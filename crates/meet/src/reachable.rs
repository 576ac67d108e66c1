//! Every value in a range that the tiles reach.

use std::collections::BTreeMap;

use countdown_core::search::{Lease, Pacer, Window};
use countdown_core::{Budget, Goal, Halt};

use crate::lattice::Lattice;
use crate::level::{Level, sizes};
use crate::search::{Route, Visitor};
use crate::value::Value;

struct Survey {
    fewest: BTreeMap<u64, usize>,
    /// From the first value not yet reached to the last.
    open: Option<Window<u64>>,
    size: usize,
    lease: Lease,
}

impl<V: Value> Visitor<V> for Survey {
    fn wanted(&self) -> Option<Window<u64>> {
        self.open
    }

    fn visit(&mut self, value: u64, _: &Route<V>, _: &mut Pacer<'_>) -> Result<(), Halt> {
        if !self.fewest.contains_key(&value) {
            self.lease.grow(48)?;
            self.fewest.insert(value, self.size);
            self.open = self.open.and_then(|Window { low, high }| {
                let mut missing = (low..=high).filter(|value| !self.fewest.contains_key(value));
                let low = missing.next()?;
                Some(Window { low, high: missing.next_back().unwrap_or(low) })
            });
        }
        Ok(())
    }
}

/// The values in a range that some tiles reach.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reachable {
    /// Each value found, with the fewest tiles that reach it.
    pub fewest_tiles: BTreeMap<u64, usize>,
    /// The limit that stopped the search. With `None` no other value is reachable.
    pub halt: Option<Halt>,
}

pub(crate) fn survey<V: Value>(lattice: &Lattice<V>, goal: Goal, budget: &Budget) -> Reachable {
    let open = Some(goal.into());
    let mut survey = Survey { fewest: BTreeMap::new(), open, size: 0, lease: budget.lease() };
    let halt = survey.run(lattice, goal, &mut budget.pacer()).err();
    Reachable { fewest_tiles: survey.fewest, halt }
}

impl Survey {
    fn run<V: Value>(
        &mut self,
        lattice: &Lattice<V>,
        goal: Goal,
        pacer: &mut Pacer<'_>,
    ) -> Result<(), Halt> {
        for size in sizes(lattice) {
            self.size = size;
            let level = Level::new(lattice, size);
            for task in level.tasks(|| Some(goal.low())) {
                if self.open.is_none() {
                    return Ok(());
                }
                level.search(task, self, pacer)?;
            }
        }
        Ok(())
    }
}
