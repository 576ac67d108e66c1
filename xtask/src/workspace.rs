//! Cargo, and what it knows of this workspace.

use std::path::PathBuf;
use std::process::Command;

use anyhow::Context;

/// The `cargo` that runs this task, in this workspace.
pub(crate) fn cargo() -> Command {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/.."));
    cargo
}

/// Where Cargo puts what it builds.
pub(crate) fn target_directory() -> anyhow::Result<PathBuf> {
    Ok(metadata()?["target_directory"].as_str().context("no target directory")?.into())
}

/// What `cargo metadata` says of the workspace's own packages.
pub(crate) fn metadata() -> anyhow::Result<serde_json::Value> {
    let output = cargo().args(["metadata", "--no-deps", "--format-version=1"]).output()?;
    anyhow::ensure!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    Ok(serde_json::from_slice(&output.stdout)?)
}
