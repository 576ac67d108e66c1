//! A candidate that is edited in place, and works out again only what an edit spoils.

use countdown_core::{Halt, Op};

use super::lexicographic::next_op;
use super::residue::Residue;
use super::{Card, Judge};

pub(super) struct Candidate {
    cards: Vec<Card>,
    /// Operation `i` stands between cards `i` and `i + 1`.
    ops: Vec<Op>,
    /// The value up to and including card `i`, for `i < fresh_before`.
    prefixes: Vec<Residue>,
    fresh_before: usize,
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
        }
    }

    pub(super) fn op_count(&self) -> usize {
        self.ops.len()
    }

    /// Lends the cards and the operations for an edit that may touch any of them.
    pub(super) fn edit(&mut self) -> (&mut [Card], &mut [Op]) {
        self.spoil(0);
        (&mut self.cards, &mut self.ops)
    }

    /// Moves one operation on to the next in its cycle.
    #[inline]
    pub(super) fn turn(&mut self, at: usize) {
        self.ops[at] = next_op(self.ops[at]);
        self.spoil(at + 1);
    }

    /// Swaps two cards, given from left to right.
    #[inline]
    pub(super) fn swap(&mut self, (left, right): (usize, usize)) {
        self.cards.swap(left, right);
        self.spoil(left);
    }

    /// Notes a change to the card at `first`, or to the operation before it.
    #[inline]
    fn spoil(&mut self, first: usize) {
        self.fresh_before = self.fresh_before.min(first);
    }

    /// The value of the first `count` cards. That of none is not used.
    #[inline(always)]
    fn prefix(&mut self, count: usize) -> Residue {
        if self.fresh_before == 0 {
            self.prefixes[0] = Residue::card(self.cards[0].value);
            self.fresh_before = 1;
        }
        let mut value = self.prefixes[self.fresh_before.min(count) - 1];
        for at in self.fresh_before..count {
            value = value.apply(self.ops[at - 1], self.cards[at].value);
            self.prefixes[at] = value;
        }
        self.fresh_before = self.fresh_before.max(count);
        value
    }

    /// Shows the judge the candidate as it is.
    pub(super) fn submit(&mut self, judge: &mut Judge<'_, '_>) -> Result<(), Halt> {
        judge.consider(self.prefix(self.cards.len()), &self.cards, &self.ops)
    }

    /// Submits, and then turns the last operation and submits three times more.
    #[inline(always)]
    pub(super) fn submit_each_last_op(&mut self, judge: &mut Judge<'_, '_>) -> Result<(), Halt> {
        let last = self.ops.len() - 1;
        let before = self.prefix(last + 1);
        let card = self.cards[last + 1].value;
        if Op::ALL
            .iter()
            .fold(false, |hit, &op| hit | before.apply(op, card).may_be(judge.target()))
        {
            return self.submit_one_by_one(3, judge, |candidate, _| candidate.turn(last));
        }
        // Three turns on is one turn back.
        self.ops[last] = Op::ALL[(self.ops[last] as usize + 3) % 4];
        self.spoil(last + 1);
        judge.pacer.tick(4)
    }

    /// Submits, and then makes Heap's five swaps of the last three cards, submitting after each.
    #[inline(always)]
    pub(super) fn submit_each_ending(&mut self, judge: &mut Judge<'_, '_>) -> Result<(), Halt> {
        let first = self.cards.len() - 3;
        if first == 0 || self.may_end_well(first, judge.target()) {
            let swap = |candidate: &mut Self, step: usize| {
                candidate.swap((first + 1 - step % 2, first + 2));
            };
            return self.submit_one_by_one(5, judge, swap);
        }
        // The five swaps leave the three cards reversed.
        self.swap((first, first + 2));
        judge.pacer.tick(6)
    }

    /// Whether any order of the three cards from `first` on passes the filter.
    #[inline(always)]
    fn may_end_well(&mut self, first: usize, target: u64) -> bool {
        let before = self.prefix(first);
        let [a, b, c] = [0, 1, 2].map(|at| self.cards[first + at].value);
        let [p, q, r] = [0, 1, 2].map(|at| self.ops[first + at - 1]);
        let mut hit = false;
        for (x, y, z) in [(a, b, c), (b, c, a), (c, a, b)] {
            let start = before.apply(p, x);
            hit |= start.apply(q, y).apply(r, z).may_be(target)
                | start.apply(q, z).apply(r, y).may_be(target);
        }
        hit
    }

    #[inline(never)]
    fn submit_one_by_one(
        &mut self,
        changes: usize,
        judge: &mut Judge<'_, '_>,
        change: impl Fn(&mut Self, usize),
    ) -> Result<(), Halt> {
        self.submit(judge)?;
        (0..changes).try_for_each(|step| {
            change(self, step);
            self.submit(judge)
        })
    }
}
