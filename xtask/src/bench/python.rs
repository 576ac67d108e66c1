//! The Python package, beside what trainers use.

use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use clap::Args;

use super::common::{Bench, table_head};
use super::compare::Wanted;
use super::measure::{rounded, times};

const SCRIPT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../crates/python/bench.py");

#[derive(Args)]
#[command(next_help_heading = "Peers")]
pub(super) struct Python {
    /// A Python that has countdown-numbers, reasoning-gym and pyarrow
    #[arg(long, value_name = "PATH")]
    pub(super) python: Option<PathBuf>,
    /// `verl/utils/reward_score/countdown.py` of Jiayi-Pan/TinyZero
    #[arg(long, value_name = "PATH", requires = "python")]
    tinyzero: Option<PathBuf>,
}

impl Python {
    pub(super) fn run(&self, bench: &mut Bench) -> Result<()> {
        let Some(python) = &self.python else {
            println!("\nPython is not measured without --python.");
            return Ok(());
        };
        let output =
            Command::new(python).arg(SCRIPT).args(&self.tinyzero).stderr(Stdio::inherit()).output();
        let output = output.with_context(|| format!("cannot run {}", python.display()))?;
        ensure!(output.status.success(), "{SCRIPT} failed");
        table_head(&["from Python", "ours", "peer", "its time", "ratio"]);
        for row in String::from_utf8(output.stdout)?.lines() {
            let cells: Vec<_> = row.split('\t').collect();
            let [work, peer, ours, theirs, target, way] = cells[..] else {
                bail!("{SCRIPT} printed '{row}'");
            };
            let ours: f64 = ours.parse()?;
            let theirs: f64 = theirs.parse()?;
            let wanted = match way {
                "as fast" => Wanted::TimesAsFast(target.parse()?),
                "as long" => Wanted::TimesAsLong(target.parse()?),
                _ => bail!("{SCRIPT} printed '{row}'"),
            };
            let ratio = wanted.judge(bench, work, ours / theirs);
            let [mine, other] =
                [ours, theirs].map(|seconds| rounded(Duration::from_secs_f64(seconds)));
            println!("| {work} | {mine} | {peer} | {other} | {} {way} |", times(ratio));
        }
        Ok(())
    }
}
