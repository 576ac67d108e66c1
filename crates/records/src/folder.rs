//! The data files in a folder.

use std::io;
use std::path::{Path, PathBuf};

/// The endings of files that hold data. Some are not read, but should give an error, not vanish.
const DATA: &[&str] = &[
    "txt", "text", "dat", "json", "jsonl", "ndjson", "csv", "tsv", "tab", "parquet", "parq", "pq",
    "arrow", "arrows", "feather", "ipc", "xlsx", "xlsm", "ods", "gz", "gzip", "zst", "zstd", "xls",
    "xlsb", "zip", "bz2", "xz",
];

/// What `datasets` and Spark write beside the data.
const NOTES: &[&str] = &[
    "dataset_dict.json",
    "dataset_info.json",
    "dataset_infos.json",
    "state.json",
    "_success",
    "_metadata",
    "_common_metadata",
    "__macosx",
];

/// What is in and below a folder, in order of name.
///
/// Hidden files, READMEs, licences and the notes and caches of `datasets` are left out.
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
    /// Lists the folder. Links are followed, but not to a folder that they are in.
    pub fn list(path: &Path) -> io::Result<Self> {
        let mut folder = Self::default();
        folder.add(path, &mut Vec::new())?;
        Ok(folder)
    }

    fn add(&mut self, path: &Path, above: &mut Vec<PathBuf>) -> io::Result<()> {
        let real = path.canonicalize()?;
        if above.contains(&real) {
            return Ok(());
        }
        let entries = path.read_dir()?.map(|entry| Ok(entry?.path()));
        let mut entries = entries.collect::<io::Result<Vec<_>>>()?;
        entries.sort();
        let is_saved_data_set = entries.iter().any(|entry| entry.ends_with("state.json"));
        above.push(real);
        for entry in entries {
            let name = entry.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
            // `Dataset.map` leaves a copy of the rows in the folder that it loaded them from.
            let is_cache = is_saved_data_set && name.starts_with("cache-");
            if is_cache || is_beside_the_data(&name) {
                continue;
            }
            if entry.is_dir() {
                if self.add(&entry, above).is_err() {
                    self.data.push(entry);
                }
            } else if is_data(&entry) {
                self.data.push(entry);
            } else {
                self.others.push(entry);
            }
        }
        above.pop();
        Ok(())
    }
}

fn is_beside_the_data(name: &str) -> bool {
    // Excel hides a `~$` file beside a workbook that is open.
    let starts = [".", "~$", "readme", "license", "licence"];
    starts.iter().any(|start| name.starts_with(start)) || NOTES.contains(&name)
}

fn is_data(path: &Path) -> bool {
    // A pipe would be waited on for ever. A broken link is data that is missing.
    let is_special = path.metadata().is_ok_and(|about| !about.is_file());
    let is_known =
        |ending: &std::ffi::OsStr| DATA.iter().any(|known| ending.eq_ignore_ascii_case(known));
    !is_special && path.extension().is_none_or(is_known)
}
