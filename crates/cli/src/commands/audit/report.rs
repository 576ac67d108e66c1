//! What an audit found in each file, as records and as a table.

use serde::ser::{Serialize, SerializeMap, Serializer};

use super::ledger::Finding;
use super::places::Places;
use crate::layout::{grouped, heading, printable};

#[derive(Default)]
pub(super) struct Report {
    pub(super) file: String,
    pub(super) places: Places,
    pub(super) records: u64,
    pub(super) bad: Finding,
    pub(super) repeats: Finding,
    pub(super) unsolvable: Finding,
    /// A limit stopped the search for an answer.
    pub(super) undecided: Finding,
    /// With each other file.
    pub(super) shared: Vec<(String, Finding)>,
    pub(super) is_complete: bool,
}

impl Report {
    pub(super) fn is_clean(&self) -> bool {
        let shared = self.shared.iter().map(|(_, finding)| finding);
        [&self.bad, &self.repeats, &self.unsolvable]
            .into_iter()
            .chain(shared)
            .all(|finding| finding.count == 0)
    }

    pub(super) fn table(&self) -> String {
        let mut rows = vec![
            ("bad".into(), &self.bad),
            ("repeats".into(), &self.repeats),
            ("unsolvable".into(), &self.unsolvable),
        ];
        rows.extend((self.undecided.count > 0).then(|| ("undecided".into(), &self.undecided)));
        rows.extend(
            self.shared
                .iter()
                .map(|(file, finding)| (format!("also in {}", printable(file)), finding)),
        );
        let (records, extent) =
            (grouped(self.records), if self.is_complete { "" } else { " so far" });
        let mut lines =
            vec![heading(&printable(&self.file)), format!("{records:>11}  records{extent}")];
        for (name, Finding { count, examples }) in rows {
            lines.push(format!("{:>11}  {name}", grouped(*count)));
            lines.extend(examples.iter().map(|(line, what)| {
                format!("{:15}{}: {}", "", printable(&self.places.name(*line)), printable(what))
            }));
        }
        lines.join("\n")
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
        record.serialize_entry("shared", &std::collections::BTreeMap::from_iter(shared))?;
        if self.undecided.count > 0 {
            record.serialize_entry("undecided", &self.undecided.count)?;
        }
        if !self.is_complete {
            record.serialize_entry("complete", &false)?;
        }
        record.end()
    }
}
