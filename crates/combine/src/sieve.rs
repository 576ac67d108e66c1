//! One step on many values at once, keeping those for which it is legal.

use countdown_core::Op;
use countdown_core::search::Move;

use crate::arena::Id;

/// Replaces each value with the result of its step with `known`, and drops those that have none.
pub(crate) fn keep_legal(values: &mut Vec<(u64, Id)>, step: Move, known: u64) {
    match step {
        Move::Add => keep(values, |value| value.checked_add(known)),
        Move::Subtract => keep(values, |value| value.checked_sub(known)),
        Move::SubtractFrom => keep(values, |value| known.checked_sub(value)),
        Move::Multiply => keep(values, |value| value.checked_mul(known)),
        Move::Divide => keep(values, |value| Op::Div.apply(value, known)),
        Move::DivideInto => keep(values, |value| Op::Div.apply(known, value)),
    }
}

/// It has no branch to mispredict.
#[inline(always)]
fn keep(values: &mut Vec<(u64, Id)>, step: impl Fn(u64) -> Option<u64>) {
    let mut kept = 0;
    for place in 0..values.len() {
        let (value, id) = values[place];
        let result = step(value).unwrap_or(0);
        values[kept] = (result, id);
        kept += usize::from(result != 0);
    }
    values.truncate(kept);
}
