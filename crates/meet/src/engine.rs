//! The public face: picks the arithmetic, and keeps buffers from one puzzle to the next.

use countdown_core::search::{Bag, NormalForm};
use countdown_core::{Budget, Expr, Goal, Halt, Puzzle, Rules, Solution, Tiles};

use crate::fold::{fold, unfold};
use crate::fractional::Keyed;
use crate::lattice::Lattice;
use crate::quick::Quick;
use crate::{Reachable, best, listing, reachable};

/// When all of more tiles than this must be used, the surplus is first folded into one.
const MOST_TILES_UNFOLDED: usize = 7;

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
        let (found, halt) = match self.quick.solve(puzzle, budget) {
            Some(solution) => (solution, None),
            None if puzzle.rules().use_all => self.solve_with_all(puzzle, budget),
            None => {
                let distance = |tile: &u64| tile.abs_diff(puzzle.target());
                let tiles = puzzle.tiles().iter().copied();
                let tile = tiles.min_by_key(|tile| (distance(tile), *tile)).unwrap_or(1);
                let to_beat = Solution::new(Expr::tile(tile), tile);
                let (better, halt) = self.improve(puzzle, puzzle.tiles(), &to_beat, budget);
                (better.unwrap_or(to_beat), halt)
            }
        };
        if self.normal.0 != puzzle.rules() {
            self.normal = (puzzle.rules(), NormalForm::new(puzzle.rules()));
        }
        Best { solution: Solution::new(self.normal.1.respell(found.expr()), found.value()), halt }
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

    /// Any exact answer that uses every tile is a best one, and most puzzles with many tiles have
    /// one in which the small tiles merely cancel out. So those are folded, fewer each round.
    fn solve_with_all(&mut self, puzzle: &Puzzle, budget: &Budget) -> (Solution, Option<Halt>) {
        let bag = Bag::new(puzzle.tiles());
        let count = bag.tiles().len();
        let mut best = fold(bag.tiles());
        for kept in count.min(MOST_TILES_UNFOLDED) - 1..count {
            let (large, small) = bag.tiles().split_at(kept);
            let folded = fold(small);
            let Ok(tiles) = Tiles::new([large, &[folded.value()]].concat()) else { continue };
            let (better, halt) = self.improve(puzzle, &tiles, &best, budget);
            best = better.and_then(|outer| unfold(&outer, &folded)).unwrap_or(best);
            if best.value() == puzzle.target() {
                break;
            }
            if halt.is_some() {
                return (best, halt);
            }
        }
        (best, None)
    }

    fn improve(
        &mut self,
        puzzle: &Puzzle,
        tiles: &Tiles,
        to_beat: &Solution,
        budget: &Budget,
    ) -> (Option<Solution>, Option<Halt>) {
        let target = puzzle.target();
        with_lattice!(self, tiles, puzzle.rules(), budget, |lattice| {
            best::search(lattice, target, to_beat.distance(target), budget)
        })
    }
}
