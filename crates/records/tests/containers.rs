//! Arrow, Parquet and workbooks that other programs wrote, and compressed files.

mod common;

use std::io::{Cursor, Write};

use countdown_records::{Field, Fields, Input, Limits, Record, Source, Written};

use common::read_in_pieces;

const PUZZLES: [&str; 3] = ["10 [5, 2]", "12 [3, 4]", "24 [4, 6, 1]"];

const SOUND: [&str; 12] = [
    "polars-wide.parquet",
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

fn read_bytes(bytes: &[u8]) -> Vec<Record> {
    read_in_pieces(bytes, 997, &Fields::default())
}

fn read(name: &str, fields: Fields) -> Vec<Record> {
    read_in_pieces(&written(name), 997, &fields)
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
    for name in ["polars-wide.arrow", "polars-wide.parquet"] {
        assert_eq!(read(name, Fields::default())[0].id, Some((1u128 << 100).to_string()));
    }
}

#[test]
fn messages_that_are_stored_as_json_are_messages() {
    for name in ["pyarrow-json.parquet", "pyarrow-json.feather"] {
        let records = read(name, Fields::default());
        assert_eq!(
            records[0].written,
            Some(Written::Chat(vec![Some(r"\boxed{2}".into())])),
            "{name}"
        );
    }
}

#[test]
fn a_message_lists_the_columns_that_were_not_read_too() {
    let all = "'cards', 'goal', 'reward_model.ground_truth'";
    assert_each_has(&read("pyarrow-unknown.parquet", Fields::default()), &[all; 3]);
}

#[test]
fn files_that_were_joined_lose_no_row_silently() {
    let joined = |first, second| read_bytes(&[written(first), written(second)].concat());
    for names in
        [["duckdb.parquet", "pyarrow-types.parquet"], ["pyarrow-types.parquet", "duckdb.parquet"]]
    {
        assert_each_has(&joined(names[0], names[1]), &["several files joined"]);
    }
    assert_each_has(
        &joined("pyarrow-batches.arrow", "polars.arrow"),
        &["10", "12", "24", "joined"],
    );
    assert_eq!(
        shown(&joined("pyarrow-batches.arrow", "pyarrow-batches.arrow")),
        [PUZZLES; 2].concat()
    );
    assert_each_has(&joined("polars.arrow", "polars.arrow"), &["joined"]);
}

#[test]
fn a_file_that_is_cut_short_gives_the_rows_before_and_an_error() {
    for name in SOUND {
        let bytes = written(name);
        for length in (8..bytes.len()).step_by(14) {
            let mut lines = shown(&read_bytes(&bytes[..length]));
            assert!(lines.pop().unwrap().contains("cannot be read"), "{name} {length}");
            assert_eq!(lines, PUZZLES[..lines.len()]);
        }
    }
    let stream = written("pyarrow-batches.arrow");
    let records = read_bytes(&stream[..stream.len() - 20]);
    assert_each_has(&records, &["10", "12", "cut short"]);
}

#[test]
fn a_workbook_that_declares_too_much_is_not_unpacked() {
    let mut book = written("xlsxwriter.xlsx");
    // An entry of a zip's directory has its unpacked size 24 bytes in.
    let entry = book.windows(4).position(|bytes| bytes == b"PK\x01\x02").unwrap();
    book[entry + 24..entry + 28].copy_from_slice(&(513_u32 << 20).to_le_bytes());
    assert_each_has(&read_bytes(&book), &["expands to more than 512 MiB"]);
}

#[test]
fn a_batch_that_declares_too_much_is_not_read() {
    let mut file = written("polars.arrow");
    let (body, tail) = file.split_at(file.len() - 10);
    let length = arrow_ipc::reader::read_footer_length(tail.try_into().unwrap()).unwrap();
    let footer = arrow_ipc::root_as_footer(&body[body.len() - length..]).unwrap();
    let mut batch = *footer.recordBatches().unwrap().get(0);
    let place = file.windows(batch.0.len()).rposition(|bytes| bytes == batch.0).unwrap();
    batch.set_bodyLength(513 << 20);
    file[place..][..batch.0.len()].copy_from_slice(&batch.0);
    assert_each_has(&read_bytes(&file), &["a batch expands to more than 512 MiB"]);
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
    let lacking = Fields::default().with_path(Field::Numbers, "cards");
    assert_each_has(
        &read("xlsxwriter.xlsx", lacking),
        &["sheets are 'Old', for Fields::with_sheet"],
    );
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
        assert_eq!(shown(&read_bytes(&file)), ["10 [5, 2]"]);
    }
}

#[test]
fn a_long_window_is_read_within_the_memory_limit() {
    let mut encoder = zstd::Encoder::new(Vec::new(), 1).unwrap();
    encoder.window_log(28).unwrap();
    encoder.write_all(b"10 5 2\n").unwrap();
    let packed = encoder.finish().unwrap();
    let unpack = |bytes| {
        let mut limits = Limits::default();
        limits.max_memory = bytes;
        let source =
            Source::new(Input::new(Cursor::new(packed.clone()), "it"), Fields::default(), limits);
        Vec::from_iter(source.flat_map(Result::unwrap))
    };
    assert_each_has(&unpack(512 << 20), &["10 [5, 2]"]);
    assert_each_has(&unpack(511 << 20), &["memory limit"]);
}

#[test]
fn compressed_streams_may_be_joined_and_damage_is_named() {
    let zstd = |text: &[u8]| zstd::encode_all(text, 0).unwrap();
    for (name, pack) in [("gzip", &gzip as &dyn Fn(&[u8]) -> Vec<u8>), ("zstd", &zstd)] {
        let mut packed = [pack(b"10 5"), pack(b" 2\n12 3")].concat();
        assert_each_has(&read_bytes(&packed), &["10 [5, 2]", "12 [3]"]);
        // A line that damage cut short is no puzzle.
        packed.pop();
        assert_each_has(&read_bytes(&packed), &["10 [5, 2]", name]);
    }
    assert_each_has(&read_bytes(b"(5"), &["'(5'"]);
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
        assert!(opened[0].request.is_ok(), "{name}");
        let packed = zstd::encode_all(std::fs::File::open(&path).unwrap(), 0).unwrap();
        let streamed = countdown_records::read(std::io::Cursor::new(packed), &fields);
        assert_eq!(Vec::from_iter(streamed.flatten()), opened, "{name}");
        total += opened.len();
    }
    assert_eq!(countdown_records::open(folder.path(), &fields).flatten().count(), total);
    let missing = Vec::from_iter(countdown_records::open(written.join("none"), &fields));
    assert!(matches!(&missing[..], [Err(error)] if error.to_string().starts_with("cannot open")));
}
