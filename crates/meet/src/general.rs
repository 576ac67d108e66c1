//! The search for puzzles of any size, in the arithmetic that suits their rules.
//!
//! An answer in whole steps is legal with fractions too, and far quicker to find. So with fractions
//! both arithmetics are searched, and the whole one keeps ahead.

use countdown_core::search::{Bag, fold as fold_tiles};
use countdown_core::{Budget, Expr, Halt, Op, Puzzle, Rules, Solution, Tiles};

use crate::best::Leader;
use crate::fold;
use crate::fractional::Keyed;
use crate::lattice::Lattice;
use crate::level::Level;
use crate::survey::Survey;
use crate::value::Arithmetic;

/// Keeps its tables for as long as the tiles and the rules stay the same.
#[derive(Debug, Default)]
pub(crate) struct General {
    whole: Option<Lattice<u64>>,
    fractional: Option<Lattice<Keyed>>,
}

/// Runs `$work` on each level in turn, until it fails. A closure could not take both kinds.
macro_rules! for_each_level {
    ($general:expr, $tiles:expr, $rules:expr, $budget:expr, |$level:ident| $work:expr) => {{
        $general.prepare($tiles, $rules, $budget);
        let mut levels = schedule($rules, $tiles.len()).into_iter();
        levels.try_for_each(|(arithmetic, size)| match (arithmetic, &*$general) {
            (Arithmetic::Whole, General { whole: Some(lattice), .. }) => {
                let $level = &Level::new(lattice, size);
                $work
            }
            (Arithmetic::Fractional, General { fractional: Some(lattice), .. }) => {
                let $level = &Level::new(lattice, size);
                $work
            }
            _ => Ok(()),
        })
    }};
}

impl General {
    /// The best answer that is closer than `too_far`, if any, and what stopped the search.
    pub(crate) fn search(
        &mut self,
        puzzle: &Puzzle,
        too_far: u64,
        budget: &Budget,
    ) -> (Option<Solution>, Option<Halt>) {
        let mut leader = Leader::new(puzzle.target(), too_far);
        let outcome = for_each_level!(self, puzzle.tiles(), puzzle.rules(), budget, |level| {
            leader.search(level, budget)
        });
        (leader.solution, outcome.err())
    }

    /// Adds to the `survey` all that the tiles reach.
    pub(crate) fn survey(
        &mut self,
        tiles: &Tiles,
        rules: Rules,
        survey: &Survey,
        budget: &Budget,
    ) -> Result<(), Halt> {
        for_each_level!(self, tiles, rules, budget, |level| survey.search(level, budget))
    }

    /// Leaves a lattice for just the arithmetics that are to be searched.
    fn prepare(&mut self, tiles: &Tiles, rules: Rules, budget: &Budget) {
        let is_one_quotient = is_one_quotient(rules);
        if is_one_quotient {
            self.whole = None;
        } else {
            Lattice::reuse(&mut self.whole, Bag::new(tiles), rules.with_fractions(false), budget);
        }
        if is_one_quotient || makes_fractions(rules) {
            let rules = rules.with_fractions(true);
            Lattice::reuse(&mut self.fractional, Bag::new(tiles), rules, budget);
        } else {
            self.fractional = None;
        }
    }
}

/// The levels, from cheap to costly. Two tiles with fractions cost about as much as three without.
fn schedule(rules: Rules, count: usize) -> Vec<(Arithmetic, usize)> {
    let whole = rules.sizes(count).map(|size| (Arithmetic::Whole, size));
    let fractional = rules.sizes(count).map(|size| (Arithmetic::Fractional, size));
    let mut levels = Vec::from_iter(whole.chain(fractional));
    levels.sort_by_key(|&(arithmetic, size)| match arithmetic {
        Arithmetic::Whole => 2 * size,
        Arithmetic::Fractional => 3 * size,
    });
    levels
}

/// Whether the rules reach more than whole steps do. Negative steps alone add nothing.
pub(crate) fn makes_fractions(rules: Rules) -> bool {
    rules.fractions && rules.ops().has(Op::Div)
}

/// Whether there is only `*` and `/`. Fractions then reach no other whole value, since the normal
/// form multiplies before it divides, and they let the chain be cut anywhere.
pub(crate) fn is_one_quotient(rules: Rules) -> bool {
    rules.ops().has(Op::Div) && !rules.ops().has(Op::Add)
}

/// Whether an answer needs so many tiles that the small ones are first folded away.
pub(crate) fn is_folded(puzzle: &Puzzle) -> bool {
    *puzzle.rules().sizes(puzzle.tiles().len()).start() > fold::FIRST_ROUND
}

/// A legal answer with as few tiles as the rules allow, if one is found without a search.
pub(crate) fn first_answer(puzzle: &Puzzle) -> Option<Solution> {
    let rules = puzzle.rules();
    if rules.sizes(puzzle.tiles().len()).is_empty() {
        None
    } else if rules.allows_padding() {
        fold_tiles(&rules.fewest_tiles(puzzle.tiles()), rules.ops())
    } else {
        Some(nearest_tile(puzzle))
    }
}

/// The tile that is closest to the target.
fn nearest_tile(puzzle: &Puzzle) -> Solution {
    let closeness = |&tile: &u64| (tile.abs_diff(puzzle.target()), tile);
    let tile = puzzle.tiles().iter().copied().min_by_key(closeness).unwrap_or(1);
    Solution::new(Expr::tile(tile), tile)
}
