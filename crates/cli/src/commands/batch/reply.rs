//! What is printed for one record.

use std::fmt::Display;

use countdown_records::Record;
use serde::Serialize;
use smallvec::{SmallVec, smallvec};

use super::tally::Outcome;
use crate::report::{error_record, located};

/// A line of JSON and an outcome, or one of each for every sample.
pub(super) struct Reply {
    pub(super) lines: Vec<u8>,
    pub(super) outcomes: SmallVec<[Outcome; 1]>,
}

impl Reply {
    pub(super) fn one(record: &Record, content: &impl Serialize, outcome: Outcome) -> Self {
        let lines = located(record.line, record.id.as_deref(), content);
        Self { lines, outcomes: smallvec![outcome] }
    }

    pub(super) fn bad(record: &Record, error: impl Display) -> Self {
        Self::one(record, &error_record(error), Outcome::Bad)
    }

    pub(super) fn followed_by(mut self, next: Self) -> Self {
        self.lines.push(b'\n');
        self.lines.extend(next.lines);
        self.outcomes.extend(next.outcomes);
        self
    }
}
