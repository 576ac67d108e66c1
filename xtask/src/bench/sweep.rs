//! A search for cliffs: for each kind of work, the fewest tiles with which it is slow.

use anyhow::{Result, bail};

use super::programs::Programs;
use crate::samples::{dice, spaced};

const SLOW_SECONDS: f64 = 0.25;

const COMMANDS: [&str; 6] = [
    "solve TARGET",
    "solve --simplest TARGET",
    "solve --natural TARGET",
    "hint TARGET",
    "targets",
    "targets --json",
];
const SWITCHES: [&str; 4] = ["", "--use-all", "--fractions", "--use-all --fractions"];
const CONDITIONS: [&str; 8] = [
    "",
    "--ops +-",
    "--ops +-*",
    "--ops +*",
    "--ops */",
    "--min-tiles ALL_BUT_ONE",
    "--max-tiles HALF",
    "--require FIRST_HALF",
];
const COUNTS: [usize; 7] = [4, 6, 7, 8, 10, 12, 15];
const LARGEST_TILES: [u64; 4] = [10, 300, 10_000, 1_000_000];

pub(super) fn run(programs: &Programs) -> Result<()> {
    let sizes = LARGEST_TILES.map(|largest| format!("tiles up to {largest}"));
    println!("| work | {} |\n|---|{}", sizes.join(" | "), "---|".repeat(sizes.len()));
    for command in COMMANDS {
        for switches in SWITCHES {
            for condition in CONDITIONS {
                let work = spaced(format!("{command} {switches} {condition}").split_whitespace());
                let cells = LARGEST_TILES.map(|largest| first_slow(programs, &work, largest));
                let cells = cells.into_iter().collect::<Result<Vec<_>>>()?;
                println!("| `{work}` | {} |", cells.join(" | "));
            }
        }
    }
    Ok(())
}

/// The count of tiles at which the time limit first stops the work. More would only be stopped too.
fn first_slow(programs: &Programs, work: &str, largest: u64) -> Result<String> {
    let mut roll = dice(largest);
    let target = 99 + roll(900);
    let drawn = Vec::from_iter((0..COUNTS[COUNTS.len() - 1]).map(|_| roll(largest)));
    let mut is_refused = true;
    for count in COUNTS {
        let tiles = &drawn[..count];
        let work = work
            .replace("TARGET", &target.to_string())
            .replace("ALL_BUT_ONE", &(count - 1).to_string())
            .replace("FIRST_HALF", &spaced(&tiles[..count / 2]).replace(' ', ","))
            .replace("HALF", &(count / 2).to_string());
        let line = format!("-t 1 --timeout {SLOW_SECONDS} {work} {}", spaced(tiles));
        let (cost, code) = programs.command(&line).once()?;
        match code {
            // Very large steps give this code too, however quick the search.
            Some(3) if cost.time.as_secs_f64() >= SLOW_SECONDS => return Ok(count.to_string()),
            Some(0 | 1 | 3) => is_refused = false,
            Some(2) => {}
            code => bail!("{line} ended with {code:?}"),
        }
    }
    Ok(if is_refused { "refused" } else { "" }.into())
}
