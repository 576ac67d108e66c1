//! `cargo xtask bench`. It prints one Markdown table, and fails if a target is missed.

mod inputs;
mod measure;
mod programs;
mod rows;
mod sweep;

use anyhow::{Result, ensure};
use clap::Args;

use measure::{medians, times};
use programs::{Peers, Programs};
use rows::{ROWS, Row};

#[derive(Args)]
pub(crate) struct Options {
    /// Only the rows whose command has one of these in it [default: all]
    words: Vec<String>,
    /// How many rounds each median is taken over
    #[arg(long, default_value_t = 3, value_parser = clap::value_parser!(u16).range(1..))]
    runs: u16,
    /// Look for cliffs among seeded puzzles of every kind, in place of the table
    #[arg(long, conflicts_with_all = ["words", "runs"])]
    sweep: bool,
    #[command(flatten)]
    peers: Peers,
}

impl Options {
    pub(crate) fn run(self) -> Result<()> {
        let is_chosen = |row: &&Row| {
            self.words.is_empty() || self.words.iter().any(|word| row.work.contains(word))
        };
        let chosen = Vec::from_iter(ROWS.iter().filter(is_chosen));
        ensure!(!chosen.is_empty(), "no row has any of {:?}", self.words);
        let programs = Programs::build(self.peers)?;
        if self.sweep {
            return sweep::run(&programs);
        }
        println!("| work | cost | beside | its cost | ratio | target |\n|---|---|---|---|---|---|");
        let mut missed = 0;
        for row in chosen {
            missed += usize::from(is_missed(row, &programs, self.runs)?);
        }
        ensure!(missed == 0, "{missed} of the targets were missed");
        Ok(())
    }
}

/// Measures a row, and prints it.
fn is_missed(row: &Row, programs: &Programs, rounds: u16) -> Result<bool> {
    let Row { work, beside, target, .. } = row;
    if let Some(option) = [work, beside].into_iter().find_map(|line| programs.lacks(line)) {
        println!("| `{work}` | | `{beside}` | | not measured without --{option} | {target} |");
        return Ok(false);
    }
    let [ours, theirs] = medians([programs.command(work), programs.command(beside)], rounds)?;
    let ratio = times(target.ratio(ours.time, theirs.time));
    let is_met = row.is_met(ours, theirs);
    let memory = row.most_megabytes.map_or(String::new(), |most| format!(", {most} MB"));
    let verdict = if is_met { "" } else { " **missed**" };
    println!(
        "| `{work}` | {ours} | `{beside}` | {theirs} | {ratio} {} | {target}{memory}{verdict} |",
        target.unit()
    );
    Ok(!is_met)
}
