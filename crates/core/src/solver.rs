//! The interface between a listing algorithm and whoever wants its solutions.

use crate::{Budget, Goal, Halt, Solution, Tiles};

/// An algorithm that lists solutions under the television rules.
///
/// It never prints, counts or limits: that is the work of the [`Sink`].
pub trait Solver: Sync {
    /// One lowercase word, which is also the name of its subcommand.
    fn name(&self) -> &'static str;

    /// One line for `--help`.
    fn about(&self) -> &'static str;

    /// Which solutions it promises.
    fn coverage(&self) -> Coverage {
        Coverage::Distinct
    }

    /// What [`Budget::work`] counts for this algorithm, in the plural.
    fn work_unit(&self) -> &'static str {
        "steps tried"
    }

    /// Hands `sink` the solutions whose value is in its goal, in normal form.
    ///
    /// With one thread the order is repeatable. `Ok` means that the search was complete.
    fn search(&self, tiles: &Tiles, sink: &dyn Sink, budget: &Budget) -> Result<(), Halt>;
}

/// Which solutions a [`Solver`] promises.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Coverage {
    /// Exactly the distinct solutions, each once.
    Distinct,
    /// At least one solution for each reachable value, and none twice.
    EachValue,
}

/// Receives solutions, possibly from several threads at once.
pub trait Sink: Sync {
    /// The values wanted now. The goal may shrink during a search but never grows, so a solver
    /// may work from an earlier answer.
    fn goal(&self) -> Goal;

    /// Takes a solution. An error, usually [`Halt::Enough`], ends the search.
    fn accept(&self, solution: Solution) -> Result<(), Halt>;

    /// Takes several in order. A sink that locks or counts can do that once for them all.
    fn accept_all(&self, solutions: &[Solution]) -> Result<(), Halt> {
        solutions.iter().try_for_each(|solution| self.accept(solution.clone()))
    }
}
