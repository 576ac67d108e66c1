//! Which of many joins can lead into a range of targets.
//!
//! Most joins leave one tile or none, and lead nowhere. Walking what follows each would mispredict
//! a branch at every step. So each join gets a vector lane, where all that can follow is worked out
//! in floats, and an illegal step gives NaN.
//!
//! ```text
//! stack [a, b], spare y and z     lane: b + y   b - y   b * y   ...   b * (y + z)   ...
//! the tile that is left                   z       z       z              none
//! ```
//!
//! The answer errs only toward yes: the search still judges whatever passes.

use countdown_core::search::Term;
use countdown_core::{Goal, Op};
use pulp::{Arch, Simd, WithSimd};

/// How many joins are tested at once.
pub(crate) const LANES: usize = 16;

/// Floats are exact up to twice this, and adding it rounds a smaller one to a whole number.
const EXACT: u64 = 1 << 23;

/// In place of the last tile, where more than one is left.
const SEVERAL: f32 = 0.0;

/// Some joins, each of which is an operation with its right operand.
pub(crate) struct Joins {
    ops: [u32; LANES],
    rights: [f32; LANES],
    /// NaN where none is left.
    last_tiles: [f32; LANES],
}

impl Joins {
    pub(crate) const NONE: Self =
        Self { ops: [0; LANES], rights: [f32::NAN; LANES], last_tiles: [f32::NAN; LANES] };

    pub(crate) fn set(
        &mut self,
        lane: usize,
        op: Op,
        right: u64,
        mut spare: impl Iterator<Item = u64>,
    ) {
        self.ops[lane] = op as u32;
        self.rights[lane] = right as f32;
        self.last_tiles[lane] = match (spare.next(), spare.next()) {
            (None, _) => f32::NAN,
            (Some(tile), None) => tile as f32,
            _ => SEVERAL,
        };
    }

    /// A bit for each that may lead from the stack into the goal. The numbers must [`fit`].
    #[inline(always)]
    pub(crate) fn promising(&self, arch: Arch, stack: &[Term], goal: Goal) -> u32 {
        arch.dispatch(Question { joins: self, stack, goal })
    }

    #[inline(always)]
    fn test(&self, top: &Term, below: &impl Stack, radius: f32) -> u32 {
        let [add, sub, mul, div] = Op::ALL.map(|op| top.largest_right(op) as i32 as f32);
        let top = Value::from(top);
        let mut bits = [0; LANES];
        for (lane, bit) in bits.iter_mut().enumerate() {
            let (op, tile) = (self.ops[lane], self.last_tiles[lane]);
            let (is_sum, is_inverse) = (op < Op::Mul as u32, op & 1 == 1);
            let largest = match (is_sum, is_inverse) {
                (true, false) => add,
                (true, true) => sub,
                (false, false) => mul,
                (false, true) => div,
            };
            let right = self.rights[lane];
            let value = top.join(is_sum, is_inverse, keep(right, right <= largest));
            let goes_on = (tile == SEVERAL) & (value.worth > 0.0);
            *bit = u32::from(goes_on | (below.reach(value, tile, f32::MAX) <= radius)) << lane;
        }
        bits.into_iter().fold(0, |all, bit| all | bit)
    }
}

/// Whether every step that matters is exact. A larger value could only come down into the goal, or
/// to a value of the stack, by a tile that is larger than the `largest_tile`.
#[inline(always)]
pub(crate) fn fit(stack: &[Term], goal: Goal, largest_tile: u64) -> bool {
    let [below @ .., top] = stack else { return false };
    let largest = below.iter().map(Term::value).fold(goal.high(), u64::max);
    top.value() < EXACT && largest.saturating_mul(largest_tile) < EXACT
}

struct Question<'a> {
    joins: &'a Joins,
    stack: &'a [Term],
    goal: Goal,
}

