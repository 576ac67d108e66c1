//! Files that could be taken for other puzzles than they hold.

mod common;

use countdown_records::{Answers, Field, Fields, Record, Target};

use common::read_in_pieces;

/// Each record is `TARGET [TILES]`, or an error, and must have its `wanted` text in it.
#[track_caller]
fn assert_read(file: &str, fields: &Fields, wanted: &[&str]) {
    let records = read_in_pieces(file.as_bytes(), 1 << 16, fields);
    let show = |record: &Record| match record.numbers() {
        Ok((target, tiles)) => format!("{target} {tiles:?}"),
        Err(error) => error.to_string(),
    };
    let lines = Vec::from_iter(records.iter().map(show));
    let has_each = lines.iter().zip(wanted).all(|(line, wanted)| line.contains(wanted));
    assert!(has_each && lines.len() == wanted.len(), "{lines:?}");
}

fn columns(numbers: &str, target: &str) -> Fields {
    Fields::default().with_path(Field::Numbers, numbers).with_path(Field::Target, target)
}

#[test]
fn a_row_is_not_taken_for_a_header() {
    let file = "a;25,50,9,4,1,7;641\nb;75,3,4,8,2,6;490\nc;10,5,8,2,6,1;606\n";
    assert_read(file, &columns("2", "3"), &["without_header"; 3]);
    assert_read("a;2;3\nb;5;6\n", &columns("2", "3"), &["without_header"; 2]);
    assert_read("al,ok,yes,5 2,10\nbo,ok,no,3 4,12\n", &columns("D", "E"), &["without_header"]);
    assert_read("0,1\n5 2,10\n", &columns("0", "1"), &["10 [5, 2]"]);
    assert_read("id,2023,2024\na,5 2,10\n", &columns("2023", "2024"), &["10 [5, 2]"]);
}

#[test]
fn a_table_without_a_header_has_lettered_columns() {
    let fields = columns("B", "c").without_header();
    for file in [
        "a;5,2;10\nb;3,4;12\n",
        "a,5;2,10\nb,3 4,12\n",
        "\"x\ny\",\"5,2\",10\nb,3 4,12\n",
        "\"a;b\",\"5,2\",10\nB,\"[3, 4]\",12\n",
        "# first\na\t5 2\t10\t\"x\ny\"\n# then\nb\t3 4\t12\n",
    ] {
        assert_read(file, &fields, &["10 [5, 2]", "12 [3, 4]"]);
    }
    assert_read("a,x,1\nb,5 2,10\nc,3,4,12\nd,B,C\n", &fields, &["'x'", "10", "more cells", "'C'"]);
    assert_read("a,5 2,10\nb,3 4,12\n", &Fields::default().without_header(), &["'A', 'B', 'C'"]);
}

#[test]
fn a_bad_row_that_starts_like_a_comment_is_answered() {
    let usual = Fields::default();
    let file = "id,target,nums\n# 1,10,5 2\n# 2,ten,5 2\n# x,ten,5 2\n# 4,ten\n# so, then, next\n";
    assert_read(file, &usual, &["10 [5, 2]", "'ten'", "'ten'", "'ten'"]);
    assert_read("target,nums\n# 10,5 2\n12,3 4\n", &usual, &["12 [3, 4]"]);
    assert_read("id,target,nums,note\n# 1,10,5 2,\"a\nb,7,7,c\"\n", &usual, &["10 [5, 2]"]);
}

#[test]
fn what_is_valid_rfc_4180_is_read_as_that() {
    let file = "target,nums,note\n10,5 2,\"see\n7,3 4,x\"\n12,3 4,\n";
    assert_read(file, &Fields::default(), &["10 [5, 2]", "12 [3, 4]"]);
}

#[test]
fn numpy_is_read_and_an_error_quotes_what_was_written() {
    let file = "target,nums\nnp.int64(10),\"[np.int64(5), np.uint8(2)]\"\n12,\"array([3, 4])\"\n7,[f(5) 2]\n";
    assert_read(file, &Fields::default(), &["10 [5, 2]", "12 [3, 4]", "'[f(5) 2]'"]);
}

