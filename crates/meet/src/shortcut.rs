//! Guessing the first steps of a puzzle whose tiles must all be used, and scanning the rest.
//!
//! Any exact answer with all the tiles is a best one, and many tiles have countless ones. A scan of
//! seven in whole steps takes microseconds, so it pays to try a few ways to get down to seven.

use countdown_core::search::fold;
use countdown_core::{Budget, Expr, Op, Puzzle, Solution};

use crate::fold::{FIRST_ROUND, unfold};
use crate::scan::Scan;

/// The first step is guessed among the pairs of at most so many tiles.
const MOST_GUESSED: usize = 8;

/// Seven numbers make a target most often if their product is about so many times as large.
const AMPLE: u64 = 10_000;

/// Whether [`guess`] is of use: tiles must be used, and the scan cannot take the puzzle as it is.
fn applies(puzzle: &Puzzle) -> bool {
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
        let (left, steps) = reduce(&tiles, pair, puzzle)?;
        let rest = Puzzle::new(puzzle.target(), left).ok()?;
        let rest = rest.with_rules(rules.for_all_tiles().with_fractions(false));
        Scan::reach(&rest)?;
        let outer = scan.solve(&rest, 0..=0, budget)?;
        steps.iter().rev().try_fold(outer, |outer, step| unfold(&outer, step))
    })
}

/// The numbers that are left for the scan, and the steps that led there. Large numbers are cancelled
/// from the top, or small ones joined from the bottom: first at the `pair` of places from that end,
/// and then always the outermost two.
fn reduce(
    tiles: &[u64],
    mut pair: [usize; 2],
    puzzle: &Puzzle,
) -> Option<(Vec<u64>, Vec<Solution>)> {
    let mut left = tiles.to_vec();
    let mut steps = Vec::new();
    while left.len() > FIRST_ROUND {
        // What the scan could still multiply to, without the largest.
        let product = left[1..=FIRST_ROUND].iter().copied().fold(1, u64::saturating_mul);
        let are_large = product / AMPLE > puzzle.target();
        let [first, second] =
            if are_large { pair } else { [pair[1], pair[0]].map(|at| left.len() - 1 - at) };
        let smaller = left.remove(second);
        let larger = left.remove(first);
        let step = if are_large {
            fold(&[larger, smaller], puzzle.rules().ops())?
        } else {
            raise(larger, smaller)?
        };
        left.insert(left.partition_point(|&other| other > step.value()), step.value());
        steps.push(step);
        pair = [0, 1];
    }
    Some((left, steps))
}

/// The step that makes the most of two numbers.
fn raise(larger: u64, smaller: u64) -> Option<Solution> {
    let op = if smaller == 1 { Op::Add } else { Op::Mul };
    let expr = Expr::join(&Expr::tile(larger), op, &Expr::tile(smaller));
    Some(Solution::new(expr, op.apply(larger, smaller)?))
}
