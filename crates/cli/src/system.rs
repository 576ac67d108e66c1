//! What only some systems can say about this process.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use same_file::Handle;

/// Those of the `signals` that are not ignored. Only Linux has the file that tells.
pub(crate) fn not_ignored(signals: &[i32]) -> Vec<i32> {
    // With room for all of it, it takes one read and not seven.
    let mut status = String::with_capacity(4096);
    let _ = File::open("/proc/self/status").and_then(|mut file| file.read_to_string(&mut status));
    let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"));
    let mask = mask.and_then(|bits| u64::from_str_radix(bits.trim(), 16).ok()).unwrap_or(0);
    signals.iter().copied().filter(|signal| mask & (1 << (signal - 1)) == 0).collect()
}

/// Whether the results are being written to this file.
pub(crate) fn is_standard_output(path: &Path) -> bool {
    // Opening a named pipe would wait for a writer.
    let file = path.is_file().then(|| Handle::from_path(path).ok()).flatten();
    file.is_some_and(|file| Handle::stdout().is_ok_and(|output| output == file))
}

/// How far standard input goes now. Only a file has an end that is known.
pub(crate) fn length_of_standard_input() -> u64 {
    let input = Handle::stdin().and_then(|input| input.as_file().metadata());
    input.ok().filter(|input| input.is_file()).map_or(u64::MAX, |file| file.len())
}
