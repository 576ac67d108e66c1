//! Files as people save them.

mod common;

use countdown_records::{Encoding, Fields, Input, Limits, Record, Source, Target};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use common::read_in_pieces;

fn read(bytes: impl AsRef<[u8]>) -> Vec<Record> {
    let bytes = bytes.as_ref();
    let records = read_in_pieces(bytes, 1 << 16, &Fields::default());
    let small = 1 + bytes.len() / 500;
    assert_eq!(
        records,
        read_in_pieces(bytes, small, &Fields::default()),
        "the size of the pieces matters"
    );
    records
}

/// Each record as `LINE: TARGET [TILES]` or `LINE: ERROR`.
fn shown(bytes: impl AsRef<[u8]>) -> Vec<String> {
    let show = |record: &Record| match &record.request {
        Ok(puzzle) => format!("{}: {} {:?}", record.line, puzzle.target(), puzzle.tiles()),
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
        "\u{FEFF}target,n1,n2\n10,5,2\n\u{FEFF}Target,n1,n2\n12,3,4\n",
        "sep=;\nClass 4;;;\n\n N 2 ;Note;N_1;TARGET\n2;\"a;\n\nb\";5;10,0\n;;;\n4;;3;12.0;\n",
        "Targets, numbers\nNumbers, Target\n\"[5, 2]\",10\n \"(3, 4)\" , 12\n",
        "#,target,n1,n2,n3\n#1,10,5,2,\n# a \"remark, \"unclosed\n2,12,3,4\n",
        "id,\"Round\nno.\",target,n1,n2\na,4,10,5,2\nb,4,12,3,4\n",
        "{\n \"target\": 10,\n \"nums\": [\n  5, 2\n ],\n \"score\": NaN\n}\n12 3 4\n",
        "[\"10 5 2\", [12, 3, 4]]",
        "[\n 10,\n 5, 2\n]\n[12, [3, 4]]",
        "n1;n2;target\n5;2;10\n３;４;１２\n",
        "10: 5 2\n12:3,4\n",
        "\u{FEFF}[[10,5,2]]\u{FEFF}\n\u{FEFF}{\"target\":12,\"nums\":[3,4]}",
        "[{\"target\":10,\"nums\":[5,2],\"a\":NaN},{\"b\":[-Infinity,\"NaN\"],\"target\":12,\"nums\":[3,4]}]",
        ",reward_model.ground_truth.target,ground_truth,n1\n0,10,\"{'nums': [5, 2]}\",\n1,12,\"{'nums': [3, 4]}\",\n",
        "n1  n2  target\n5   2   10\n 3  4   12 \n",
        "# n1,n2,target\n5,2,10\n3,4,12\n",
        "\"target\",\"nums\"\n\"10\",\"5,2\"\n\"\",\"\"\n\"12\",\"['3', '4']\"",
    ];
    let encoded = [
        utf16(&format!("\u{FEFF}{table}"), u16::to_le_bytes),
        utf16(&format!("\u{FEFF}{table}"), u16::to_be_bytes),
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
    let table = "id;target;nums;answer\n007;10;5 2;5 × 2";
    assert_eq!(fields(table.as_bytes()), Some(("\"007\"".into(), "5 × 2".into())));
}

#[test]
fn an_encoding_is_named_and_never_guessed() {
    let table = "id,note,target,nums,answer\n张三,,10,5 2,5×2\nb,张,10,5 2,5*2\n";
    let gbk = Encoding::for_label(b"gbk").unwrap();
    let bytes = gbk.encode(table).0;
    assert_eq!(read_in_pieces(&bytes, 3, &Fields::default().with_encoding(gbk)), read(table));
    let [spoilt, unspoilt] = &shown(&bytes)[..] else { panic!() };
    assert!(spoilt.contains("with_encoding") && unspoilt == "3: 10 [5, 2]");
    assert!(shown(utf16(table, u16::to_le_bytes)).concat().contains("with_encoding"));
    // A mark outranks the name.
    let marked = format!("\u{FEFF}{table}");
    assert_eq!(
        read_in_pieces(marked.as_bytes(), 3, &Fields::default().with_encoding(gbk)),
        read(table)
    );
}

#[test]
fn a_colon_parts_the_target_from_the_tiles() {
    let last = Fields::default().with_target(Target::Last);
    for file in ["7,3,5:50", "7 3 5 : 50", r#"{"nums":"7,3,5:50"}"#] {
        assert_eq!(
            read_in_pieces(file.as_bytes(), 9, &last)[0].numbers(),
            Ok((50, &[7, 3, 5][..])),
            "{file}"
        );
    }
}

#[test]
fn another_header_ends_the_file() {
    for start in ["target,n1,n2\n10,5,2", "\n10 5 2"] {
        for header in ["n1,n2,target", "n1;n2;target", "n1,n2,goal"] {
            let lines = shown(format!("{start}\n{header}\n3,4,12\n"));
            assert!(lines.len() == 2 && lines[1].contains("line 3 is the header"), "{lines:?}");
        }
    }
}

#[test]
fn a_bad_record_does_not_stop_the_rest() {
    let file = format!("five 5\n10 5 2\n{}\n7\n12 3 4", "7 ".repeat(600_000));
    let wanted = [
        "1: 'five' is not a whole number from 0 to 18446744073709551615 (the target)",
        "2: 10 [5, 2]",
        "3: the line is longer than 1 MiB",
        "4: there are no tiles to play with: a puzzle has 1 to 64",
        "5: 12 [3, 4]",
    ];
    assert_eq!(shown(file), wanted);
    let unclosed = shown("target,nums\n10,\"5 2\n12,3 4\n");
    assert_eq!(
        unclosed,
        ["2: a quote opens on line 2 and is not closed in its cell; the rest was not read"]
    );
}

/// The target of each record, or 0 for a bad one.
fn targets(file: impl AsRef<[u8]>) -> Vec<i128> {
    read(file).iter().map(|record| record.numbers().map_or(0, |(target, _)| target)).collect()
}

#[test]
fn a_stray_quote_ends_the_file_and_says_so() {
    let table = |answers: [&str; 3]| {
        let rows = answers.iter().zip(1..).map(|(answer, n)| format!("{n},5 2,{answer}\n"));
        format!("target,nums,answer\n{}", String::from_iter(rows))
    };
    for answers in [
        ["\"a", "b", "c"],
        ["\"a", "b", "\"c\""],
        ["\"a", "b", "c\",x"],
        ["\"a", "\"b", "\"c"],
        ["\"a", "\"b\nb\"", "c"],
    ] {
        let lines = shown(table(answers));
        assert!(
            lines.len() == 1 && lines[0].contains("line 2") && lines[0].ends_with("not read"),
            "{lines:?}"
        );
    }
    assert_eq!(targets(table(["\"a\n7,3,5\na\"", "b", "c"])), [1, 2, 3]);
    assert_eq!(targets("target,nums,note,more\n1,5 2,\"a,x\n2,5 2,b,y\"\n"), [0]);
    let rows = "2,5 2,b\n".repeat(150_000);
    assert!(shown(format!("target,nums,answer\n1,5 2,\"a\n{rows}")).concat().ends_with("not read"));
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
            let file = format!("{good}\n{bad}\n{good}\n{good}");
            let is_ended = shown(&file).last().unwrap().ends_with("the rest was not read");
            assert!(!is_ended || bad.contains('\n'), "{bad}");
            assert_eq!(targets(file), [50, 0, 50, 50][..if is_ended { 2 } else { 4 }], "{bad}");
            let array = [good, &bad, good, good].join(",\n").replace('\n', "\n  ");
            assert_eq!(targets(format!("[\n  {array}\n]")), [50, 0], "{array}");
        }
    }
    assert!(
        targets(format!("{line}\n{}", &indented[1..])).iter().skip(1).all(|&target| target == 0)
    );
    assert_eq!(targets(format!("[{line},")), [50, 0]);
    assert_eq!(targets(line.replace('{', "{\"a\tb\":1,") + "\n"), [0]);
    assert_eq!(targets(line.replace("nums", r"n\u0075ms")), [50]);
    let long = format!("{{\"x\":\"{}\"}}", "7 ".repeat(600_000));
    assert_eq!(targets(format!("[{line},{long},{line}]")), [50, 0, 50]);
}

