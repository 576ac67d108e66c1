//! What happens to a candidate: it is counted, filtered, confirmed exactly and passed on.

use countdown_core::search::Pacer;
use countdown_core::{Halt, Op};

use super::residue::Residue;
use crate::search::Emit;
use crate::{Hand, Line};

#[derive(Clone, Copy)]
pub(super) enum Wanted<'a> {
    /// Every candidate that works.
    Any(Emit<'a>),
    /// Of those that differ only in the order of equal cards, one.
    Different(Emit<'a>),
    Count,
}

pub(crate) struct Judge<'a, 'p> {
    target: u64,
    height: u64,
    wanted: Wanted<'a>,
    pub(super) pacer: &'a mut Pacer<'p>,
    count: u64,
    line: Line,
}

impl<'a, 'p> Judge<'a, 'p> {
    pub(super) fn new(hand: &Hand, wanted: Wanted<'a>, pacer: &'a mut Pacer<'p>) -> Self {
        let line = Line { first: 0, plays: Vec::new() };
        Self {
            target: hand.target(),
            height: hand.height(hand.cards()),
            wanted,
            pacer,
            count: 0,
            line,
        }
    }

    pub(super) fn target(&self) -> u64 {
        self.target
    }

    /// How many candidates have worked.
    pub(super) fn count(&self) -> u64 {
        self.count
    }

    /// Tries one candidate, whose value is given.
    #[inline]
    pub(super) fn consider(
        &mut self,
        value: Residue,
        cards: &[Card],
        ops: &[Op],
    ) -> Result<(), Halt> {
        self.pacer.tick(1)?;
        if value.may_be(self.target) { self.confirm(cards, ops) } else { Ok(()) }
    }

    /// Whether hits need only be counted: no line is wanted, and not even 32 bits can wrap.
    #[inline]
    pub(super) fn takes_on_trust(&self) -> bool {
        matches!(self.wanted, Wanted::Count) && self.height <= u32::MAX.into()
    }

    #[inline]
    pub(super) fn count_on_trust(&mut self, hits: u32) {
        self.count += u64::from(hits);
    }

    /// Takes a candidate that has passed the filter.
    #[inline(never)]
    pub(super) fn confirm(&mut self, cards: &[Card], ops: &[Op]) -> Result<(), Halt> {
        if self.takes_on_trust() {
            self.count += 1;
            return Ok(());
        }
        self.line.first = cards[0].value;
        self.line.plays.clear();
        self.line.plays.extend(ops.iter().zip(&cards[1..]).map(|(&op, card)| (op, card.value)));
        if !self.line.reaches(self.target) {
            return Ok(());
        }
        self.count += 1;
        match self.wanted {
            Wanted::Any(emit) => emit(self.line.clone()),
            Wanted::Different(emit) if has_equal_cards_in_order(cards) => emit(self.line.clone()),
            _ => Ok(()),
        }
    }
}

fn has_equal_cards_in_order(cards: &[Card]) -> bool {
    let follows =
        |earlier: &Card, card: &Card| earlier.value != card.value || earlier.place < card.place;
    (0..cards.len()).all(|at| cards[..at].iter().all(|earlier| follows(earlier, &cards[at])))
}

/// A card, and its place in the hand, which tells equal cards apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Card {
    pub(super) place: usize,
    pub(super) value: u64,
}
