//! Depth-first search over a postfix stack.
//!
//! Every expression is a run of two moves: push an unused tile, or replace the top two values with
//! their result. `100 6 * 2 +` passes through the stacks `[100]`, `[100, 6]`, `[600]`, `[600, 2]`
//! and `[602]`. The search makes each move that the pruning rules allow, then takes it back. Only
//! normal forms are reported, so it never needs to remember what it has seen.
//!
//! Nearly all nodes lie in the last levels, which are entered only if they can hold a solution. With
//! a single target, a stack with up to three tiles to come is tested backward from it. With a range,
//! the expressions of up to four spare tiles are listed once, and tested in vector lanes.
//!
//! Memory is O(n) for each thread, beside fixed caches for those tests. Time grows about twentyfold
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
mod lanes;
mod lookahead;
mod machine;
mod operands;
mod outbox;

use std::collections::VecDeque;

use countdown_core::search::Bag;
use countdown_core::{Budget, Halt, Sink, Solver, Tiles};
use pulp::Arch;

use machine::Machine;

/// Subtrees differ greatly in size, so it takes many to keep every thread busy to the end.
const TASKS_PER_THREAD: usize = 512;

/// Keeps the list of tasks to a megabyte or so, whatever the thread count.
const MOST_TASKS: usize = 8192;

/// So many tiles are done before a thread has started. For a single target, so is one more.
const MOST_TILES_ALONE: usize = 5;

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
        // A single target uses no lanes, and to ask which there are takes a while.
        let arch = if sink.goal().single().is_some() { Arch::Scalar } else { Arch::new() };
        search(tiles, sink, budget, arch)
    }
}

fn search(tiles: &Tiles, sink: &dyn Sink, budget: &Budget, arch: Arch) -> Result<(), Halt> {
    let bag = Bag::new(tiles);
    let mut prefixes = VecDeque::from([Vec::new()]);
    let most_alone = MOST_TILES_ALONE + usize::from(sink.goal().single().is_some());
    if tiles.len() > most_alone && budget.threads() > 1 {
        let enough = budget.threads().saturating_mul(TASKS_PER_THREAD).min(MOST_TASKS);
        let mut machine = Machine::new(&bag, sink, arch);
        let mut pacer = budget.pacer();
        while prefixes.len() < enough
            && let Some(prefix) = prefixes.pop_front()
        {
            prefixes.extend(machine.extend(&prefix, &mut pacer)?);
        }
    }
    budget.for_each_with(
        prefixes.into_iter(),
        || Machine::new(&bag, sink, arch),
        |machine, prefix, pacer| machine.exhaust(&prefix, pacer),
    )
}

#[cfg(test)]
mod tests {
    use countdown_core::Goal;
    use countdown_core::sinks::Collect;

    use super::*;

    struct AtWidth(Arch);

    impl Solver for AtWidth {
        fn name(&self) -> &'static str {
            Rpn.name()
        }

        fn about(&self) -> &'static str {
            Rpn.about()
        }

        fn search(&self, tiles: &Tiles, sink: &dyn Sink, budget: &Budget) -> Result<(), Halt> {
            search(tiles, sink, budget, self.0)
        }
    }

    fn widths() -> Vec<Arch> {
        #[allow(unused_mut, reason = "only x86-64 has a third")]
        let mut widths = vec![Arch::Scalar, Arch::new()];
        #[cfg(target_arch = "x86_64")]
        widths.extend(pulp::x86::V3::try_new().map(Arch::V3));
        widths
    }

    #[test]
    fn each_vector_width_keeps_the_contract() {
        widths().into_iter().for_each(|arch| countdown_contract::assert_solver(&AtWidth(arch)));
    }

    /// No float holds every value, so a search for any uses no lanes.
    #[test]
    fn lanes_lose_nothing_and_keep_the_order_where_floats_run_out() {
        let puzzles: [(&str, &[u64]); 4] = [
            ("100..999", &[3, 7, 7, 10, 25, 50, 75]),
            ("1..2", &[4093, 4091, 2047, 2045, 3, 1]),
            ("1000..2040", &[4099, 4097, 4096, 2049, 2048, 2]),
            ("10000..83000", &[100, 99, 98, 97, 96, 95]),
        ];
        for (goal, tiles) in puzzles {
            let listed = |goal: Goal, arch| {
                let found = Collect::new(goal);
                search(&Tiles::new(tiles).unwrap(), &found, &Budget::default().alone(), arch)
                    .unwrap();
                found.take()
            };
            let goal: Goal = goal.parse().unwrap();
            let mut wanted = listed(Goal::ANY, Arch::Scalar);
            wanted.retain(|solution| goal.contains(solution.value()));
            assert!(
                !wanted.is_empty() && widths().into_iter().all(|arch| listed(goal, arch) == wanted),
                "{goal}"
            );
        }
    }
}
