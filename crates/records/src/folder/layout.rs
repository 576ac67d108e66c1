//! Which entries of a folder the program that wrote it would read.

use std::collections::HashSet;
use std::ffi::OsString;
use std::io;
use std::path::{Path, PathBuf};

use serde_json::Value;

/// What `datasets` writes beside the data.
const NOTES: [&str; 4] =
    ["dataset_dict.json", "dataset_info.json", "dataset_infos.json", "state.json"];

/// The entries of a folder that may hold live rows. One that is missing is there too, so that it
/// is reported. It fails for a table whose live files cannot be told.
pub(super) fn live_entries(folder: &Path, mut entries: Vec<PathBuf>) -> io::Result<Vec<PathBuf>> {
    let has = |name: &str| folder.join(name).exists();
    if let Some(table) = table_kind(folder) {
        return Err(io::Error::other(format!(
            "it is {table}, which keeps files that are no longer part of it; export it to Parquet"
        )));
    }
    if has("blobs") && has("snapshots") {
        return Ok(vec![snapshot(folder)?]);
    }
    let shards = listed(&folder.join("state.json"), "_data_files", |file| &file["filename"]);
    let splits = || listed(&folder.join("dataset_dict.json"), "splits", |split| split);
    if let Some(names) = shards.or_else(splits) {
        return Ok(names.iter().map(|name| folder.join(name)).collect());
    }
    let is_of_datasets = has("state.json") || has("dataset_info.json");
    entries.retain(|entry| {
        let name = entry.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
        !(is_beside_the_data(&name) || (is_of_datasets && is_a_copy(&name)))
    });
    Ok(entries)
}

fn table_kind(folder: &Path) -> Option<&'static str> {
    let is_version = |file: PathBuf| file.to_string_lossy().ends_with(".metadata.json");
    if folder.join("_delta_log").is_dir() {
        Some("a Delta table")
    } else if folder.join(".hoodie").is_dir() {
        Some("a Hudi table")
    } else {
        entries_of(&folder.join("metadata")).any(is_version).then_some("an Iceberg table")
    }
}

/// In a hub's cache each file is a blob, and again a link in each snapshot that has it.
fn snapshot(folder: &Path) -> io::Result<PathBuf> {
    let all = Vec::from_iter(entries_of(&folder.join("snapshots")));
    let main = std::fs::read_to_string(folder.join("refs/main")).unwrap_or_default();
    let is_live =
        |path: &&PathBuf| all.len() == 1 || path.file_name() == Some(main.trim().as_ref());
    all.iter().find(is_live).cloned().ok_or_else(|| {
        io::Error::other("it is a hub cache with no snapshot of 'main'; name one of its snapshots")
    })
}

/// The names in a list of some JSON `note`, if it has that list and they stay within its folder.
fn listed(note: &Path, list: &str, name: fn(&Value) -> &Value) -> Option<Vec<String>> {
    let note: Value = serde_json::from_slice(&read_note(note)?).ok()?;
    let is_plain = |name: &&str| Path::new(name).file_name() == Some(name.as_ref());
    let plain_name = |item| name(item).as_str().filter(is_plain).map(str::to_owned);
    note[list].as_array()?.iter().map(plain_name).collect()
}

/// The names of the files that Spark's streaming has committed, if this is its folder.
pub(super) fn committed(folder: &Path) -> HashSet<OsString> {
    let mut names = HashSet::new();
    for log in entries_of(&folder.join("_spark_metadata")).filter_map(|log| read_note(&log)) {
        let entries = log.split(|&byte| byte == b'\n').flat_map(serde_json::from_slice::<Value>);
        let name = |entry: Value| Some(Path::new(entry["path"].as_str()?).file_name()?.to_owned());
        names.extend(entries.filter_map(name));
    }
    names
}

/// A pipe would be waited on for ever.
fn read_note(path: &Path) -> Option<Vec<u8>> {
    path.is_file().then(|| std::fs::read(path).ok())?
}

fn entries_of(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    folder.read_dir().into_iter().flatten().flatten().map(|entry| entry.path())
}

fn is_beside_the_data(name: &str) -> bool {
    // Excel hides a `~$` file beside a workbook that is open.
    let starts = [".", "~$", "readme", "license", "licence"];
    // Spark's own files start with `_`, but so may the name of a column that it has parted by.
    let is_private = name.starts_with('_') && !name.contains('=');
    is_private
        || starts.iter().any(|start| name.starts_with(start))
        || NOTES.contains(&name)
        || name.ends_with(".incomplete")
}

/// `Dataset.map` leaves a copy of the rows beside them, under a temporary name until it is done.
fn is_a_copy(name: &str) -> bool {
    name.starts_with("cache-") || (name.starts_with("tmp") && !name.contains('.'))
}
