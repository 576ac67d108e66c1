//! The public face: picks the method, and keeps buffers from one puzzle to the next.

use countdown_core::search::NormalForm;
use countdown_core::{Budget, Found, Halt, Puzzle, Rules, Solution};
use pulp::Arch;

use crate::general::{General, first_answer, is_folded, is_one_quotient, makes_fractions};
use crate::listing::Listing;
use crate::scan::Scan;
use crate::{fold, shortcut};

/// Solves puzzles. Keep one for each thread: it reuses its buffers, and its tables too for as long
/// as the tiles stay the same.
#[derive(Debug, Default)]
pub struct Engine {
    pub(crate) scan: Scan,
    pub(crate) general: General,
    pub(crate) listing: Listing,
    normal: NormalForm,
}

impl Engine {
    /// An engine for each width of vector that this machine has, to check one against another.
    #[doc(hidden)]
    pub fn at_each_width() -> Vec<Self> {
        let mut widths = vec![Arch::Scalar, Arch::new()];
        #[cfg(target_arch = "x86_64")]
        widths.extend(pulp::x86::V3::try_new().map(Arch::V3));
        widths.dedup_by_key(|width| std::mem::discriminant(width));
        widths.into_iter().map(|width| Self { scan: Scan::new(width), ..Self::default() }).collect()
    }

    pub(crate) fn find(&mut self, puzzle: &Puzzle, budget: &Budget) -> Found {
        let (found, halt) = self.search(puzzle, u64::MAX, budget);
        let solution = found.or_else(|| first_answer(puzzle)).map(|found| self.respell(&found));
        Found { solution, halt }
    }

    /// The best answer if that is exact. Not looking for near misses is quicker.
    pub(crate) fn find_exact(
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
        Ok(exact.map(|exact| self.respell(&exact)))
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
        let adds_values = makes_fractions(rules) && !is_one_quotient(rules);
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

    pub(crate) fn respell(&mut self, solution: &Solution) -> Solution {
        Solution::new(self.normal.respell(solution.expr()), solution.value())
    }
}
