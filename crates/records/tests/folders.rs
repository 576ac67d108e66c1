//! A folder gives the rows that the program which wrote it would read, each once.

use std::path::Path;

use countdown_records::{Fields, Folder};
use tempfile::TempDir;

/// Each file is `name` or `name:text`.
fn folder(files: &[&str]) -> TempDir {
    let root = tempfile::tempdir().unwrap();
    for file in files {
        let (name, text) = file.split_once(':').unwrap_or((file, ""));
        let path = root.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, text).unwrap();
    }
    root
}

#[track_caller]
fn assert_lists(root: &TempDir, names: &[&str]) {
    let wanted = Vec::from_iter(names.iter().map(|name| root.path().join(name)));
    assert_eq!(Folder::list(root.path()).unwrap().data, wanted);
}

fn rows(path: &Path) -> Vec<String> {
    let records = countdown_records::open(path, &Fields::default());
    let shown = records.map(|record| match record?.numbers() {
        Ok((target, tiles)) => Ok(format!("{target} {tiles:?}")),
        Err(error) => Ok(error.to_string()),
    });
    let told = |error: countdown_records::ReadError| format!("{error}: {}", error.cause);
    shown.map(|row| row.unwrap_or_else(told)).collect()
}

#[test]
fn data_files_come_by_name() {
    let root =
        folder(&["b.csv.gz", "a/data.arrow", "c", ".git/x.json", "README.md", "~$b.xlsx", "x.py"]);
    assert_lists(&root, &["a/data.arrow", "b.csv.gz", "c"]);
    assert_eq!(Folder::list(root.path()).unwrap().others, [root.path().join("x.py")]);
}

#[test]
fn a_save_over_an_older_one_has_only_its_own_shards_and_splits() {
    let root = folder(&[
        r#"dataset_dict.json:{"splits":["train"]}"#,
        r#"train/state.json:{"_data_files":[{"filename":"data-0-of-1.arrow"}]}"#,
        "train/data-0-of-1.arrow",
        "train/data-0-of-2.arrow",
        "train/data-1-of-2.arrow",
        "test/data-0-of-1.arrow",
    ]);
    assert_lists(&root, &["train/data-0-of-1.arrow"]);
}

#[test]
fn a_shard_that_is_missing_is_reported() {
    let root = folder(&[r#"state.json:{"_data_files":[{"filename":"lost.arrow"}]}"#]);
    assert!(rows(root.path())[0].contains("lost.arrow"));
}

#[test]
fn caches_and_unfinished_work_are_passed_over() {
    let root = folder(&[
        "cached/dataset_info.json",
        "cached/cache-1f.arrow",
        "cached/json-train.arrow",
        "own/cache-hits.csv",
        "spark/_SUCCESS",
        "spark/_temporary/0/part-0.parquet",
        "spark/part-0.parquet",
        "stream/_spark_metadata/0:v1\n{\"path\":\"file:///out/part-1.json\"}",
        "stream/part-1.json",
        "stream/part-2.json",
    ]);
    let live = [
        "cached/json-train.arrow",
        "own/cache-hits.csv",
        "spark/part-0.parquet",
        "stream/part-1.json",
    ];
    assert_lists(&root, &live);
}

#[test]
#[cfg(unix)]
fn links_give_no_row_twice() {
    let root =
        folder(&["hub/blobs/1a:10 5 2", "hub/blobs/2b:9 9", "hub/refs/main:new", "run.txt:12 3 4"]);
    for (link, to) in [
        ("hub/snapshots/new/train.txt", "hub/blobs/1a"),
        ("hub/snapshots/old/train.txt", "hub/blobs/2b"),
        ("latest.txt", "run.txt"),
        ("more/loop", ""),
    ] {
        let link = root.path().join(link);
        std::fs::create_dir_all(link.parent().unwrap()).unwrap();
        std::os::unix::fs::symlink(root.path().join(to), link).unwrap();
    }
    assert_eq!(rows(root.path()), ["10 [5, 2]", "12 [3, 4]"]);
}

#[test]
fn a_table_whose_live_files_cannot_be_told_is_refused_by_name() {
    for (mark, name) in [
        ("_delta_log/0.json", "Delta"),
        (".hoodie/hoodie.properties", "Hudi"),
        ("metadata/v1.metadata.json", "Iceberg"),
    ] {
        let root = folder(&["a.txt:10 5 2", "table/old.txt:9 9", &format!("table/{mark}")]);
        let rows = rows(root.path());
        assert!(
            matches!(&rows[..], [first, error] if first == "10 [5, 2]" && error.contains(name)),
            "{rows:?}"
        );
    }
}

#[test]
fn a_partition_gives_its_field_to_rows_that_lack_it() {
    let root = folder(&[
        "target=10/a.csv:n1,n2\n5,2",
        r#"target=10/b.json:{"target":7,"nums":[5,2]}"#,
        r#"target=12/nums=%5B3%2C 4%5D/a.json:{"id":1}"#,
        r#"target=__HIVE_DEFAULT_PARTITION__/a.json:{"nums":[1]}"#,
    ]);
    let rows = rows(root.path());
    assert_eq!(rows[..3], ["10 [5, 2]", "7 [5, 2]", "12 [3, 4]"]);
    assert!(rows[3].contains("target"), "{rows:?}");
}
