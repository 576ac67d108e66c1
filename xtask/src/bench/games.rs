//! The named games, beside television's.

use anyhow::Result;

use super::common::{Bench, table_head};
use super::compare::{Wanted, compare};
use super::measure::Run;
use super::rows::write_television;
use crate::samples::{dice, spaced, television};

pub(super) fn run(bench: &mut Bench) -> Result<()> {
    let mut roll = dice(1);
    // One throw for each television puzzle. Those with no answer worth 18 take the whole search.
    let throw = |_| {
        let tiles = [4, 6, 8, 12, 20].map(&mut roll);
        format!("{} {}\n", roll(100) - 1, spaced(tiles))
    };
    let throws = bench.scratch.join("throws.txt");
    std::fs::write(&throws, television().map(throw).collect::<String>())?;
    let runs = [
        Run::new(&bench.binary, "-t 1 batch --game mathador").with_file(&throws),
        Run::new(&bench.binary, "-t 1 batch").with_file(&write_television(bench)?),
    ];
    table_head(&["13,243 throws", "its cost", "`batch TV`", "times as long"]);
    compare(bench, "`batch --game mathador`", runs, Wanted::TimesAsLong(20.0))?;
    Ok(())
}
