//! Guessing the first steps of a puzzle whose tiles must all be used, and scanning the rest.
//!
//! Any exact answer with all the tiles is a best one, and many tiles have countless ones. A scan of
//! seven in whole steps takes microseconds, so it pays to try a few ways to get down to seven.

use countdown_core::search::fold;
use countdown_core::{Budget, Op, Ops, Puzzle, Solution};

use crate::fold::{FIRST_ROUND, unfold};
use crate::scan::Scan;

/// The first step is guessed among the pairs of at most so many of the largest tiles.
const MOST_GUESSED: usize = 8;

/// Whether [`guess`] is of use: tiles must be used, and the scan cannot take the puzzle as it is.
pub(crate) fn applies(puzzle: &Puzzle) -> bool {
    let rules = puzzle.rules();
    let fewest = *rules.sizes(puzzle.tiles().len()).start();
    let shrinks = rules.ops().has(Op::Sub) && rules.ops().has(Op::Mul);
    fewest >= FIRST_ROUND - 1 && shrinks && Scan::reach(puzzle).is_none()
}

/// An exact answer with the fewest tiles that the rules allow, if a guess leads to one.
pub(crate) fn guess(scan: &mut Scan, puzzle: &Puzzle, budget: &Budget) -> Option<Solution> {
    let rules = puzzle.rules();
    if !applies(puzzle) || rules.sizes(puzzle.tiles().len()).is_empty() {
        return None;
    }
    let tiles = rules.fewest_tiles(puzzle.tiles());
    let guessed = if tiles.len() > FIRST_ROUND { tiles.len().min(MOST_GUESSED) } else { 2 };
    let mut pairs = (1..guessed).flat_map(|second| (0..second).map(move |first| [first, second]));
    pairs.find_map(|pair| {
        let (left, steps) = reduce(&tiles, pair, rules.ops())?;
        let rest = Puzzle::new(puzzle.target(), left).ok()?;
        let rest = rest.with_rules(rules.for_all_tiles().with_fractions(false));
        Scan::reach(&rest)?;
        let outer = scan.solve(&rest, 0..=0, budget)?;
        steps.iter().rev().try_fold(outer, |outer, step| unfold(&outer, step))
    })
}

/// The numbers that are left for the scan, and the steps that led there: first on the `pair` of
/// places, and then always on the largest two. Small numbers make a small target most often.
fn reduce(tiles: &[u64], mut pair: [usize; 2], ops: Ops) -> Option<(Vec<u64>, Vec<Solution>)> {
    let mut left = tiles.to_vec();
    let mut steps = Vec::new();
    while left.len() > FIRST_ROUND {
        let smaller = left.remove(pair[1]);
        let larger = left.remove(pair[0]);
        let step = fold(&[larger, smaller], ops)?;
        left.insert(left.partition_point(|&other| other > step.value()), step.value());
        steps.push(step);
        pair = [0, 1];
    }
    Some((left, steps))
}
