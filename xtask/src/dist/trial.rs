//! Installing a release as a newcomer would, and running the README's examples.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result, ensure};

use super::python::Environment;
use super::release::{Release, VERSION};
use crate::workspace::{output, root, succeed};

impl Release {
    /// Each is tried in a folder outside the checkout, with only itself on the path.
    pub(super) fn try_everything(&self, has_source_and_page: bool) -> Result<()> {
        let empty = tempfile::tempdir()?;
        self.try_archive(empty.path())?;
        self.try_wheels(empty.path())?;
        if has_source_and_page {
            self.try_site(empty.path())?;
            self.try_source(empty.path())?;
        }
        Ok(())
    }

    fn try_archive(&self, folder: &Path) -> Result<()> {
        self.unpack(&self.archive_name(), folder)?;
        let top = folder.join(self.archive_stem());
        for page in ["countdown.1", "countdown-solve.1", "countdown-batch.1"] {
            let text = fs::read_to_string(top.join("man/man1").join(page))?;
            ensure!(text.contains(r"\-\-json"), "{page} lacks the options");
        }
        println!("ok  the archive ({} examples)", run_commands(&top, folder)?);
        Ok(())
    }

    fn try_wheels(&self, folder: &Path) -> Result<()> {
        let python = Environment::new(&folder.join("wheels"))?;
        let mut pip = python.pip_install();
        pip.arg("--no-index").env("PATH", &python.programs);
        for name in ["countdown_numbers-", "countdown_numbers_cli-"] {
            pip.arg(self.file(name, ".whl")?);
        }
        succeed(&mut pip)?;
        println!("ok  the command's wheel ({} examples)", run_commands(&python.programs, folder)?);
        run_python(&python, folder)?;
        println!("ok  the package's wheel");
        Ok(())
    }

    /// `cargo xtask web --test` tries the same files in browsers.
    fn try_site(&self, folder: &Path) -> Result<()> {
        self.unpack(&format!("countdown-{VERSION}-site.zip"), folder)?;
        for name in ["index.html", "offline.js", "manifest.webmanifest"] {
            ensure!(folder.join("site").join(name).exists(), "the site lacks {name}");
        }
        println!("ok  the site");
        Ok(())
    }

    /// This alone needs Rust. Whether it is whole shows sooner without tuning.
    fn try_source(&self, folder: &Path) -> Result<()> {
        let python = Environment::new(&folder.join("source"))?;
        let mut pip = python.pip_install();
        pip.arg("--no-cache-dir").arg(self.file("countdown_numbers-", ".tar.gz")?);
        pip.env("CARGO_PROFILE_TUNED_OPT_LEVEL", "0").env("CARGO_PROFILE_TUNED_LTO", "off");
        succeed(pip.current_dir(folder))?;
        run_python(&python, folder)?;
        println!("ok  the source distribution");
        Ok(())
    }
}

/// Runs the README's `console` blocks in a `folder`, with only the `programs` on the path, and
/// gives how many commands they have.
fn run_commands(programs: &Path, folder: &Path) -> Result<usize> {
    let readme = fs::read_to_string(root().join("README.md"))?.replace("\r\n", "\n");
    let blocks = readme.split("```console").skip(1).filter_map(|rest| rest.split("\n```").next());
    let examples = Vec::from_iter(blocks.flat_map(|block| block.split("\n$ ").skip(1)));
    ensure!(!examples.is_empty(), "the README has no examples");
    for example in &examples {
        let (command, shown) = example.split_once('\n').unwrap_or((example, ""));
        let mut shell = Command::new(shell()?);
        let ran = shell.args(["-c", command]).env("PATH", programs).current_dir(folder).output()?;
        let printed = String::from_utf8_lossy(&ran.stdout);
        let complaint = String::from_utf8_lossy(&ran.stderr);
        ensure!(printed.lines().eq(shown.lines()), "{command} printed\n{printed}{complaint}");
    }
    Ok(examples.len())
}

/// The same for its `pycon` blocks.
fn run_python(python: &Environment, folder: &Path) -> Result<()> {
    let mut doctest = python.module("doctest");
    doctest.arg("-v").arg(root().join("README.md")).env("PYTHONUTF8", "1");
    let report = output(doctest.env("PATH", &python.programs).current_dir(folder))
        .context("see: python -m doctest README.md")?;
    ensure!(report.contains("import countdown_numbers"), "the README has no Python");
    Ok(())
}

/// On Windows, Git brings one.
fn shell() -> Result<PathBuf> {
    let name = Path::new("sh").with_extension(env::consts::EXE_EXTENSION);
    let path = env::var_os("PATH").unwrap_or_default();
    let mut candidates = env::split_paths(&path).map(|folder| folder.join(&name));
    candidates.find(|file| file.exists()).context("the README's examples need sh")
}
