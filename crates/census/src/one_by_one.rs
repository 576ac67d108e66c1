//! A census under rules for which there are no tables: a solver is asked about each selection.

use countdown_core::{Budget, Goal, Halt, Tiles};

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
        reached: impl Fn(&mut S, &Tiles, Goal) -> Result<Vec<u64>, Halt> + Sync,
        mut emit: impl FnMut(Row) -> Result<(), Halt>,
    ) -> Summary {
        let mut summary = self.empty_summary();
        let outcome = Multisets::new(&self.kinds, self.tiles, budget).and_then(|sets| {
            for wave in runs(sets.of_size(self.tiles), WAVE * budget.threads()) {
                let examined = budget.map_with(&Vec::from_iter(wave), S::default, |state, &id| {
                    budget.check()?;
                    self.examine_one(&sets, id, |tiles, window| reached(state, tiles, window))
                });
                for outcome in examined {
                    let (row, targets) = outcome?;
                    summary.add(&row);
                    for target in targets {
                        summary.by_target[(target - self.range.low()) as usize] += 1;
                    }
                    emit(row)?;
                }
            }
            Ok(())
        });
        Summary { halt: outcome.err(), ..summary }
    }

    /// A selection's row, and the targets that it reaches.
    fn examine_one(
        &self,
        sets: &Multisets<'_>,
        id: Id,
        reached: impl FnOnce(&Tiles, Goal) -> Result<Vec<u64>, Halt>,
    ) -> Result<(Row, Vec<u64>), Halt> {
        let mut selection = Unpacked::default();
        sets.unpack(id, &mut selection);
        let tiles = Vec::from_iter(selection.kinds.iter().rev().map(|&kind| sets.tile(kind)));
        let window = Goal::new(self.window().low, self.window().high).expect("it holds the range");
        let mut values = reached(&Tiles::new(&tiles[..]).expect("a pool has no 0"), window)?;
        let missing = Vec::from_iter(window.values().filter(|n| values.binary_search(n).is_err()));
        values.retain(|&value| self.range.contains(value));
        Ok((Row::new(tiles, sets.draws(&selection.kinds), self.range, &missing), values))
    }
}
