//! The public face: picks the method, and keeps buffers from one puzzle to the next.

use std::ops::RangeInclusive;

use countdown_core::search::{Bag, NormalForm};
use countdown_core::{Budget, Count, Found, Goal, Halt, Puzzle, Rules, Solution};
use pulp::Arch;

use crate::general::{
    General, first_answer, is_folded, is_one_quotient, makes_fractions, nearest_tile,
};
use crate::listing::{Listing, Request};
use crate::scan::Scan;
use crate::{fold, shortcut};

/// A [`Found`] that always has a solution.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Best {
    /// The closest answer found, with the fewest tiles, in normal form.
    pub solution: Solution,
    /// The limit that stopped the search. With `None` the answer is proven best.
    pub halt: Option<Halt>,
    /// Whether any answer was found. Near 2^64, tiles that must be used with only some operations
    /// may have none. The solution is then a lone tile that stands in for one.
    pub is_legal: bool,
}

impl Best {
    pub(crate) fn new(found: Found, puzzle: &Puzzle) -> Self {
        let is_legal = found.solution.is_some();
        let solution = found.solution.unwrap_or_else(|| nearest_tile(puzzle));
        Self { solution, halt: found.halt, is_legal }
    }
}

/// Solves puzzles. Keep one for each thread: it reuses its buffers, and its tables too for as long
/// as the tiles stay the same.
#[derive(Debug, Default)]
pub struct Engine {
    pub(crate) scan: Scan,
    pub(crate) general: General,
    pub(crate) listing: Listing,
    normal: NormalForm,
    /// Those that `normal` spells for.
    normal_rules: Rules,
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

    /// [`countdown_core::Engine::best`], as a [`Best`].
    pub fn solve(&mut self, puzzle: &Puzzle, budget: &Budget) -> Best {
        Best::new(self.find(puzzle, budget), puzzle)
    }

    pub(crate) fn find(&mut self, puzzle: &Puzzle, budget: &Budget) -> Found {
        let (found, halt) = self.search(puzzle, u64::MAX, budget);
        self.conclude(found.or_else(|| first_answer(puzzle)), puzzle, halt)
    }

    /// The answer of [`Engine::solve`] if that is exact. Not looking for near misses is quicker.
    pub fn solve_exactly(
        &mut self,
        puzzle: &Puzzle,
        budget: &Budget,
    ) -> Result<Option<Solution>, Halt> {
        if !self.scan.may_be_solvable(puzzle) {
            return Ok(None);
        }
        let (found, halt) = self.search(puzzle, 1, budget);
        if let Some(halt) = halt {
            return Err(halt);
        }
        let exact = found.filter(|found| found.value() == puzzle.target());
        Ok(exact.map(|exact| self.respell(&exact, puzzle)))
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
    /// let puzzle = Puzzle::new(100, [5, 5, 4, 4])?;
    /// let mut count = 0;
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
        let goal = Goal::around(puzzle.target(), distance);
        let reached = self.reachable(puzzle.tiles(), puzzle.rules(), goal, budget);
        let values = &Vec::from_iter(reached.fewest_tiles.into_keys());
        let sizes = puzzle.rules().sizes(puzzle.tiles().len());
        let request = Request {
            bag: Bag::new(puzzle.tiles()),
            stand_for: &[],
            rules: puzzle.rules(),
            values,
            sizes,
            limit: None,
            example: None,
        };
        self.listing.list(&request, budget, emit)?;
        reached.halt.map_or(Ok(()), Err)
    }

    /// Like [`Engine::list`], for the solutions that are as close as the proven `best`. With a
    /// `limit`, only so many are kept and passed on.
    pub fn list_closest(
        &mut self,
        puzzle: &Puzzle,
        best: &Solution,
        limit: Option<u64>,
        budget: &Budget,
        emit: impl FnMut(Solution) -> Result<(), Halt>,
    ) -> Result<(), Halt> {
        as_close(puzzle, best, limit, |request| self.listing.list(&request, budget, emit))
    }

    /// Passes `visit` those solutions of [`Engine::list_closest`] whose count of tiles is in `sizes`.
    /// None is stored, so they come in no fixed order, and from any thread.
    pub fn visit_closest(
        &mut self,
        puzzle: &Puzzle,
        best: &Solution,
        sizes: RangeInclusive<usize>,
        budget: &Budget,
        visit: impl Fn(Solution) -> Result<(), Halt> + Sync,
    ) -> Result<(), Halt> {
        as_close(puzzle, best, None, |mut request| {
            let least = *sizes.start().max(request.sizes.start());
            let most = *sizes.end().min(request.sizes.end());
            request.sizes = least..=most;
            self.listing.visit(&request, budget, visit)
        })
    }

    /// How many [`Engine::list_closest`] would pass on. None of them is stored or spelled.
    pub fn count_closest(
        &mut self,
        puzzle: &Puzzle,
        best: &Solution,
        limit: Option<u64>,
        budget: &Budget,
    ) -> Count {
        as_close(puzzle, best, limit, |request| self.listing.count(&request, budget))
    }

