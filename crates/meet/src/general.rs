//! The search for puzzles of any size, in the arithmetic that suits their rules.

use countdown_core::search::{Bag, fold as fold_tiles};
use countdown_core::{Budget, Expr, Goal, Halt, Op, Puzzle, Rules, Solution, Tiles};

use crate::fractional::Keyed;
use crate::lattice::Lattice;
use crate::survey::{self, Surveyed};
use crate::{best, fold};

/// Keeps its tables for as long as the tiles and the rules stay the same.
#[derive(Debug, Default)]
pub(crate) struct General {
    whole: Option<Lattice<u64>>,
    fractional: Option<Lattice<Keyed>>,
}

/// Evaluates `$work` on the lattice whose arithmetic suits the rules.
macro_rules! with_lattice {
    ($general:expr, $tiles:expr, $rules:expr, $budget:expr, |$lattice:ident| $work:expr) => {{
        if $rules.fractions || is_one_quotient($tiles, $rules) {
            $general.whole = None;
            let rules = $rules.with_fractions(true);
            let $lattice =
                Lattice::reuse(&mut $general.fractional, Bag::new($tiles), rules, $budget);
            $work
        } else {
            $general.fractional = None;
            let $lattice = Lattice::reuse(&mut $general.whole, Bag::new($tiles), $rules, $budget);
            $work
        }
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
        with_lattice!(self, puzzle.tiles(), puzzle.rules(), budget, |lattice| {
            best::search(lattice, puzzle.target(), too_far, budget)
        })
    }

    pub(crate) fn survey(
        &mut self,
        tiles: &Tiles,
        rules: Rules,
        goal: Goal,
        explains: bool,
        budget: &Budget,
    ) -> Surveyed {
        with_lattice!(self, tiles, rules, budget, |lattice| survey::run(
            lattice, goal, explains, budget
        ))
    }
}

/// Whether there is only `*` and `/`, and no overflow. Fractions then reach no other whole value,
/// since the normal form multiplies before it divides, and they let the chain be cut anywhere.
pub(crate) fn is_one_quotient(tiles: &Tiles, rules: Rules) -> bool {
    let ops = rules.ops();
    ops.has(Op::Div) && !ops.has(Op::Add) && !tiles.can_overflow(rules.with_fractions(true))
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
pub(crate) fn nearest_tile(puzzle: &Puzzle) -> Solution {
    let closeness = |&tile: &u64| (tile.abs_diff(puzzle.target()), tile);
    let tile = puzzle.tiles().iter().copied().min_by_key(closeness).unwrap_or(1);
    Solution::new(Expr::tile(tile), tile)
}
