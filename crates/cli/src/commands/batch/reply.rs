//! What is printed for one record.

use std::fmt::Display;

use countdown_api::{Error, Request};
use countdown_records::Record;
use serde::Serialize;
use smallvec::{SmallVec, smallvec};

use super::tally::Outcome;
use crate::report::{error_record, located};

/// A record, and its file if that is to be named.
#[derive(Clone, Copy)]
pub(crate) struct Entry<'a> {
    pub(crate) file: Option<&'a str>,
    pub(crate) record: &'a Record,
}

impl Entry<'_> {
    /// What the record asks, or the reply to a bad one.
    pub(crate) fn request(self) -> Result<Request, Reply> {
        self.record.request.clone().map_err(|error| Reply::bad(self, error))
    }
}

/// A line of JSON and an outcome, or one of each for every sample.
#[derive(Default)]
pub(crate) struct Reply {
    pub(crate) lines: Vec<u8>,
    pub(crate) outcomes: SmallVec<[Outcome; 1]>,
}

impl Reply {
    pub(crate) fn one(entry: Entry<'_>, content: &impl Serialize, outcome: Outcome) -> Self {
        let lines = located(entry.file, entry.record.line, entry.record.id.as_deref(), content);
        Self { lines, outcomes: smallvec![outcome] }
    }

    pub(crate) fn bad(entry: Entry<'_>, error: impl Display) -> Self {
        Self::one(entry, &error_record(error), Outcome::Bad)
    }

    /// A limit cuts a record short, and any other error makes it a bad one.
    pub(crate) fn failed(entry: Entry<'_>, error: Error) -> Self {
        let outcome =
            if matches!(error, Error::Stopped(_)) { Outcome::Halted } else { Outcome::Bad };
        Self::one(entry, &error_record(error), outcome)
    }

    pub(super) fn followed_by(mut self, next: Self) -> Self {
        self.lines.push(b'\n');
        self.lines.extend(next.lines);
        self.outcomes.extend(next.outcomes);
        self
    }
}
