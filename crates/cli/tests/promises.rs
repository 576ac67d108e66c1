//! What commit eaceb7b offered keeps working. The files in `released` record that build: add to
//! them for a later release, and never regenerate them.

use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;

fn folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/released")
}

fn recorded(name: &str) -> String {
    std::fs::read_to_string(folder().join(name)).unwrap()
}

/// Standard output, and then a line with the exit code.
fn run(arguments: &str) -> String {
    let mut command = Command::new(env!("CARGO_BIN_EXE_countdown"));
    let output = command.args(arguments.split(' ')).current_dir(folder()).output().unwrap();
    format!("{}exit {}\n", String::from_utf8(output.stdout).unwrap(), output.status.code().unwrap())
}

/// A record may gain fields. Which of equally good answers it gives may change, and so may the work.
fn keeps(then: &Value, now: &Value) -> bool {
    let Value::Object(fields) = then else { return then == now };
    fields.iter().all(|(name, value)| match name.as_str() {
        "expression" => now[name].is_string(),
        "tried" => now[name].is_u64(),
        _ => keeps(value, &now[name]),
    })
}

#[test]
fn files_seeds_records_and_exit_codes_are_as_released() {
    let transcript = recorded("transcript.txt");
    let cases: Vec<_> = transcript.split("$ ").filter_map(|case| case.split_once('\n')).collect();
    assert!(cases.len() >= 29);
    for (arguments, expected) in cases {
        let output = run(arguments);
        assert_eq!(output.lines().count(), expected.lines().count(), "{arguments}: {output}");
        for (then, now) in expected.lines().zip(output.lines()) {
            let records = serde_json::from_str(then).ok().zip(serde_json::from_str(now).ok());
            let is_kept = records.map_or(then == now, |(then, now)| keeps(&then, &now));
            assert!(is_kept, "{arguments}\nwas {then}\nis  {now}");
        }
    }
}

#[test]
fn every_released_flag_is_still_there() {
    for line in recorded("flags.txt").lines() {
        let (command, flags) = line.split_once(' ').unwrap();
        let help = run(&format!("{command} --help"));
        let words: Vec<_> = help.split([' ', ',', '.', '\n']).collect();
        for flag in flags.split(' ') {
            assert!(words.contains(&flag), "{command} has lost {flag}");
        }
    }
}
