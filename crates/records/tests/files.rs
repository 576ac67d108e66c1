//! Files as people save them.

use countdown_records::{Reader, Record};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn read_in_pieces(bytes: &[u8], size: usize) -> Vec<Record> {
    let mut reader = Reader::new();
    let mut records: Vec<_> = bytes.chunks(size).flat_map(|piece| reader.feed(piece)).collect();
    records.extend(reader.finish());
    records
}

fn read(bytes: impl AsRef<[u8]>) -> Vec<Record> {
    let records = read_in_pieces(bytes.as_ref(), 1 << 16);
    assert_eq!(records, read_in_pieces(bytes.as_ref(), 1), "the size of the pieces matters");
    records
}

/// Each record as `LINE: TARGET [TILES]` or `LINE: ERROR`.
fn shown(bytes: impl AsRef<[u8]>) -> Vec<String> {
    let show = |record: &Record| match &record.puzzle {
        Ok(puzzle) => format!("{}: {} {:?}", record.line, puzzle.target(), &puzzle.tiles()[..]),
        Err(error) => format!("{}: {error}", record.line),
    };
    read(bytes).iter().map(show).collect()
}

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn every_ordinary_form_gives_the_same_puzzles() {
    let table = "target\tn1\tn2\r\n10\t5\t2\r\n12\t3\t4\r\n";
    let texts = [
        "# Monday, target, numbers\n\n10 5 2 # easy\n12 [3, 4]",
        "10,5,2\r12,3,4\r\x1A",
        "{\"nums\":[5,2.0],\"target\":1e1}\n\n{\"Target\":\"12\",\"numbers\":\"3 4\",\"x\":[{}]}\n",
        "\u{FEFF}target,n1,n2\n10,5,2\n\u{FEFF}n2,n1,target\n4,3,12\n",
        "sep=;\nClass 4;;;\n\n N 2 ;Note;N_1;TARGET\n2;\"a;\n\nb\";5;10,0\n;;;\n4;;3;12.0;\n",
        "Targets, numbers\nNumbers, Target\n\"[5, 2]\",10\n \"(3, 4)\" , 12\n",
        "#,target,n1,n2,n3\n#1,10,5,2,\n# a \"remark, \"unclosed\n2,12,3,4\n",
        "n1  n2  target\n5   2   10\n 3  4   12 \n",
        "# n1,n2,target\n5,2,10\n3,4,12\n",
        "\"target\",\"nums\"\n\"10\",\"5,2\"\n\"\",\"\"\n\"12\",\"['3', '4']\"",
    ];
    let encoded = [
        utf16(&format!("\u{FEFF}{table}"), u16::to_le_bytes),
        utf16(&format!("\u{FEFF}{table}"), u16::to_be_bytes),
        utf16(table, u16::to_le_bytes),
        [b"\xC9cole\n", table.as_bytes()].concat(),
    ];
    for file in texts.map(Vec::from).into_iter().chain(encoded) {
        let puzzles: Vec<_> =
            shown(&file).iter().map(|line| line.split_once(": ").unwrap().1.to_owned()).collect();
        assert_eq!(puzzles, ["10 [5, 2]", "12 [3, 4]"], "{}", String::from_utf8_lossy(&file));
    }
}

#[test]
fn ids_and_answers_are_kept() {
    let fields =
        |bytes: &[u8]| read(bytes).into_iter().map(|r| (r.id.unwrap(), r.answer.unwrap())).next();
    let json = br#"{"id":12345678901234567890123,"target":0,"nums":[1],"answer":null}"#;
    assert_eq!(fields(json), Some(("12345678901234567890123".into(), String::new())));
    let legacy = b"id;target;nums;answer\n007;10;5 2;5 \xD7 2";
    assert_eq!(fields(legacy), Some(("\"007\"".into(), "5 × 2".into())));
}

#[test]
fn a_bad_record_does_not_stop_the_rest() {
    let file = format!("five 5\n10 5 2\n{}\n7\n12 3 4", "7 ".repeat(600_000));
    let wanted = [
        "1: 'five' is not a whole number from 1 to 18446744073709551615",
        "2: 10 [5, 2]",
        "3: the line is longer than 1 MiB",
        "4: 0 numbers were given to play with, but 1 to 64 are allowed",
        "5: 12 [3, 4]",
    ];
    assert_eq!(shown(file), wanted);
    let unclosed = shown("target,nums\n10,\"5 2\n12,3 4\n");
    assert_eq!(unclosed, ["2: a quote opens here and is not closed within 1 MiB", "3: 12 [3, 4]"]);
}

#[test]
fn a_doubtful_file_is_never_guessed_at() {
    for (file, cause) in [
        ("n1,n2,goal\n5,2,10\n", "has no column 'target'"),
        ("target,nums,n1\n10,5,2\n", "gives the numbers twice"),
        ("target,n1\n#N/A,5\n", "'#N/A' is not a whole number"),
        ("target,numbers\n10,5,2\n", "more cells"),
        ("target;n1\n1.250;5\n", "not a whole number"),
        ("target;n1\n1.000;5\n", "ambiguous"),
        ("target,n1\n1.23457E+11,5\n", "rounded"),
        ("{\"target\":10,\"nums\":[5,2],\"numbers\":[1]}", "duplicate field"),
        ("[\n {\"target\":10,\"nums\":[5,2]}\n]", "one JSON array"),
        ("PK\x03\x04\n10 5 2\n", "spreadsheet"),
    ] {
        let lines = shown(file);
        assert!(!lines.is_empty() && lines.iter().all(|line| line.contains(cause)), "{lines:?}");
    }
}

#[test]
fn a_line_is_answered_without_waiting_for_the_next() {
    let mut reader = Reader::new();
    assert!(reader.feed(b"x\n").is_empty() && reader.is_holding());
    assert_eq!(reader.release().len(), 1);
    assert_eq!(reader.feed(b"10 5 2\r").len(), 1);
    assert_eq!(reader.feed(b"\ny\n")[0].line, 3);
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 2000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn records_of_any_file_come_in_order(file in "(target|n1|nums|id|[,;\"#{}\\[ é\r\n\n]|[0-9]{1,3}|\\.0){0,40}") {
        prop_assert!(read(file).is_sorted_by(|a, b| a.line < b.line));
    }
}