impl WithSimd for Question<'_> {
    type Output = u32;

    #[inline(always)]
    fn with_simd<S: Simd>(self, _: S) -> u32 {
        let Self { joins, stack, goal } = self;
        let around = |low: u64, high: u64| {
            (Middle((low + high) as i32 as f32 / 2.0), (high - low) as i32 as f32 / 2.0)
        };
        let (middle, radius) = around(goal.low(), goal.high());
        match stack {
            [] => 0,
            [top] => joins.test(top, &middle, radius),
            [a, top] => joins.test(top, &(middle, a.into()), radius),
            [a, b, top] => joins.test(top, &((middle, a.into()), b.into()), radius),
            // So deep a stack is rare. Its top must at least come down to the value below it.
            [.., below, top] => {
                let (middle, radius) = around(1, below.value());
                joins.test(top, &middle, radius)
            }
        }
    }
}

/// The value of an expression, in one lane.
#[derive(Clone, Copy)]
struct Value {
    worth: f32,
    is_sum: bool,
}

impl From<&Term> for Value {
    #[inline(always)]
    fn from(term: &Term) -> Self {
        Self { worth: term.value() as i32 as f32, is_sum: term.continues(Op::Add) }
    }
}

impl Value {
    /// Adds or multiplies by `right`, or does the inverse. Useless steps get through.
    #[inline(always)]
    fn join(self, is_sum: bool, is_inverse: bool, right: f32) -> Self {
        let left = keep(self.worth, right <= self.worth);
        let quotient = left / right;
        let worth = match (is_sum, is_inverse) {
            (true, false) => left + right,
            (true, true) => left - right,
            (false, false) => left * right,
            (false, true) => keep(quotient, (quotient + EXACT as f32) - EXACT as f32 == quotient),
        };
        Self { worth, is_sum }
    }

    /// How near the stack `below` collapses under a step that has `tile` on its right.
    #[inline(always)]
    fn with_tile(self, tile: f32, below: &impl Stack, nearest: f32) -> f32 {
        let nearest = below.collapse(self.join(true, false, tile), nearest);
        let nearest = below.collapse(self.join(true, true, tile), nearest);
        let nearest = below.collapse(self.join(false, false, tile), nearest);
        below.collapse(self.join(false, true, tile), nearest)
    }

    /// The steps with `right` on its right. A sum meets only a product, and a product only a sum.
    #[inline(always)]
    fn both_with(self, right: Self) -> [Self; 2] {
        [self.join(!right.is_sum, false, right.worth), self.join(!right.is_sum, true, right.worth)]
    }
}

#[inline(always)]
fn keep(worth: f32, is_legal: bool) -> f32 {
    if is_legal { worth } else { f32::NAN }
}

/// What lies below the top of a stack. Its depth is in its type, so that the tests unroll.
///
/// Each gives how near to the middle of the goal some result is, or the `nearest` so far.
trait Stack {
    /// By operations alone.
    fn collapse(&self, top: Value, nearest: f32) -> f32;

    /// With the `tile` pushed on the way, or not.
    fn reach(&self, top: Value, tile: f32, nearest: f32) -> f32;
}

/// The middle of the goal, under an empty stack.
struct Middle(f32);

impl Stack for Middle {
    #[inline(always)]
    fn collapse(&self, top: Value, nearest: f32) -> f32 {
        let distance = (top.worth - self.0).abs();
        // Unlike `min`, this is one instruction. It too passes over NaN.
        if distance < nearest { distance } else { nearest }
    }

    #[inline(always)]
    fn reach(&self, top: Value, tile: f32, nearest: f32) -> f32 {
        top.with_tile(tile, self, self.collapse(top, nearest))
    }
}

impl<Lower: Stack> Stack for (Lower, Value) {
    #[inline(always)]
    fn collapse(&self, top: Value, nearest: f32) -> f32 {
        let [first, second] = self.1.both_with(top);
        self.0.collapse(first, self.0.collapse(second, nearest))
    }

    #[inline(always)]
    fn reach(&self, top: Value, tile: f32, nearest: f32) -> f32 {
        let [first, second] = self.1.both_with(top);
        let nearest = top.with_tile(tile, self, nearest);
        self.0.reach(first, tile, self.0.reach(second, tile, nearest))
    }
}
