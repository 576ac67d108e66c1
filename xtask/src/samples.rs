//! Inputs for `verify` and `bench`.

use std::fmt::Display;

pub(crate) use countdown_contract::{dice, random_conditions};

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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_hand_is_there() {
        assert_eq!(hands(4).count(), 495);
    }
}
