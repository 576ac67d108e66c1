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
    descend(stack, target, &|stack, need| {
        any_left(need, x, |left| with_one(stack, y, left))
            || any_left(need, y, |left| with_one(stack, x, left))
            || pair.iter().flatten().any(|&both| any_left(need, both, |left| alone(stack, left)))
    })
}

/// With up to one more tile.
pub(crate) fn with_one(stack: &Stack, x: u64, target: u64) -> bool {
    descend(stack, target, &|stack, need| any_left(need, x, |left| alone(stack, left)))
}

/// With operations only.
#[inline]
fn alone(stack: &Stack, target: u64) -> bool {
    descend(stack, target, &|_, _| false)
}

/// Peels values off the bottom of the stack, asking `with_spares` on the way.
fn descend(stack: &Stack, need: u64, with_spares: &impl Fn(&Stack, u64) -> bool) -> bool {
    let reached = match stack {
        [] => false,
        [(only, _)] => only.value() == need,
        [(bottom, _), rest @ ..] => {
            any_right(need, bottom.value(), |right| descend(rest, right, with_spares))
        }
    };
    reached || with_spares(stack, need)
}

/// Tests each `left >= right` for which some `left op right` is `result`.
#[inline]
fn any_left(result: u64, right: u64, test: impl Fn(u64) -> bool) -> bool {
    let fits = |left: Option<u64>| left.is_some_and(|left| left >= right && test(left));
    fits(result.checked_sub(right))
        || fits(result.checked_add(right))
        || (right > 1 && (fits(Op::Div.apply(result, right)) || fits(result.checked_mul(right))))
}

/// Tests each `right <= left` for which some `left op right` is `result`.
#[inline]
fn any_right(result: u64, left: u64, test: impl Fn(u64) -> bool) -> bool {
    let fits = |right: u64| (1..=left).contains(&right) && test(right);
    fits(result.abs_diff(left))
        || Op::Div.apply(result.max(left), result.min(left)).is_some_and(fits)
}
