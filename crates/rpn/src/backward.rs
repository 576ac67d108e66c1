//! Whether a stack and its last spare tiles can still reach the target.
//!
//! Look at the final operation. Either its left operand is the bottom of the stack, or its right
//! operand is made of spare tiles alone. One operand is then known, which leaves at most two values
//! for the other, because the left operand is never the smaller.
//!
//! The answer errs only toward yes: the forward search still judges whatever passes.

use countdown_core::Op;
use countdown_core::search::useful_step;

type Stack = [u64];

/// With up to three more tiles, from large to small. `triples` has the values of all three together.
pub(crate) fn with_three(stack: &Stack, [x, y, z]: [u64; 3], triples: &[u64], need: u64) -> bool {
    let reached = match *stack {
        [] => false,
        [only] => only == need,
        [bottom, ref rest @ ..] => {
            any_right(need, bottom, |right| with_three(rest, [x, y, z], triples, right))
        }
    };
    let ends_beside = |(one, a, b)| {
        let pair = Op::ALL.map(|op| useful_step(a, op, b));
        any_left(need, one, |left| with_pair(stack, [a, b], &pair, left))
            || pair
                .iter()
                .flatten()
                .any(|&both| any_left(need, both, |left| with_one(stack, one, left)))
    };
    reached
        || [(x, y, z), (y, x, z), (z, x, y)].into_iter().any(ends_beside)
        || triples.iter().any(|&all| any_left(need, all, |left| alone(stack, left)))
}

/// With up to two more tiles, `x >= y`.
pub(crate) fn with_two(stack: &Stack, x: u64, y: u64, target: u64) -> bool {
    let pair = Op::ALL.map(|op| useful_step(x, op, y));
    with_pair(stack, [x, y], &pair, target)
}

/// `pair` has the results of the two tiles together.
fn with_pair(stack: &Stack, [x, y]: [u64; 2], pair: &[Option<u64>; 4], need: u64) -> bool {
    let reached = match *stack {
        [] => false,
        [only] => only == need,
        [bottom, ref rest @ ..] => {
            any_right(need, bottom, |right| with_pair(rest, [x, y], pair, right))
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
    match *stack {
        [] => false,
        [only] => (only == need) | makes(only, x, need),
        // The last step has the bottom value as its left operand, or the tile as its right.
        [a, b] => {
            makes(a, b, need)
                | partners(need, x).iter().fold(false, |hit, &left| hit | makes(a, b, left))
                | rights(need, a).iter().fold(false, |hit, &right| hit | makes(b, x, right))
        }
        [bottom, ref rest @ ..] => deep_with_one(stack, bottom, rest, x, need),
    }
}

fn deep_with_one(stack: &Stack, bottom: u64, rest: &Stack, x: u64, need: u64) -> bool {
    any_right(need, bottom, |right| with_one(rest, x, right))
        || any_left(need, x, |left| alone(stack, left))
}

/// With operations only.
#[inline(always)]
fn alone(stack: &Stack, need: u64) -> bool {
    match *stack {
        [] => false,
        [only] => only == need,
        [a, b] => makes(a, b, need),
        [a, b, c] => rights(need, a).iter().fold(false, |hit, &right| hit | makes(b, c, right)),
        [bottom, ref rest @ ..] => deep_alone(bottom, rest, need),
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
pub(crate) fn exact_quotient(above: u64, below: u64) -> u64 {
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
pub(crate) fn any_right(result: u64, left: u64, test: impl Fn(u64) -> bool) -> bool {
    let fits = |right: u64| (1..=left).contains(&right) && test(right);
    fits(result.abs_diff(left))
        || Op::Div.apply(result.max(left), result.min(left)).is_some_and(fits)
}
