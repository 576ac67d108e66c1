//! What the sections share.

use std::path::PathBuf;

/// What every section works with.
pub(super) struct Bench {
    pub(super) binary: PathBuf,
    /// Where generated inputs go.
    pub(super) scratch: PathBuf,
    pub(super) runs: usize,
    pub(super) missed: Vec<String>,
}

impl Bench {
    /// Notes a target, for the list of those missed.
    pub(super) fn target(&mut self, work: &str, wanted: &str, is_met: bool) {
        if !is_met {
            self.missed.push(format!("{work}: {wanted}"));
        }
    }
}

pub(super) fn table_head(titles: &[&str]) {
    println!("\n| {} |\n|{}", titles.join(" | "), "---|".repeat(titles.len()));
}
