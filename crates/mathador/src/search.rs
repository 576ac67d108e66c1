//! Every expression of every set of numbers, from the small sets to the large.

use std::cmp::Reverse;
use std::ops::{ControlFlow, Range};

use countdown_core::search::height;
use countdown_core::{Exact, Expr, Op, Request, Scored, Solution};

use crate::signs::{MOST_POINTS, Signs};

/// A puzzle has at most one tile for each of five dice.
pub(crate) const MOST_TILES: usize = 5;

/// Enough for the expressions of any four of five tiles.
const USUAL_PARTS: usize = 4096;

/// The closest answer whose signs score most, from some numbers and the signs that led to each.
pub(crate) fn search(request: &Request, start: &[(u64, Signs)]) -> Option<Scored> {
    let target = request.unsigned_target().ok()?;
    if height(start.iter().map(|&(number, _)| number)) < u64::MAX {
        Enumeration::<u64>::run(target, start, request.rules().use_all)
    } else {
        Enumeration::<Exact>::run(target, start, request.rules().use_all)
    }
}

/// A whole number: a machine word, or one of any size where a word could overflow.
trait Whole: Clone + Ord {
    fn of(number: u64) -> Self;
    fn as_word(&self) -> Option<u64>;
    fn step(&self, op: Op, right: &Self) -> Option<Self>;
}

impl Whole for u64 {
    fn of(number: u64) -> Self {
        number
    }

    fn as_word(&self) -> Option<u64> {
        Some(*self)
    }

    #[inline(always)]
    fn step(&self, op: Op, right: &Self) -> Option<Self> {
        op.apply(*self, *right)
    }
}

impl Whole for Exact {
    fn of(number: u64) -> Self {
        Exact::tile(number)
    }

    fn as_word(&self) -> Option<u64> {
        self.as_tile()
    }

    fn step(&self, op: Op, right: &Self) -> Option<Self> {
        self.apply(op, right).filter(Exact::is_whole)
    }
}

/// An expression.
#[derive(Clone)]
struct Part<N> {
    value: N,
    signs: Signs,
    /// The places of its operands among the parts, unless it is a number to start from.
    step: Option<(u16, Op, u16)>,
}

/// Less is better: the distance, and then what the signs would score.
type Rank = (u64, Reverse<u8>);

struct Enumeration<N> {
    target: u64,
    /// Those of one set lie together. The whole set's are not kept, since nothing is made of them.
    parts: Vec<Part<N>>,
    best: Option<Part<N>>,
    rank: Rank,
}

impl<N: Whole> Enumeration<N> {
    fn run(target: u64, start: &[(u64, Signs)], use_all: bool) -> Option<Scored> {
        let mut parts = Vec::with_capacity(USUAL_PARTS);
        parts.extend(start.iter().map(|&(number, signs)| Part {
            value: N::of(number),
            signs,
            step: None,
        }));
        if parts.len() > MOST_TILES {
            return None;
        }
        let mut search = Self { target, parts, best: None, rank: (u64::MAX, Reverse(0)) };
        let _ = search.try_every_set(use_all);
        let best = search.best.as_ref()?;
        let value = best.value.as_word()?;
        let points = if value == target { best.signs.points() } else { 0 };
        Some(Scored { solution: Solution::new(search.expr(best)?, value), points: Some(points) })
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
                    self.consider(self.parts[place].clone())?;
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
            if self.parts[small].value == N::of(0) { (small, large) } else { (large, small) };
        let signs = self.parts[one].signs + self.parts[other].signs;
        let mut try_step = |left: usize, op: Op, right: usize| {
            let Some(value) = self.parts[left].value.step(op, &self.parts[right].value) else {
                return ControlFlow::Continue(());
            };
            let step = Some((left as u16, op, right as u16));
            let part = Part { value, signs: signs + Signs::of(op), step };
            if keep {
                self.parts.push(part.clone());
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
    fn consider(&mut self, part: Part<N>) -> ControlFlow<()> {
        let distance = part.value.as_word().map(|value| value.abs_diff(self.target));
        let Some(distance) = distance.filter(|&distance| distance <= self.rank.0) else {
            return ControlFlow::Continue(());
        };
        let rank = (distance, Reverse(part.signs.points()));
        if rank < self.rank {
            self.rank = rank;
            self.best = Some(part);
        }
        let is_unbeatable = rank == (0, Reverse(MOST_POINTS));
        if is_unbeatable { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }

    fn expr(&self, part: &Part<N>) -> Option<Expr> {
        let operand = |place: u16| self.expr(&self.parts[usize::from(place)]);
        match part.step {
            Some((left, op, right)) => Some(Expr::join(&operand(left)?, op, &operand(right)?)),
            None => part.value.as_word().map(Expr::tile),
        }
    }
}

#[cfg(test)]
mod tests {
    use countdown_core::{Budget, Request, Variant};

    use super::*;
    use crate::Mathador;

    fn solve(target: u64, tiles: &[u64]) -> Option<Scored> {
        Mathador.solve(&Request::new(target, tiles).unwrap(), &Budget::default()).unwrap()
    }

    fn best(target: u64, tiles: &[u64]) -> (String, u8) {
        let best = solve(target, tiles).unwrap();
        (best.solution.to_string(), best.points.unwrap())
    }

    #[test]
    fn padding_pays_and_a_step_may_be_zero() {
        assert_eq!(best(6, &[6, 1]), ("6 / 1 = 6".into(), 8));
        assert_eq!(best(0, &[3, 3, 7]), ("(3 - 3) / 7 = 0".into(), 10));
        assert_eq!(best(99, &[2, 3]), ("3 * 2 = 6".into(), 0));
    }

    #[test]
    fn an_ending_counts_the_signs_before_it() {
        let request = Request::new(10, [1, 2, 4, 6, 20]).unwrap();
        let sum = Expr::join(&Expr::tile(4), Op::Add, &Expr::tile(1));
        let mut steps = Expr::join(&sum, Op::Sub, &Expr::tile(2)).steps();
        steps.extend(Mathador.finish(&request, &steps, &Budget::default()).unwrap().unwrap());
        let lines = Vec::from_iter(steps.iter().map(|step| step.words().unwrap()));
        assert_eq!(Mathador.points(request.tiles(), &lines), 18);
    }

    #[test]
    fn six_tiles_have_no_answer() {
        assert_eq!(solve(1, &[1; 6]), None);
    }
}
