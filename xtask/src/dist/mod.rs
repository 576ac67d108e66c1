//! `cargo xtask dist`: all that a release has, for this machine.

mod archive;
mod python;
mod release;
mod trial;
mod wheels;

use anyhow::{Result, ensure};
use clap::Args;

use release::{Release, VERSION};

#[derive(Args)]
pub(crate) struct Options {
    /// Then install each in an empty folder with no Rust, and run the README's examples there
    #[arg(long)]
    test: bool,
    /// Leave out the page, its site and the source, which are the same from every machine
    #[arg(long)]
    native_only: bool,
}

impl Options {
    pub(crate) fn run(&self) -> Result<()> {
        // The release workflow sets this.
        if let Ok(tag) = std::env::var("RELEASE_TAG") {
            ensure!(tag == format!("v{VERSION}"), "the tag is {tag}, but the version is {VERSION}");
        }
        let release = Release::begin()?;
        // What is quick to fail comes first.
        if !self.native_only {
            release.add_page()?;
            release.add_source()?;
        }
        let binary = release.add_command_wheel()?;
        release.add_archive(&binary)?;
        release.add_package_wheel()?;
        release.add_checksums()?;
        if self.test { release.try_everything(!self.native_only) } else { Ok(()) }
    }
}
