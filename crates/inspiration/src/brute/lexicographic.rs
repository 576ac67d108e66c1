//! Counting through orders and operations, with the last changing fastest.

use countdown_core::Op;

/// Steps to the next order. `false` after the last.
pub(super) fn next_order<T: Ord>(items: &mut [T]) -> bool {
    let Some(pivot) = items.windows(2).rposition(|pair| pair[0] < pair[1]) else { return false };
    let larger = items.iter().rposition(|item| *item > items[pivot]).unwrap_or(pivot);
    items.swap(pivot, larger);
    items[pivot + 1..].reverse();
    true
}

/// Steps to the next operations, and returns the first place that changed. `None` after the last,
/// when all are `+` again.
#[inline]
pub(super) fn next_ops(ops: &mut [Op]) -> Option<usize> {
    (0..ops.len()).rev().find(|&at| {
        ops[at] = next_op(ops[at]);
        ops[at] != Op::Add
    })
}

/// The next in the cycle `+ - * /`.
#[inline]
pub(super) fn next_op(op: Op) -> Op {
    Op::ALL[(op as usize + 1) % Op::ALL.len()]
}
