//! Work one step beside the usual, which must not be far slower; and the reach of a first miss.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;

use super::common::{Bench, table_head};
use super::compare::{Wanted, compare};
use super::measure::Run;
use super::rows::{expanded, write_television};
use crate::samples::{dice, spaced};

const BOTH: &str = "--use-all --fractions";

/// The work, and how many times as fast as commit f3916d4 it should be.
const ROWS: [(&str, f64); 6] = [
    ("targets --json --range 1..10000 --use-all --fractions 1 2 4 11 34 152 1079 6610", 50.0),
    ("solve --fractions U9", 5.0),
    ("census --use-all", 8.0),
    ("census --fractions", 8.0),
    ("solve --use-all --simplest N9", 3.0),
    ("generate 100000 --seed 1 --tiles 4 --pool 1..99 --range 1..100 --use-all --fractions", 2.0),
];

/// Switches and tiles for which `targets` may take three times as long as `batch`.
const SURVEYS: [(&str, &str); 2] =
    [("--use-all", "25 50 75 100 3 6 7 8 9 2 4 5"), (BOTH, "85 97 75 50 37 89 25 54 6 5")];

/// The work, other work, and at most how many times as long as that it may take.
const PAIRS: [(&str, &str, f64); 7] = [
    (
        "generate 50 --seed 1 --tiles 5 --pool 1..1000 --range 100..50000 --game training",
        "generate 50 --seed 1 --tiles 5 --pool 1..1000 --range 100..50000 --use-all",
        5.0,
    ),
    ("hint --details --use-all --fractions H12", "hint --details --use-all H12", 20.0),
    ("targets --ops +- --first-miss T18", "targets --ops +- --range 1..200 T18", 3.0),
    (
        "solve --use-all --natural 24 8 6 3 7 3 1 3 5 6 4",
        "solve --use-all --natural 24 8 6 3 7 3 1 3 5",
        10.0,
    ),
    ("solve --use-all --fractions X10", "solve --use-all X10", 2.0),
    ("solve --use-all --ops +* 187 100 4 75 8 3 5 5 10 6 8 25 9 7 2", "--version", 10.0),
    (
        "generate 300 --seed 1 --tiles 4 --pool 1..10000 --range 1..100",
        "generate 300 --seed 1 --tiles 4 --pool 1..1000 --range 1..100",
        20.0,
    ),
];

const MOST_MEGABYTES: f64 = 2000.0;

pub(super) fn run(bench: &mut Bench, release: Option<&Path>) -> Result<()> {
    if let Some(release) = release {
        beside_release(bench, release)?;
    }
    let binary = bench.binary.clone();
    table_head(&["work", "its cost", "that of the other", "times as long"]);
    for (switches, tiles) in SURVEYS {
        let lines = (100..1000).map(|target| format!("{target} {tiles}\n"));
        let file = write(bench, "survey.txt", lines)?;
        for json in ["", "--json "] {
            let work = format!("targets {json}{switches} {tiles}");
            let runs = [
                alone(&binary, &work),
                alone(&binary, &format!("batch {switches}")).with_file(&file),
            ];
            compare(bench, &format!("`{work}`, beside `batch`"), runs, Wanted::TimesAsLong(3.0))?;
        }
    }
    for (work, other, most) in PAIRS {
        let runs = [work, other].map(|work| alone(&binary, work));
        compare(bench, &format!("`{work}`, beside `{other}`"), runs, Wanted::TimesAsLong(most))?;
    }
    let deal = "generate 200000 --seed 1 --game training";
    let dealt = Command::new(&binary).args(deal.split(' ')).output()?.stdout;
    let file = write(bench, "training.txt", [String::from_utf8(dealt)?].into_iter())?;
    let runs = [alone(&binary, deal), alone(&binary, "batch --game training").with_file(&file)];
    compare(bench, &format!("`{deal}`, beside `batch` of those"), runs, Wanted::TimesAsLong(4.0))?;
    let name = "`targets --first-miss` from 1 to 12, beside `solve` of that miss";
    let runs = ["targets --first-miss", "solve 10539427"]
        .map(|command| alone(&binary, &format!("{command} {}", spaced(1..=12))));
    let cost = compare(bench, name, runs, Wanted::TimesAsLong(100.0))?;
    bench.target(name, &format!("{MOST_MEGABYTES} MB"), cost.megabytes <= MOST_MEGABYTES);
    Ok(())
}

fn beside_release(bench: &mut Bench, release: &Path) -> Result<()> {
    let binary = bench.binary.clone();
    let both = |work: &str| [&binary, release].map(|binary| alone(binary, work));
    table_head(&["`countdown -t 1 ...`", "ours", "the release", "times as fast"]);
    let television = write_television(bench)?;
    let runs = both("batch").map(|run| run.with_file(&television));
    compare(bench, "`batch TV`", runs, Wanted::TimesAsFast(1.4))?;
    for tiles in [9, 12, 15] {
        // The curriculum of reasoning-gym.
        let mut roll = dice(1);
        let line = |_| format!("{} {}\n", 99 + roll(9901), spaced((0..tiles).map(|_| roll(300))));
        let file = write(bench, "curriculum.txt", (0..200).map(line))?;
        let runs = both(&format!("batch {BOTH}")).map(|run| run.with_file(&file));
        let name = format!("`batch {BOTH}`, 200 puzzles of {tiles} tiles up to 300");
        compare(bench, &name, runs, Wanted::TimesAsFast(20.0))?;
    }
    for (work, wanted) in ROWS {
        compare(bench, &format!("`{work}`"), both(work), Wanted::TimesAsFast(wanted))?;
    }
    let tiles = spaced(1..=10);
    let runs = [
        alone(&binary, &format!("targets --first-miss {tiles}")),
        alone(release, &format!("targets --json --range 1..231051 {tiles}")),
    ];
    let name = "`targets --first-miss` from 1 to 10, beside every target up to it";
    compare(bench, name, runs, Wanted::TimesAsFast(10.0)).map(drop)
}

fn alone(binary: &Path, work: &str) -> Run {
    Run::new(binary, &format!("-t 1 {}", expanded(work)))
}

fn write(bench: &Bench, name: &str, lines: impl Iterator<Item = String>) -> Result<PathBuf> {
    let path = bench.scratch.join(name);
    std::fs::write(&path, lines.collect::<String>())?;
    Ok(path)
}
