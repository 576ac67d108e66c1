//! Every expression of a few numbers, in arithmetic of any size. It is plain, and slow.
//!
//! Each chain is made in one bracketing: all its upright terms against all its inverted ones, and
//! each of those groups from its first term on. Fractions are not brought to lowest terms, which
//! would be nearly all of the cost.

use std::collections::HashMap;
use std::ops::Range;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

use crate::bag::{Bag, TileSet};
use crate::limits::{Lease, Pacer};
use crate::{Budget, Exact, Expr, Halt, Op, Rules, Step, Tiles};

/// What the digits of a part take, with what the allocator keeps beside them.
const DIGIT_BYTES: usize = 96;

/// How an expression ends.
#[derive(Clone, Copy)]
pub(super) enum Origin {
    /// It is the number in this place.
    Number(usize),
    /// It joins the parts in these places.
    Step(usize, Op, usize),
}

struct Part {
    above: BigInt,
    /// It is positive.
    below: BigInt,
    origin: Origin,
}

impl Part {
    fn ends_in(&self, op: Op) -> bool {
        matches!(self.origin, Origin::Step(_, last, _) if last == op)
    }

    fn as_answer(&self) -> Option<u64> {
        if self.above.bits() > self.below.bits() + u64::from(u64::BITS) {
            return None;
        }
        let (quotient, remainder) = self.above.div_rem(&self.below);
        quotient.to_u64().filter(|_| remainder.is_zero())
    }
}

pub(super) struct Expressions {
    numbers: Vec<Exact>,
    rules: Rules,
    /// Without a negative number to start from, no value needs a negative step.
    has_negatives: bool,
    /// It has a different tile for each place among the numbers.
    places: Bag,
    parts: Vec<Part>,
    parts_of: HashMap<TileSet, Range<usize>>,
    pub(super) lease: Lease,
}

impl Expressions {
    /// There are 1 to 64 `numbers`.
    pub(super) fn new(numbers: Vec<Exact>, rules: Rules, budget: &Budget) -> Self {
        Self {
            has_negatives: numbers.iter().any(Exact::is_negative),
            places: Bag::new(&Tiles((1..=numbers.len() as u64).collect())),
            numbers,
            rules,
            parts: Vec::new(),
            parts_of: HashMap::new(),
            lease: budget.lease(),
        }
    }

    /// Passes `take` each expression of just `count` numbers, the `required` among them, whose
    /// value is whole and fits 64 bits.
    pub(super) fn visit(
        &mut self,
        count: usize,
        required: TileSet,
        pacer: &mut Pacer<'_>,
        mut take: impl FnMut(&Self, u64, Origin) -> Result<(), Halt>,
    ) -> Result<(), Halt> {
        let places = self.places.clone();
        for set in places.subsets(places.all(), count).filter(|set| set & required == required) {
            self.store_halves(set, pacer)?;
            self.make(set, pacer, |part| {
                part.as_answer().map_or(Ok(()), |value| take(self, value, part.origin))
            })?;
        }
        Ok(())
    }

    /// Stores the parts of each set that lacks one number of `set`, and so of all smaller ones.
    fn store_halves(&mut self, set: TileSet, pacer: &mut Pacer<'_>) -> Result<(), Halt> {
        for half in (0..self.numbers.len()).map(|place| set & !(1 << place)) {
            if half == set || half == 0 || self.parts_of.contains_key(&half) {
                continue;
            }
            self.store_halves(half, pacer)?;
            let mut made = Vec::new();
            self.make(half, pacer, |part| {
                made.push(part);
                self.lease.grow(size_of::<Part>() + DIGIT_BYTES)
            })?;
            self.lease.reserve(&mut self.parts, made.len())?;
            self.parts_of.insert(half, self.parts.len()..self.parts.len() + made.len());
            self.parts.extend(made);
        }
        Ok(())
    }

    fn make(
        &self,
        set: TileSet,
        pacer: &mut Pacer<'_>,
        mut take: impl FnMut(Part) -> Result<(), Halt>,
    ) -> Result<(), Halt> {
        let first_place = set.trailing_zeros() as usize;
        if set.is_power_of_two() {
            let (above, below) = self.numbers[first_place].big().into_raw();
            return take(Part { above, below, origin: Origin::Number(first_place) });
        }
        for (one, other) in self.places.splits(set) {
            let halves = if (one >> first_place) & 1 == 1 { [one, other] } else { [other, one] };
            let [firsts, seconds] = halves.map(|half| &self.parts_of[&half]);
            for first in firsts.clone() {
                pacer.tick(seconds.len())?;
                for second in seconds.clone() {
                    for chain in [Op::Add, Op::Mul] {
                        self.join(first, chain, second).try_for_each(&mut take)?;
                    }
                }
            }
        }
        Ok(())
    }

    /// The steps of one kind of chain on two parts, if they are in its one bracketing.
    fn join(&self, first: usize, chain: Op, second: usize) -> impl Iterator<Item = Part> {
        let inverse = chain.opposite();
        let is_closed = self.parts[first].ends_in(inverse) || self.parts[second].ends_in(inverse);
        let steps = [(first, chain, second), (first, inverse, second), (second, inverse, first)];
        let skipped = if is_closed { steps.len() } else { self.parts[first].ends_in(chain).into() };
        steps.into_iter().skip(skipped).filter_map(|(left, op, right)| self.step(left, op, right))
    }

    /// `None` unless it is legal.
    fn step(&self, left: usize, op: Op, right: usize) -> Option<Part> {
        let Part { above: a, below: b, .. } = &self.parts[left];
        let Part { above: c, below: d, .. } = &self.parts[right];
        let (above, below) = match op {
            _ if !self.rules.ops().has(op) => return None,
            Op::Add => (a * d + c * b, b * d),
            Op::Sub => (a * d - c * b, b * d),
            Op::Mul => (a * c, b * d),
            Op::Div if c.is_zero() => return None,
            Op::Div if self.rules.fractions => (a * d * c.signum(), b * c.abs()),
            Op::Div => (a.is_multiple_of(c).then(|| a / c)?, BigInt::one()),
        };
        let origin = Origin::Step(left, op, right);
        (self.has_negatives || !above.is_negative()).then_some(Part { above, below, origin })
    }

    /// The expression, if its numbers are tiles.
    pub(super) fn expr(&self, origin: Origin) -> Option<Expr> {
        let operand = |place: usize| self.expr(self.parts[place].origin);
        match origin {
            Origin::Number(place) => self.numbers[place].as_tile().map(Expr::tile),
            Origin::Step(left, op, right) => {
                Some(Expr::join(&operand(left)?, op, &operand(right)?))
            }
        }
    }

    /// Appends the steps of an expression, and gives its value.
    pub(super) fn work_out(&self, origin: Origin, steps: &mut Vec<Step>) -> Exact {
        match origin {
            Origin::Number(place) => self.numbers[place].clone(),
            Origin::Step(left, op, right) => {
                let [left, right] =
                    [left, right].map(|at| self.work_out(self.parts[at].origin, steps));
                steps.push(Step::new(left, op, right).expect("no part divides by 0"));
                steps[steps.len() - 1].result.clone()
            }
        }
    }
}
