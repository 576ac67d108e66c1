//! This build beside an earlier one, and beside itself on work that should cost about the same.

use std::path::{Path, PathBuf};

use anyhow::Result;

use super::measure::{Run, medians, times};
use super::rows::{expanded, write_television};
use super::{Bench, table_head};
use crate::samples::{dice, spaced};

/// The work, how many tiles and puzzles its file has, and how many times as fast it should be.
const ROWS: [(&str, usize, usize, f64); 11] = [
    ("batch --use-all --fractions", 4, 20_000, 8.0),
    ("batch --use-all --fractions", 5, 4000, 8.0),
    ("batch --use-all --fractions", 6, 2000, 6.0),
    ("batch --use-all", 6, 5000, 4.0),
    ("batch", 7, 3000, 4.0),
    ("targets --json --range 1..10000 1 2 3 4 5 6 7 8", 0, 0, 10.0),
    ("solve --all --use-all --fractions P7", 0, 0, 3.0),
    ("solve --all P8", 0, 0, 2.0),
    ("rpn P8", 0, 0, 2.0),
    ("reduce P7", 0, 0, 2.0),
    ("census", 0, 0, 2.0),
];

const CONDITIONS: [&str; 4] = ["--min-tiles 5", "--max-tiles 4", "--ops +-", "--ops +-*"];

/// How many times the cost of no condition "a few times" is.
const MOST_CONDITIONED: f64 = 5.0;

pub(super) fn run(bench: &mut Bench, release: Option<&Path>) -> Result<()> {
    let (binary, television) = (bench.binary.clone(), write_television(bench)?);
    let alone = |binary: &Path, work: &str| Run::new(binary, &format!("-t 1 {}", expanded(work)));
    if let Some(release) = release {
        table_head(&["`countdown -t 1 ...`", "ours", "the release", "ratio"]);
        for (work, tiles, count, wanted) in ROWS {
            let (mut name, mut runs) =
                (format!("`{work}`"), [&binary, release].map(|binary| alone(binary, work)));
            if tiles > 0 {
                let file = write_random(bench, tiles, count)?;
                (name, runs) = (
                    format!("{name}, {count} puzzles of {tiles} tiles"),
                    runs.map(|run| run.with_file(&file)),
                );
            }
            compare(bench, &name, runs, wanted)?;
        }
        compare(
            bench,
            "`batch TV`",
            [&binary, release].map(|binary| alone(binary, "batch").with_file(&television)),
            1.0,
        )?;
    }
    table_head(&["work", "its cost", "that of the plain kind", "ratio"]);
    for conditions in CONDITIONS {
        let runs = [conditions, ""]
            .map(|options| alone(&binary, &format!("batch {options}")).with_file(&television));
        compare(
            bench,
            &format!("`batch {conditions} TV`, beside no condition"),
            runs,
            1.0 / MOST_CONDITIONED,
        )?;
    }
    for algorithm in ["gray", "heap", "gray-heap"] {
        let runs = [algorithm, "recursive"].map(|name| {
            alone(&binary, &format!("inspiration --algorithm {name} --count 1 2 3 4 5 6 7 9"))
        });
        compare(
            bench,
            &format!("`inspiration --count` of 7 cards by `{algorithm}`, beside `recursive`"),
            runs,
            0.5,
        )?;
    }
    Ok(())
}

fn compare(bench: &mut Bench, name: &str, [first, second]: [Run; 2], wanted: f64) -> Result<()> {
    let costs = medians(&[&first, &second], bench.runs)?;
    let ratio = costs[1].time.div_duration_f64(costs[0].time);
    bench.target(name, &format!("{wanted}x"), ratio >= wanted);
    println!("| {name} | {} | {} | {} |", costs[0], costs[1], times(ratio));
    Ok(())
}

/// Saves puzzles with tiles from 1 to 100, and targets like those of the training data sets.
fn write_random(bench: &Bench, tiles: usize, count: usize) -> Result<PathBuf> {
    let (path, mut roll) = (bench.scratch.join(format!("random-{tiles}.txt")), dice(1));
    let line = |_| {
        let target = if tiles == 4 { 9 + roll(91) } else { 99 + roll(900) };
        format!("{target} {}\n", spaced((0..tiles).map(|_| roll(100))))
    };
    std::fs::write(&path, (0..count).map(line).collect::<String>())?;
    Ok(path)
}
