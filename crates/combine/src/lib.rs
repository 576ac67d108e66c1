//! Breadth-first combination of expressions, grouped by the tiles they use.
//!
//! Generation `k` holds every expression of `k` tiles. It is made by joining two smaller ones that
//! share no tile: from `100 6 2`, generation 2 has `100 * 6`, and generation 3 joins it with `2`.
//! Expressions are grouped by their set of tiles, so only disjoint groups ever meet.
//!
//! Each generation is some twenty times the one before, so only the early ones are stored. The late
//! ones are looked up: the goal and one operand say what the other must be, and groups are sorted
//! by value.
//!
//! Time grows about tenfold and memory about fivefold with each tile, in uneven steps.
//!
//! ```
//! use countdown_combine::Combine;
//! use countdown_core::{Budget, Solver, Tiles, sinks::Collect};
//!
//! let found = Collect::new("952".parse()?);
//! Combine.search(&Tiles::new([25, 50, 75, 100, 3, 6])?, &found, &Budget::default())?;
//! assert_eq!(found.take().len(), 2);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod arena;
mod generation;
mod lookup;
mod sieve;

use countdown_core::search::Bag;
use countdown_core::{Budget, Halt, Sink, Solver, Tiles};

use arena::Arena;
use lookup::Lookup;

/// The breadth-first combination of expressions.
#[derive(Clone, Copy, Debug, Default)]
pub struct Combine;

impl Solver for Combine {
    fn name(&self) -> &'static str {
        "combine"
    }

    fn about(&self) -> &'static str {
        "List the distinct solutions generation by generation, those with few tiles first"
    }

    fn work_unit(&self) -> &'static str {
        "operands tried"
    }

    fn search(&self, tiles: &Tiles, sink: &dyn Sink, budget: &Budget) -> Result<(), Halt> {
        let bag = Bag::new(tiles);
        let mut arena = Arena::new(budget);
        for size in 1..=tiles.len() {
            // A generation is searched before it is stored, so running out of memory loses least.
            // The smaller side of any split must be stored; a little more saves lookups.
            if size > 1 && arena.generations() < (size * 3 / 5).max(size / 2) {
                generation::store_next(&mut arena, &bag, budget)?;
            }
            let sets =
                bag.subsets_where(bag.all(), size, |set| bag.ceiling(set) >= sink.goal().low());
            let tasks = sets.flat_map(|set| lookup::tasks(&bag, set));
            budget.for_each_with(
                tasks,
                || Lookup::new(&arena, &bag, sink),
                |lookup, task, pacer| lookup.run(task, pacer),
            )?;
        }
        Ok(())
    }
}
