//! The seven algorithms, behind one interface.

use std::sync::OnceLock;

use countdown_core::{Budget, Halt};

use crate::brute::simd::Width;
use crate::brute::{self, Brute};
use crate::meet::Meet;
use crate::search::{Count, Method};
use crate::{Hand, Line};

/// A way to search. [`Budget::work`] counts the candidates tried, or for `Meet` the states.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Algorithm {
    /// Merges equal states, and searches from both ends.
    #[default]
    Meet,
    /// Evaluates each candidate afresh.
    Naive,
    /// Reuses the value of the prefix.
    Recursive,
    /// Changes one operation at a time.
    Gray,
    /// Swaps two cards at a time.
    Heap,
    /// Changes one operation or swaps two cards at a time.
    GrayHeap,
    /// Tries several orders of the cards at once, in vector lanes.
    Simd,
}

impl Algorithm {
    /// Every algorithm.
    pub const ALL: &[Algorithm] = &[
        Algorithm::Meet,
        Algorithm::Naive,
        Algorithm::Recursive,
        Algorithm::Gray,
        Algorithm::Heap,
        Algorithm::GrayHeap,
        Algorithm::Simd,
    ];

    /// Its name on the command line.
    pub fn name(self) -> &'static str {
        self.entry().0
    }

    /// What [`Budget::work`] counts for it.
    pub fn work_unit(self) -> &'static str {
        if self == Algorithm::Meet { "states tried" } else { "candidates tried" }
    }

    /// The vector instructions that it uses on this machine, if any.
    pub fn vectors(self) -> Option<&'static str> {
        (self == Algorithm::Simd).then(|| Width::widest().name())
    }

    /// One line that works. `None` is given only after a complete search.
    pub fn first(self, hand: &Hand, budget: &Budget) -> Result<Option<Line>, Halt> {
        let found = OnceLock::new();
        let outcome = self.entry().1.find(hand, budget, &|line| {
            found.get_or_init(|| line);
            Err(Halt::Enough)
        });
        found.into_inner().map_or(outcome.map(|()| None), |line| Ok(Some(line)))
    }

    /// Passes `emit` each different line that works, once. An error from it ends the search.
    pub fn list(
        self,
        hand: &Hand,
        budget: &Budget,
        emit: impl Fn(Line) -> Result<(), Halt> + Sync,
    ) -> Result<(), Halt> {
        self.entry().1.list(hand, budget, &emit)
    }

    /// How many of the `n! * 4^(n-1)` candidates work.
    pub fn count(self, hand: &Hand, budget: &Budget) -> Count {
        self.entry().1.count(hand, budget)
    }

    fn entry(self) -> (&'static str, &'static dyn Method) {
        match self {
            Algorithm::Meet => ("meet", &Meet),
            Algorithm::Naive => ("naive", &Brute(brute::naive::walk)),
            Algorithm::Recursive => ("recursive", &Brute(brute::recursive::walk)),
            Algorithm::Gray => ("gray", &Brute(brute::gray::walk)),
            Algorithm::Heap => ("heap", &Brute(brute::heap::walk)),
            Algorithm::GrayHeap => ("gray-heap", &Brute(brute::gray_heap::walk)),
            Algorithm::Simd => ("simd", &Brute(brute::simd::walk)),
        }
    }
}
