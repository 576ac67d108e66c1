//! A candidate that is edited in place, and works out again only what an edit spoils.

use countdown_core::{Halt, Op};

use super::lexicographic::next_op;
use super::residue::{Map, Residue};
use super::{Card, Judge};

pub(super) struct Candidate {
    cards: Vec<Card>,
    /// Operation `i` stands between cards `i` and `i + 1`.
    ops: Vec<Op>,
    /// The value up to and including card `i`, for `i < fresh_before`.
    prefixes: Vec<Residue>,
    fresh_before: usize,
    /// All that follows card `i`, for `i >= fresh_from`.
    suffixes: Vec<Map>,
    fresh_from: usize,
}

impl Candidate {
    /// The cards in this order, all added.
    pub(super) fn new(cards: Vec<Card>) -> Self {
        let count = cards.len();
        Self {
            cards,
            ops: vec![Op::Add; count - 1],
            prefixes: vec![Residue::card(0); count],
            fresh_before: 0,
            suffixes: vec![Map::IDENTITY; count],
            fresh_from: count - 1,
        }
    }

    pub(super) fn op_count(&self) -> usize {
        self.ops.len()
    }

    /// Lends the cards and the operations for an edit that may touch any of them.
    pub(super) fn edit(&mut self) -> (&mut [Card], &mut [Op]) {
        self.spoil(0, self.ops.len());
        (&mut self.cards, &mut self.ops)
    }

    /// Moves one operation on to the next in its cycle.
    #[inline]
    pub(super) fn turn(&mut self, at: usize) {
        self.ops[at] = next_op(self.ops[at]);
        self.spoil(at + 1, at + 1);
    }

    /// Swaps two cards, given from left to right.
    #[inline]
    pub(super) fn swap(&mut self, (left, right): (usize, usize)) {
        self.cards.swap(left, right);
        self.spoil(left, right);
    }

    /// Notes a change to the cards from `first` to `last`, or to the operations before them.
    #[inline]
    fn spoil(&mut self, first: usize, last: usize) {
        self.fresh_before = self.fresh_before.min(first);
        self.fresh_from = self.fresh_from.max(last);
    }

    /// Shows the judge the suffix after card `cut`, applied to the prefix up to it.
    #[inline]
    pub(super) fn submit(&mut self, cut: usize, judge: &mut Judge<'_, '_>) -> Result<(), Halt> {
        while self.fresh_before <= cut {
            let (at, card) = (self.fresh_before, self.cards[self.fresh_before].value);
            self.prefixes[at] = match at.checked_sub(1) {
                Some(before) => self.prefixes[before].apply(self.ops[before], card),
                None => Residue::card(card),
            };
            self.fresh_before += 1;
        }
        while self.fresh_from > cut {
            let at = self.fresh_from;
            self.suffixes[at - 1] = self.suffixes[at].after(self.ops[at - 1], self.cards[at].value);
            self.fresh_from -= 1;
        }
        judge.consider(self.suffixes[cut].of(self.prefixes[cut]), &self.cards, &self.ops)
    }
}
