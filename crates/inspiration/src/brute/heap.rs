//! Orders by Heap's method, from the far end: `0123`, `0132`, `0231`, `0213`, ...
//!
//! Under each choice of operations, two cards are swapped at a time. Most swaps are near the end,
//! so most of the prefix is kept.

use countdown_core::Halt;

use super::candidate::Candidate;
use super::lexicographic::next_ops;
use super::{Judge, Task};

pub(crate) fn walk(Task { cards, fixed }: Task, judge: &mut Judge<'_, '_>) -> Result<(), Halt> {
    let mut candidate = Candidate::new(cards);
    let last = candidate.op_count();
    // Five swaps in six are among the last three cards, so those are made together.
    let is_long = last - fixed >= 2;
    let submit = if is_long { Candidate::submit_each_ending } else { Candidate::submit };
    loop {
        submit(&mut candidate, judge)?;
        for pair in swaps(fixed, last, if is_long { 3 } else { 1 }) {
            candidate.swap(pair);
            submit(&mut candidate, judge)?;
        }
        if next_ops(candidate.edit().1).is_none() {
            return Ok(());
        }
    }
}

/// The swaps that take the places from `first` to `last` through every other order, without
/// those among the `inner` last places.
pub(super) fn swaps(
    first: usize,
    last: usize,
    inner: usize,
) -> impl Iterator<Item = (usize, usize)> {
    // How often the place `depth` before the last has been swapped, since any before it was.
    let mut rounds = [0u8; 64];
    std::iter::from_fn(move || {
        for (depth, round) in rounds.iter_mut().enumerate().take(last - first + 1).skip(inner) {
            let done = usize::from(*round);
            if done < depth {
                *round += 1;
                return Some((last - depth, last - if depth % 2 == 0 { 0 } else { done }));
            }
            *round = 0;
        }
        None
    })
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;

    fn orders(count: usize) -> Vec<Vec<usize>> {
        let mut all = vec![Vec::from_iter(0..count)];
        for (left, right) in swaps(0, count - 1, 1) {
            let mut order = all[all.len() - 1].clone();
            order.swap(left, right);
            all.push(order);
        }
        all
    }

    #[test]
    fn one_swap_a_step_visits_every_order_once() {
        for count in 1..=7 {
            let all = orders(count);
            let wanted = (1..=count).product::<usize>();
            assert_eq!((all.len(), HashSet::<_>::from_iter(&all).len()), (wanted, wanted));
        }
    }

    #[test]
    fn the_end_is_swapped_most() {
        let start = [
            [0, 1, 2, 3],
            [0, 1, 3, 2],
            [0, 2, 3, 1],
            [0, 2, 1, 3],
            [0, 3, 1, 2],
            [0, 3, 2, 1],
            [1, 3, 2, 0],
        ];
        assert_eq!(orders(4)[..7], start);
    }
}
