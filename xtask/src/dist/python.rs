//! Python's virtual environments.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

use crate::workspace::succeed;

pub(super) struct Environment {
    /// The folder of its programs.
    pub(super) programs: PathBuf,
}

impl Environment {
    /// One that is already in the `folder` keeps its packages.
    pub(super) fn new(folder: &Path) -> Result<Self> {
        let (python, programs) =
            if cfg!(windows) { ("python", "Scripts") } else { ("python3", "bin") };
        succeed(Command::new(python).args(["-m", "venv"]).arg(folder))
            .context("Python 3.10 or later is needed, with its module venv")?;
        Ok(Self { programs: folder.join(programs) })
    }

    pub(super) fn install(&self, packages: impl IntoIterator<Item: AsRef<OsStr>>) -> Result<()> {
        succeed(self.pip_install().args(packages))
    }

    pub(super) fn pip_install(&self) -> Command {
        let mut pip = self.module("pip");
        pip.args(["install", "--quiet", "--disable-pip-version-check"]);
        pip
    }

    /// `python -m NAME`.
    pub(super) fn module(&self, name: &str) -> Command {
        let mut python = Command::new(self.programs.join("python"));
        python.args(["-m", name]);
        python
    }
}
