//! Whether a stack and its last spare tiles can still reach the target.
//!
//! Look at the final operation. Either its left operand is the bottom of the stack, or its right
//! operand is made of spare tiles alone. One operand is then known, which leaves at most two values
//! for the other, because the left operand is never the smaller.
//!
//! The answer errs only toward yes: the forward search still judges whatever passes.

use countdown_core::Op;
use countdown_core::search::{Term, useful_step};

type Stack = [(Term, usize)];

/// With up to two more tiles, `x >= y`.
pub(crate) fn with_two(stack: &Stack, x: u64, y: u64, target: u64) -> bool {
    let pair = Op::ALL.map(|op| useful_step(x, op, y));
    with_pair(stack, [x, y], &pair, target)
}

/// `pair` has the results of the two tiles together.
fn with_pair(stack: &Stack, [x, y]: [u64; 2], pair: &[Option<u64>; 4], need: u64) -> bool {
    let reached = match stack {
        [] => false,
        [(only, _)] => only.value() == need,
        [(bottom, _), rest @ ..] => {
            any_right(need, bottom.value(), |right| with_pair(rest, [x, y], pair, right))
        }
    };
    reached
        || any_left(need, x, |left| with_one(stack, y, left))
        || any_left(need, y, |left| with_one(stack, x, left))
        || pair.iter().flatten().any(|&both| any_left(need, both, |left| alone(stack, left)))
}

/// With up to one more tile.
#[inline(always)]
pub(crate) fn with_one(stack: &Stack, x: u64, need: u64) -> bool {
    match stack {
        [] => false,
        [(only, _)] => (only.value() == need) | makes(only.value(), x, need),
        // The last step has the bottom value as its left operand, or the tile as its right.
        [(a, _), (b, _)] => {
            let (a, b) = (a.value(), b.value());
            makes(a, b, need)
                | partners(need, x).iter().fold(false, |hit, &left| hit | makes(a, b, left))
                | rights(need, a).iter().fold(false, |hit, &right| hit | makes(b, x, right))
        }
        [(bottom, _), rest @ ..] => deep_with_one(stack, bottom.value(), rest, x, need),
    }
}

fn deep_with_one(stack: &Stack, bottom: u64, rest: &Stack, x: u64, need: u64) -> bool {
    any_right(need, bottom, |right| with_one(rest, x, right))
        || any_left(need, x, |left| alone(stack, left))
}

/// With operations only.
#[inline(always)]
fn alone(stack: &Stack, need: u64) -> bool {
    match stack {
        [] => false,
        [(only, _)] => only.value() == need,
        [(a, _), (b, _)] => makes(a.value(), b.value(), need),
        [(a, _), (b, _), (c, _)] => rights(need, a.value())
            .iter()
            .fold(false, |hit, &right| hit | makes(b.value(), c.value(), right)),
        [(bottom, _), rest @ ..] => deep_alone(bottom.value(), rest, need),
    }
}

fn deep_alone(bottom: u64, rest: &Stack, need: u64) -> bool {
    any_right(need, bottom, |right| alone(rest, right))
}

/// Whether some `left op right` may be `need`, with no division and no branch to mispredict.
#[inline(always)]
fn makes(left: u64, right: u64, need: u64) -> bool {
    (need.abs_diff(left) == right)
        | (left.wrapping_mul(right) == need)
        | (need.wrapping_mul(right) == left)
}

/// Each `left` for which some `left op right` is `result`, among others.
#[inline(always)]
fn partners(result: u64, right: u64) -> [u64; 4] {
    [
        result.wrapping_sub(right),
        result.wrapping_add(right),
        result.wrapping_mul(right),
        exact_quotient(result, right),
    ]
}

/// Each `right` for which some `left op right` is `result`, among others.
#[inline(always)]
fn rights(result: u64, left: u64) -> [u64; 2] {
    [result.abs_diff(left), exact_quotient(result.max(left), result.min(left))]
}

/// 0 if there is a remainder.
#[inline(always)]
fn exact_quotient(above: u64, below: u64) -> u64 {
    let below = below.max(1);
    above / below * u64::from(above.is_multiple_of(below))
}

/// Tests each `left >= right` for which some `left op right` is `result`.
#[inline(always)]
fn any_left(result: u64, right: u64, test: impl Fn(u64) -> bool) -> bool {
    let fits = |left: Option<u64>| left.is_some_and(|left| left >= right && test(left));
    fits(result.checked_sub(right))
        || fits(result.checked_add(right))
        || (right > 1 && (fits(Op::Div.apply(result, right)) || fits(result.checked_mul(right))))
}

/// Tests each `right <= left` for which some `left op right` is `result`.
#[inline(always)]
fn any_right(result: u64, left: u64, test: impl Fn(u64) -> bool) -> bool {
    let fits = |right: u64| (1..=left).contains(&right) && test(right);
    fits(result.abs_diff(left))
        || Op::Div.apply(result.max(left), result.min(left)).is_some_and(fits)
}
