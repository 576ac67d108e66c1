//! What happens in a search.

use countdown_core::{Exact, Expr, Step};

use crate::dice::Dice;

/// One thing that a searcher does. A table has the tiles that are left, and then results.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event {
    /// A true step.
    Step {
        /// The step.
        step: Step,
        /// The table after it.
        table: Vec<Exact>,
    },
    /// The target is out of reach, so the search returns to the winning path.
    Back {
        /// How many steps of that path were made.
        depth: usize,
        /// The table after those.
        table: Vec<Exact>,
    },
}

impl Event {
    /// What is on the table afterwards.
    pub fn table(&self) -> &[Exact] {
        let (Event::Step { table, .. } | Event::Back { table, .. }) = self;
        table
    }
}

/// A depth-first search that ends at an exact answer.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Search {
    /// The number to reach.
    pub target: u64,
    /// The first table.
    pub tiles: Vec<Exact>,
    /// Whether every tile must be used.
    pub use_all: bool,
    /// What happens. There is nothing if the target is one of the tiles, and may stand alone.
    pub events: Vec<Event>,
    /// The winning path as one expression.
    pub answer: Expr,
    /// For a style's own choices.
    pub(crate) dice: Dice,
}

impl Search {
    /// How often it goes back.
    pub fn backtracks(&self) -> usize {
        self.events.iter().filter(|event| matches!(event, Event::Back { .. })).count()
    }

    /// Each event, after the table before it.
    pub(crate) fn in_turn(&self) -> impl Iterator<Item = (&[Exact], &Event)> {
        let tables = std::iter::once(&self.tiles[..]).chain(self.events.iter().map(Event::table));
        tables.zip(&self.events)
    }
}
