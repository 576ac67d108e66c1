//! Another bracketing for a chain whose usual order overflows: `2^63 / 4 * 6`.

use super::number::{Link, Number};
use crate::Op;

/// The search costs 3^terms. A longer chain keeps the bracketing it came with.
const MOST_TERMS: usize = 10;

/// Two shorter chains and the operation that joins them.
pub(super) struct Halves<N> {
    pub(super) left: Vec<Link<N>>,
    pub(super) op: Op,
    pub(super) right: Vec<Link<N>>,
}

/// How a subset of the terms is worked out.
#[derive(Clone, Copy)]
struct Grouping<N> {
    value: N,
    op: Op,
    /// The terms in the right operand.
    right: usize,
}

/// For one subset: as its terms stand, and with all of them turned around.
type BothWays<N> = [Option<Grouping<N>>; 2];

/// The last step of the first bracketing in which every step is legal.
pub(super) fn last_step<N: Number>(chain: Op, links: &[Link<N>]) -> Option<Halves<N>> {
    if links.len() > MOST_TERMS {
        return None;
    }
    let mut best: Vec<BothWays<N>> = vec![[None; 2]; 1 << links.len()];
    for (index, link) in links.iter().enumerate() {
        let alone = Grouping { value: link.value, op: chain, right: 0 };
        best[1 << index][usize::from(link.inverted)] = Some(alone);
    }
    for set in (1..best.len()).filter(|set| !set.is_power_of_two()) {
        best[set] = [0, 1].map(|turned| first_grouping(chain, set, turned, &best));
    }
    let Grouping { op, right, .. } = best.last()?[0]?;
    let mut halves = Halves { left: Vec::new(), op, right: Vec::new() };
    for (index, link) in links.iter().cloned().enumerate() {
        if (right >> index) & 1 == 0 {
            halves.left.push(link);
        } else {
            halves.right.push(Link { inverted: link.inverted != op.is_inverse(), ..link });
        }
    }
    Some(halves)
}

/// The first legal last step for `set`, given the `best` of all smaller subsets.
fn first_grouping<N: Number>(
    chain: Op,
    set: usize,
    turned: usize,
    best: &[BothWays<N>],
) -> Option<Grouping<N>> {
    let smaller = |part: &usize| Some((part - 1) & set).filter(|&next| next > 0);
    for left in std::iter::successors(smaller(&set), smaller) {
        let Some(first) = best[left][turned] else { continue };
        let right = set ^ left;
        for (op, side) in [(chain, turned), (chain.opposite(), 1 - turned)] {
            let Some(second) = best[right][side] else { continue };
            let is_in_order = op.is_inverse() || first.value >= second.value;
            if is_in_order && let Some(value) = first.value.step(op, second.value) {
                return Some(Grouping { value, op, right });
            }
        }
    }
    None
}
