//! Operations in radix-4 Gray code: `+ +`, `+ -`, `+ *`, `+ /`, `- /`, `- +`, ...
//!
//! One operation changes at a time, and the value before it is kept. Three changes in four are to
//! the last, so those are made together.

use countdown_core::Halt;

use super::candidate::Candidate;
use super::lexicographic::next_order;
use super::{Judge, Task};

pub(crate) fn walk(Task { cards, fixed }: Task, judge: &mut Judge<'_, '_>) -> Result<(), Halt> {
    let mut candidate = Candidate::new(cards);
    loop {
        try_every_op(&mut candidate, judge)?;
        if !next_order(&mut candidate.edit().0[fixed..]) {
            return Ok(());
        }
    }
}

/// Tries the candidate as it is, and then with every other choice of operations.
pub(super) fn try_every_op(
    candidate: &mut Candidate,
    judge: &mut Judge<'_, '_>,
) -> Result<(), Halt> {
    let Some(outer) = candidate.op_count().checked_sub(1) else { return candidate.submit(judge) };
    candidate.submit_each_last_op(judge)?;
    turns(outer).try_for_each(|at| {
        candidate.turn(at);
        candidate.submit_each_last_op(judge)
    })
}

/// Which digit moves on at each step: the highest that an ordinary count would change.
fn turns(digits: usize) -> impl Iterator<Item = usize> {
    (1..1u128 << (2 * digits)).map(move |step| digits - 1 - step.trailing_zeros() as usize / 2)
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;

    #[test]
    fn turning_one_digit_a_step_visits_every_code_once() {
        for digits in 0..6 {
            let mut code = vec![0; digits];
            let mut seen = HashSet::from([code.clone()]);
            for at in turns(digits) {
                code[at] = (code[at] + 1) % 4;
                assert!(seen.insert(code.clone()));
            }
            assert_eq!(seen.len(), 1 << (2 * digits));
        }
    }

    #[test]
    fn the_last_digit_turns_most() {
        assert_eq!(Vec::from_iter(turns(3).take(8)), [2, 2, 2, 1, 2, 2, 2, 1]);
    }
}
