//! What every algorithm offers, and what it gives back.

use std::fmt;

use countdown_core::{Budget, Halt};
use num_bigint::BigUint;

use crate::{Hand, Line};

/// Takes lines, possibly from several threads at once. An error ends the search.
pub(crate) type Emit<'a> = &'a (dyn Fn(Line) -> Result<(), Halt> + Sync);

pub(crate) trait Method {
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
