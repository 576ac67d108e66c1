//! The folder of a release, and the tools that fill it.

use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result};
use sha2::{Digest, Sha256};

use super::python::Environment;
use crate::workspace::{emptied, host, target_directory};

pub(super) const VERSION: &str = env!("CARGO_PKG_VERSION");

/// On Linux zig is the linker, since it can link against an older glibc than the machine's.
const TOOLS: &[&str] = &["maturin==1.16.0", "ziglang==0.15.2; sys_platform == 'linux'"];

/// A release that is being made.
pub(super) struct Release {
    /// Where its files go.
    pub(super) folder: PathBuf,
    /// For all else that is made on the way.
    pub(super) scratch: PathBuf,
    /// As `x86_64-unknown-linux-gnu`.
    pub(super) target: String,
    pub(super) tools: Environment,
}

impl Release {
    pub(super) fn begin() -> Result<Self> {
        let built = target_directory()?;
        let scratch = built.join("dist-build");
        let tools = Environment::new(&scratch.join("tools"))?;
        tools.install(TOOLS)?;
        Ok(Self { folder: emptied(built.join("dist"))?, scratch, target: host()?, tools })
    }

    /// In the form that `sha256sum -c` reads.
    pub(super) fn add_checksums(&self) -> Result<()> {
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
    pub(super) fn file(&self, start: &str, end: &str) -> Result<PathBuf> {
        let name =
            self.names()?.into_iter().find(|name| name.starts_with(start) && name.ends_with(end));
        Ok(self.folder.join(name.with_context(|| format!("{start}*{end} was not made"))?))
    }
}
