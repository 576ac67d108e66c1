//! `cargo xtask dist`: all that a release has, for this machine.

mod archive;
mod python;
mod trial;
mod wheels;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use clap::Args;
use sha2::{Digest, Sha256};

use crate::workspace::{output, target_directory};
use python::Environment;

const VERSION: &str = env!("CARGO_PKG_VERSION");

#[derive(Args)]
pub(crate) struct Options {
    /// Then install each in an empty folder with no Rust, and run the README's examples there
    #[arg(long)]
    test: bool,
    /// Leave out the page, its site and the source, which are the same from every machine
    #[arg(long)]
    native_only: bool,
}

/// A release that is being made.
struct Release {
    /// Where its files go.
    folder: PathBuf,
    /// For all else that is made on the way.
    scratch: PathBuf,
    /// As `x86_64-unknown-linux-gnu`.
    target: String,
    tools: Environment,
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

impl Release {
    fn begin() -> Result<Self> {
        let built = target_directory()?;
        let scratch = built.join("dist-build");
        let target = output(Command::new("rustc").args(["--print", "host-tuple"]))?.trim().into();
        let tools = Environment::new(&scratch.join("tools"))?;
        tools.install(wheels::TOOLS)?;
        Ok(Self { folder: emptied(built.join("dist"))?, scratch, target, tools })
    }

    fn add_page(&self) -> Result<()> {
        crate::web::Options::default().run()?;
        let web = target_directory()?.join("web");
        fs::copy(web.join("countdown.html"), self.folder.join("countdown.html"))?;
        self.pack(&web.join("site"), &format!("countdown-{VERSION}-site.zip"))
    }

    /// In the form that `sha256sum -c` reads.
    fn add_checksums(&self) -> Result<()> {
        let mut lines = String::new();
        for name in self.names()? {
            let sum = Sha256::digest(fs::read(self.folder.join(&name))?);
            lines += &format!("{sum:x}  {name}\n");
        }
        print!("{}:\n{lines}", self.folder.display());
        Ok(fs::write(self.folder.join(format!("SHA256SUMS-{}", self.target)), lines)?)
    }

    /// Of its files so far, in order.
    fn names(&self) -> Result<Vec<String>> {
        let name =
            |entry: std::io::Result<fs::DirEntry>| Ok(entry?.file_name().display().to_string());
        let mut names = fs::read_dir(&self.folder)?.map(name).collect::<Result<Vec<_>>>()?;
        names.sort();
        Ok(names)
    }

    /// Its file whose name starts and ends so.
    fn file(&self, start: &str, end: &str) -> Result<PathBuf> {
        let name =
            self.names()?.into_iter().find(|name| name.starts_with(start) && name.ends_with(end));
        Ok(self.folder.join(name.with_context(|| format!("{start}*{end} was not made"))?))
    }
}

/// The folder, made anew.
fn emptied(folder: PathBuf) -> Result<PathBuf> {
    if folder.exists() {
        fs::remove_dir_all(&folder)?;
    }
    fs::create_dir_all(&folder)?;
    Ok(folder)
}

/// The `countdown` of a folder.
fn program_in(folder: &Path) -> PathBuf {
    folder.join("countdown").with_extension(std::env::consts::EXE_EXTENSION)
}
