//! The data files in a folder.

mod layout;
mod partition;

use std::collections::HashSet;
use std::io;
use std::path::{Path, PathBuf};

pub(crate) use partition::partitions;

/// The endings of files that hold data. Some are not read, but should give an error, not vanish.
const DATA: &[&str] = &[
    "txt", "text", "dat", "json", "jsonl", "ndjson", "csv", "tsv", "tab", "parquet", "parq", "pq",
    "arrow", "arrows", "feather", "ipc", "xlsx", "xlsm", "ods", "gz", "gzip", "zst", "zstd", "xls",
    "xlsb", "zip", "bz2", "xz",
];

/// What is in and below a folder, in order of name.
///
/// These are the files that the program which wrote it would read. Hidden files, READMEs, licences,
/// notes, caches and names that start with `_` are left out.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct Folder {
    /// The files that have the ending of a data file, or none. A folder that cannot be listed is
    /// here too, so that it is reported in its place.
    pub data: Vec<PathBuf>,
    /// The files with other endings.
    pub others: Vec<PathBuf>,
}

impl Folder {
    /// Lists the folder. Links are followed, but no folder is listed twice.
    ///
    /// It fails for a table whose live files cannot be told, such as a Delta table.
    pub fn list(path: &Path) -> io::Result<Self> {
        let mut folder = Self::default();
        folder.add(path, &mut HashSet::new())?;
        // A link such as `latest.jsonl` beside the file that it leads to would give its rows again.
        let files = folder.data.iter().filter(|file| !file.is_symlink());
        let files = HashSet::<_>::from_iter(files.flat_map(|file| file.canonicalize()));
        let is_repeat = |link: &Path| link.canonicalize().is_ok_and(|file| files.contains(&file));
        folder.data.retain(|file| !(file.is_symlink() && is_repeat(file)));
        Ok(folder)
    }

    fn add(&mut self, path: &Path, listed: &mut HashSet<PathBuf>) -> io::Result<()> {
        if !listed.insert(path.canonicalize()?) {
            return Ok(());
        }
        let entries = path.read_dir()?.map(|entry| Ok(entry?.path()));
        let mut entries = layout::live_entries(path, entries.collect::<io::Result<_>>()?)?;
        entries.sort();
        entries.dedup();
        let first = self.data.len();
        for entry in entries {
            if entry.is_dir() {
                if self.add(&entry, listed).is_err() {
                    self.data.push(entry);
                }
            } else if is_data(&entry) {
                self.data.push(entry);
            } else {
                self.others.push(entry);
            }
        }
        let committed = layout::committed(path);
        let is_committed =
            |file: &PathBuf| committed.contains(file.file_name().unwrap_or_default());
        if self.data[first..].iter().any(is_committed) {
            let all = self.data.split_off(first);
            self.data.extend(all.into_iter().filter(is_committed));
        }
        Ok(())
    }
}

fn is_data(path: &Path) -> bool {
    // A pipe would be waited on for ever. A broken link is data that is missing.
    let is_special = path.metadata().is_ok_and(|about| !about.is_file());
    let is_known =
        |ending: &std::ffi::OsStr| DATA.iter().any(|known| ending.eq_ignore_ascii_case(known));
    !is_special && path.extension().is_none_or(is_known)
}
