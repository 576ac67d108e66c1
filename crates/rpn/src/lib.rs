//! Depth-first search over a postfix stack.
//!
//! Every expression is a run of two moves: push an unused tile, or replace the top two values with
//! their result. `100 6 * 2 +` passes through the stacks `[100]`, `[100, 6]`, `[600]`, `[600, 2]`
//! and `[602]`. The search makes each move that the pruning rules allow, then takes it back. Only
//! normal forms are reported, so it never needs to remember what it has seen.
//!
//! Nearly all nodes lie in the last levels. With a single target, a stack with up to three tiles to
//! come is first tested against the target, and those levels are entered only if they can hold a
//! solution.
//!
//! Memory is O(n) for each thread, beside a fixed cache for that test. Time grows about twentyfold
//! with each tile.
//!
//! ```
//! use countdown_core::{Budget, Solver, Tiles, sinks::Collect};
//!
//! let found = Collect::new("952".parse()?);
//! countdown_rpn::Rpn.search(&Tiles::new([25, 50, 75, 100, 3, 6])?, &found, &Budget::default())?;
//! assert_eq!(found.take().len(), 2);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod backward;
mod endings;
mod lookahead;
mod machine;

use std::collections::VecDeque;

use countdown_core::search::Bag;
use countdown_core::{Budget, Halt, Sink, Solver, Tiles};

use machine::Machine;

/// Subtrees differ greatly in size, so it takes many to keep every thread busy to the end.
const TASKS_PER_THREAD: usize = 512;

/// Keeps the list of tasks to a megabyte or so, whatever the thread count.
const MOST_TASKS: usize = 8192;

/// Fewer tiles are done before a thread has started.
const FEWEST_TILES_TO_SHARE: usize = 5;

/// The depth-first postfix search.
#[derive(Clone, Copy, Debug, Default)]
pub struct Rpn;

impl Solver for Rpn {
    fn name(&self) -> &'static str {
        "rpn"
    }

    fn about(&self) -> &'static str {
        "List the distinct solutions by depth-first search, in almost no memory"
    }

    fn work_unit(&self) -> &'static str {
        "stacks visited"
    }

    fn search(&self, tiles: &Tiles, sink: &dyn Sink, budget: &Budget) -> Result<(), Halt> {
        let bag = Bag::new(tiles);
        let mut prefixes = VecDeque::from([Vec::new()]);
        if tiles.len() >= FEWEST_TILES_TO_SHARE && budget.threads() > 1 {
            let enough = budget.threads().saturating_mul(TASKS_PER_THREAD).min(MOST_TASKS);
            let mut machine = Machine::new(&bag, sink);
            let mut pacer = budget.pacer();
            while prefixes.len() < enough
                && let Some(prefix) = prefixes.pop_front()
            {
                prefixes.extend(machine.extend(&prefix, &mut pacer)?);
            }
        }
        budget.for_each_with(
            prefixes.into_iter(),
            || Machine::new(&bag, sink),
            |machine, prefix, pacer| machine.exhaust(&prefix, pacer),
        )
    }
}