#[test]
fn a_whole_data_frame_names_the_way_to_save_it() {
    for file in [
        r#"{"target":{"0":10,"1":12},"nums":{"0":[5,2],"1":[3,4]}}"#,
        r#"{"7":{"target":10,"nums":[5,2]},"3":{"target":12,"nums":[3,4]}}"#,
        r#"{"columns":["target","nums"],"index":[0],"data":[[10,[5,2]]]}"#,
    ] {
        assert_read(file, &Fields::default(), &[r#"orient="records""#]);
    }
}

#[test]
fn a_prompt_gives_only_what_the_fields_lack() {
    let ask = |target, tiles| {
        format!("Using the numbers {tiles}, create an equation that equals {target}.")
    };
    let prompt = ask("10", "[5, 2]");
    let chat = format!(
        r#"[{{"role":"user","content":"{prompt}"}},{{"role":"assistant","content":"{}"}}]"#,
        ask("7", "[7]")
    );
    let usual = Fields::default();
    for (record, wanted) in [
        (format!(r#""prompt":{chat}"#), "10 [5, 2]"),
        (format!(r#""prompt":"{prompt} {}","nums":null"#, ask("10", "2 and 5")), "10 [5, 2]"),
        (format!(r#""prompt":"{prompt}","target":7"#), "7 [5, 2]"),
        (format!(r#""prompt":"{prompt}","target":"x""#), "'x'"),
        (format!(r#""prompt":"{prompt} {}""#, ask("7", "[5, 2]")), "two different puzzles"),
        (format!(r#""prompt":"{}""#, ask("27.4", "[5, 2]")), "'27.4'"),
        (r#""prompt":"Make 10.","cards":1"#.into(), "with_pattern"),
    ] {
        assert_read(&format!("{{{record}}}"), &usual, &[wanted]);
    }
    let table = format!("kind,prompt\nx,\"{prompt}\"\nprompt,\nkind,prompt\nx,\"{prompt}\"\n");
    assert_read(&table, &usual, &["10 [5, 2]", "no field", "10 [5, 2]"]);
    let hand =
        usual.with_path(Field::Prompt, "q").with_pattern("input: {numbers}".parse().unwrap());
    assert_read(r#"{"q":"Input: 4 6"}"#, &hand.with_target(Target::Fixed(24)), &["24 [4, 6]"]);
}

#[test]
fn a_header_that_lacks_a_field_is_named_above_cells_of_several_lines() {
    let file = "prompt,guess\n\"Hello.\nUsing the numbers [7, 3, 5], create an equation that equals 50.\n\",(7+3)*5\n";
    assert_read(
        file,
        &Fields::default().with_answers(Answers::Required),
        &["'answer': the fields are 'prompt', 'guess'"],
    );
}

#[test]
fn only_the_array_on_the_path_is_read() {
    let json = r#"{"x":{"run":[["1 1"]]},"n":"\"run\":[","run":[{"rows":["2 1"]},{"a":NaN,"rows":["3 1"]}]}"#;
    for (path, wanted) in [
        ("run.0.rows", "2 [1]"),
        ("run.1.rows", "3 [1]"),
        ("x.run.0", "1 [1]"),
        ("rows", "'x', 'n', 'run'"),
        ("n", "no array"),
        ("x", "no array"),
        ("run.2.rows", "no array"),
    ] {
        assert_read(json, &Fields::default().with_records(path), &[wanted]);
    }
    let long = format!(r#"{{"log":"{}","rows":["2 1"]}}"#, "x".repeat(2 << 20));
    assert_read(&long, &Fields::default().with_records("rows"), &["2 [1]"]);
}

#[test]
fn no_record_is_lost_after_the_array_on_the_path() {
    let fields = Fields::default().with_records("run.rows");
    let first = r#"{"run":{"rows":["2 1"],"n":[NaN,"}"]},"rows":["9 9"],"end":1}"#;
    for (rest, wanted) in [
        ("\n```\nThat is all.", &[][..]),
        ("\n{\"run\":{\"rows\":[\"3 1\"]}}", &["3 [1]"]),
        ("\n{\"rows\":[\"3 1\"]}", &["fields are 'rows'; the rest was not read"]),
    ] {
        assert_read(
            &format!("Class 4\n```json\n{first}{rest}"),
            &fields,
            &[&["2 [1]"], wanted].concat(),
        );
    }
    assert_read("{\"run\":{\"rows\":[\"2 1\"],\n3 x}}", &fields, &["2 [1]", "broken on line 2"]);
}

#[test]
fn a_row_of_totals_is_no_puzzle() {
    let usual = Fields::default();
    let rows = "name,target,n1,n2\nAl,10,5,2\nBo,12,3,4\n";
    for last in ["Total,22,8,6", "TOTAL:,11,4,3", "Summe,22,8,6"] {
        assert_read(&format!("{rows}{last}\n"), &usual, &["10", "12", "row of totals"]);
    }
    assert_read(&format!("{rows}Cy,22,8,7\n"), &usual, &["10", "12", "22 [8, 7]"]);
    assert_read(&format!("{rows}Cy,22,8,6\n"), &usual, &["10", "12", "22 [8, 6]"]);
    assert_read(
        &format!("target,nums\n{}10,5 5\n", "2,1 1\n".repeat(5)),
        &usual,
        &["2", "2", "2", "2", "2", "10 [5, 5]"],
    );
    assert_read("target,n1,n2\n2,1,1\n4,2,2\n6,3,3\n", &usual, &["2", "4", "6 [3, 3]"]);
}

#[test]
fn a_cell_that_says_it_is_missing_is_no_tile() {
    let file = "target,n1,n2,n3\n10,5,2,NA\nNA,5,2,1\n10,5,two,NA\n";
    assert_read(file, &Fields::default(), &["10 [5, 2]", "(the target)", "(a tile)"]);
}

#[test]
fn a_list_of_lists_of_hands_names_the_setting_that_reads_it() {
    let file = "[[[10,5,2],[12,3,4]]]";
    assert_read(file, &Fields::default(), &["with_records"]);
    assert_read(file, &Fields::default().with_records("0"), &["10 [5, 2]", "12 [3, 4]"]);
}
