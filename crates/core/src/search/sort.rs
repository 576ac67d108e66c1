//! Sorting that can be stopped.

use std::cmp::Ordering;

use crate::Halt;
use crate::limits::Pacer;

/// Sorts in pieces short enough to keep an eye on the limits. Equal items may change places.
pub fn sort<T>(
    items: &mut [T],
    order: impl Fn(&T, &T) -> Ordering + Copy,
    pacer: &mut Pacer<'_>,
) -> Result<(), Halt> {
    if items.len() <= 1 << 20 {
        items.sort_unstable_by(order);
        return Ok(());
    }
    pacer.check()?;
    let (below, _, above) = items.select_nth_unstable_by(items.len() / 2, order);
    sort(below, order, pacer)?;
    sort(above, order, pacer)
}
