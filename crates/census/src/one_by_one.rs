//! A census without tables, for want of memory or under rules that have none: a solver is asked about each selection.

use countdown_core::{Budget, Goal, Halt};

use crate::multisets::{Id, Multisets, Unpacked, runs};
use crate::{Census, Row, Summary};

/// Each thread has so many selections between one delivery of rows and the next.
const WAVE: usize = 32;

impl Census {
    /// Like [`Census::run`], but `reached` gives the values in a range that a selection reaches, from
    /// small to large. It is called on all threads, each with a state `S` of its own.
    pub fn run_with<S: Default>(
        &self,
        budget: &Budget,
        reached: impl Fn(&mut S, &[u64], Goal) -> Result<Vec<u64>, Halt> + Sync,
        mut emit: impl FnMut(Row) -> Result<(), Halt>,
    ) -> Summary {
        let mut summary = self.empty_summary();
        // A count for each target, and for each thread its lists of values and its rows' targets.
        let counts = budget.lease();
        let paid = counts.grow(self.range.count() as usize * (8 + (16 + WAVE) * budget.threads()));
        let outcome = paid.and_then(|()| {
            let sets = Multisets::new(&self.pool, self.tiles, budget)?;
            for wave in runs(sets.of_size(self.tiles), WAVE * budget.threads()) {
                let examined = budget.map_with(&Vec::from_iter(wave), S::default, |state, &id| {
                    budget.check()?;
                    self.examine_one(&sets, id, |tiles, window| reached(state, tiles, window))
                });
                for outcome in examined {
                    let (row, targets) = outcome?;
                    summary.add(&row);
                    for (count, is_reached) in summary.by_target.iter_mut().zip(targets) {
                        *count += u64::from(is_reached);
                    }
                    emit(row)?;
                }
            }
            Ok(())
        });
        Summary { halt: outcome.err(), ..summary }
    }

    /// A selection's row, and for each target whether it is reached.
    fn examine_one(
        &self,
        sets: &Multisets<'_>,
        id: Id,
        reached: impl FnOnce(&[u64], Goal) -> Result<Vec<u64>, Halt>,
    ) -> Result<(Row, Vec<bool>), Halt> {
        let mut selection = Unpacked::default();
        sets.unpack(id, &mut selection);
        let mut tiles = Vec::from_iter(selection.kinds.iter().map(|&kind| sets.tile(kind)));
        tiles.sort_unstable_by(|a, b| b.cmp(a));
        let window = Goal::new(self.window().low, self.window().high).expect("it holds the range");
        let values = reached(&tiles, window)?;
        let missing = Vec::from_iter(window.values().filter(|n| values.binary_search(n).is_err()));
        let targets = self.range.values().map(|target| values.binary_search(&target).is_ok());
        let row = Row::new(tiles, self.draws(sets, &selection.kinds), self.range, &missing);
        Ok((row, targets.collect()))
    }
}
