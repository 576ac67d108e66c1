//! Random puzzles, written in every text format and read in random pieces, come back as they were.

mod common;

use countdown_records::{Field, Fields, Target};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};

use common::read_in_pieces;

type Puzzle = (u64, Vec<u64>, String);

const FORMATS: usize = 14;

/// The file, how to read it, and whether it has the answers.
fn write(puzzles: &[Puzzle], format: usize) -> (String, Fields, bool) {
    let lines = |line: &dyn Fn(&Puzzle) -> String| {
        puzzles.iter().map(|p| line(p) + "\n").collect::<String>()
    };
    let join = |tiles: &[u64], gap| Vec::from_iter(tiles.iter().map(u64::to_string)).join(gap);
    let quote = |text: &str| format!("\"{}\"", text.replace('"', "\"\""));
    let object = |(target, tiles, answer): &Puzzle| json!({"answer": answer, "nums": tiles, "target": target, "z": [{}, {}]});
    let array = Value::from_iter(puzzles.iter().map(object));
    let table = |gap: &str| {
        let row = |(target, tiles, answer): &Puzzle| {
            format!("{}{gap}{}{gap}{target}", quote(answer), quote(&format!("{tiles:?}")))
        };
        format!("Title\nAnswer{gap}\"Num\nbers\"{gap}TARGET\n{}", lines(&row))
    };
    let usual = Fields::default();
    match format {
        0 => (lines(&|(target, tiles, _)| format!("{target} {}", join(tiles, " "))), usual, false),
        1 => (
            lines(&|(target, tiles, _)| format!("{tiles:?} {target} # note")),
            usual.with_target(Target::Last),
            false,
        ),
        2 => (
            Value::from_iter(
                puzzles.iter().map(|(target, tiles, _)| [&[*target], &tiles[..]].concat()),
            )
            .to_string(),
            usual,
            false,
        ),
        3 => {
            let row = |(target, tiles, _): &Puzzle| format!("{target},{}", join(tiles, ","));
            (format!("target,n1,n2,n3,n4,n5,n6\n{}", lines(&row)), usual, false)
        }
        4 => {
            let fields = usual.with_path(Field::Numbers, "0").with_path(Field::Target, "1");
            (lines(&|(target, tiles, _)| json!([tiles, target]).to_string()), fields, false)
        }
        5 => (lines(&|puzzle| object(puzzle).to_string()), usual, true),
        6 => (lines(&|puzzle| format!("{:#}", object(puzzle))), usual, true),
        7 => (array.to_string(), usual, true),
        8 => (format!("```json\n{array:#}\n```"), usual, true),
        9 => (
            format!("{array:#}").lines().map(|line| line.trim_start().to_owned() + "\n").collect(),
            usual,
            true,
        ),
        10 => (
            format!("{:#}", json!({"a": [[]], "run": {"rows": array}, "z": 1})),
            usual.with_records("run.rows"),
            true,
        ),
        11 => (table(","), usual, true),
        12 => (table(";"), usual, true),
        _ => (table("\t"), usual, true),
    }
}

fn encode(text: &str, encoding: usize) -> Vec<u8> {
    let text = text.replace('\n', ["\n", "\r\n", "\r"][encoding % 3]);
    let marked = format!("\u{FEFF}{text}");
    match encoding / 3 {
        0 => text.into(),
        1 => marked.into(),
        2 => marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        _ => marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
    }
}

fn puzzle() -> impl Strategy<Value = Puzzle> {
    let number = || prop_oneof![1..1000u64, 1u64..];
    (number(), prop::collection::vec(number(), 1..7), "x[\\]\\[{}\",;\t\n\\\\ 0-9×é😀#]{0,12}y")
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 1500,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn puzzles_come_back(
        puzzles in prop::collection::vec(puzzle(), 1..8),
        format in 0..FORMATS,
        encoding in 0..12usize,
        size in 1..40usize,
    ) {
        let (text, fields, has_answers) = write(&puzzles, format);
        let bytes = encode(&text, encoding);
        let records = read_in_pieces(&bytes, size, &fields);
        let got = Vec::from_iter(records.iter().map(|record| (record.numbers(), record.answer.as_ref())));
        let wanted = puzzles.iter().map(|(target, tiles, answer)| (Ok(((*target).into(), &tiles[..])), has_answers.then_some(answer)));
        prop_assert_eq!(got, Vec::from_iter(wanted), "{}", text);
    }
}
