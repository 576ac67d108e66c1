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
        "id,\"Round\nno.\",target,n1,n2\na,4,10,5,2\nb,4,12,3,4\n",
        "{\n \"target\": 10,\n \"nums\": [\n  5, 2\n ],\n \"score\": NaN\n}\n12 3 4\n",
        "[\"10 5 2\", [12, 3, 4]]",
        "[\n 10,\n 5, 2\n]\n[12, [3, 4]]",
        "10 5 2\nn1;n2;target\n３;４;１２\n",
        ",reward_model.ground_truth.target,ground_truth,n1\n0,10,\"{'nums': [5, 2]}\",\n1,12,\"{'nums': [3, 4]}\",\n",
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
        "1: 'five' is not a whole number from 1 to 18446744073709551615 (the target)",
        "2: 10 [5, 2]",
        "3: the line is longer than 1 MiB",
        "4: there are no tiles to play with: a puzzle has 1 to 64",
        "5: 12 [3, 4]",
    ];
    assert_eq!(shown(file), wanted);
    let unclosed = shown("target,nums\n10,\"5 2\n12,3 4\n");
    assert_eq!(unclosed, ["2: a quote opens here and is not closed", "3: 12 [3, 4]"]);
}

/// The target of each record, or 0 for a bad one.
fn targets(file: impl AsRef<[u8]>) -> Vec<i128> {
    read(file).iter().map(|record| record.numbers().map_or(0, |(target, _)| target)).collect()
}

#[test]
fn no_row_is_lost_behind_a_stray_quote() {
    for (answers, wanted) in [
        (["\"a", "b", "c"], [0, 2, 3]),
        (["\"a", "b", "\"c\""], [0, 2, 3]),
        (["\"a", "b", "c\",x"], [0, 2, 0]),
        (["\"a", "\"b", "\"c"], [0, 0, 0]),
        (["\"a", "\"b\nb\"", "c"], [0, 2, 3]),
        (["\"a\n7,3,5\na\"", "b", "c"], [1, 2, 3]),
    ] {
        let rows: String =
            answers.iter().zip(1..).map(|(answer, n)| format!("{n},5 2,{answer}\n")).collect();
        assert_eq!(targets(format!("target,nums,answer\n{rows}")), wanted, "{rows}");
    }
    let rows = "2,5 2,b\n".repeat(150_000);
    assert_eq!(targets(format!("target,nums,answer\n1,5 2,\"a\n{rows}")).len(), 150_001);
    let long = "so\n".repeat(400_000);
    assert_eq!(targets(format!("target,nums,answer\n1,5 2,\"{long}\"\n2,5 2,b")), [0, 2]);
}

#[test]
fn broken_json_is_one_error_and_its_pieces_are_no_puzzles() {
    let indented = "{\n \"target\": 50,\n \"nums\": [\n  7, 3, 5\n ]\n}";
    let line = r#"{"target": 50, "nums": [7, 3, 5]}"#;
    for good in [indented, line] {
        let without = |at: usize| format!("{}{}", &good[..at], &good[at + 1..]);
        let signs = good.match_indices(['"', '}', '[', ']', ':']).map(|(at, _)| without(at));
        let cuts = (1..good.len()).map(|at| good[..at].to_owned());
        for bad in signs.chain(cuts) {
            assert_eq!(targets(format!("{good}\n{bad}\n{good}\n{good}")), [50, 0, 50, 50], "{bad}");
            let array = [good, &bad, good, good].join(",\n").replace('\n', "\n  ");
            assert_eq!(targets(format!("[\n  {array}\n]")), [50, 0, 50, 50], "{array}");
        }
    }
    assert!(
        targets(format!("{line}\n{}", &indented[1..])).iter().skip(1).all(|&target| target == 0)
    );
    assert_eq!(targets(format!("[{line},")), [50, 0]);
    let long = format!("{{\"x\":\"{}\"}}", "7 ".repeat(600_000));
    assert_eq!(targets(format!("[{line},{long},{line}]")), [50, 0, 50]);
}

#[test]
fn a_bad_byte_in_json_spoils_no_other_character() {
    let records = read(b"{\"id\":\"\xFF\",\"target\":10,\"nums\":[5,2],\"answer\":\"5\xC3\x972\"}");
    assert_eq!(records[0].answer.as_deref(), Some("5×2"));
}

#[test]
fn a_doubtful_file_is_never_guessed_at() {
    for (file, cause) in [
        ("n1,n2,goal\n5,2,10\n", "no field 'target'"),
        ("target,nums,n1\n10,5,2\n", "gives the numbers twice"),
        ("target,n1\n#N/A,5\n", "'#N/A' is not a whole number"),
        ("target,numbers\n10,5,2\n", "more cells"),
        ("target;n1\n1.250;5\n", "not a whole number"),
        ("target;n1\n1.000;5\n", "ambiguous"),
        ("target,n1\n1.23457E+11,5\n", "rounded"),
        ("{\"target\":10,\"nums\":[5,2],\"numbers\":[1]}", "gives the numbers twice"),
        (
            "Rank,Cards\n7,2 3 4 6\n",
            "'Rank', 'Cards'; use Fields::with_path(Field::Target, PATH), Target::",
        ),
        (",0,1,2\n1,10,5,2\n", "no field 'target'"),
        ("numbers target\n5 10\n", "spaces cannot part"),
        ("{\"rows\":[{\"target\":10,\"nums\":[5,2]}]}", "with_records"),
        ("[[[5,2],10]]", "not a whole number"),
        ("BZh91AY&SY\n10 5 2\n", "compressed"),
        ("version https://git-lfs.github.com/spec/v1\nsize 10\n", "Git LFS"),
        ("PK\x03\x04\n10 5 2\n", "spreadsheet"),
    ] {
        let lines = shown(file);
        assert!(lines.len() == 1 && lines[0].contains(cause), "{lines:?}");
    }
}

#[test]
fn a_comma_may_start_the_line_after_an_object_wherever_the_input_is_cut() {
    let file = b"{\"target\":10,\"nums\":[5,2]}\n,{\"target\":3,\"nums\":[1,2]}\n";
    for size in 1..=file.len() {
        let records = read_in_pieces(file, size);
        assert_eq!(records.iter().filter(|record| record.puzzle.is_ok()).count(), 2, "{size}");
    }
}

#[test]
fn a_line_is_answered_without_waiting_for_the_next() {
    let mut reader = Reader::new();
    assert!(reader.feed(b"x\n").is_empty() && reader.is_holding());
    assert_eq!(reader.release().len(), 1);
    assert_eq!(reader.feed(b"10 5 2\r").len(), 1);
    assert_eq!(reader.feed(b"\ny\n")[0].line, 3);
    assert_eq!(reader.feed(b"{\"target\":10,\"nums\":[5,2]}").len(), 1);
    assert!(reader.feed(b"\n{\"target\":10\n").is_empty() && reader.is_holding());
    assert_eq!(reader.release().len(), 1);
    assert!(reader.feed(b"{\"target\":10,\n").is_empty() && reader.release().is_empty());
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
        let records = read(&file);
        // Items of an array are numbered by their position, and objects may share a line.
        let has_json = file.contains(['[', '{']);
        prop_assert!(has_json || records.is_sorted_by(|a, b| a.line < b.line));
    }
}
