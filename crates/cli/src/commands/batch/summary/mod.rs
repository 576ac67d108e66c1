//! `batch --check --summary`: totals in place of the records.

mod group;
mod table;

use std::collections::BTreeMap;

use countdown_api::{Budget, Halt, Judgement, Totals};
use countdown_core::search::Lease;
use serde::Serialize;
use serde_json::Value;

use crate::console::Console;
use crate::report::json;
pub(super) use group::{By, Group};

/// So many records that could not be judged are shown. The others are only counted.
const MOST_FAULTS_SHOWN: usize = 5;

/// What a group takes beside its name: its totals, and its cells while a table is laid out.
const BYTES_PER_GROUP: usize = 3 << 10;

pub(super) struct Summary {
    groups: BTreeMap<Group, Totals>,
    all: Totals,
    faults: usize,
    lease: Lease,
}

#[derive(Serialize)]
struct Row<'a> {
    group: &'a Value,
    #[serde(flatten)]
    totals: &'a Totals,
}

impl Summary {
    pub(super) fn new(budget: &Budget) -> Self {
        Self { groups: BTreeMap::new(), all: Totals::default(), faults: 0, lease: budget.lease() }
    }

    /// Adds nothing if there is no memory for a new group.
    pub(super) fn add(&mut self, group: Group, attempts: &[Judgement]) -> Result<(), Halt> {
        if !self.groups.contains_key(&group) {
            self.lease.grow(BYTES_PER_GROUP + 2 * group.label().len())?;
        }
        self.groups.entry(group).or_default().add(attempts);
        self.all.add(attempts);
        Ok(())
    }

    /// Shows the error record of one that could not be judged, if it is among the first.
    pub(super) fn leave_out(&mut self, record: &[u8], console: &Console) {
        self.faults += 1;
        if self.faults <= MOST_FAULTS_SHOWN {
            console.say(format_args!("left out: {}", String::from_utf8_lossy(record)));
        }
    }

    pub(super) fn print(&self, by: Option<&By>, as_json: bool, console: &Console) {
        if as_json {
            for (group, totals) in &self.groups {
                console.print_bytes(&json(&Row { group: &group.0, totals }));
            }
        } else if !self.groups.is_empty() {
            let named = self.groups.iter().map(|(group, totals)| (group.label(), totals));
            let mut rows = if by.is_some() { Vec::from_iter(named) } else { Vec::new() };
            if rows.len() != 1 {
                rows.push((group::TOTAL.into(), &self.all));
            }
            console.print_styled(&table::tables(by.map_or("", By::name), &rows));
        }
    }
}
