//! `cargo xtask fuzz`: libFuzzer on each parser of `xtask/fuzz`, starting from its samples.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};
use clap::Args;

use crate::workspace::{cargo, emptied, host, output, root, succeed, target_directory};

const PARSERS: [&str; 3] = ["answers", "files", "options"];

/// These tell libFuzzer which branches an input takes.
const COVERAGE: &str = "--cfg fuzzing -C passes=sancov-module \
    -C llvm-args=-sanitizer-coverage-level=3 -C llvm-args=-sanitizer-coverage-inline-8bit-counters \
    -C llvm-args=-sanitizer-coverage-pc-table";

/// An input fails if it takes a minute or 2 GiB. One may be a little over the longest answer.
const LIMITS: [&str; 3] = ["-timeout=60", "-rss_limit_mb=2048", "-max_len=80000"];

/// Reading its folder again, by the clock, would keep a seed from repeating its run.
const QUIET: [&str; 3] = ["-reload=0", "-verbosity=0", "-print_funcs=0"];

#[derive(Args)]
pub(crate) struct Options {
    /// What to try
    #[arg(value_parser = PARSERS, default_values = PARSERS)]
    parsers: Vec<String>,
    /// Picks the damage
    #[arg(long, default_value_t = 1, value_parser = clap::value_parser!(u32).range(1..))]
    seed: u32,
    /// Go on for this long with each, and not for 20,000 inputs
    #[arg(long, value_parser = clap::value_parser!(u32).range(1..))]
    seconds: Option<u32>,
}

impl Options {
    pub(crate) fn run(&self) -> Result<()> {
        let scratch = target_directory()?.join("fuzz");
        let programs = build(&scratch)?;
        let length = self.seconds.map_or("-runs=20000".into(), |s| format!("-max_total_time={s}"));
        for parser in &self.parsers {
            let program = programs.join(parser);
            let mut fuzzer = Command::new(&program);
            fuzzer.current_dir(&scratch).arg(write_samples(parser, &scratch)?).args(LIMITS);
            fuzzer.args(QUIET).arg(&length).arg(format!("-seed={}", self.seed));
            output(&mut fuzzer).with_context(|| {
                format!("the input is in {}; give it to {}", scratch.display(), program.display())
            })?;
            println!("ok  {parser}");
        }
        Ok(())
    }
}

/// Gives the folder of the programs. With a `--target`, the flags stay out of build scripts.
fn build(scratch: &Path) -> Result<PathBuf> {
    let host = host()?;
    let mut cargo = cargo();
    cargo.args(["build", "--locked", "-p", "countdown-fuzz", "--features", "libfuzzer"]);
    cargo.args(["--config", "profile.dev.opt-level=1", "--target", &host, "--target-dir"]);
    succeed(cargo.arg(scratch).env("RUSTFLAGS", COVERAGE))?;
    Ok(scratch.join(host).join("debug"))
}

/// Each line is a sample, with `⏎` for its own line ends. Gives the folder with a file for each.
fn write_samples(parser: &str, scratch: &Path) -> Result<PathBuf> {
    let folder = emptied(scratch.join("inputs").join(parser))?;
    let samples = fs::read_to_string(root().join(format!("xtask/fuzz/samples/{parser}.txt")))?;
    for (index, line) in samples.lines().enumerate() {
        fs::write(folder.join(index.to_string()), line.replace('⏎', "\n"))?;
    }
    Ok(folder)
}
