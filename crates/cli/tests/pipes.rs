//! The program between other programs: pipes, signals and full disks.
#![cfg(unix)]

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};

const TILES: &str = "15 10 53 2 41 19 20 7 97 61 83 29 71 37";

fn start(arguments: &str, stdout: impl Into<Stdio>) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_countdown"));
    command.args(arguments.split(' ')).stdin(Stdio::piped()).stdout(stdout).stderr(Stdio::piped());
    command.spawn().unwrap()
}

fn lines(child: &mut Child) -> impl Iterator<Item = String> + use<> {
    BufReader::new(child.stdout.take().unwrap()).lines().map(Result::unwrap)
}

fn end(child: Child) -> (Option<i32>, String) {
    let output = child.wait_with_output().unwrap();
    (output.status.code(), String::from_utf8(output.stderr).unwrap())
}

#[test]
fn batch_answers_each_line_before_it_gets_the_next() {
    let mut child = start("batch", Stdio::piped());
    let mut replies = lines(&mut child);
    for (question, reply) in [("what?", "error"), ("10 5 2", "5 * 2"), ("12 3 4", "4 * 3")] {
        writeln!(child.stdin.as_mut().unwrap(), "{question}").unwrap();
        assert!(replies.next().unwrap().contains(reply));
    }
    assert_eq!(end(child).0, Some(2));
}

#[test]
fn a_closed_pipe_ends_an_endless_search_quietly() {
    for arguments in [format!("rpn any {TILES}"), "generate 9000000".into()] {
        let mut child = start(&arguments, Stdio::piped());
        assert!(lines(&mut child).next().is_some());
        assert_eq!(end(child), (Some(0), String::new()));
    }
}

#[test]
fn ctrl_c_prints_the_best_so_far() {
    let mut child = start(&format!("solve -v --json 98765432109877 {TILES}"), Stdio::piped());
    // The first log line shows that the search is under way.
    let mut log = BufReader::new(child.stderr.take().unwrap());
    log.read_line(&mut String::new()).unwrap();
    Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())]).status().unwrap();
    assert!(lines(&mut child).next().unwrap().ends_with(r#""proven":false}"#));
    assert_eq!(end(child).0, Some(130));
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_an_error() {
    for arguments in ["solve 10 5 2".into(), format!("rpn any {TILES}"), "--help".into()] {
        let full = std::fs::File::options().write(true).open("/dev/full").unwrap();
        let (code, message) = end(start(&arguments, full));
        assert_eq!((code, message.contains("cannot write")), (Some(4), true), "{message}");
    }
}
