//! The public face: picks the arithmetic, and keeps buffers from one puzzle to the next.

use countdown_core::search::{Bag, NormalForm};
use countdown_core::{Budget, Expr, Goal, Halt, Puzzle, Rules, Solution, Tiles};

use crate::fractional::Keyed;
use crate::lattice::Lattice;
use crate::quick::Quick;
use crate::{Reachable, best, fold, listing, reachable, tiny};

/// How far from the target the quick search looks, before the general one takes over.
const MOST_QUICK_DISTANCE: u64 = 6;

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
    quick: Box<Quick>,
    whole: Option<Lattice<u64>>,
    fractional: Option<Lattice<Keyed>>,
    normal: (Rules, NormalForm),
}

/// Evaluates `$work` on the lattice whose arithmetic suits the rules.
macro_rules! with_lattice {
    ($engine:expr, $tiles:expr, $rules:expr, $budget:expr, |$lattice:ident| $work:expr) => {{
        let (bag, use_all) = (Bag::new($tiles), $rules.use_all);
        if $rules.fractions {
            $engine.whole = None;
            let $lattice = Lattice::reuse(&mut $engine.fractional, bag, use_all, $budget);
            $work
        } else {
            $engine.fractional = None;
            let $lattice = Lattice::reuse(&mut $engine.whole, bag, use_all, $budget);
            $work
        }
    }};
}

impl Engine {
    /// An engine with empty buffers.
    pub fn new() -> Self {
        Self::default()
    }

    /// The closest answer with the fewest tiles, the same on every run and for any thread count.
    ///
    /// If the budget runs out, this is the best found so far.
    pub fn solve(&mut self, puzzle: &Puzzle, budget: &Budget) -> Best {
        let (found, halt) = match self.shortcut(puzzle, MOST_QUICK_DISTANCE, budget).flatten() {
            Some(solution) => (solution, None),
            None => self.search(puzzle, u64::MAX, budget),
        };
        Best { solution: self.respell(&found, puzzle.rules()), halt }
    }

    /// The answer of [`Engine::solve`] if that is exact. Not looking for near misses is quicker.
    pub fn solve_exactly(
        &mut self,
        puzzle: &Puzzle,
        budget: &Budget,
    ) -> Result<Option<Solution>, Halt> {
        let found = if let Some(found) = self.shortcut(puzzle, 0, budget) {
            found
        } else {
            let (found, halt) = self.search(puzzle, 1, budget);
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
        let (goal, rules) = (Goal::around(puzzle.target(), distance), puzzle.rules());
        with_lattice!(self, puzzle.tiles(), rules, budget, |lattice| {
            listing::list(lattice, goal, rules, budget, emit)
        })
    }

    /// Each value in `goal` that the tiles reach, with the fewest tiles that reach it.
    pub fn reachable(
        &mut self,
        tiles: &Tiles,
        rules: Rules,
        goal: Goal,
        budget: &Budget,
    ) -> Reachable {
        with_lattice!(self, tiles, rules, budget, |lattice| reachable::survey(
            lattice, goal, budget
        ))
    }

    /// What a search for small puzzles finds, if one suits. None of them misses an exact answer.
    fn shortcut(
        &mut self,
        puzzle: &Puzzle,
        most_distance: u64,
        budget: &Budget,
    ) -> Option<Option<Solution>> {
        if Quick::suits(puzzle) {
            Some(self.quick.solve(puzzle, most_distance, budget))
        } else {
            tiny::suits(puzzle).then(|| tiny::solve(puzzle))
        }
    }

    fn respell(&mut self, solution: &Solution, rules: Rules) -> Solution {
        if self.normal.0 != rules {
            self.normal = (rules, NormalForm::new(rules));
        }
        Solution::new(self.normal.1.respell(solution.expr()), solution.value())
    }

    /// The best answer that is closer than `too_far`, or else some legal answer.
    fn search(
        &mut self,
        puzzle: &Puzzle,
        too_far: u64,
        budget: &Budget,
    ) -> (Solution, Option<Halt>) {
        let (target, tiles, rules) = (puzzle.target(), puzzle.tiles(), puzzle.rules());
        let mut improve = |tiles: &Tiles, to_beat: &Solution| {
            with_lattice!(self, tiles, rules, budget, |lattice| {
                best::search(lattice, target, to_beat.distance(target).min(too_far), budget)
            })
        };
        if rules.use_all {
            return fold::use_all(puzzle, improve);
        }
        let tile =
            tiles.iter().copied().min_by_key(|&tile| (tile.abs_diff(target), tile)).unwrap_or(1);
        let to_beat = Solution::new(Expr::tile(tile), tile);
        let (better, halt) = improve(tiles, &to_beat);
        (better.unwrap_or(to_beat), halt)
    }
}
