//! All of at most four tiles, as in the 24 game and most data sets.
//!
//! There are only some two thousand ways to take two numbers and put back one until one is left.
//! Trying them all, with fractions that are never reduced, is quicker than making any table.

use countdown_core::search::Move;
use countdown_core::{Expr, Op, Puzzle, Solution};

const MOST_TILES: usize = 4;

/// Tiles of 14 bits keep every numerator and denominator within a word.
pub(crate) fn suits(puzzle: &Puzzle) -> bool {
    let tiles = puzzle.tiles();
    puzzle.rules().use_all && tiles.len() <= MOST_TILES && tiles.iter().all(|&tile| tile < 1 << 14)
}

/// An exact answer to a puzzle that [`suits`], if it has one.
pub(crate) fn solve(puzzle: &Puzzle) -> Option<Solution> {
    let (count, mut numbers) = (puzzle.tiles().len(), [(0, 1); MOST_TILES]);
    numbers.iter_mut().zip(puzzle.tiles().iter()).for_each(|(number, &tile)| number.0 = tile);
    numbers.sort_unstable_by(|a, b| b.cmp(a));
    let mut search =
        Search { target: puzzle.target(), fractions: puzzle.rules().fractions, steps: Vec::new() };
    if !search.reduce(numbers, count) {
        return None;
    }
    let mut exprs: Vec<_> = numbers[..count].iter().map(|&(tile, _)| Expr::tile(tile)).collect();
    for &(first, step, second) in search.steps.iter().rev() {
        let (left, right) = step.order(first, second);
        exprs[first] = Expr::join(&exprs[left], step.op(), &exprs[right]);
        exprs.swap_remove(second);
    }
    Some(Solution::new(exprs.pop()?, puzzle.target()))
}

/// A numerator and a denominator.
type Ratio = (u64, u64);

struct Search {
    target: u64,
    fractions: bool,
    /// The places of two numbers and their move, from the last step to the first.
    steps: Vec<(usize, Move, usize)>,
}

impl Search {
    /// Whether the first `count` numbers make the target.
    fn reduce(&mut self, numbers: [Ratio; MOST_TILES], count: usize) -> bool {
        if count == 1 {
            let (above, below) = numbers[0];
            return below.checked_mul(self.target) == Some(above);
        }
        for second in 1..count {
            for first in 0..second {
                for step in Move::ALL {
                    let Some(result) = self.play(step, numbers[first], numbers[second]) else {
                        continue;
                    };
                    let mut rest = numbers;
                    (rest[first], rest[second]) = (result, numbers[count - 1]);
                    if (count != 3 || self.may_finish(rest[0], rest[1]))
                        && self.reduce(rest, count - 1)
                    {
                        self.steps.push((first, step, second));
                        return true;
                    }
                }
            }
        }
        false
    }

    /// Whether one more step may give the target. It tests all six without a branch.
    #[inline]
    fn may_finish(&self, (a, b): Ratio, (c, d): Ratio) -> bool {
        let (ad, cb, times_target) = (a * d, c * b, |n: u64| n.wrapping_mul(self.target));
        let wanted = times_target(b * d);
        let by_quotient = (ad == times_target(cb)) | (cb == times_target(ad));
        by_quotient | (ad + cb == wanted) | (ad.abs_diff(cb) == wanted) | (a * c == wanted)
    }

    #[inline]
    fn play(&self, step: Move, known: Ratio, sought: Ratio) -> Option<Ratio> {
        let ((a, b), (c, d)) = step.order(known, sought);
        match step.op() {
            Op::Add => Some((a * d + c * b, b * d)),
            Op::Sub => Some(((a * d).checked_sub(c * b)?, b * d)),
            Op::Mul => Some((a * c, b * d)),
            Op::Div if self.fractions => (c > 0).then_some((a * d, b * c)),
            Op::Div => Some((Op::Div.apply(a, c)?, 1)),
        }
    }
}
