//! What each release offered keeps working. A folder of `released` records what that commit's own
//! build read and printed, and is never regenerated.

use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;

const RELEASES: [&str; 4] = ["eaceb7b", "e159e11", "f3916d4", "7b5260f"];

/// Input that a release refused may be read later.
const NOW_READ: [&str; 1] = ["solve 0 1"];

fn folder(release: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/released").join(release)
}

fn recorded(release: &str, name: &str) -> String {
    std::fs::read_to_string(folder(release).join(name)).unwrap()
}

/// The program, or else the command in `COUNTDOWN_EMULATED`, which runs another machine's build.
fn program() -> Command {
    let Ok(emulated) = std::env::var("COUNTDOWN_EMULATED") else {
        return Command::new(env!("CARGO_BIN_EXE_countdown"));
    };
    let mut words = emulated.split(' ');
    let mut command = Command::new(words.next().unwrap());
    command.args(words);
    command
}

/// Standard output, and then a line with the exit code.
fn run(release: &str, arguments: &str) -> String {
    let output =
        program().args(arguments.split(' ')).current_dir(folder(release)).output().unwrap();
    format!("{}exit {}\n", String::from_utf8(output.stdout).unwrap(), output.status.code().unwrap())
}

/// A record may gain fields. Which of equally good answers it gives may change, and so may the work.
/// A message may name more than it did.
fn keeps(then: &Value, now: &Value) -> bool {
    let Value::Object(fields) = then else { return then == now };
    fields.iter().all(|(name, value)| match name.as_str() {
        "expression" => now[name].is_string(),
        "reason" | "error" => opening(value) == opening(&now[name]),
        "tried" => now[name].is_u64(),
        _ => keeps(value, &now[name]),
    })
}

fn opening(message: &Value) -> String {
    format!("{:.30}", message.as_str().unwrap_or(""))
}

/// Runs each command of a transcript, and gives how many there are.
fn replay(release: &str) -> usize {
    let transcript = recorded(release, "transcript.txt");
    let cases: Vec<_> = transcript.split("$ ").filter_map(|case| case.split_once('\n')).collect();

    for (arguments, expected) in &cases {
        if NOW_READ.contains(arguments) {
            assert_eq!(*expected, "exit 2\n", "{arguments} was not refused");
            continue;
        }
        let output = run(release, arguments);
        assert_eq!(output.lines().count(), expected.lines().count(), "{arguments}: {output}");
        for (then, now) in expected.lines().zip(output.lines()) {
            let records = serde_json::from_str(then).ok().zip(serde_json::from_str(now).ok());
            let is_kept = records.map_or(then == now, |(then, now)| keeps(&then, &now));
            assert!(is_kept, "{arguments}\nwas {then}\nis  {now}");
        }
    }
    cases.len()
}

#[test]
fn files_seeds_records_and_exit_codes_are_as_released() {
    assert_eq!(RELEASES.map(replay), [29, 33, 29, 28]);
}

#[test]
fn every_released_flag_is_still_there() {
    for release in RELEASES {
        for line in recorded(release, "flags.txt").lines() {
            let (command, flags) = line.split_once(' ').unwrap();
            let help = run(release, &format!("{command} --help"));
            let words: Vec<_> = help.split([' ', ',', '.', ']', '\n']).collect();
            for flag in flags.split(' ') {
                assert!(words.contains(&flag), "{command} has lost {flag}");
            }
        }
    }
}
