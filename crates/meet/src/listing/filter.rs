//! One bit for each fingerprint, which is clear if a set cannot make a value that has it.

use std::ops::Range;

use countdown_core::Halt;
use countdown_core::search::{Lease, Move};

use super::magnitude::Magnitude;

/// The filters of all sets, end to end.
#[derive(Debug, Default)]
pub(super) struct Filters(Vec<u64>);

/// Where a filter is among the [`Filters`]. Its length is a power of two.
pub(super) type Place = Range<usize>;

impl Filters {
    pub(super) fn clear(&mut self) {
        self.0.clear();
    }

    /// Adds an empty filter of at least so many bits.
    pub(super) fn add(&mut self, bits: usize, lease: &Lease) -> Result<Place, Halt> {
        let words = bits.div_ceil(64).checked_next_power_of_two().ok_or(Halt::Memory)?;
        lease.reserve(&mut self.0, words)?;
        let start = self.0.len();
        self.0.resize(start + words, 0);
        Ok(start..self.0.len())
    }

    #[inline]
    pub(super) fn get(&self, place: &Place) -> Filter<&[u64]> {
        // This spares each look a check of its bounds.
        assert!(!place.is_empty());
        Filter(&self.0[place.clone()])
    }

    #[inline]
    pub(super) fn get_mut(&mut self, place: &Place) -> Filter<&mut [u64]> {
        assert!(!place.is_empty());
        Filter(&mut self.0[place.clone()])
    }
}

#[derive(Clone, Copy)]
pub(super) struct Filter<Words>(Words);

impl Filter<&[u64]> {
    #[inline(always)]
    pub(super) fn has(self, fingerprint: u64) -> bool {
        (self.0[word(fingerprint, self.0)] >> (fingerprint % 64)) & 1 == 1
    }
}

/// Some moves, as a bit for each operation that undoes one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Moves(u8);

impl Moves {
    pub(super) const NONE: Moves = Moves(0);
    pub(super) const ALL: Moves = Moves(u8::MAX);

    /// Those by which `known` makes `need`, with a value whose fingerprint passes the `test`.
    #[inline(always)]
    pub(super) fn between<N: Magnitude>(need: N, known: N, test: impl Fn(u64) -> bool) -> Moves {
        let mut undoings = 0;
        need.results(known, |op, fingerprint, is_legal| {
            undoings |= u8::from(is_legal & test(fingerprint)) << op as u8;
        });
        Moves(undoings)
    }

    #[inline(always)]
    pub(super) fn has(self, step: Move) -> bool {
        let undoing = match step {
            Move::SubtractFrom | Move::DivideInto => step.op(),
            _ => step.op().opposite(),
        };
        (self.0 >> undoing as u8) & 1 == 1
    }
}

impl Filter<&mut [u64]> {
    #[inline(always)]
    pub(super) fn insert(&mut self, fingerprint: u64, is_wanted: bool) {
        self.0[word(fingerprint, self.0)] |= u64::from(is_wanted) << (fingerprint % 64);
    }
}

#[inline(always)]
fn word(fingerprint: u64, words: &[u64]) -> usize {
    (fingerprint / 64) as usize & (words.len() - 1)
}
