//! This build beside an earlier one, and beside itself on work that should cost about the same.

use std::path::{Path, PathBuf};

use anyhow::Result;

use super::common::{Bench, table_head};
use super::compare::{Wanted, compare};
use super::measure::Run;
use super::rows::{expanded, write_television};
use crate::samples::{dice, spaced};

/// The file that some work reads.
#[derive(Clone, Copy)]
enum Input {
    None,
    Television,
    Random { tiles: usize, count: usize },
}

/// Work that must stay as fast as in commit f3916d4, and its file.
const ROWS: [(&str, Input); 9] = [
    ("batch --count", Input::Television),
    ("batch --simplest", Input::Television),
    ("batch --count --use-all --fractions", Input::Random { tiles: 4, count: 20_000 }),
    ("batch --use-all --fractions", Input::Random { tiles: 8, count: 1000 }),
    ("solve --all P8", Input::None),
    ("combine R8", Input::None),
    ("rpn P8", Input::None),
    ("solve --use-all --count N9", Input::None),
    ("solve --use-all --limit 1 N9", Input::None),
];

/// What the noise of a shared machine may make of equal times.
const MOST_NOISE: f64 = 1.25;

/// For each of those rows.
const MOST_MEGABYTES: f64 = 100.0;

/// Many tiles that can only make one chain, and how many runs that do nothing each may cost.
const CHAINS: [&str; 2] = ["solve --ops + S18", "solve --ops +- E14"];
const MOST_EMPTY_RUNS: f64 = 100.0;

const CONDITIONS: [&str; 4] = ["--min-tiles 5", "--max-tiles 4", "--ops +-", "--ops +-*"];

/// How many times the cost of no condition "a few times" is.
const MOST_CONDITIONED: f64 = 5.0;

/// How many times as long as counting the solutions it may take to rate them.
const MOST_RATED: f64 = 1.5;

pub(super) fn run(bench: &mut Bench, release: Option<&Path>) -> Result<()> {
    let binary = bench.binary.clone();
    let television = write_television(bench)?;
    let alone = |binary: &Path, work: &str| Run::new(binary, &format!("-t 1 {}", expanded(work)));
    if let Some(release) = release {
        table_head(&["`countdown -t 1 ...`", "ours", "the release", "times as fast"]);
        for (work, input) in ROWS {
            let runs = [&binary, release].map(|binary| alone(binary, work));
            let (name, runs) = match input {
                Input::None => (format!("`{work}`"), runs),
                Input::Television => {
                    (format!("`{work} TV`"), runs.map(|run| run.with_file(&television)))
                }
                Input::Random { tiles, count } => {
                    let file = write_random(bench, tiles, count)?;
                    let name = format!("`{work}`, {count} puzzles of {tiles} tiles");
                    (name, runs.map(|run| run.with_file(&file)))
                }
            };
            let ours = compare(bench, &name, runs, Wanted::TimesAsFast(1.0 / MOST_NOISE))?;
            bench.target(&name, &format!("{MOST_MEGABYTES} MB"), ours.megabytes <= MOST_MEGABYTES);
        }
    }
    table_head(&["work", "its cost", "that of the plain kind", "times as long"]);
    for work in CHAINS {
        let runs = [alone(&binary, work), Run::new(&binary, "--version")];
        compare(
            bench,
            &format!("`{work}`, beside `--version`"),
            runs,
            Wanted::TimesAsLong(MOST_EMPTY_RUNS),
        )?;
    }
    for conditions in CONDITIONS {
        let runs = [conditions, ""]
            .map(|options| alone(&binary, &format!("batch {options}")).with_file(&television));
        let name = format!("`batch {conditions} TV`, beside no condition");
        compare(bench, &name, runs, Wanted::TimesAsLong(MOST_CONDITIONED))?;
    }
    let runs =
        ["batch --rate", "batch --count"].map(|work| alone(&binary, work).with_file(&television));
    compare(bench, "`batch --rate TV`, beside `--count`", runs, Wanted::TimesAsLong(MOST_RATED))?;
    for algorithm in ["gray", "heap", "gray-heap"] {
        let runs = [algorithm, "recursive"].map(|name| {
            alone(&binary, &format!("inspiration --algorithm {name} --count 1 2 3 4 5 6 7 9"))
        });
        let name = format!("`inspiration --count` of 7 cards by `{algorithm}`, beside `recursive`");
        compare(bench, &name, runs, Wanted::TimesAsLong(2.0))?;
    }
    Ok(())
}

/// Saves puzzles with tiles from 1 to 100, and targets like those of the training data sets.
fn write_random(bench: &Bench, tiles: usize, count: usize) -> Result<PathBuf> {
    let path = bench.scratch.join(format!("random-{tiles}.txt"));
    let mut roll = dice(1);
    let line = |_| {
        let target = if tiles == 4 { 9 + roll(91) } else { 99 + roll(900) };
        format!("{target} {}\n", spaced((0..tiles).map(|_| roll(100))))
    };
    std::fs::write(&path, (0..count).map(line).collect::<String>())?;
    Ok(path)
}
