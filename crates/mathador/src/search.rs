//! Every expression of every set of numbers, from the small sets to the large.

use std::cmp::Reverse;
use std::ops::{ControlFlow, Range};

use countdown_core::written::Word;
use countdown_core::{Expr, Op, Solution};

use crate::dice::MOST_TILES;
use crate::signs::{MOST_POINTS, Signs};
use crate::working::readings;

/// Enough for the expressions of any four of five tiles.
const USUAL_PARTS: usize = 4096;

/// The closest answer whose signs score most.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Best {
    /// Its value may be 0.
    pub solution: Solution,
    /// What it scores, which is 0 for a miss.
    pub points: u8,
}

/// The best answer, with no step above 2^64 - 1. With `use_all` it has every tile.
///
/// `None` if there are no tiles, or more than [`MOST_TILES`].
pub fn solve(target: u64, tiles: &[u64], use_all: bool) -> Option<Best> {
    let start = tiles.iter().map(|&value| Part { value, signs: Signs::default(), step: None });
    Search::run(target, start, use_all)
}

/// The best way to go on after some `lines` of working, which are as for [`points`](crate::points).
///
/// Its expression is over the numbers that they leave, and its points take in their signs.
pub fn finish(
    target: u64,
    tiles: &[u64],
    lines: &[impl AsRef<[Word]>],
    use_all: bool,
) -> Option<Best> {
    let endings = readings(tiles, lines).into_iter().filter_map(|table| {
        let start = table.iter().filter_map(|entry| {
            Some(Part { value: entry.value.as_tile()?, signs: entry.signs, step: None })
        });
        Search::run(target, start, use_all)
    });
    endings.min_by_key(|best| (best.solution.distance(target), Reverse(best.points)))
}

/// An expression.
#[derive(Clone, Copy)]
struct Part {
    value: u64,
    signs: Signs,
    /// The places of its operands among the parts, unless it is a number to start from.
    step: Option<(u16, Op, u16)>,
}

/// Less is better: the distance, and then what the signs would score.
type Rank = (u64, Reverse<u8>);

struct Search {
    target: u64,
    /// Those of one set lie together. The whole set's are not kept, since nothing is made of them.
    parts: Vec<Part>,
    best: Option<Part>,
    rank: Rank,
}

impl Search {
    fn run(target: u64, start: impl Iterator<Item = Part>, use_all: bool) -> Option<Best> {
        let mut parts = Vec::with_capacity(USUAL_PARTS);
        parts.extend(start);
        if parts.len() > MOST_TILES {
            return None;
        }
        let mut search = Self { target, parts, best: None, rank: (u64::MAX, Reverse(0)) };
        let _ = search.try_every_set(use_all);
        let best = search.best?;
        let points = if best.value == target { best.signs.points() } else { 0 };
        Some(Best { solution: Solution::new(search.expr(best), best.value), points })
    }

    fn try_every_set(&mut self, use_all: bool) -> ControlFlow<()> {
        let whole = (1 << self.parts.len()) - 1;
        let mut places: [Range<usize>; 1 << MOST_TILES] = Default::default();
        for set in 1..=whole {
            let may_answer = set == whole || !use_all;
            if usize::is_power_of_two(set) {
                let place = set.ilog2() as usize;
                places[set] = place..place + 1;
                if may_answer {
                    self.consider(self.parts[place])?;
                }
                continue;
            }
            let first = self.parts.len();
            for half in (1..set).filter(|half| half & set == *half && *half < set ^ half) {
                for one in places[half].clone() {
                    for other in places[set ^ half].clone() {
                        self.join(one, other, may_answer, set != whole)?;
                    }
                }
            }
            places[set] = first..self.parts.len();
        }
        ControlFlow::Continue(())
    }

    /// Tries each step on the parts in two places.
    #[inline(always)]
    fn join(&mut self, one: usize, other: usize, may_answer: bool, keep: bool) -> ControlFlow<()> {
        let is_in_order = self.parts[one].value >= self.parts[other].value;
        let (large, small) = if is_in_order { (one, other) } else { (other, one) };
        // Only 0 can be divided by a larger number, and nothing by 0.
        let (above, below) =
            if self.parts[small].value == 0 { (small, large) } else { (large, small) };
        let signs = self.parts[one].signs + self.parts[other].signs;
        let mut try_step = |left: usize, op: Op, right: usize| {
            let Some(value) = op.apply(self.parts[left].value, self.parts[right].value) else {
                return ControlFlow::Continue(());
            };
            let step = Some((left as u16, op, right as u16));
            let part = Part { value, signs: signs + Signs::of(op), step };
            if keep {
                self.parts.push(part);
            }
            if may_answer { self.consider(part) } else { ControlFlow::Continue(()) }
        };
        try_step(large, Op::Add, small)?;
        try_step(large, Op::Sub, small)?;
        try_step(large, Op::Mul, small)?;
        try_step(above, Op::Div, below)
    }

    /// Keeps a part if it is the best so far, and ends the search if none could be better.
    #[inline(always)]
    fn consider(&mut self, part: Part) -> ControlFlow<()> {
        let distance = part.value.abs_diff(self.target);
        if distance > self.rank.0 {
            return ControlFlow::Continue(());
        }
        let rank = (distance, Reverse(part.signs.points()));
        if rank < self.rank {
            self.rank = rank;
            self.best = Some(part);
        }
        let is_unbeatable = rank == (0, Reverse(MOST_POINTS));
        if is_unbeatable { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }

    fn expr(&self, part: Part) -> Expr {
        let operand = |place: u16| self.expr(self.parts[usize::from(place)]);
        match part.step {
            Some((left, op, right)) => Expr::join(&operand(left), op, &operand(right)),
            None => Expr::tile(part.value),
        }
    }
}

#[cfg(test)]
mod tests {
    use countdown_core::written::parse;

    use super::*;

    fn best(target: u64, tiles: &[u64]) -> (String, u8) {
        let best = solve(target, tiles, false).unwrap();
        (best.solution.to_string(), best.points)
    }

    #[test]
    fn padding_pays_and_a_step_may_be_zero() {
        assert_eq!(best(6, &[6, 1]), ("6 / 1 = 6".into(), 8));
        assert_eq!(best(0, &[3, 3, 7]), ("(3 - 3) / 7 = 0".into(), 10));
        assert_eq!(best(99, &[2, 3]), ("3 * 2 = 6".into(), 0));
    }

    #[test]
    fn an_ending_counts_the_signs_before_it() {
        let lines = [parse("4 + 1", false).unwrap(), parse("5 - 2", false).unwrap()];
        assert_eq!(finish(10, &[1, 2, 4, 6, 20], &lines, false).unwrap().points, 18);
    }

    #[test]
    fn no_tiles_or_six_have_no_answer() {
        assert_eq!((solve(1, &[], false), solve(1, &[1; 6], false)), (None, None));
    }
}
