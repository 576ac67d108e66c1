//! What Linux says that this process may use. Elsewhere these files are missing, and nothing is known.

use std::fs::read_to_string;
use std::path::Path;

/// The signals that are ignored, with signal 1 as the lowest bit.
pub(crate) fn ignored_signals() -> u64 {
    let status = read_to_string("/proc/self/status").unwrap_or_default();
    word_after(&status, "SigIgn:").and_then(|bits| u64::from_str_radix(bits, 16).ok()).unwrap_or(0)
}

/// Limits on memory, in bytes.
pub(crate) struct Limits {
    /// `ulimit -v`, which counts what is only reserved too.
    pub(crate) address_space: Option<usize>,
    /// The least of that, `ulimit -d` and the limit of the container.
    pub(crate) memory: Option<usize>,
}

impl Limits {
    pub(crate) fn read() -> Self {
        Self::under(Path::new("/"))
    }

    fn under(root: &Path) -> Self {
        let read = |path: &Path| read_to_string(root.join(path)).unwrap_or_default();
        let limits = read("proc/self/limits".as_ref());
        let soft = |name| word_after(&limits, name)?.parse().ok();
        let address_space = soft("Max address space");
        let mut all = vec![address_space, soft("Max data size")];
        for line in read("proc/self/cgroup".as_ref()).lines() {
            let (mount, file, group) = match line.splitn(3, ':').collect::<Vec<_>>()[..] {
                [_, "", group] => ("sys/fs/cgroup", "memory.max", group),
                [_, kinds, group] if kinds.split(',').any(|kind| kind == "memory") => {
                    ("sys/fs/cgroup/memory", "memory.limit_in_bytes", group)
                }
                _ => continue,
            };
            // Each group above limits this one. In a container, only the top one may be visible.
            for group in Path::new(group.trim_start_matches('/')).ancestors() {
                all.push(read(&Path::new(mount).join(group).join(file)).trim().parse().ok());
            }
        }
        Self { address_space, memory: all.into_iter().flatten().min() }
    }
}

fn word_after<'a>(text: &'a str, name: &str) -> Option<&'a str> {
    text.lines().find_map(|line| line.strip_prefix(name))?.split_whitespace().next()
}

/// Whether the results are being written to this file.
#[cfg(unix)]
pub(crate) fn is_standard_output(path: &std::path::Path) -> bool {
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
pub(crate) fn is_standard_output(_: &std::path::Path) -> bool {
    false
}

#[cfg(test)]
mod tests {
    use super::*;

    fn memory(files: &[(&str, &str)]) -> Option<usize> {
        let root = tempfile::tempdir().unwrap();
        for (path, text) in files {
            let path = root.path().join(path);
            std::fs::create_dir_all(path.parent().unwrap()).unwrap();
            std::fs::write(path, text).unwrap();
        }
        Limits::under(root.path()).memory
    }

    #[test]
    fn the_least_limit_holds() {
        assert_eq!(memory(&[]), None);
        let limits =
            "Max data size  unlimited  unlimited  bytes\nMax address space  700  900  bytes\n";
        assert_eq!(memory(&[("proc/self/limits", limits)]), Some(700));
        let nested = [
            ("proc/self/limits", limits),
            ("proc/self/cgroup", "0::/jobs/one\n"),
            ("sys/fs/cgroup/jobs/one/memory.max", "max\n"),
            ("sys/fs/cgroup/jobs/memory.max", "500\n"),
        ];
        assert_eq!(memory(&nested), Some(500));
        let first_version = [
            ("proc/self/cgroup", "5:cpu:/box/1\n4:memory:/box/1\n"),
            ("sys/fs/cgroup/memory/memory.limit_in_bytes", "300\n"),
        ];
        assert_eq!(memory(&first_version), Some(300));
    }
}
