//! What an engine gives. Each result has the limit that stopped its search, if one did.

use std::collections::BTreeMap;

use crate::{Halt, Solution};

/// The end of a search for the best answer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Found {
    /// The closest answer found, with the fewest tiles, in normal form. Without a `halt`, `None`
    /// means that no answer is legal.
    pub solution: Option<Solution>,
    /// With `None` the answer is proven best.
    pub halt: Option<Halt>,
}

/// How many solutions there are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Count {
    /// Those found.
    pub solutions: u64,
    /// With `None` all that were asked for were found.
    pub halt: Option<Halt>,
}

impl Count {
    /// The count of a search that ended so. To have [`Halt::Enough`] is no halt.
    pub fn new(solutions: u64, outcome: Result<(), Halt>) -> Self {
        Self { solutions, halt: outcome.err().filter(|&halt| halt != Halt::Enough) }
    }
}

/// The values in a range that some tiles reach.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reachable {
    /// Each value found, with the fewest tiles that reach it.
    pub fewest_tiles: BTreeMap<u64, usize>,
    /// With `None` no other value is reachable.
    pub halt: Option<Halt>,
}

impl Reachable {
    /// Adds the value of a best answer.
    pub fn add(&mut self, best: &Solution) {
        self.fewest_tiles.insert(best.value(), best.expr().tile_count());
    }
}
