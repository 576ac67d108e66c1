//! The program between other programs: pipes, signals, limits and full disks.
#![cfg(unix)]

use std::io::{BufRead, BufReader, Write};
use std::os::unix::process::ExitStatusExt;
use std::process::{Child, Command, ExitStatus, Stdio};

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

/// Runs the program after a line of shell, which may set limits.
fn start_after(setup: &str, arguments: &str) -> Child {
    let mut command = Command::new("sh");
    command.args([
        "-c",
        &format!("{setup}; exec \"$0\" {arguments}"),
        env!("CARGO_BIN_EXE_countdown"),
    ]);
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

/// How a long search ends when it is sent `signal`. It must print its best so far.
fn signalled(setup: &str, signal: &str, timeout: u32) -> ExitStatus {
    let arguments = format!("solve -v --json --timeout {timeout} 98765432109877 {TILES}");
    let mut child = start_after(setup, &arguments);
    // The first log line shows that the search is under way.
    let mut log = BufReader::new(child.stderr.take().unwrap());
    log.read_line(&mut String::new()).unwrap();
    // Twice, as `timeout` sends it.
    let kill = format!("kill -{signal} {0}; kill -{signal} {0}", child.id());
    Command::new("sh").args(["-c", &kill]).status().unwrap();
    assert!(lines(&mut child).next().unwrap().ends_with(r#""proven":false}"#));
    child.wait().unwrap()
}

#[test]
fn a_signal_prints_the_best_so_far_and_then_kills() {
    assert_eq!(signalled(":", "TERM", 60).signal(), Some(15));
    // Tests that were started in the background pass on an ignored SIGINT.
    let obeys = Command::new("sh").args(["-c", "kill -INT $$"]).status().unwrap().signal();
    assert_eq!(signalled(":", "INT", obeys.map_or(1, |_| 60)).signal(), obeys);
}

#[test]
#[cfg(target_os = "linux")]
fn the_first_process_of_a_container_exits_with_the_code_of_its_signal() {
    let in_container = || {
        let mut command = Command::new("unshare");
        command.args(["--user", "--map-root-user", "--pid", "--fork"]);
        command
    };
    if !in_container().arg("true").status().is_ok_and(|status| status.success()) {
        // Written past the harness, which would hide it.
        writeln!(std::io::stderr(), "NOT TESTED: this system lets no process be the first")
            .unwrap();
        return;
    }
    let mut command = in_container();
    command.args([env!("CARGO_BIN_EXE_countdown"), "solve", "-v", "98765432109877"]);
    command.args(TILES.split(' ')).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    let mut log = BufReader::new(child.stderr.take().unwrap());
    log.read_line(&mut String::new()).unwrap();
    let kill = format!("kill $(cat /proc/{0}/task/{0}/children)", child.id());
    Command::new("sh").args(["-c", &kill]).status().unwrap();
    assert!(lines(&mut child).next().unwrap().ends_with("away)"));
    assert_eq!(child.wait().unwrap().code(), Some(143));
}

#[test]
fn a_second_signal_ends_a_write_that_nobody_reads() {
    let mut child = start(&format!("rpn any {TILES}"), Stdio::piped());
    let mut results = lines(&mut child);
    assert!(results.next().is_some());
    while child.try_wait().unwrap().is_none() {
        std::thread::sleep(std::time::Duration::from_millis(300));
        Command::new("sh").args(["-c", &format!("kill {}", child.id())]).status().unwrap();
    }
    assert_eq!(child.wait().unwrap().signal(), Some(15));
}

#[test]
#[cfg(target_os = "linux")]
fn an_ignored_signal_stays_ignored() {
    assert_eq!(signalled("trap '' INT", "INT", 1).code(), Some(3));
}

#[test]
#[cfg(target_os = "linux")]
fn memory_that_is_refused_stops_the_search() {
    for limit in ["ulimit -v 200000", "ulimit -d 100000"] {
        for cap in ["", "--max-memory 4G"] {
            let child = start_after(limit, &format!("reduce {cap} 98765432109877 {TILES}"));
            let (code, message) = end(child);
            assert_eq!((code, message.contains("memory")), (Some(3), true), "{limit}: {message}");
            assert!(cap.is_empty() || !message.contains("--max-memory"), "{message}");
        }
    }
}

#[test]
#[cfg(target_os = "linux")]
fn memory_that_is_refused_stops_a_listing() {
    for threads in [1, 2] {
        let command = format!("solve -t {threads} --all --use-all 100 1 2 3 4 5 6 7 8 9");
        let (code, message) = end(start_after("exec >/dev/null; ulimit -v 300000", &command));
        assert_eq!((code, message.contains("memory")), (Some(3), true), "{threads}: {message}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn the_work_is_done_even_if_no_thread_starts() {
    // No thread can have so large a stack.
    let mut child = start_after("export RUST_MIN_STACK=1000000000000000000", "batch -t 4");
    child.stdin.take().unwrap().write_all("10 5 2\n".repeat(100).as_bytes()).unwrap();
    assert_eq!(lines(&mut child).filter(|line| line.contains("5 * 2")).count(), 100);
    assert_eq!(end(child), (Some(0), String::new()));
}

#[test]
fn rust_log_is_read_as_tracing_reads_it() {
    for (filter, logs) in [("debug,", true), ("countdown_census=debug", true), ("warn", false)] {
        let (_, log) = end(start_after(&format!("export RUST_LOG={filter}"), "census --tiles 2"));
        assert_eq!(log.contains("built tables"), logs, "{filter}: {log}");
    }
}

#[test]
fn control_characters_are_never_echoed() {
    let cases = [
        ("solve 1 @", ""),
        ("solve --threads @ 1 1", ""),
        ("solve --@ 1 1", ""),
        ("@", ""),
        ("1 @", ""),
        ("batch @", ""),
        ("audit @", ""),
        ("batch --field @=x", ""),
        ("batch --field target=@", "{\"a\":1}"),
        ("check 1 1 --answer @", ""),
        ("check 1 1 --extract --answer <answer>@</answer>", ""),
        ("check 1 1 --json --extract --answer <answer>@</answer>", ""),
        ("inspiration", "1 2 @"),
        ("batch", "1 @"),
        ("batch", "id,target,numbers\n@,3,1 2"),
        ("batch", "@,b\n1,2"),
        ("batch", "{\"id\":\"@\",\"target\":3,\"nums\":[1,2]}"),
        ("audit -", "1 @"),
    ];
    for (arguments, input) in cases {
        for control in ["\x1b]0;x\x07", "\u{9b}2J", "\x7f\x08"] {
            let mut child = start(&arguments.replace('@', control), Stdio::piped());
            // The program may have ended already.
            let _ = child.stdin.take().unwrap().write_all(input.replace('@', control).as_bytes());
            let output = child.wait_with_output().unwrap();
            let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
            let is_plain = text.chars().all(|sign| sign == '\n' || !sign.is_control());
            assert!(is_plain && !text.is_empty(), "{arguments} on {input}: {text:?}");
        }
    }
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
