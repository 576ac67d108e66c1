//! What is printed for one record.

use std::fmt::Display;

use countdown_records::Record;
use serde::Serialize;
use smallvec::{SmallVec, smallvec};

use super::tally::Outcome;
use crate::report::{error_record, located};

/// A record, and its file if that is to be named.
#[derive(Clone, Copy)]
pub(super) struct Entry<'a> {
    pub(super) file: Option<&'a str>,
    pub(super) record: &'a Record,
}

/// A line of JSON and an outcome, or one of each for every sample.
pub(super) struct Reply {
    pub(super) lines: Vec<u8>,
    pub(super) outcomes: SmallVec<[Outcome; 1]>,
}

impl Reply {
    pub(super) fn one(entry: Entry<'_>, content: &impl Serialize, outcome: Outcome) -> Self {
        let lines = located(entry.file, entry.record.line, entry.record.id.as_deref(), content);
        Self { lines, outcomes: smallvec![outcome] }
    }

    pub(super) fn bad(entry: Entry<'_>, error: impl Display) -> Self {
        Self::one(entry, &error_record(error), Outcome::Bad)
    }

    pub(super) fn followed_by(mut self, next: Self) -> Self {
        self.lines.push(b'\n');
        self.lines.extend(next.lines);
        self.outcomes.extend(next.outcomes);
        self
    }
}
