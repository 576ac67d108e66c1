//! Gray code within each order, and Heap's method from one order to the next.
//!
//! The operations are never reset: a Gray code visits every choice wherever it starts. So each
//! step either changes one operation or swaps two cards.

use countdown_core::Halt;

use super::candidate::Candidate;
use super::{Judge, Task, gray, heap};

pub(crate) fn walk(Task { cards, fixed }: Task, judge: &mut Judge<'_, '_>) -> Result<(), Halt> {
    let mut candidate = Candidate::new(cards);
    gray::try_every_op(&mut candidate, judge)?;
    heap::swaps(fixed, candidate.op_count(), 1).try_for_each(|pair| {
        candidate.swap(pair);
        gray::try_every_op(&mut candidate, judge)
    })
}
