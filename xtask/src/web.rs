//! `cargo xtask web`: the engine as WebAssembly, then the page and the site around it.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Result, bail, ensure};
use clap::Args;

const PAGE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../crates/web");
const TARGET: &str = "wasm32-unknown-unknown";
const MOST_BYTES: u64 = 1 << 20;

/// On Windows it is a script, and Rust adds only `.exe` to a name.
const NPM: &str = if cfg!(windows) { "npm.cmd" } else { "npm" };

const NO_COMPILER: &str = "no compiler for WebAssembly was found. Install one with

    rustup target add wasm32-unknown-unknown

or, on Debian, with

    apt-get install --no-install-recommends rustc-web cargo-web rust-web-src lld-22";

#[derive(Args, Default)]
pub(crate) struct Options {
    /// Then lint and type-check the page, and test it in Chromium, Firefox and WebKit
    #[arg(long)]
    test: bool,
}

impl Options {
    pub(crate) fn run(&self) -> Result<()> {
        let mut compiler = compiler()?;
        let has_npm = Command::new(NPM).arg("--version").output().is_ok();
        ensure!(has_npm, "npm was not found. Install Node.js 18 or later, with npm");
        let target = crate::workspace::target_directory()?;
        let scratch = target.join("web-build");
        let page = target.join("web/countdown.html");
        compiler.args(["--locked", "--profile", "web", "-p", "countdown-web", "--target", TARGET]);
        succeed(compiler.arg("--target-dir").arg(&scratch))?;
        bind(&scratch.join(TARGET).join("web/countdown_web.wasm"), &scratch.join("bound"))?;
        if !has_current_packages() {
            succeed(Command::new(NPM).args(["ci", "--ignore-scripts", "--no-audit", "--no-fund"]))?;
        }
        succeed(Command::new("node").arg("build/page.js").arg(scratch.join("bound")).arg(&page))?;
        let bytes = page.metadata()?.len();
        ensure!(bytes <= MOST_BYTES, "the page has {bytes} bytes, which is over 1 MiB");
        println!("{} ({} KiB)", page.display(), bytes >> 10);
        if self.test {
            let command = command_to_compare(&target)?;
            succeed(Command::new(NPM).arg("test").env("PAGE", page).env("COUNTDOWN", command))?;
        }
        Ok(())
    }
}

/// The `countdown` that the tests hold the page to: that in `COUNTDOWN`, or else a new build.
fn command_to_compare(target: &Path) -> Result<PathBuf> {
    if let Some(given) = std::env::var_os("COUNTDOWN") {
        return Ok(std::path::absolute(given)?);
    }
    succeed(crate::workspace::cargo().args(["build", "--locked", "-p", "countdown-cli"]))?;
    Ok(crate::workspace::program_in(&target.join("debug")))
}

/// Whether npm has installed the packages since the list of them last changed.
fn has_current_packages() -> bool {
    let changed =
        |name| Path::new(PAGE).join(name).metadata().and_then(|file| file.modified()).ok();
    changed("node_modules/.package-lock.json") >= changed("package-lock.json")
}

/// A `cargo build` that can make WebAssembly.
fn compiler() -> Result<Command> {
    let libraries =
        Command::new("rustc").args(["--print", "target-libdir", "--target", TARGET]).output()?;
    let mut cargo = crate::workspace::cargo();
    let mut flags = String::from("-C target-feature=+simd128");
    if PathBuf::from(String::from_utf8_lossy(&libraries.stdout).trim()).exists() {
        cargo.arg("build");
    } else if ["/usr/bin/cargo", "/usr/bin/wasm-ld-22"].iter().all(|tool| Path::new(tool).exists())
    {
        // Debian's own Rust builds the standard library from source.
        cargo = Command::new("/usr/bin/cargo");
        cargo.args(["build", "-Zbuild-std=std,panic_abort"]);
        cargo.env("RUSTC", "/usr/bin/rustc").env("RUSTC_BOOTSTRAP", "1");
        flags += " -C linker=wasm-ld-22";
    } else {
        bail!(NO_COMPILER);
    }
    cargo.env("RUSTFLAGS", flags);
    Ok(cargo)
}

/// Writes the module with its JavaScript glue.
fn bind(module: &Path, directory: &Path) -> Result<()> {
    let mut binder = wasm_bindgen_cli_support::Bindgen::new();
    binder
        .input_path(module)
        .web(true)?
        .remove_name_section(true)
        .omit_default_module_path(true)
        .generate(directory)
}

fn succeed(command: &mut Command) -> Result<()> {
    crate::workspace::succeed(command.current_dir(PAGE))
}
