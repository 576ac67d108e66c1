//! The search for puzzles of any size, in the arithmetic that suits their rules.

use countdown_core::search::{Bag, fold as fold_tiles};
use countdown_core::{Budget, Expr, Goal, Halt, Puzzle, Rules, Solution, Tiles};

use crate::fractional::Keyed;
use crate::lattice::Lattice;
use crate::survey::{self, Surveyed};
use crate::{best, fold, listing};

/// Keeps its tables for as long as the tiles and the rules stay the same.
#[derive(Debug, Default)]
pub(crate) struct General {
    whole: Option<Lattice<u64>>,
    fractional: Option<Lattice<Keyed>>,
}

/// Evaluates `$work` on the lattice whose arithmetic suits the rules.
macro_rules! with_lattice {
    ($general:expr, $tiles:expr, $rules:expr, $budget:expr, |$lattice:ident| $work:expr) => {{
        if $rules.fractions {
            $general.whole = None;
            let $lattice =
                Lattice::reuse(&mut $general.fractional, Bag::new($tiles), $rules, $budget);
            $work
        } else {
            $general.fractional = None;
            let $lattice = Lattice::reuse(&mut $general.whole, Bag::new($tiles), $rules, $budget);
            $work
        }
    }};
}

impl General {
    /// The best answer that is closer than `too_far`, or else some legal answer.
    pub(crate) fn search(
        &mut self,
        puzzle: &Puzzle,
        too_far: u64,
        budget: &Budget,
    ) -> (Solution, Option<Halt>) {
        let (target, tiles, rules) = (puzzle.target(), puzzle.tiles(), puzzle.rules());
        let mut improve = |tiles: &Tiles, rules: Rules, to_beat: &Solution| {
            with_lattice!(self, tiles, rules, budget, |lattice| {
                best::search(lattice, target, to_beat.distance(target).min(too_far), budget)
            })
        };
        let mut to_beat = first_answer(puzzle);
        if is_folded(puzzle) {
            let halt;
            let fewest = rules.fewest_tiles(tiles);
            let all_of =
                |tiles: &Tiles, to_beat: &Solution| improve(tiles, rules.for_all_tiles(), to_beat);
            (to_beat, halt) = fold::use_all(&fewest, (target, rules.ops()), to_beat, all_of);
            if halt.is_some() || fewest.len() == tiles.len() {
                return (to_beat, halt);
            }
        }
        let (better, halt) = improve(tiles, rules, &to_beat);
        (better.unwrap_or(to_beat), halt)
    }

    pub(crate) fn list(
        &mut self,
        puzzle: &Puzzle,
        goal: Goal,
        budget: &Budget,
        emit: impl FnMut(Solution) -> Result<(), Halt>,
    ) -> Result<(), Halt> {
        with_lattice!(self, puzzle.tiles(), puzzle.rules(), budget, |lattice| listing::list(
            lattice, goal, budget, emit
        ))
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

/// Whether an answer needs so many tiles that the small ones are first folded away.
pub(crate) fn is_folded(puzzle: &Puzzle) -> bool {
    *puzzle.rules().sizes(puzzle.tiles().len()).start() > fold::FIRST_ROUND
}

/// A legal answer with as few tiles as the rules allow, found without a search.
pub(crate) fn first_answer(puzzle: &Puzzle) -> Solution {
    let (target, tiles, rules) = (puzzle.target(), puzzle.tiles(), puzzle.rules());
    let folded =
        rules.allows_padding().then(|| fold_tiles(&rules.fewest_tiles(tiles), rules.ops()));
    folded.flatten().unwrap_or_else(|| {
        let tile =
            tiles.iter().copied().min_by_key(|&tile| (tile.abs_diff(target), tile)).unwrap_or(1);
        Solution::new(Expr::tile(tile), tile)
    })
}
