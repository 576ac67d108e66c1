//! Parquet files, written here with the library's own writer.

mod common;

use std::sync::Arc;

use countdown_records::{Answers, Field, Fields, Record};
use parquet::basic::Compression;
use parquet::data_type::{ByteArrayType, DataType, DoubleType, Int32Type, Int64Type};
use parquet::file::properties::{WriterProperties, WriterVersion};
use parquet::file::writer::{SerializedFileWriter, SerializedRowGroupWriter};
use parquet::schema::parser::parse_message_type;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use common::read_in_pieces;

type Group<'a, 'w> = SerializedRowGroupWriter<'a, &'w mut Vec<u8>>;

fn codecs() -> [Compression; 6] {
    [
        Compression::UNCOMPRESSED,
        Compression::SNAPPY,
        Compression::LZ4_RAW,
        Compression::BROTLI(Default::default()),
        Compression::GZIP(Default::default()),
        Compression::ZSTD(Default::default()),
    ]
}

fn write<T>(
    schema: &str,
    style: usize,
    groups: impl IntoIterator<Item = T>,
    fill: impl Fn(&mut Group<'_, '_>, T),
) -> Vec<u8> {
    let schema = parse_message_type(&format!("message m {{ {schema} }}")).unwrap();
    let version = [WriterVersion::PARQUET_1_0, WriterVersion::PARQUET_2_0][style / 6 % 2];
    let properties = WriterProperties::builder()
        .set_compression(codecs()[style % 6])
        .set_writer_version(version)
        .set_dictionary_enabled(style < 12);
    let mut bytes = Vec::new();
    let mut writer =
        SerializedFileWriter::new(&mut bytes, Arc::new(schema), Arc::new(properties.build()))
            .unwrap();
    for rows in groups {
        let mut group = writer.next_row_group().unwrap();
        fill(&mut group, rows);
        group.close().unwrap();
    }
    writer.close().unwrap();
    bytes
}

fn column<T: DataType>(
    group: &mut Group<'_, '_>,
    values: &[T::T],
    definitions: &[i16],
    repetitions: &[i16],
) {
    let mut column = group.next_column().unwrap().unwrap();
    column
        .typed::<T>()
        .write_batch(
            values,
            Some(definitions).filter(|l| !l.is_empty()),
            Some(repetitions).filter(|l| !l.is_empty()),
        )
        .unwrap();
    column.close().unwrap();
}

fn read(bytes: &[u8], fields: Fields) -> Vec<Record> {
    read_in_pieces(bytes, 1 << 16, &fields)
}

fn shown(bytes: &[u8], fields: Fields) -> Vec<String> {
    let show = |record: &Record| match record.numbers() {
        Ok((target, tiles)) => format!("{target} {tiles:?}"),
        Err(error) => error.to_string(),
    };
    read(bytes, fields).iter().map(show).collect()
}

/// The shape of a data set for verl.
fn nested(puzzles: &[(u64, Vec<u64>)], style: usize, group_size: usize) -> Vec<u8> {
    let schema = "required binary prompt (STRING);
        optional group reward_model { optional group ground_truth {
            optional group numbers (LIST) { repeated group list { optional int64 element (UINT_64); } }
            optional int64 target (UINT_64); } }";
    write(schema, style, puzzles.chunks(group_size), |group, rows| {
        column::<ByteArrayType>(group, &vec!["Think.".into(); rows.len()], &[], &[]);
        let tiles =
            Vec::from_iter(rows.iter().flat_map(|(_, tiles)| tiles).map(|&tile| tile as i64));
        let repetitions =
            rows.iter().flat_map(|(_, tiles)| (0..tiles.len()).map(|at| i16::from(at > 0)));
        column::<Int64Type>(group, &tiles, &vec![5; tiles.len()], &Vec::from_iter(repetitions));
        let targets = Vec::from_iter(rows.iter().map(|&(target, _)| target as i64));
        column::<Int64Type>(group, &targets, &vec![3; rows.len()], &[]);
    })
}

#[test]
fn nulls_floats_and_strings_are_read_for_what_they_are() {
    let schema = "optional double Target; optional group nums (LIST) { repeated group list { optional int32 item (UINT_8); } }
        required binary answer (STRING);";
    for style in 0..24 {
        let file = write(schema, style, [()], |group, ()| {
            column::<DoubleType>(group, &[10.0, 2.5, 1e17, f64::NAN, 7.0, 7.0, 7.0], &[1; 7], &[]);
            let definitions = [3, 3, 3, 3, 3, 0, 1, 3, 2];
            column::<Int32Type>(
                group,
                &[5, 200, 1, 1, 1, 1],
                &definitions,
                &[0, 1, 0, 0, 0, 0, 0, 0, 1],
            );
            column::<ByteArrayType>(group, &vec!["5 × 2".into(); 7], &[], &[]);
        });
        let causes =
            ["10 [5, 200]", "'2.5'", "rounded", "no target", "no numbers", "no tiles", "'null'"];
        let lines = shown(&file, Fields::default());
        assert!(
            lines.len() == 7 && lines.iter().zip(causes).all(|(line, cause)| line.contains(cause)),
            "{lines:?}"
        );
        assert_eq!(read(&file, Fields::default())[0].answer.as_deref(), Some("5 × 2"));
        assert_eq!(read(&file, Fields::default().with_answers(Answers::Ignored))[0].answer, None);
    }
}

#[test]
fn a_missing_column_is_one_error_that_lists_the_others() {
    let file = nested(&[(10, vec![5, 2]), (12, vec![3, 4])], 0, 1);
    let [error] = &shown(&file, Fields::default().with_path(Field::Numbers, "cards"))[..] else {
        panic!()
    };
    assert!(error.contains("'prompt', 'reward_model.ground_truth.numbers'"), "{error}");
}

#[test]
fn a_column_that_is_not_needed_is_not_read() {
    let mut file = nested(&[(10, vec![5, 2])], 1, 1);
    file[4..24].fill(0xFF);
    assert_eq!(shown(&file, Fields::default()), ["10 [5, 2]"]);
    assert!(
        shown(&file, Fields::default().with_path(Field::Id, "prompt"))[0]
            .contains("cannot be read")
    );
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 300,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn puzzles_come_back(
        puzzles in prop::collection::vec((1u64.., prop::collection::vec(1u64.., 1..7)), 0..1500),
        style in 0..24usize,
        group_size in 100..2000usize,
    ) {
        let records = read(&nested(&puzzles, style, group_size), Fields::default());
        prop_assert_eq!(records.len(), puzzles.len());
        for ((record, (target, tiles)), line) in records.iter().zip(&puzzles).zip(1..) {
            prop_assert_eq!((record.line, record.numbers()), (line, Ok(((*target).into(), &tiles[..]))));
        }
    }
}
