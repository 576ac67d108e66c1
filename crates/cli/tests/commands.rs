//! Output and exit codes, as scripts see them.

use assert_cmd::cargo::cargo_bin_cmd;
use serde_json::{Value, json};

struct Outcome {
    code: i32,
    stdout: String,
    stderr: String,
}

fn feed(arguments: &str, input: &str) -> Outcome {
    let mut command = cargo_bin_cmd!("countdown");
    command.args(arguments.split(' ')).env_remove("CLICOLOR_FORCE").write_stdin(input);
    let output = command.output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Outcome {
        code: output.status.code().unwrap(),
        stdout: text(output.stdout),
        stderr: text(output.stderr),
    }
}

fn run(arguments: &str) -> Outcome {
    feed(arguments, "")
}

impl Outcome {
    fn records(&self) -> Vec<Value> {
        self.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }
}

#[test]
fn a_summary_has_a_row_for_each_group() {
    let input = [
        json!({"target": 50, "nums": [7, 3, 5], "run": {"step": 10}, "answer": ["(7+3)*5", "5*(3+7)"]}),
        json!({"target": 50, "nums": [7, 3, 5, 10], "run": {"step": 10}, "answer": ["(7+3)*5", "10*5"]}),
        json!({"target": 99, "nums": [7, 3], "run": {"step": 9}, "answer": ["7*7", "7*3"]}),
        json!({"target": 99, "nums": [7, 3], "answer": ["7*3"]}),
    ];
    let input = input.map(|record| record.to_string()).join("\n");
    let summary = |options| feed(&format!("batch --check --samples --summary {options}"), &input);
    let by_step = summary("--json --by run.step");
    let wanted = [
        json!({"group": 9, "puzzles": 1, "answers": 2, "exact": 0, "miss": 1, "illegal": {"wrong-number": 1}, "pass": {"1": 0.0, "2": 0.0}, "solutions": null}),
        json!({"group": 10, "puzzles": 2, "answers": 4, "exact": 4, "miss": 0, "illegal": {}, "pass": {"1": 100.0, "2": 100.0}, "solutions": 1.5}),
    ];
    assert_eq!((by_step.records(), by_step.code), (wanted.into(), 2));
    assert!(by_step.stderr.contains(r#""line":4"#) && by_step.stderr.contains("--by FIELD"));
    let groups =
        |options| Vec::from_iter(summary(options).records().iter().map(|row| row["group"].clone()));
    assert_eq!(groups("--json --by tiles"), [2, 3, 4]);
    assert_eq!(groups("--json --by difficulty").last(), Some(&Value::Null));
    assert_eq!(groups("--json --by method").last(), Some(&Value::Null));
    assert!(groups("--json --by method").contains(&json!("factors")));
    assert_eq!(groups("--json"), [Value::Null]);
}

#[test]
fn traces_come_in_order_and_a_bad_record_stops_none() {
    let made = feed("trace --style sos --backtracks 1 --seed 1", "24 3 5 7 9\nfive\n999 1 2\n");
    let [first, bad, unsolvable] = &made.records()[..] else { panic!("{}", made.stdout) };
    assert!(first["trace"].as_str().unwrap().ends_with("24,24 equal: Goal Reached"));
    assert_eq!((&first["backtracks"], &bad["line"], made.code), (&json!(1), &json!(2), 2));
    assert_eq!(
        *unsolvable,
        json!({"line": 3, "target": 999, "numbers": [1, 2], "backtracks": 0, "whole": false, "trace": null})
    );
}

#[test]
fn a_dealt_answer_is_a_comment_that_batch_passes_over() {
    let deal = |more: &str| feed(&format!("generate 3 --seed 1 {more}"), "").stdout;
    let worked = deal("--natural --steps");
    assert!(worked.starts_with("533 4 10 7 6 3 5  # 10 * 6 = 60, 5 + 4 = 9, "), "{worked}");
    assert_eq!(feed("batch", &worked).stdout, feed("batch", &deal("--tiles 6")).stdout);
}

#[test]
fn results_and_exit_codes() {
    for (arguments, stdout, code) in [
        ("solve 602 25 100 9 6 2 5", "100 * 6 + 2 = 602\n", 0),
        ("solve [100, 6, 2] --target 602 -p", "(100 * 6) + 2 = 602\n", 0),
        ("solve 602 100,6,2 -r", "100 6 * 2 + = 602\n", 0),
        ("solve 9 1 2", "2 + 1 = 3 (6 away)\n", 1),
        ("solve --all --steps 4 2 2", "2 + 2 = 4\n\n2 * 2 = 4\n", 0),
        ("solve --count --json 100 5 5 4 4", "{\"count\":2}\n", 0),
        ("solve --count --use-all --fractions 24 1 2 3 4", "3\n", 0),
        ("rpn --count 100..999 3 7 8 10 25 50", "20759\n", 0),
        ("combine --limit 1 any 7 3", "7 = 7\n", 0),
        ("reduce 9 1 2", "", 1),
        ("targets --first-miss 1 2 3 4", "29\n", 0),
        ("targets --first-miss --json --ops + 1 2", "{\"numbers\":[1,2],\"first_miss\":4}\n", 0),
        (
            "targets --first-miss --json --timeout 0 1",
            "{\"numbers\":[1],\"first_miss\":null,\"reached\":0}\n",
            3,
        ),
        ("combine --closest -t 1 9 1 2", "2 = 2 (7 away)\n2 + 1 = 3 (6 away)\n", 1),
        ("check 3 7 2 --answer 7/2", "illegal: 7 / 2 is not a whole number (0 points)\n", 1),
        ("check 5 7 2 --fractions --answer -2+7", "exact: 5 (10 points)\n", 0),
        ("check -5 5 0 --fractions --answer 0-5", "exact: -5 (10 points)\n", 0),
        (
            "check 50 7 3 5 --extract --answer <answer>5(7+3)</answer>!",
            "exact: 50 (10 points)\n",
            0,
        ),
        (
            "check 50 7 3 5 --strict --answer 5(7+3)",
            "illegal: a sign is missing between '5' and '(' (0 points)\n",
            1,
        ),
        ("solve 10 7 3 4 --require 4 --max-tiles 2", "7 + 4 = 11 (1 away)\n", 1),
        ("solve 7 7 5 5 --min-tiles 3 --ops +-", "7 + 5 - 5 = 7\n", 0),
        ("solve --all --limit 1 4 2 2", "2 + 2 = 4\n", 0),
        (
            "check 10 7 3 --ops */ --answer 7+3",
            "illegal: + is used, but the operations allowed are */ (0 points)\n",
            1,
        ),
        (
            "check 10 7 3 5 1 --min-tiles 3 --answer 5+1=6,7+3=10",
            "illegal: min-tiles is 3, but the answer uses 2 (0 points)\n",
            1,
        ),
        ("inspiration 1 1 1 6", "Invalid\n", 1),
        ("inspiration --count --target 4 1 2 3", "5\n", 0),
        ("generate --tiles 2 --pool 1..3", "", 1),
    ] {
        let outcome = run(arguments);
        assert_eq!((outcome.stdout.as_str(), outcome.code), (stdout, code), "{arguments}");
    }
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    for (arguments, cause) in [
        ("rpn 10 0 5", "'0' is not a whole number"),
        ("solve 10 -5", "'-5' is not a whole number"),
        ("solve 10 1,250", "'1,250' is ambiguous"),
        ("solve 10", "1 to 64"),
        ("solve 10 7 3 --require 7,7", "7 is required, but the tiles do not have it so often"),
        ("solve 10 7 3 --use-all --max-tiles 1", "use-all needs all 2 tiles, but max-tiles is 1"),
        ("batch --min-tiles 3 --max-tiles 2", "min-tiles 3 is above max-tiles 2"),
        ("solve 10 7 3 --ops -", "have - without +"),
        ("solve 1 4294967296 4294967296 --use-all --ops *", "pass 2^64 - 1"),
        ("generate --min-used 4 --max-used 3", "max-used is 3"),
        ("solve 1..9 5", "not one target"),
        ("rpn --closest any 5", "needs one target"),
        ("solve -t 1000000 10 5", "1 to 1024"),
        ("solve --timeout -1 10 5", "seconds"),
        ("census --range 1..18446744073709551615", "too many targets"),
        ("trace --style sos --fractions", "fractions"),
        ("trace --backtracks 3..1", "0..4"),
        ("generate --tiles 4..3", "smaller end"),
        ("census --tiles 0", "a number of tiles from 1 to 64"),
        ("solve --limit 0 5 5", "1 or more"),
        ("targets --range any 5", "too many targets"),
        ("generate --pool 1..1000000000", "1 to 1000000 tiles"),
        ("batch no-such-file", "cannot open 'no-such-file'"),
        ("952 25 50", "countdown solve 952 25 50"),
    ] {
        let outcome = run(arguments);
        assert_eq!((outcome.stdout.as_str(), outcome.code), ("", 2), "{arguments}");
        assert!(outcome.stderr.contains(cause), "{arguments}: {}", outcome.stderr);
    }
}

#[test]
fn a_step_above_64_bits_is_found_or_said_to_be_in_doubt() {
    let four = "952 7000000001 6545613823 9100000007 5035087553";
    for command in ["solve", "solve --all", "rpn", "combine", "reduce"] {
        assert_eq!(run(&format!("{command} {four}")).code, 0, "{command}");
        let in_doubt = run(&format!("{command} {four} 1000000007 2000000011 3000000019"));
        assert!(in_doubt.code == 3 && in_doubt.stderr.contains("2^64 - 1"), "{command}");
        assert_eq!(run(&format!("{command} 5 4294967296 4294967296 1")).code, 1, "{command}");
    }
    assert_eq!(run("solve 5 4294967296 4294967296 1").stderr, "");
}

#[test]
fn statistics_name_their_unit() {
    assert!(
        run("reduce --stats 937 15 10 53 2 41 19").stderr.contains("configurations explored: ")
    );
    assert!(run("inspiration --stats --algorithm simd 4 6 3 2").stderr.contains(" lanes"));
}

#[test]
fn batch_keeps_order_ids_and_bad_records() {
    let outcome =
        feed("batch --check --fractions", "id,target,nums,answer\na,3,7 2,7/2\nb,x,1,1\n");
    let miss = json!({"line": 2, "id": "a", "target": 3, "numbers": [7, 2], "verdict": "miss", "points": 7, "value": "7/2"});
    let records = outcome.records();
    assert_eq!((&records[0], &records[1]["id"], outcome.code), (&miss, &json!("b"), 2));
    assert!(records[1]["error"].is_string());
}

#[test]
fn statistics_give_the_share_of_each_verdict_and_reason() {
    let stderr =
        feed("batch --check --stats", "target,nums,answer\n7,5 2,5+2\n7,5 2,5\n7,5 2,7\n7,5 2,9")
            .stderr;
    let wanted = "exact: 1 (25.0%)\nmiss: 1 (25.0%)\nillegal: 2 (50.0%)\n  a number that is not a tile: 2 (50.0%)";
    assert!(stderr.starts_with(wanted), "{stderr}");
}

#[test]
fn batch_counts_and_finds_the_simplest() {
    let records =
        feed("batch --count --simplest", "602 25 100 9 6 2 5\n952 25 50 75 100 3 6").records();
    assert_eq!([&records[0]["solutions"], &records[1]["solutions"]], [19, 2]);
    assert_eq!(
        records[1]["expression"],
        run("solve --simplest --json 952 25 50 75 100 3 6").records()[0]["expression"]
    );
    assert!(feed("batch", "\n").stderr.contains("has no records"));
}

fn saved(name: &str, content: &str) -> String {
    let path = format!("{}/{name}", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&path, content).unwrap();
    path
}

#[test]
fn audit_counts_each_finding_and_shows_where() {
    let train = saved("train.txt", "50 7 3 5\n999 1 2\n50 5 7 3\nten 1\n999 2 1\n");
    let test = "nums,target\n17 3,51\n3 5 7,50\n";
    let outcome = feed(&format!("audit --json {train} -"), test);
    let wanted = [
        json!({"file": train, "records": 5, "bad": 1, "repeats": 2, "unsolvable": 2, "shared": {"-": 2}}),
        json!({"file": "-", "records": 2, "bad": 0, "repeats": 0, "unsolvable": 0, "shared": {&train: 1}}),
    ];
    assert_eq!((outcome.records(), outcome.code), (wanted.into(), 1));
    let table = feed(&format!("audit {train} -"), test).stdout;
    for line in ["line 3: 50 from 5 7 3, as on line 1", "line 4: 'ten'", "line 1: its line 3"] {
        assert!(table.contains(line), "{table}");
    }
    assert_eq!(feed("audit -", test).code, 0);
}

#[test]
fn excluded_puzzles_are_never_dealt() {
    let options = "--tiles 2 --pool 1..9 --range 1..20";
    let all = run(&format!("generate 1000 {options}")).stdout;
    let (last, others) = all.split_once('\n').unwrap();
    let outcome = feed(&format!("generate 2 {options} --exclude -"), others);
    let sorted = |line: &str| {
        std::collections::BTreeSet::from_iter(line.split_whitespace().map(String::from))
    };
    assert_eq!((sorted(&outcome.stdout), outcome.code), (sorted(last), 1));
    assert!(feed("generate --exclude -", "ten 1").stderr.contains("line 1: 'ten'"));
}

#[test]
fn generated_puzzles_are_read_back_and_solved_alike() {
    let dealt = run("generate 3000 --seed 5 -t 3 --json").records();
    let solved = feed("batch -t 3", &run("generate 3000 --seed 5 -t 1").stdout).records();
    assert_eq!(solved.len(), 3000);
    for ((mut dealt, solved), line) in dealt.into_iter().zip(solved).zip(1..) {
        dealt["line"] = line.into();
        assert_eq!(dealt, solved);
    }
}

#[test]
fn inspiration_answers_each_line_of_its_input() {
    let outcome = feed("inspiration --algorithm naive", "\u{FEFF}4 6 3 2\r\n\r\n1 1 1 6");
    assert_eq!((outcome.stdout.as_str(), outcome.code), ("4 / 6 * 3\nInvalid\n", 1));
    let outcome = feed("inspiration --json --algorithm naive", "1 x\n1 1 9\n");
    let invalid = json!({"cards": [1, 1], "target": 9, "expression": null, "tried": 8});
    assert_eq!((&outcome.records()[1], outcome.code), (&invalid, 2));
}

#[test]
fn the_grid_agrees_with_the_records() {
    let arguments = "targets --range 100..299 1 1 2 2 3 25";
    let cell = |record: &Value| {
        if record["distance"] == 0 { record["used"].to_string() } else { ".".into() }
    };
    let wanted: String = run(&format!("{arguments} --json")).records().iter().map(cell).collect();
    let picture = run(arguments).stdout;
    let cells: String =
        picture.lines().skip(3).take(4).flat_map(|row| row.split_whitespace().skip(1)).collect();
    assert_eq!(cells, wanted);
}

#[test]
fn pictures_fit_80_columns_and_have_no_colour_in_a_pipe() {
    let top = "--range 18446744073709551500..18446744073709551615";
    for arguments in
        ["census --tiles 4".into(), format!("census --tiles 2 {top}"), format!("targets 7 9 {top}")]
    {
        let Outcome { stdout, code, .. } = run(&arguments);
        assert_eq!((code, stdout.lines().count() > 8, stdout.contains('\x1B')), (0, true, false));
        assert!(stdout.lines().all(|line| line.chars().count() <= 80), "{stdout}");
    }
}

#[test]
fn a_limit_gives_the_best_so_far_and_exit_3() {
    let puzzle = "98765432109877 15 10 53 2 41 19 20 7 97 61 83 29 71 37";
    for limit in ["--timeout 0", "--max-memory 2M"] {
        for outcome in [
            run(&format!("solve --json {limit} {puzzle}")),
            feed(&format!("batch {limit}"), puzzle),
        ] {
            assert_eq!((&outcome.records()[0]["proven"], outcome.code), (&json!(false), 3));
        }
        assert_eq!(
            run(&format!("census --json --tiles 8 {limit}")).records()[0]["complete"],
            false
        );
    }
}

#[test]
fn completions_know_the_registered_algorithms() {
    for shell in ["bash", "zsh", "fish", "elvish", "powershell"] {
        assert!(run(&format!("completions {shell}")).stdout.contains("combine"), "{shell}");
    }
}

#[test]
fn a_list_of_answers_is_a_chat_working_or_samples() {
    let [right, wrong] = ["<answer>(7+3)*5</answer>", "<answer>7*5</answer>"];
    let said = |role: &str, text: &str| json!({"role": role, "content": text});
    let chat =
        json!([said("assistant", right), said("user", right), said("assistant", "Answer: 7*5")]);
    let printed = format!("[{{'role': 'user', 'content': \"It's {right}\"}}]");
    for (answer, whole, samples) in [
        (json!(right), "exact", "exact"),
        (chat.clone(), "miss", "miss"),
        (json!(chat.to_string()), "miss", "miss"),
        (json!(printed), "illegal", "illegal"),
        (json!([wrong, right]), "error", "miss exact"),
        (json!([said("assistant", wrong), said("assistant", right)]), "error", "miss exact"),
        (json!([chat, [said("user", right)], null]), "miss", "miss illegal illegal"),
        (json!({"prompt": right}), "error", "error"),
        (json!([]), "illegal", "error"),
    ] {
        let record = json!({"target": 50, "nums": [7, 3, 5], "answer": answer}).to_string();
        for (options, wanted) in [("--extract", whole), ("--extract --samples", samples)] {
            let records = feed(&format!("batch --check {options}"), &record).records();
            let verdicts =
                records.iter().map(|record| record["verdict"].as_str().unwrap_or("error"));
            assert_eq!(Vec::from_iter(verdicts).join(" "), wanted, "{options} {answer}");
        }
    }
}

#[test]
fn samples_give_pass_at_k_over_the_good_records() {
    let file = r#"{"target":10,"nums":[5,2],"tries":[{"text":"5*2"},{"text":"5"},{"text":"2"}]}
{"target":10,"nums":[5,2],"tries":[{"text":"5"},{}]}
{"target":"ten","nums":[5,2],"tries":[{"text":"5*2"}]}"#;
    let outcome = feed("batch --check --samples --stats --field answer=tries.*.text", file);
    assert_eq!(outcome.records()[4]["sample"], 1);
    assert!(outcome.stderr.contains("pass@1: 16.67%\npass@2: 33.33%\nbad"), "{}", outcome.stderr);
}

#[test]
fn folders_and_several_files_name_each_file_and_go_on_past_a_bad_one() {
    let root = tempfile::tempdir().unwrap();
    let name = |file: &str| root.path().join(file).display().to_string();
    // `10 5 2` and a line end, in gzip that lacks its checksum.
    let packed = b"\x1f\x8b\x08\0\0\0\0\0\0\x03\x01\x07\0\xf8\xff10 5 2\n";
    std::fs::write(name("a.txt.gz"), packed).unwrap();
    std::fs::write(name("b.csv"), "target,nums\n10,2 5\n").unwrap();
    let outcome = run(&format!("batch {} {}", name("missing"), root.path().display()));
    let records = outcome.records();
    let seen =
        records.iter().map(|record| (record["file"].as_str().unwrap(), record["target"].as_u64()));
    let wanted =
        [("missing", None), ("a.txt.gz", Some(10)), ("a.txt.gz", None), ("b.csv", Some(10))];
    assert!(
        seen.map(|(file, target)| (file.to_owned(), target))
            .eq(wanted.map(|(file, target)| (name(file), target))),
        "{records:?}"
    );
    assert_eq!(outcome.code, 2);
    let table = run(&format!("audit {}", root.path().display())).stdout;
    let repeat =
        format!("line 2 of {}: 10 from 2 5, as on line 1 of {}", name("b.csv"), name("a.txt.gz"));
    assert!(table.contains(&repeat), "{table}");
}

#[test]
fn the_statistics_name_every_kind_of_reason() {
    let answers = ["", "7**3", "9", "3-7", "7/3", "7/(5-5)", "7+3=11;5+5=10", "none"];
    let rows = answers.map(|answer| format!("50,7 3 5 5,{answer}\n")).concat();
    let outcome =
        feed("batch --check --accept-none --stats", &format!("target,nums,answer\n{rows}"));
    for record in outcome.records() {
        let line = format!(": 1 (12.5%) [{}]\n", record["kind"].as_str().unwrap());
        assert!(outcome.stderr.contains(&line), "{}", outcome.stderr);
    }
    assert_eq!(outcome.stderr.matches("%) [").count(), 8);
}

#[test]
fn a_target_of_zero_is_solved_and_a_bad_number_is_named() {
    for (arguments, stdout, code) in [
        ("solve 0 9 4 5 100", "9 - 5 - 4 = 0\n", 0),
        ("solve 0 7 5", "7 - 5 = 2 (2 away)\n", 1),
        ("solve 0 7 7 --ops +", "7 = 7 (7 away)\n", 1),
        ("solve 0 3 3 8 --use-all", "8 * (3 - 3) = 0\n", 0),
    ] {
        let outcome = run(arguments);
        assert_eq!((&*outcome.stdout, outcome.code), (stdout, code), "{arguments}");
    }
    assert_eq!(feed("batch", "0 2 2").records()[0]["distance"], 0);
    assert!(run("solve 0 2 2 --count").stderr.contains("target of 0"));
    assert!(run("solve ten 5 2").stderr.contains("(the target)"));
    assert!(run("solve 10 5 two").stderr.contains("(a tile)"));
}

#[test]
fn a_run_in_which_no_answer_is_found_names_the_form_that_would_find_some() {
    let bare = r#"{"target":10,"nums":[5,2],"answer":"5*2"}"#;
    assert!(feed("batch --check --extract", bare).stderr.contains("--find line would find 1"));
    let with_one = format!("{bare}\n{}", bare.replace("5*2", "Answer: 5*2"));
    assert_eq!(feed("batch --check --extract", &with_one).stderr, "");
}

#[test]
fn a_games_own_target_makes_every_number_a_tile() {
    let puzzle = |record: &Value| (record["target"].clone(), record["numbers"].clone());
    let solved = |arguments| puzzle(&run(&format!("solve --json {arguments}")).records()[0]);
    assert_eq!(solved("--game 24 A k 2 Q"), (json!(24), json!([1, 13, 2, 12])));
    assert_eq!(solved("--game make-10 0255"), (json!(10), json!([0, 2, 5, 5])));
    assert_eq!(solved("--game make-10 --target 7 3478"), (json!(7), json!([3, 4, 7, 8])));
    assert_eq!(run("check --game 24 A K 2 Q --answer K+Q+A-2").code, 0);

    let hand = (json!(24), json!([1, 13, 2, 12]));
    let ticket = (json!(10), json!([0, 2, 5, 5]));
    for (game, file, wanted) in [
        ("24", "A K 2 Q\n3 3 8 8\n", &hand),
        ("24", "a,k,2,q # a hand\n", &hand),
        ("24", r#"{"nums":["A","K",2,"Q"]}"#, &hand),
        ("24", "n1,n2,n3,n4\nA,K,2,Q\n", &hand),
        ("24", r#"{"target":10,"nums":[0,2,5,5]}"#, &ticket),
        ("make-10", "0255\n", &ticket),
        ("make-10", "id,numbers\nx,255\n", &ticket),
        ("make-10", r#"{"numbers":255}"#, &ticket),
        ("make-10", "n1,n2,n3,n4\n0,2,5,5\n", &ticket),
    ] {
        assert_eq!(
            &puzzle(&feed(&format!("batch --game {game}"), file).records()[0]),
            wanted,
            "{file}"
        );
    }
}

#[test]
fn batch_reads_what_generate_deals_for_each_game() {
    for game in countdown_api::GAMES.iter().map(|game| game.name) {
        let dealt = run(&format!("generate 20 --seed 1 --game {game}")).stdout;
        let solved = feed(&format!("batch --game {game}"), &dealt);
        let wanted = run(&format!("generate 20 --seed 1 --game {game} --json")).records();
        let numbers = |records: Vec<Value>| {
            Vec::from_iter(records.iter().map(|each| each["numbers"].clone()))
        };
        assert_eq!((solved.code, numbers(solved.records())), (0, numbers(wanted)), "{game}");
    }
}

#[test]
fn a_summary_prefers_a_field_of_the_record_and_shows_its_values_safely() {
    let record =
        |group: &str| json!({"target": 10, "nums": [5, 2], "answer": "5*2", "difficulty": group});
    let input = ["all", "模型", "a\u{202E}b"].map(|group| record(group).to_string()).join("\n");
    let table = feed("batch --check --summary --by difficulty", &input).stdout;
    let labels =
        Vec::from_iter(table.lines().skip(2).map(|row| row.split("        1").next().unwrap()));
    assert_eq!(labels[..3], ["\"all\"     ", "a\\u{202e}b", "模型      "]);
    assert!(labels[3].starts_with("all "));
}

#[test]
fn a_summary_keeps_to_the_limits() {
    let hard = json!({"target": 98765432109877u64, "nums": [15, 10, 53, 2, 41, 19, 20, 7, 97, 61, 83, 29], "answer": "2"});
    let rated =
        feed("batch --check --summary --json --by difficulty --timeout 0.01", &hard.to_string());
    assert_eq!((rated.code, rated.records().len()), (3, 0));

    let many = (0..20_000)
        .map(|id| format!("{}\n", json!({"id": id, "target": 5, "nums": [5], "answer": "5"})));
    let grouped =
        feed("batch --check --summary --json --by id --max-memory 16M", &String::from_iter(many));
    assert!(grouped.code == 3 && (1..20_000).contains(&grouped.records().len()));
}

#[test]
fn no_command_reads_its_own_output() {
    for (command, is_piped) in [("batch", false), ("batch", true), ("trace", false)] {
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, "{\"target\":10,\"numbers\":[5,2]}\n".repeat(9000)).unwrap();
        let mut program = std::process::Command::new(env!("CARGO_BIN_EXE_countdown"));
        program.arg(command).stdout(std::fs::File::options().append(true).open(&file).unwrap());
        if is_piped {
            program.stdin(file.reopen().unwrap())
        } else {
            program.arg(file.path())
        };
        assert!(program.status().unwrap().success());
        assert_eq!(std::fs::read_to_string(&file).unwrap().lines().count(), 18_000, "{command}");
    }
}
