//! The archives: of the command, with its manual pages and completions, and of the site.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result};

use super::release::{Release, VERSION};
use crate::workspace::{emptied, output, program_in, root, succeed, target_directory};

/// Each shell, and the name under which it looks for its script.
const COMPLETIONS: [(&str, &str); 5] = [
    ("bash", "countdown.bash"),
    ("zsh", "_countdown"),
    ("fish", "countdown.fish"),
    ("elvish", "countdown.elv"),
    ("powershell", "_countdown.ps1"),
];

impl Release {
    /// That of the archive, and of the one folder in it.
    pub(super) fn archive_stem(&self) -> String {
        format!("countdown-{VERSION}-{}", self.target)
    }

    pub(super) fn archive_name(&self) -> String {
        self.archive_stem() + if cfg!(windows) { ".zip" } else { ".tar.gz" }
    }

    pub(super) fn add_archive(&self, binary: &Path) -> Result<()> {
        let top = emptied(self.scratch.join(self.archive_stem()))?;
        fs::copy(binary, program_in(&top))?;
        succeed(Command::new(binary).arg("manual").arg(top.join("man/man1")))?;

        let completions = emptied(top.join("completions"))?;
        for (shell, name) in COMPLETIONS {
            let script = output(Command::new(binary).args(["completions", shell]))?;
            fs::write(completions.join(name), script)?;
        }

        for name in ["README.md", "CHANGELOG.md", "CONTRIBUTING.md"] {
            fs::copy(root().join(name), top.join(name))?;
        }
        let docs = emptied(top.join("docs"))?;
        for page in fs::read_dir(root().join("docs"))? {
            let page = page?;
            fs::copy(page.path(), docs.join(page.file_name()))?;
        }
        self.pack(&top, &self.archive_name())
    }

    pub(super) fn add_page(&self) -> Result<()> {
        crate::web::Options::default().run()?;
        let web = target_directory()?.join("web");
        fs::copy(web.join("countdown.html"), self.folder.join("countdown.html"))?;
        self.pack(&web.join("site"), &format!("countdown-{VERSION}-site.zip"))
    }

    /// Adds an archive of this `name` that holds the `folder`.
    fn pack(&self, folder: &Path, name: &str) -> Result<()> {
        let mut packer = self.packer(name);
        packer.current_dir(folder.parent().context("the folder has no parent")?);
        succeed(packer.arg("--create").arg(self.folder.join(name)).args(folder.file_name()))
    }

    pub(super) fn unpack(&self, name: &str, into: &Path) -> Result<()> {
        succeed(self.packer(name).arg("--extract").arg(self.folder.join(name)).arg(into))
    }

    /// Python is needed anyway, and its two packers are the same on every system.
    fn packer(&self, name: &str) -> Command {
        self.tools.module(if name.ends_with(".zip") { "zipfile" } else { "tarfile" })
    }
}
