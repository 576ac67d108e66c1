//! `cargo xtask verify`, `bench`, `fit` and `web`.

mod bench;
mod fit;
mod samples;
mod verify;
mod web;

use std::path::PathBuf;
use std::process::Command;

use anyhow::Context;
use clap::Parser;

/// Development tasks for countdown
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Check that the algorithms agree with each other and with a brute-force reference
    Verify(verify::Options),
    /// Time the release build, beside any peers whose paths are given
    Bench(Box<bench::Options>),
    /// Fit the model of how people solve, and print cross-validated figures
    Fit(fit::Options),
    /// Build the page, target/web/countdown.html
    Web(web::Options),
}

fn main() -> anyhow::Result<()> {
    match Task::parse() {
        Task::Verify(options) => options.run(),
        Task::Fit(options) => options.run(),
        Task::Web(options) => options.run(),
        Task::Bench(options) => options.run(),
    }
}

/// The `cargo` that runs this task, in this workspace.
fn cargo() -> Command {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/.."));
    cargo
}

/// Where Cargo puts what it builds.
fn target_directory() -> anyhow::Result<PathBuf> {
    Ok(metadata()?["target_directory"].as_str().context("no target directory")?.into())
}

/// What `cargo metadata` says of the workspace's own packages.
fn metadata() -> anyhow::Result<serde_json::Value> {
    let output = cargo().args(["metadata", "--no-deps", "--format-version=1"]).output()?;
    anyhow::ensure!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    Ok(serde_json::from_slice(&output.stdout)?)
}
