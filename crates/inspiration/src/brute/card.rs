//! A card of a hand.

/// A card, and its place in the hand, which tells equal cards apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Card {
    pub(super) place: usize,
    pub(super) value: u64,
}