#[test]
fn a_bad_byte_in_json_spoils_only_a_field_that_is_used() {
    let record = |name: &str| {
        let rest = "\",\"target\":10,\"nums\":[5,2],\"answer\":\"5×2\u{FFFD}\"}";
        read([format!("{{\"{name}\":\"").as_bytes(), b"\xFF", rest.as_bytes()].concat()).remove(0)
    };
    assert!(record("note").request.is_ok() && record("id").request.is_err());
    assert_eq!(record("note").answer.as_deref(), Some("5×2\u{FFFD}"));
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
        ("%PDF-1.7\n10 5 2\n", "a PDF"),
    ] {
        let lines = shown(file);
        assert!(lines.len() == 1 && lines[0].contains(cause), "{lines:?}");
    }
}

#[test]
fn a_comma_may_start_the_line_after_an_object_wherever_the_input_is_cut() {
    let file = b"{\"target\":10,\"nums\":[5,2]}\n,{\"target\":3,\"nums\":[1,2]}\n";
    for size in 1..=file.len() {
        let records = read_in_pieces(file, size, &Fields::default());
        assert_eq!(records.iter().filter(|record| record.request.is_ok()).count(), 2, "{size}");
    }
}

#[test]
fn a_line_is_answered_without_waiting_for_the_next() {
    let (pipe, mut writer) = std::io::pipe().unwrap();
    let mut records = Source::new(Input::new(pipe, "a pipe"), Fields::default(), Limits::default())
        .flat_map(Result::unwrap);
    let mut reply = |text: &str| {
        std::io::Write::write_all(&mut writer, text.as_bytes()).unwrap();
        let record = records.next().unwrap();
        (record.line, record.request.is_ok())
    };
    assert_eq!(reply("x\n"), (1, false));
    assert_eq!(reply("10 5 2\r"), (2, true));
    assert_eq!(reply("\ny\n"), (3, false));
    assert_eq!(reply("{\"target\":10,\"nums\":[5,2]}"), (4, true));
    assert_eq!(reply("\n{\"target\":10\n"), (5, false));
    assert_eq!(reply("{\"target\":10,\n\"nums\":[5,2]}\n"), (6, true));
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