    /// The best answer that is closer than `too_far`, if any, or perhaps some other legal one.
    fn search(
        &mut self,
        puzzle: &Puzzle,
        too_far: u64,
        budget: &Budget,
    ) -> (Option<Solution>, Option<Halt>) {
        let target = puzzle.target();
        if puzzle.rules().sizes(puzzle.tiles().len()).is_empty() {
            return (None, None);
        }
        if let Some(exact) = shortcut::guess(&mut self.scan, puzzle, budget) {
            return (Some(exact), None);
        }
        let mut so_far = None;
        if is_folded(puzzle)
            && let Some(first) = first_answer(puzzle)
        {
            let (best, halt) = self.search_folded(puzzle, first, too_far, budget);
            let uses_all = best.expr().tile_count() == puzzle.tiles().len();
            if halt.is_some() || uses_all {
                return (Some(best), halt);
            }
            so_far = Some(best);
        }
        let too_far = so_far.as_ref().map_or(too_far, |best| too_far.min(best.distance(target)));
        let (better, halt) = self.improve(puzzle, too_far, budget);
        (better.or(so_far), halt)
    }

    /// Improves on `best` with the same tiles, which are the fewest that the rules allow. All rounds
    /// in whole steps come before any with fractions.
    fn search_folded(
        &mut self,
        puzzle: &Puzzle,
        best: Solution,
        too_far: u64,
        budget: &Budget,
    ) -> (Solution, Option<Halt>) {
        let target = puzzle.target();
        let rules = puzzle.rules().for_all_tiles();
        let fewest = puzzle.rules().fewest_tiles(puzzle.tiles());
        let mut rounds = |rules: Rules, best| {
            fold::use_all(&fewest, target, rules.ops(), best, |tiles, to_beat| {
                let Ok(round) = Puzzle::new(target, &tiles[..]) else { return (None, None) };
                self.improve(
                    &round.with_rules(rules),
                    too_far.min(to_beat.distance(target)),
                    budget,
                )
            })
        };
        let adds_values = makes_fractions(rules) && !is_one_quotient(puzzle.tiles(), rules);
        match rounds(rules.with_fractions(false), best) {
            (best, None) if adds_values && best.value() != target => rounds(rules, best),
            outcome => outcome,
        }
    }

    /// The best answer that is closer than `too_far`, if any, and what stopped the search.
    fn improve(
        &mut self,
        puzzle: &Puzzle,
        too_far: u64,
        budget: &Budget,
    ) -> (Option<Solution>, Option<Halt>) {
        let Some(furthest) = too_far.checked_sub(1) else { return (None, None) };
        if let Some(reach) = Scan::reach(puzzle) {
            let near = self.scan.solve(puzzle, 0..=reach.min(furthest), budget);
            if near.is_some() || furthest <= reach {
                return (near, None);
            }
        }
        self.search_generally(puzzle, too_far, budget)
    }

    /// Like [`Engine::improve`], without the scan.
    pub(crate) fn search_generally(
        &mut self,
        puzzle: &Puzzle,
        too_far: u64,
        budget: &Budget,
    ) -> (Option<Solution>, Option<Halt>) {
        let distance = |first: &Solution| first.distance(puzzle.target());
        let to_beat = first_answer(puzzle).filter(|first| distance(first) < too_far);
        let too_far = to_beat.as_ref().map_or(too_far, distance);
        let (better, halt) = self.general.search(puzzle, too_far, budget);
        (better.or(to_beat), halt)
    }

    /// What a search found, as an answer in normal form.
    pub(crate) fn conclude(
        &mut self,
        found: Option<Solution>,
        puzzle: &Puzzle,
        halt: Option<Halt>,
    ) -> Found {
        Found { solution: found.map(|found| self.respell(&found, puzzle)), halt }
    }

    pub(crate) fn respell(&mut self, solution: &Solution, puzzle: &Puzzle) -> Solution {
        let rules = puzzle.rules();
        let rules = rules.with_fractions(rules.fractions || is_one_quotient(puzzle.tiles(), rules));
        if self.normal_rules != rules {
            self.normal = NormalForm::new(rules);
            self.normal_rules = rules;
        }
        Solution::new(self.normal.respell(solution.expr()), solution.value())
    }
}

/// Runs `work` on the request for all that is as close as `best`, which has the fewest tiles.
fn as_close<T>(
    puzzle: &Puzzle,
    best: &Solution,
    limit: Option<u64>,
    work: impl FnOnce(Request<'_>) -> T,
) -> T {
    let target = puzzle.target();
    let distance = best.distance(target);
    let mut values = Vec::new();
    if distance < target {
        values.push(target - distance);
    }
    if distance > 0
        && let Some(above) = target.checked_add(distance)
    {
        values.push(above);
    }
    let allowed = puzzle.rules().sizes(puzzle.tiles().len());
    // Where padding keeps it from overflowing, the best answer is no distinct solution.
    let example =
        Some(best).filter(|_| limit.is_some() && !puzzle.tiles().can_overflow(puzzle.rules()));
    let sizes = best.expr().tile_count().max(*allowed.start())..=*allowed.end();
    work(Request {
        bag: Bag::new(puzzle.tiles()),
        stand_for: &[],
        rules: puzzle.rules(),
        values: &values,
        sizes,
        limit,
        example,
    })
}
