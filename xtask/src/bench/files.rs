//! The same puzzles in each container, beside the plain file.

use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};

use super::common::{Bench, table_head};
use super::compare::{Wanted, compare};
use super::measure::Run;

const SCRIPT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../crates/python/bench_files.py");

/// The ending of each file that the script writes, and that of the file to measure it beside.
const PAIRS: [(&str, &str); 2] = [("jsonl.gz", "jsonl"), ("arrow", "parquet")];

const MOST_TIMES_AS_LONG: f64 = 1.5;

/// Each file is larger than this, or unpacks to more.
const MOST_MEGABYTES: f64 = 40.0;

pub(super) fn run(bench: &mut Bench, python: Option<&Path>) -> Result<()> {
    let Some(python) = python else {
        println!("\nFiles are not measured without --python.");
        return Ok(());
    };
    let stem = bench.scratch.join("prompts");
    let written = Command::new(python).arg(SCRIPT).arg(&stem).status();
    let written = written.with_context(|| format!("cannot run {}", python.display()))?;
    ensure!(written.success(), "{SCRIPT} failed");
    table_head(&[
        "`countdown -t 1 batch --use-all --fractions`",
        "its cost",
        "that of the other",
        "times as long",
    ]);
    for (packed, plain) in PAIRS {
        let runs = [packed, plain].map(|ending| {
            Run::new(&bench.binary, "-t 1 batch --use-all --fractions")
                .with_file(&stem.with_extension(ending))
        });
        let name = format!("`.{packed}`, beside `.{plain}`");
        let cost = compare(bench, &name, runs, Wanted::TimesAsLong(MOST_TIMES_AS_LONG))?;
        bench.target(&name, &format!("{MOST_MEGABYTES} MB"), cost.megabytes <= MOST_MEGABYTES);
    }
    Ok(())
}
