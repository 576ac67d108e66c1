//! Worked searches, beside solving the same puzzles.

use std::process::Command;

use anyhow::{Result, ensure};

use super::common::{Bench, table_head};
use super::compare::{Wanted, compare};
use super::measure::Run;

const DEAL: &str = "generate 100000 --seed 1 --tiles 4 --pool 1..99 --range 10..100 --use-all";

/// The traces of those puzzles are ten times as large.
const MOST_MEGABYTES: f64 = 100.0;

pub(super) fn run(bench: &mut Bench) -> Result<()> {
    let path = bench.scratch.join("traced.txt");
    let file = std::fs::File::create(&path)?;
    let dealt = Command::new(&bench.binary).args(DEAL.split(' ')).stdout(file).status()?;
    ensure!(dealt.success(), "{DEAL} failed");
    table_head(&["100,000 puzzles of 4 tiles", "its cost", "`batch --use-all`", "times as long"]);
    for style in countdown_api::STYLES {
        let work = format!("trace --style {}", style.name());
        let runs = [&work, "batch"].map(|work| {
            Run::new(&bench.binary, &format!("-t 1 {work} --use-all")).with_file(&path)
        });
        let name = format!("`{work}`");
        // Sentences take longer to choose and fill than fixed lines.
        let most_times = if style.name() == "prose" { 35.0 } else { 25.0 };
        let cost = compare(bench, &name, runs, Wanted::TimesAsLong(most_times))?;
        bench.target(&name, &format!("{MOST_MEGABYTES} MB"), cost.megabytes <= MOST_MEGABYTES);
    }
    Ok(())
}
