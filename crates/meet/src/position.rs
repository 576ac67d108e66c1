//! The middle of a game, where a number on the table may be 0, a fraction or negative.
//!
//! The listing works on the sizes of the numbers, with a whole tile standing in for each. Signs are
//! put back afterwards: a way on the sizes is real if each step can be turned so that the last result
//! is positive. `4 * 6` is no way from -4 and 6, but `4 + 6` is, as `6 - (-4)`.

use countdown_core::search::{Bag, visit_ways_plainly};
use countdown_core::{
    Budget, Exact, Fraction, Halt, Op, Ops, Position, Rules, Solution, Step, Tiles, Token,
};

use crate::Engine;
use crate::listing::Wanted;

/// The numbers on the table, as the listing takes them.
struct StandIns {
    /// A tile for each number. Equal numbers have equal tiles, and no others do.
    bag: Bag,
    /// In the order of the bag.
    numbers: Vec<Exact>,
    sizes: Vec<Fraction>,
}

impl StandIns {
    /// `None` if the numbers are so near 2^64 that there are no tiles to tell them apart.
    fn new(table: &[Exact]) -> Option<Self> {
        let with_height = |number: &Exact| {
            let size = number.size()?;
            Some((size.height()?, size, number.clone()))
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
        Some(Self { bag: Bag::new(&Tiles::new(tiles).ok()?), numbers, sizes })
    }

    /// The steps that give a way on the sizes a positive result, if any do.
    fn with_signs(&self, way: &Solution, ops: Ops) -> Option<Vec<Step>> {
        let mut stack = Vec::new();
        for &token in way.expr().postfix() {
            let operand = match token {
                Token::Tile(tile) => {
                    let at = self.bag.tiles().iter().position(|&other| other == tile)?;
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
    /// See [`countdown_core::Engine::visit_ways`].
    pub(crate) fn find_ways(
        &mut self,
        position: &Position,
        target: u64,
        count: usize,
        rules: Rules,
        budget: &Budget,
        visit: impl Fn(Vec<Step>) -> Result<(), Halt> + Sync,
    ) -> Result<(), Halt> {
        // Adding a negative is a subtraction of sizes, which the listing would not try.
        let numbers = position.numbers();
        let needs_minus = !rules.ops().has(Op::Sub) && numbers.iter().any(Exact::is_negative);
        let Some(stand_ins) = StandIns::new(numbers).filter(|_| !needs_minus) else {
            return visit_ways_plainly(position, target, count, rules, budget, &visit);
        };
        let wanted = Wanted {
            bag: stand_ins.bag.clone(),
            stand_for: &stand_ins.sizes,
            // Padding may be what turns a sign: `-24 * (1 - 2)`.
            rules: rules.for_all_tiles(),
            values: &[target],
            sizes: count..=count,
            limit: None,
            example: None,
        };
        self.listing.visit(&wanted, budget, |way| {
            stand_ins.with_signs(&way, rules.ops()).map_or(Ok(()), &visit)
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
