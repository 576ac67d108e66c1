//! What an audit finds in one data set.

use std::collections::BTreeMap;

use serde::ser::{Serialize, SerializeMap, Serializer};

/// How many records of each finding are kept to show.
const MOST_EXAMPLES: usize = 3;

/// One record of a finding.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Example {
    /// Where it is.
    pub place: u64,
    /// Its puzzle, as `50 from 7 3 5`, or why it is bad. For a shared record this is empty.
    pub text: String,
    /// Where the same puzzle first is: in this set for a repeat, in the other for a shared record.
    pub twin: Option<u64>,
}

/// The records of a data set that have one fault.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Finding {
    /// How many there are.
    pub count: u64,
    /// The first few.
    pub examples: Vec<Example>,
}

impl Finding {
    /// Adds one record. Its `text` is made only if it is kept as an example.
    pub(super) fn add(&mut self, place: u64, twin: Option<u64>, text: impl FnOnce() -> String) {
        self.count += 1;
        let rank = self.examples.partition_point(|earlier| earlier.place < place);
        if rank < MOST_EXAMPLES {
            self.examples.insert(rank, Example { place, text: text(), twin });
            self.examples.truncate(MOST_EXAMPLES);
        }
    }
}

/// The record of a data set.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Report {
    /// The name of the set.
    pub file: String,
    /// How many records were examined.
    pub records: u64,
    /// Those that are no puzzle.
    pub bad: Finding,
    /// Those whose puzzle came earlier in the set.
    pub repeats: Finding,
    /// Those with no exact answer.
    pub unsolvable: Finding,
    /// Those for which a limit stopped the search.
    pub undecided: Finding,
    /// The name of each other set, in order, and the records whose puzzle is in it too.
    pub shared: Vec<(String, Finding)>,
    /// Whether the set was read to its end.
    pub is_complete: bool,
}

impl Report {
    /// Whether no record was found to be bad, repeated, unsolvable or shared.
    pub fn is_clean(&self) -> bool {
        let own = [&self.bad, &self.repeats, &self.unsolvable];
        let shared = self.shared.iter().map(|(_, finding)| finding);
        own.into_iter().chain(shared).all(|finding| finding.count == 0)
    }
}

impl Serialize for Report {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut record = serializer.serialize_map(None)?;
        record.serialize_entry("file", &self.file)?;
        record.serialize_entry("records", &self.records)?;
        record.serialize_entry("bad", &self.bad.count)?;
        record.serialize_entry("repeats", &self.repeats.count)?;
        record.serialize_entry("unsolvable", &self.unsolvable.count)?;
        let shared = self.shared.iter().map(|(file, finding)| (file, finding.count));
        record.serialize_entry("shared", &BTreeMap::from_iter(shared))?;
        if self.undecided.count > 0 {
            record.serialize_entry("undecided", &self.undecided.count)?;
        }
        if !self.is_complete {
            record.serialize_entry("complete", &false)?;
        }
        record.end()
    }
}
