//! Reduction of configurations: take two numbers, put back one.
//!
//! A configuration is the numbers on the table. `{100, 6, 2}` reduces to `{600, 2}` and that to
//! `{602}`. Many orders of steps lead to the same numbers, so a memo keyed on the sorted values
//! alone lets each configuration be expanded once. That forgets other ways to reach it: every
//! reachable value is found, but not every solution.
//!
//! The search goes level by level, from many numbers to few, so nothing recurses. A configuration
//! remembers only the step that first made it, and expressions are replayed from those steps.
//!
//! Time grows twentyfold or more with each tile, and memory tenfold or more.
//!
//! ```
//! use countdown_core::{Budget, Solver, Tiles, sinks::Collect};
//!
//! let found = Collect::new("602".parse()?);
//! countdown_reduce::Reduce.search(&Tiles::new([100, 6, 2])?, &found, &Budget::default())?;
//! assert_eq!(found.take()[0].to_string(), "100 * 6 + 2 = 602");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod backward;
mod expand;
mod level;
mod reduction;
mod report;

use countdown_core::search::Bag;
use countdown_core::{Budget, Coverage, Expr, Halt, Sink, Solver, Tiles};

use expand::Expansion;
use level::{Level, Memo};
use report::Reporter;

/// The memoised reduction of configurations.
#[derive(Clone, Copy, Debug, Default)]
pub struct Reduce;

impl Solver for Reduce {
    fn name(&self) -> &'static str {
        "reduce"
    }

    fn about(&self) -> &'static str {
        "Find a solution for each reachable target by reducing the numbers two at a time"
    }

    fn coverage(&self) -> Coverage {
        Coverage::EachValue
    }

    fn work_unit(&self) -> &'static str {
        "configurations explored"
    }

    fn search(&self, tiles: &Tiles, sink: &dyn Sink, budget: &Budget) -> Result<(), Halt> {
        let reporter = Reporter::new(sink, budget);
        let outcome = explore(Bag::new(tiles).tiles(), &reporter, budget);
        if reporter.is_finished() { Ok(()) } else { outcome }
    }
}

fn explore(tiles: &[u64], reporter: &Reporter<'_>, budget: &Budget) -> Result<(), Halt> {
    for &tile in tiles.iter().filter(|&&tile| reporter.goal().contains(tile)) {
        reporter.offer(tile, || Expr::tile(tile))?;
        if reporter.has_one_target() {
            return Ok(());
        }
    }
    let mut levels = vec![Level::root(tiles, budget)?];
    while let Some(level) = levels.last().filter(|level| level.len() > 0) {
        tracing::debug!(numbers = level.width(), configurations = level.len(), "expanding");
        let next = Memo::new(level.width() - 1, budget);
        let expansion = Expansion { levels: &levels, next: &next, reporter };
        budget.for_each(level.batches(), |batch, pacer| expansion.run(batch, pacer))?;
        levels.push(next.close());
    }
    Ok(())
}
