//! Another bracketing for a chain whose usual order overflows: `2^63 / 4 * 6`.

use super::number::{Link, Number};
use crate::Op;

/// The search costs 3^terms. A longer chain keeps the bracketing it came with.
const MOST_TERMS: usize = 10;

/// Two shorter chains and the operation that joins them.
type Halves<N> = (Vec<Link<N>>, Op, Vec<Link<N>>);

/// How a subset of the terms is worked out.
#[derive(Clone, Copy)]
struct Grouping<N> {
    value: N,
    op: Op,
    /// The terms in the right operand.
    right: usize,
}

/// The last step of the first bracketing in which every step is legal.
pub(super) fn last_step<N: Number>(chain: Op, links: &[Link<N>]) -> Option<Halves<N>> {
    if links.len() > MOST_TERMS {
        return None;
    }
    // Indexed by subset, then by whether all its terms are turned around.
    let mut best: Vec<[Option<Grouping<N>>; 2]> = vec![[None; 2]; 1 << links.len()];
    for (index, link) in links.iter().enumerate() {
        let alone = Grouping { value: link.value, op: chain, right: 0 };
        best[1 << index][usize::from(link.inverted)] = Some(alone);
    }
    for set in (1..best.len()).filter(|set| !set.is_power_of_two()) {
        best[set] = [0, 1].map(|turned| {
            let smaller = |part: &usize| Some((part - 1) & set).filter(|&next| next > 0);
            let mut lefts = std::iter::successors(smaller(&set), smaller);
            lefts.find_map(|left| {
                let first = best[left][turned]?.value;
                let right = set ^ left;
                [(chain, turned), (chain.opposite(), 1 - turned)].iter().find_map(|&(op, side)| {
                    let second = best[right][side]?.value;
                    let value = first.step(op, second)?;
                    (op.is_inverse() || first >= second).then_some(Grouping { value, op, right })
                })
            })
        });
    }
    let Grouping { op, right, .. } = best.last()?[0]?;
    let mut halves = (Vec::new(), op, Vec::new());
    for (index, link) in links.iter().cloned().enumerate() {
        if right >> index & 1 == 0 {
            halves.0.push(link);
        } else {
            halves.2.push(Link { inverted: link.inverted != op.is_inverse(), ..link });
        }
    }
    Some(halves)
}
