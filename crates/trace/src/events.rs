//! What happens in a search.

use countdown_core::Exact;
use smallvec::SmallVec;

use crate::aim::Try;

/// The tiles that are left, and then results. Nearly all tables of a search are small.
pub(crate) type Table = SmallVec<[Exact; 3]>;

/// One thing that a searcher does, or finds.
#[derive(Clone, Debug)]
pub(crate) enum Event {
    /// A true step, and the table after it.
    Step { tried: Try, table: Table },
    /// The search returns to the table that it had after so many steps.
    Back { depth: usize, table: Table },
    /// Every step of a table of three numbers or more has failed.
    Failure(Failure),
    /// This table is lost, and the rest of its search is left out.
    Cut(Table),
    /// So many more steps of this table fail, and are left out.
    LeftOut(usize, Table),
    /// Whole steps have failed, and a second search begins.
    Fractions,
}

/// What was tried on a table that is lost.
#[derive(Clone, Debug)]
pub(crate) struct Failure {
    pub(crate) table: Table,
    /// The steps that were taken from it.
    pub(crate) taken: usize,
    /// The steps that were not, as their tables had failed before.
    pub(crate) repeats: usize,
    /// Of the numbers that its branches ended with, the nearest to the target.
    pub(crate) nearest: Option<Exact>,
}

impl Event {
    /// The table that the search goes to, if it moves.
    pub(crate) fn destination(&self) -> Option<&[Exact]> {
        match self {
            Event::Step { table, .. } | Event::Back { table, .. } => Some(table),
            _ => None,
        }
    }
}
