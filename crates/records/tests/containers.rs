//! Arrow, Parquet and workbooks that other programs wrote, and compressed files.

use std::io::{Cursor, Read, Write};

use countdown_records::{
    ArrowReader, Field, Fields, ParquetReader, Record, Unpacked, WorkbookReader, Written,
};

const PUZZLES: [&str; 3] = ["10 [5, 2]", "12 [3, 4]", "24 [4, 6, 1]"];

const SOUND: [&str; 11] = [
    "pyarrow-delta.parquet",
    "pyarrow-json.parquet",
    "polars-wide.arrow",
    "pyarrow-batches.arrow",
    "pyarrow-types.feather",
    "pyarrow-types.parquet",
    "polars.arrow",
    "polars-categories.arrow",
    "duckdb.parquet",
    "xlsxwriter.xlsx",
    "odfpy.ods",
];

fn written(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/written/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

/// Reads `bytes` in the format that `name` has.
fn read_as(name: &str, bytes: &[u8], fields: Fields) -> Vec<Record> {
    let file = || {
        let mut file = tempfile::tempfile().unwrap();
        file.write_all(bytes).unwrap();
        file
    };
    match name.rsplit('.').next().unwrap() {
        "parquet" => ParquetReader::new(file(), fields).flatten().collect(),
        "xlsx" | "ods" => WorkbookReader::new(file(), fields).flatten().collect(),
        _ => {
            let mut reader = ArrowReader::new(fields);
            let mut records = Vec::new();
            for piece in bytes.chunks(37).chain([&[][..]]) {
                reader.feed(piece, piece.is_empty());
                records.extend(reader.by_ref().flatten());
            }
            records
        }
    }
}

fn read(name: &str, fields: Fields) -> Vec<Record> {
    read_as(name, &written(name), fields)
}

fn shown(records: &[Record]) -> Vec<String> {
    let show = |record: &Record| match record.numbers() {
        Ok((target, tiles)) => format!("{target} {tiles:?}"),
        Err(error) => error.to_string(),
    };
    records.iter().map(show).collect()
}

#[track_caller]
fn assert_each_has(records: &[Record], causes: &[&str]) {
    let lines = shown(records);
    let has_each = lines.iter().zip(causes).all(|(line, cause)| line.contains(cause));
    assert!(has_each && lines.len() == causes.len(), "{lines:?}");
}

#[test]
fn every_writer_gives_the_same_puzzles() {
    for name in SOUND {
        assert_eq!(shown(&read(name, Fields::default())), PUZZLES, "{name}");
    }
}

#[test]
fn a_value_is_what_it_means_and_not_how_it_is_stored() {
    for name in ["pyarrow-types.feather", "pyarrow-types.parquet"] {
        for (column, id) in [
            ("id", r#""00000000-0000-0000-0000-000000000001""#),
            ("day", r#""2024-02-29""#),
            ("price", "-1.50"),
            ("bytes", r#""\\xff×""#),
            ("counts", r#"{"a":1}"#),
        ] {
            let records = read(name, Fields::default().with_path(Field::Id, column));
            assert_eq!(records[0].id.as_deref(), Some(id), "{name}");
        }
    }
}

#[test]
fn values_of_any_width_are_read() {
    let wanted = Vec::from_iter((1..=1200).map(|number| format!("{number} [{number}]")));
    assert_eq!(shown(&read("pyarrow-narrow.parquet", Fields::default())), wanted);
    let wide = read("polars-wide.arrow", Fields::default());
    assert_eq!(wide[0].id, Some((1u128 << 100).to_string()));
}

#[test]
fn messages_that_are_stored_as_json_are_messages() {
    for name in ["pyarrow-json.parquet", "pyarrow-json.feather"] {
        let records = read(name, Fields::default());
        assert_eq!(records[0].written, Some(Written::Chat(vec![r"\boxed{2}".into()])), "{name}");
    }
}

#[test]
fn a_message_lists_the_columns_that_were_not_read_too() {
    let all = "'cards', 'goal', 'reward_model.ground_truth'";
    assert_each_has(&read("pyarrow-unknown.parquet", Fields::default()), &[all; 3]);
}

#[test]
fn files_that_were_joined_lose_no_row_silently() {
    let joined = |first, second| {
        read_as(first, &[written(first), written(second)].concat(), Fields::default())
    };
    for names in
        [["duckdb.parquet", "pyarrow-types.parquet"], ["pyarrow-types.parquet", "duckdb.parquet"]]
    {
        assert_each_has(&joined(names[0], names[1]), &["several files joined"]);
    }
    assert_eq!(
        shown(&joined("pyarrow-batches.arrow", "pyarrow-types.feather")),
        [PUZZLES; 2].concat()
    );
    assert_each_has(&joined("polars.arrow", "polars.arrow"), &["10", "12", "24", "joined"]);
}

#[test]
fn a_file_that_is_cut_short_gives_the_rows_before_and_an_error() {
    for name in SOUND {
        let bytes = written(name);
        for length in (1..bytes.len()).step_by(14) {
            let mut lines = shown(&read_as(name, &bytes[..length], Fields::default()));
            assert!(lines.pop().unwrap().contains("cannot be read"), "{name} {length}");
            assert_eq!(lines, PUZZLES[..lines.len()]);
        }
    }
    let stream = written("pyarrow-batches.arrow");
    let records = read_as(".arrow", &stream[..stream.len() - 20], Fields::default());
    assert_each_has(&records, &["10", "12", "cut short"]);
}

#[test]
fn damage_ends_a_file_with_at_most_one_error_about_it() {
    for name in SOUND {
        for at in (0..written(name).len()).step_by(23) {
            let mut bytes = written(name);
            bytes[at] ^= 0x55;
            let lines = shown(&read_as(name, &bytes, Fields::default()));
            assert!(lines.iter().rev().skip(1).all(|line| !line.contains("cannot be read")));
        }
    }
}

#[test]
fn a_record_of_a_sheet_has_its_row() {
    let records = read("xlsxwriter.xlsx", Fields::default().with_path(Field::Id, "pupil"));
    assert_eq!(Vec::from_iter(records.iter().map(|record| record.line)), [4, 6, 7]);
    assert_eq!(records[0].id.as_deref(), Some(r#""\"Al\"\n10\t5\t2""#));
    assert_each_has(
        &read("xlsxwriter.xlsx", Fields::default().with_sheet(" old")),
        &["99 [9, 11]"],
    );
    assert_each_has(&read("odfpy.ods", Fields::default().with_sheet("2")), &["are 'Week 1'"]);
    let lettered = Fields::default()
        .without_header()
        .with_path(Field::Target, "C")
        .with_path(Field::Numbers, "D");
    assert_eq!(shown(&read("xlsxwriter.xlsx", lettered))[2..], ["10 [5]", "12 [3]", "24 [4]"]);
}

#[test]
fn a_cell_that_only_looks_like_a_number_is_refused() {
    let causes = ["NOT-CALCULATED", "2024-03-07", "rounded", "10 [5, 2]"];
    assert_each_has(&read("openpyxl-traps.xlsx", Fields::default()), &causes);
    for name in ["xlsxwriter-unworked.xlsx", "odfpy-unworked.ods"] {
        assert_each_has(&read(name, Fields::default()), &["NOT-CALCULATED", "10 [5, 2, 0]"]);
    }
    for name in ["xlsxwriter-array.xlsx", "openpyxl-array.xlsx"] {
        let causes = ["NOT-CALCULATED", "NOT-CALCULATED", "10 [5, 2, 0]"];
        assert_each_has(&read(name, Fields::default()), &causes);
    }
    let dated = read("openpyxl-date.xlsx", Fields::default());
    assert_eq!(dated[0].answer.as_deref(), Some("2024-03-05T00:00:00"), "it is no subtraction");
}

#[test]
fn a_small_file_may_not_expand_without_limit() {
    assert_each_has(&read("odfpy-repeats.ods", Fields::default()), &["expands to more than"]);
    // A compressed buffer starts with the size that it expands to.
    let mut arrow = written("polars.arrow");
    let frame = arrow.windows(4).position(|four| four == b"\x04\x22\x4D\x18").unwrap();
    arrow[frame - 8..frame].copy_from_slice(&(1u64 << 40).to_le_bytes());
    assert_each_has(&read_as(".arrow", &arrow, Fields::default()), &["more than 512 MiB"]);
}

fn gzip(text: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), Default::default());
    encoder.write_all(text).unwrap();
    encoder.finish().unwrap()
}

#[test]
fn padding_and_frames_to_skip_are_passed_over() {
    let text = b"10 5 2\n";
    let mut files = vec![[gzip(b"10 5"), vec![0; 9], gzip(b" 2\n"), vec![0; 100_000]].concat()];
    for first in 0x50..=0x5F {
        let skipped = vec![first, 0x2A, 0x4D, 0x18, 1, 0, 0, 0, 9];
        files.push([skipped, zstd::encode_all(&text[..], 0).unwrap()].concat());
    }
    for file in files {
        assert_eq!(std::io::read_to_string(Unpacked::new(Cursor::new(file))).unwrap(), "10 5 2\n");
    }
}

#[test]
fn a_long_window_is_read_within_the_memory_limit() {
    let mut encoder = zstd::Encoder::new(Vec::new(), 1).unwrap();
    encoder.window_log(28).unwrap();
    encoder.write_all(b"10 5 2\n").unwrap();
    let packed = encoder.finish().unwrap();
    let unpack = |bytes| {
        std::io::read_to_string(Unpacked::new(Cursor::new(packed.clone())).with_max_memory(bytes))
    };
    assert_eq!(unpack(512 << 20).unwrap(), "10 5 2\n");
    assert!(unpack(511 << 20).unwrap_err().to_string().contains("memory limit"));
}

#[test]
fn compressed_streams_may_be_joined_and_damage_is_named() {
    let zstd = |text: &[u8]| zstd::encode_all(text, 0).unwrap();
    for (name, pack) in [("gzip", &gzip as &dyn Fn(&[u8]) -> Vec<u8>), ("zstd", &zstd)] {
        let mut packed = [pack(b"10 5"), pack(b" 2\n")].concat();
        assert_eq!(
            std::io::read_to_string(Unpacked::new(Cursor::new(packed.clone()))).unwrap(),
            "10 5 2\n"
        );
        packed.pop();
        let error = Unpacked::new(Cursor::new(packed)).read_to_end(&mut Vec::new()).unwrap_err();
        assert!(error.to_string().contains(name), "{error}");
    }
    assert_eq!(std::io::read_to_string(Unpacked::new(&b"(5"[..])).unwrap(), "(5");
}

#[test]
fn one_call_opens_a_file_of_any_format_or_a_folder_of_them() {
    let written = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/written");
    let folder = tempfile::tempdir().unwrap();
    let fields = Fields::default();
    let mut total = 0;
    for name in ["duckdb.parquet", "polars.arrow", "xlsxwriter.xlsx"] {
        let path = folder.path().join(name);
        std::fs::copy(written.join(name), &path).unwrap();
        let opened = Vec::from_iter(countdown_records::open(&path, &fields).flatten());
        assert!(opened[0].puzzle.is_ok(), "{name}");
        let packed = zstd::encode_all(std::fs::File::open(&path).unwrap(), 0).unwrap();
        let streamed = countdown_records::read(std::io::Cursor::new(packed), &fields);
        assert_eq!(Vec::from_iter(streamed.flatten()), opened, "{name}");
        total += opened.len();
    }
    assert_eq!(countdown_records::open(folder.path(), &fields).flatten().count(), total);
    let missing = Vec::from_iter(countdown_records::open(written.join("none"), &fields));
    assert!(matches!(&missing[..], [Err(error)] if error.to_string().starts_with("cannot open")));
}
