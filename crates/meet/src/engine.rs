//! The public face: picks the method, and keeps buffers from one puzzle to the next.

use std::collections::BTreeMap;

use countdown_core::search::NormalForm;
use countdown_core::{Budget, Goal, Halt, Puzzle, Rules, Solution, Tiles};
use pulp::Arch;

use crate::general::General;
use crate::scan::Scan;

/// The values in a range that some tiles reach.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reachable {
    /// Each value found, with the fewest tiles that reach it.
    pub fewest_tiles: BTreeMap<u64, usize>,
    /// The limit that stopped the search. With `None` no other value is reachable.
    pub halt: Option<Halt>,
}

/// The answer to a puzzle.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Best {
    /// The closest answer found, with the fewest tiles, in normal form.
    pub solution: Solution,
    /// The limit that stopped the search. With `None` the answer is proven best.
    pub halt: Option<Halt>,
}

/// Solves puzzles. Keep one for each thread: it reuses its buffers, and its tables too for as long
/// as the tiles stay the same.
#[derive(Debug, Default)]
pub struct Engine {
    pub(crate) scan: Scan,
    pub(crate) general: General,
    normal: (Rules, NormalForm),
}

impl Engine {
    /// An engine with empty buffers.
    pub fn new() -> Self {
        Self::default()
    }

    /// An engine for each width of vector that this machine has, to check one against another.
    #[doc(hidden)]
    pub fn at_each_width() -> Vec<Self> {
        let mut widths = vec![Arch::Scalar, Arch::new()];
        #[cfg(target_arch = "x86_64")]
        widths.extend(pulp::x86::V3::try_new().map(Arch::V3));
        widths.dedup_by_key(|width| std::mem::discriminant(width));
        widths.into_iter().map(|width| Self { scan: Scan::new(width), ..Self::default() }).collect()
    }

    /// The closest answer with the fewest tiles, the same on every run and for any thread count.
    ///
    /// If the budget runs out, this is the best found so far.
    pub fn solve(&mut self, puzzle: &Puzzle, budget: &Budget) -> Best {
        let near = Scan::reach(puzzle).and_then(|reach| self.scan.solve(puzzle, 0..=reach, budget));
        let (found, halt) = match near {
            Some(solution) => (solution, None),
            None => self.general.search(puzzle, u64::MAX, budget),
        };
        Best { solution: self.respell(&found, puzzle.rules()), halt }
    }

    /// The answer of [`Engine::solve`] if that is exact. Not looking for near misses is quicker.
    pub fn solve_exactly(
        &mut self,
        puzzle: &Puzzle,
        budget: &Budget,
    ) -> Result<Option<Solution>, Halt> {
        let found = if Scan::reach(puzzle).is_some() {
            self.scan.solve(puzzle, 0..=0, budget)
        } else {
            let (found, halt) = self.general.search(puzzle, 1, budget);
            halt.map_or(Ok(()), Err)?;
            Some(found).filter(|found| found.value() == puzzle.target())
        };
        Ok(found.map(|found| self.respell(&found, puzzle.rules())))
    }

    /// Passes `emit` each distinct solution at most `distance` from the target: those with fewer
    /// tiles first, then those with a smaller largest step. With the distance of the best answer,
    /// that is simplest first.
    ///
    /// An error from `emit` ends the listing. If the budget runs out, what was found is passed on.
    ///
    /// ```
    /// use countdown_core::{Budget, Puzzle};
    ///
    /// let (puzzle, mut count) = (Puzzle::new(100, [5, 5, 4, 4])?, 0);
    /// countdown_meet::Engine::new().list(&puzzle, 0, &Budget::default(), |_| {
    ///     count += 1;
    ///     Ok(())
    /// })?;
    /// assert_eq!(count, 2);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn list(
        &mut self,
        puzzle: &Puzzle,
        distance: u64,
        budget: &Budget,
        emit: impl FnMut(Solution) -> Result<(), Halt>,
    ) -> Result<(), Halt> {
        self.general.list(puzzle, Goal::around(puzzle.target(), distance), budget, emit)
    }

    /// Each value in `goal` that the tiles reach, with the fewest tiles that reach it.
    pub fn reachable(
        &mut self,
        tiles: &Tiles,
        rules: Rules,
        goal: Goal,
        budget: &Budget,
    ) -> Reachable {
        let survey = self.general.survey(tiles, rules, goal, false, budget);
        let fewest_tiles =
            survey.finds.into_iter().map(|(value, find)| (value, find.tiles)).collect();
        Reachable { fewest_tiles, halt: survey.halt }
    }

    pub(crate) fn respell(&mut self, solution: &Solution, rules: Rules) -> Solution {
        if self.normal.0 != rules {
            self.normal = (rules, NormalForm::new(rules));
        }
        Solution::new(self.normal.1.respell(solution.expr()), solution.value())
    }
}
