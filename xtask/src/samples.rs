//! Inputs that both tasks use.

use std::fmt::Display;

pub(crate) use countdown_contract::{dice, random_conditions};
use countdown_core::Pool;

/// Every different hand of `count` cards from 1 to 9.
pub(crate) fn hands(count: usize) -> impl Iterator<Item = Vec<u64>> {
    std::iter::successors(Some(vec![1; count]), |cards| {
        let mut next = cards.clone();
        let at = cards.iter().rposition(|&card| card < 9)?;
        next[at..].fill(cards[at] + 1);
        Some(next)
    })
}

/// As they would be typed.
pub(crate) fn spaced(items: impl IntoIterator<Item = impl Display>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(" ")
}

/// Every different television selection, with a seeded target.
pub(crate) fn television() -> impl Iterator<Item = (u64, Vec<u64>)> {
    let pool = Pool::default();
    let pool = Vec::from_iter((0..pool.count()).map(|place| pool.tile(place)));
    let mut roll = dice(1);
    // Of equal tiles the earlier is taken first, so each selection has one set.
    let repeats: u32 = (1..pool.len()).map(|at| u32::from(pool[at] == pool[at - 1]) << at).sum();
    let sets = (0u32..1 << pool.len())
        .filter(move |set| set.count_ones() == 6 && set & repeats & !(set << 1) == 0);
    sets.map(move |set| {
        (
            99 + roll(900),
            (0..pool.len()).filter(|at| (set >> at) & 1 == 1).map(|at| pool[at]).collect(),
        )
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_samples_are_complete() {
        assert_eq!((television().count(), hands(4).count()), (13_243, 495));
    }
}
