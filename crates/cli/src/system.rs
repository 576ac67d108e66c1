//! What only some systems can say about this process.

use std::path::Path;

/// Those of the `signals` that are not ignored. Only Linux has the file that tells.
pub(crate) fn not_ignored(signals: &[i32]) -> Vec<i32> {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"));
    let mask = mask.and_then(|bits| u64::from_str_radix(bits.trim(), 16).ok()).unwrap_or(0);
    signals.iter().copied().filter(|signal| mask & (1 << (signal - 1)) == 0).collect()
}

/// Whether the results are being written to this file.
#[cfg(unix)]
pub(crate) fn is_standard_output(path: &Path) -> bool {
    use std::os::fd::AsFd;
    use std::os::unix::fs::MetadataExt;

    let output = std::io::stdout().as_fd().try_clone_to_owned();
    let output = output.and_then(|output| std::fs::File::from(output).metadata());
    match (output, path.metadata()) {
        (Ok(output), Ok(file)) => output.dev() == file.dev() && output.ino() == file.ino(),
        _ => false,
    }
}

/// Only Unix can tell.
#[cfg(not(unix))]
pub(crate) fn is_standard_output(_: &Path) -> bool {
    false
}
