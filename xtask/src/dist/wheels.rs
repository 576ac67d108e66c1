//! What maturin builds: the two wheels, and the source distribution.

use std::env;
use std::path::PathBuf;
use std::process::Command;

use anyhow::Result;

use super::release::Release;
use crate::workspace::{program_in, root, succeed};

/// That of Debian 10 and Red Hat 8. maturin fails if a binary needs a later one.
const OLDEST_GLIBC: &str = "manylinux_2_28";

impl Release {
    /// Gives the binary that is in it.
    pub(super) fn add_command_wheel(&self) -> Result<PathBuf> {
        self.build("cli")?;
        Ok(program_in(&self.scratch.join(&self.target).join("tuned")))
    }

    pub(super) fn add_package_wheel(&self) -> Result<()> {
        self.build("python")
    }

    pub(super) fn add_source(&self) -> Result<()> {
        succeed(&mut self.maturin("sdist", "python")?)
    }

    fn build(&self, name: &str) -> Result<()> {
        let mut maturin = self.maturin("build", name)?;
        maturin.args(["--locked", "--strip", "--profile", "tuned", "--target", &self.target]);
        maturin.arg("--target-dir").arg(&self.scratch);
        if cfg!(target_os = "linux") {
            maturin.args(["--zig", "--compatibility", OLDEST_GLIBC]);
        }
        succeed(&mut maturin)
    }

    /// A `job` for the crate of this name.
    fn maturin(&self, job: &str, name: &str) -> Result<Command> {
        // It looks for zig with the first Python on the path.
        let usual = env::var_os("PATH").unwrap_or_default();
        let folders = [self.tools.programs.clone()].into_iter().chain(env::split_paths(&usual));
        let mut maturin = Command::new(self.tools.programs.join("maturin"));
        maturin
            .current_dir(root().join("crates").join(name))
            .env("PATH", env::join_paths(folders)?);
        maturin.args([job, "--out"]).arg(&self.folder);
        Ok(maturin)
    }
}
