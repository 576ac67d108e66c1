//! One reduction of a configuration, whose numbers are sorted from large to small.

use countdown_core::search::useful_step;
use countdown_core::{Halt, Op};

/// The places of the two numbers taken, and what is done with them.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Reduction {
    pub(crate) left: u8,
    pub(crate) op: Op,
    pub(crate) right: u8,
}

/// Visits each step that the pruning rules allow, with its result. Equal pairs come once.
#[inline(always)]
pub(crate) fn for_each_step(
    numbers: &[u64],
    mut visit: impl FnMut(Reduction, u64) -> Result<(), Halt>,
) -> Result<(), Halt> {
    let is_new = |at: usize, first: usize| at == first || numbers[at] != numbers[at - 1];
    for left in (0..numbers.len()).filter(|&left| is_new(left, 0)) {
        for right in (left + 1..numbers.len()).filter(|&right| is_new(right, left + 1)) {
            for op in Op::ALL {
                if let Some(result) = useful_step(numbers[left], op, numbers[right]) {
                    visit(Reduction { left: left as u8, op, right: right as u8 }, result)?;
                }
            }
        }
    }
    Ok(())
}

impl Reduction {
    /// The two of four numbers that it leaves alone.
    #[inline]
    pub(crate) fn others(self, numbers: &[u64]) -> [u64; 2] {
        let left_alone = 0b1111u8 ^ ((1 << self.left) | (1 << self.right));
        [left_alone.trailing_zeros(), left_alone.ilog2()].map(|at| numbers[at as usize])
    }

    /// Replaces the two operands in `items` with `result`, keeping them sorted by `value`.
    #[inline]
    pub(crate) fn replace<T>(self, items: &mut Vec<T>, result: T, value: impl Fn(&T) -> u64) {
        items.remove(self.right.into());
        let mut at = usize::from(self.left);
        items[at] = result;
        while at > 0 && value(&items[at - 1]) < value(&items[at]) {
            items.swap(at - 1, at);
            at -= 1;
        }
        while at + 1 < items.len() && value(&items[at + 1]) > value(&items[at]) {
            items.swap(at, at + 1);
            at += 1;
        }
    }
}
