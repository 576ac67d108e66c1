//! `cargo xtask bench`. It prints Markdown tables, and fails if a target is missed.

mod cliffs;
mod common;
mod compare;
mod files;
mod games;
mod growth;
mod library;
mod measure;
mod peers;
mod python;
mod release;
mod rows;
mod scaling;
mod sweep;
mod traces;

use std::path::PathBuf;

use anyhow::{Result, ensure};
use clap::{Args, ValueEnum};

use common::Bench;
use peers::Peers;

#[derive(Args)]
pub(crate) struct Options {
    /// What to measure [default: everything]
    sections: Vec<Section>,
    /// How many runs each median is taken over
    #[arg(long, default_value_t = 5, value_parser = clap::value_parser!(u16).range(1..))]
    runs: u16,
    /// The `countdown` of an earlier release, to measure beside
    #[arg(long, value_name = "PATH")]
    release: Option<PathBuf>,
    #[command(flatten)]
    peers: Peers,
    #[command(flatten)]
    python: python::Python,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Section {
    /// The named puzzles, beside the peers
    Peers,
    /// Listing and counting, beside an earlier release; and the cost of conditions
    Release,
    /// Switches and many tiles, beside an earlier release and beside plainer work
    Cliffs,
    /// Worked searches, beside solving
    Traces,
    /// Mathador, beside the television game
    Games,
    /// The Python package, beside what trainers use
    Python,
    /// Compressed files and Arrow, beside plain files and Parquet
    Files,
    /// Threads, vectors, long inputs and start-up
    Scaling,
    /// How cost grows with the tiles and the cards
    Growth,
    /// Calls of the libraries, with no process around them
    Library,
    /// Seeded puzzles of every kind, with the slowest beside their neighbours
    Sweep,
}

impl Options {
    pub(crate) fn run(&self) -> Result<()> {
        if cfg!(debug_assertions) {
            // The library is timed inside this program, which must then be a release build too.
            let again = ["run", "--quiet", "--release", "--package", "xtask", "--"];
            let mut cargo = crate::workspace::cargo();
            cargo
                .current_dir(std::env::current_dir()?)
                .args(again)
                .args(std::env::args_os().skip(1));
            std::process::exit(cargo.status()?.code().unwrap_or(1));
        }
        let built = crate::workspace::cargo()
            .args(["build", "--release", "--locked", "-p", "countdown-cli"])
            .status()?;
        ensure!(built.success(), "the release build failed");
        let target = crate::workspace::target_directory()?;
        let binary = crate::workspace::program_in(&target.join("release"));
        let mut bench = Bench {
            binary,
            scratch: target.join("bench"),
            runs: self.runs.into(),
            missed: Vec::new(),
        };
        std::fs::create_dir_all(&bench.scratch)?;
        // The library comes last, because a child's peak memory starts from that of its parent.
        for section in Section::value_variants() {
            match section {
                _ if !self.sections.is_empty() && !self.sections.contains(section) => {}
                Section::Peers => rows::run(&mut bench, &self.peers)?,
                Section::Release => release::run(&mut bench, self.release.as_deref())?,
                Section::Cliffs => cliffs::run(&mut bench, self.release.as_deref())?,
                Section::Traces => traces::run(&mut bench)?,
                Section::Games => games::run(&mut bench)?,
                Section::Python => self.python.run(&mut bench)?,
                Section::Files => files::run(&mut bench, self.python.python.as_deref())?,
                Section::Scaling => scaling::run(&mut bench)?,
                Section::Growth => growth::run(&bench)?,
                Section::Library => library::run(&mut bench)?,
                Section::Sweep => sweep::run()?,
            }
        }
        ensure!(bench.missed.is_empty(), "targets missed:\n{}", bench.missed.join("\n"));
        Ok(())
    }
}
