//! `countdown manual`, which makes the manual pages of a release from the help. It is for those
//! who package the program, so neither the help nor the completions list it.

use std::path::PathBuf;

use anyhow::{Context, Result};
use clap::{ArgMatches, Args, Command, FromArgMatches};

use crate::status::Status;

pub(super) const NAME: &str = "manual";

#[derive(Args)]
struct Options {
    /// Where to write them; it is made if it is missing
    folder: PathBuf,
}

pub(super) fn definition() -> Command {
    Options::augment_args(Command::new(NAME)).about("Write a manual page for each command")
}

pub(super) fn run(program: Command, matches: &ArgMatches) -> Result<Status> {
    let Options { folder } = Options::from_arg_matches(matches)?;
    std::fs::create_dir_all(&folder)
        .and_then(|()| clap_mangen::generate_to(program, &folder))
        .with_context(|| format!("cannot write to '{}'", folder.display()))?;
    Ok(Status::Done)
}
