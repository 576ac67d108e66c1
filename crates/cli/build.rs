//! Links GCC's unwinder into the program. To load it as a shared library takes a tenth of the time
//! of solving one puzzle from a shell.

use std::env::var;
use std::path::Path;
use std::process::Command;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let is_native_linux = var("TARGET")
        .is_ok_and(|target| target.ends_with("-linux-gnu") && var("HOST") == Ok(target));
    // Another linker may bring an unwinder of its own.
    if !is_native_linux || var("RUSTC_LINKER").is_ok() {
        return;
    }
    let Ok(found) = Command::new("cc").arg("-print-file-name=libgcc_eh.a").output() else { return };
    let library = String::from_utf8_lossy(found.stdout.trim_ascii());
    if Path::new(&*library).is_absolute() {
        println!("cargo::rustc-link-arg-bins=-Wl,--whole-archive,{library},--no-whole-archive");
    }
}
