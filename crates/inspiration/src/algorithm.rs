//! The seven algorithms, behind one interface.

use std::fmt;
use std::sync::OnceLock;

use countdown_core::{Budget, Halt};
use num_bigint::BigUint;

use crate::brute::{self, Brute, simd::Width};
use crate::meet::Meet;
use crate::{Hand, Line};

/// Takes lines, possibly from several threads at once. An error ends the search.
pub(crate) type Emit<'a> = &'a (dyn Fn(Line) -> Result<(), Halt> + Sync);

pub(crate) trait Search {
    /// Emits lines that work, the first of them as soon as it can.
    fn find(&self, hand: &Hand, budget: &Budget, emit: Emit<'_>) -> Result<(), Halt>;

    /// Emits each different line that works, once.
    fn list(&self, hand: &Hand, budget: &Budget, emit: Emit<'_>) -> Result<(), Halt>;

    fn count(&self, hand: &Hand, budget: &Budget) -> Count;
}

/// How many candidates work, equal cards counted apart. Prints as a number of any size.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Count {
    pub(crate) ways: BigUint,
    pub(crate) halt: Option<Halt>,
}

impl Count {
    /// Whether no candidate was found to work.
    pub fn is_zero(&self) -> bool {
        self.ways == BigUint::ZERO
    }

    /// The limit that stopped the search, in which case the true count may be higher.
    pub fn halt(&self) -> Option<Halt> {
        self.halt
    }
}

impl fmt::Display for Count {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.ways.fmt(f)
    }
}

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

    fn entry(self) -> (&'static str, &'static dyn Search) {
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
