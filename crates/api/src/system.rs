//! How much memory Linux lets this process use. Of other systems nothing is known.

use std::fs::read_to_string;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

/// `ulimit -v` and `ulimit -d`, in bytes.
#[cfg(target_os = "linux")]
fn ulimits() -> [Option<usize>; 2] {
    use rustix::process::{Resource, getrlimit};
    [Resource::As, Resource::Data].map(|kind| getrlimit(kind).current?.try_into().ok())
}

#[cfg(not(target_os = "linux"))]
fn ulimits() -> [Option<usize>; 2] {
    [None; 2]
}

/// The limit that counts what is only reserved too.
pub(crate) fn address_space() -> Option<usize> {
    static KNOWN: OnceLock<Option<usize>> = OnceLock::new();
    *KNOWN.get_or_init(|| ulimits()[0])
}

/// The least of all limits. It is read once, because that takes longer than solving a puzzle.
pub(crate) fn memory() -> Option<usize> {
    static KNOWN: OnceLock<Option<usize>> = OnceLock::new();
    *KNOWN.get_or_init(|| {
        let container = cfg!(target_os = "linux").then(|| of_container(Path::new("/"))).flatten();
        ulimits().into_iter().chain([container]).flatten().min()
    })
}

fn of_container(root: &Path) -> Option<usize> {
    let read = |path: &Path| read_to_string(root.join(path)).unwrap_or_default();
    let memberships = read("proc/self/cgroup".as_ref());
    let files = memberships.lines().flat_map(limit_files);
    files.filter_map(|file| read(&file).trim().parse().ok()).min()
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
        of_container(root.path())
    }

    #[test]
    fn the_least_limit_holds() {
        assert_eq!(memory(&[]), None);
        let nested = [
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
