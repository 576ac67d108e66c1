//! How much memory Linux lets this process use. Of other systems nothing is known.

use std::fs::read_to_string;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

/// Limits on memory, in bytes.
#[derive(Clone, Copy, Default)]
pub(crate) struct Limits {
    /// `ulimit -v`, which counts what is only reserved too.
    pub(crate) address_space: Option<usize>,
    /// The least of that, `ulimit -d` and the limit of the container.
    pub(crate) memory: Option<usize>,
}

impl Limits {
    /// They are read once, because that takes longer than solving a puzzle.
    pub(crate) fn of_process() -> Self {
        static KNOWN: OnceLock<Limits> = OnceLock::new();
        if cfg!(target_os = "linux") {
            *KNOWN.get_or_init(|| Self::under(Path::new("/")))
        } else {
            Self::default()
        }
    }

    fn under(root: &Path) -> Self {
        let read = |path: &Path| read_to_string(root.join(path)).unwrap_or_default();
        let table = read("proc/self/limits".as_ref());
        let address_space = soft_limit(&table, "Max address space");
        let mut all = vec![address_space, soft_limit(&table, "Max data size")];
        for membership in read("proc/self/cgroup".as_ref()).lines() {
            for file in limit_files(membership) {
                all.push(read(&file).trim().parse().ok());
            }
        }
        Self { address_space, memory: all.into_iter().flatten().min() }
    }
}

fn soft_limit(table: &str, name: &str) -> Option<usize> {
    let row = table.lines().find_map(|line| line.strip_prefix(name))?;
    row.split_whitespace().next()?.parse().ok()
}

/// The files that may limit a control group, given as `0::/jobs/one` or `4:memory:/jobs/one`.
fn limit_files(membership: &str) -> Vec<PathBuf> {
    let [_, kinds, group] = Vec::from_iter(membership.splitn(3, ':'))[..] else {
        return Vec::new();
    };
    let (mount, file) = if kinds.is_empty() {
        ("sys/fs/cgroup", "memory.max")
    } else if kinds.split(',').any(|kind| kind == "memory") {
        ("sys/fs/cgroup/memory", "memory.limit_in_bytes")
    } else {
        return Vec::new();
    };
    // Each group above limits this one. In a container, only the top one may be visible.
    let groups = Path::new(group.trim_start_matches('/')).ancestors();
    groups.map(|group| Path::new(mount).join(group).join(file)).collect()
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
