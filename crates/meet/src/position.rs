//! The middle of a game, where a number on the table may be 0, a fraction or negative.
//!
//! The listing works on the sizes of the numbers, with a whole tile standing in for each. Signs are
//! put back afterwards: a way on the sizes is real if each step can be turned so that the last result
//! is positive. `4 * 6` is no way from -4 and 6, but `4 + 6` is, as `6 - (-4)`.

use std::fmt;

use countdown_core::search::Bag;
use countdown_core::written::Exact;
use countdown_core::{Budget, Fraction, Halt, Op, Ops, Rules, Solution, Tiles, Token};

use crate::Engine;
use crate::listing::Request;

/// The numbers on the table.
#[derive(Clone, Debug)]
pub struct Position {
    /// A tile for each number. Equal numbers have equal tiles, and no others do.
    stand_ins: Bag,
    /// In the order of the bag.
    numbers: Vec<Exact>,
    sizes: Vec<Fraction>,
}

/// One step of working. It prints as `6 - (-4) = 10`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// The first operand.
    pub left: Exact,
    /// The operation.
    pub op: Op,
    /// The second operand.
    pub right: Exact,
    /// What they make.
    pub result: Exact,
}

impl Position {
    /// `None` unless there are 1 to 64 numbers, each with a numerator and a denominator whose sum
    /// fits 64 bits.
    pub fn new(table: &[Exact]) -> Option<Self> {
        let with_height = |number: &Exact| {
            let size = number.size()?;
            let (above, below) = size.parts();
            Some((above.checked_add(below - 1)?, size, number.clone()))
        };
        let mut ranked = table.iter().map(with_height).collect::<Option<Vec<_>>>()?;
        ranked.sort_by_key(|(height, size, number)| (*height, *size, number.is_negative()));
        // A tile is no less than the height of its number, so the ceilings of the search hold.
        let mut tiles = Vec::with_capacity(ranked.len());
        let mut tile = 0u64;
        for equal in ranked.chunk_by(|a, b| a == b) {
            tile = equal[0].0.max(tile.checked_add(1)?);
            tiles.extend(equal.iter().map(|_| tile));
        }
        let (sizes, numbers) = ranked.into_iter().rev().map(|(_, size, n)| (size, n)).unzip();
        Some(Self { stand_ins: Bag::new(&Tiles::new(tiles).ok()?), numbers, sizes })
    }

    /// The steps that give a way on the sizes a positive result, if any do.
    fn with_signs(&self, way: &Solution, ops: Ops) -> Option<Vec<Step>> {
        let mut stack = Vec::new();
        for &token in way.expr().postfix() {
            let operand = match token {
                Token::Tile(tile) => {
                    let at = self.stand_ins.tiles().iter().position(|&other| other == tile)?;
                    let alone = Working { value: self.numbers[at].clone(), steps: Vec::new() };
                    Operand { size: self.sizes[at], ways: vec![alone] }
                }
                Token::Op(op) => {
                    let right = stack.pop()?;
                    Operand::join(&stack.pop()?, op, &right, ops)?
                }
            };
            stack.push(operand);
        }
        let positive = stack.pop()?.ways.into_iter().find(|way| !way.value.is_negative())?;
        Some(positive.steps)
    }
}

impl Engine {
    /// Passes `visit` ways to make `target` from just `count` of the numbers: at least one, if there
    /// is any. They come in no fixed order, and from any thread. Of the conditions only the
    /// operations apply.
    pub fn visit_ways(
        &mut self,
        position: &Position,
        target: u64,
        count: usize,
        rules: Rules,
        budget: &Budget,
        visit: impl Fn(Vec<Step>) -> Result<(), Halt> + Sync,
    ) -> Result<(), Halt> {
        let request = Request {
            bag: position.stand_ins.clone(),
            stand_for: &position.sizes,
            // Padding may be what turns a sign: `-24 * (1 - 2)`.
            rules: rules.for_all_tiles(),
            values: &[target],
            sizes: count..=count,
            limit: None,
            example: None,
        };
        self.listing.visit(&request, budget, |way| {
            position.with_signs(&way, rules.ops()).map_or(Ok(()), &visit)
        })
    }
}

/// Part of a way: its size, and working for each sign that it can have.
struct Operand {
    size: Fraction,
    ways: Vec<Working>,
}

struct Working {
    value: Exact,
    steps: Vec<Step>,
}

impl Operand {
    fn join(left: &Self, op: Op, right: &Self, ops: Ops) -> Option<Self> {
        let mut joined = Self { size: left.size.apply(op, right.size)?, ways: Vec::new() };
        for first in &left.ways {
            for second in &right.ways {
                joined.consider(first, op, second);
                if op.is_additive() && ops.has(Op::Sub) {
                    joined.consider(first, op.opposite(), second);
                    joined.consider(second, Op::Sub, first);
                }
            }
        }
        Some(joined)
    }

    /// Keeps a step if its result has the right size, and a sign that is new.
    fn consider(&mut self, first: &Working, op: Op, second: &Working) {
        let Some(step) = Step::new(first.value.clone(), op, second.value.clone()) else { return };
        let value = step.result.clone();
        if value.size() != Some(self.size) || self.ways.iter().any(|way| way.value == value) {
            return;
        }
        let steps = [&first.steps[..], &second.steps, &[step]].concat();
        self.ways.push(Working { value, steps });
    }
}

impl Step {
    /// `None` if it divides by zero.
    pub fn new(left: Exact, op: Op, right: Exact) -> Option<Self> {
        let result = left.apply(op, &right)?;
        Some(Self { left, op, right, result })
    }
}

impl fmt::Display for Step {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {} {} = {}", operand(&self.left), self.op, operand(&self.right), self.result)
    }
}

/// `8 / 1/3` would read as two divisions, and `6 - -4` is hard on the eye.
fn operand(number: &Exact) -> impl fmt::Display {
    let is_plain = number.is_whole() && !number.is_negative();
    fmt::from_fn(move |f| if is_plain { write!(f, "{number}") } else { write!(f, "({number})") })
}
