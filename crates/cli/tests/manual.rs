//! Every example in the README, the docs and the help does what it shows.
#![cfg(unix)]

use std::path::Path;
use std::process::{Command, Output};

/// Runs a shell command in a scratch directory, with the program on its path.
fn shell(command: &str) -> Output {
    let binaries = Path::new(env!("CARGO_BIN_EXE_countdown")).parent().unwrap();
    let path = format!("{}:{}", binaries.display(), std::env::var("PATH").unwrap());
    let mut shell = Command::new("sh");
    shell.args(["-c", command]).env("PATH", path).env_remove("CLICOLOR_FORCE");
    shell.current_dir(env!("CARGO_TARGET_TMPDIR")).output().unwrap()
}

/// A shown line `...` stands for any number of printed ones.
fn matches(shown: &[&str], printed: &[&str]) -> bool {
    match (shown, printed) {
        (["...", rest @ ..], _) => {
            (0..=printed.len()).any(|skipped| matches(rest, &printed[skipped..]))
        }
        ([a, shown @ ..], [b, printed @ ..]) => *a == b.trim_end() && matches(shown, printed),
        _ => shown.is_empty() && printed.is_empty(),
    }
}

/// Runs the `console` blocks of a page, and returns how many commands they have.
fn run_examples(page: &Path) -> usize {
    let text = std::fs::read_to_string(page).unwrap();
    let blocks = text.split("```console").skip(1).filter_map(|rest| rest.split("\n```").next());
    let run = |example: &str| {
        let lines: Vec<_> = example.lines().collect();
        let printed = String::from_utf8(shell(lines[0]).stdout).unwrap();
        let is_as_shown = matches(&lines[1..], &Vec::from_iter(printed.lines()));
        assert!(is_as_shown, "{}: {} printed\n{printed}", page.display(), lines[0]);
    };
    blocks.flat_map(|block| block.split("\n$ ").skip(1)).map(run).count()
}

#[test]
fn the_readme_and_the_docs_show_real_output() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    assert!(run_examples(&root.join("README.md")) > 0);
    let files = std::fs::read_dir(root.join("docs")).unwrap().map(|file| file.unwrap().path());
    let pages = files.filter(|file| file.extension().is_some_and(|ending| ending == "md"));
    assert!(pages.map(|page| run_examples(&page)).sum::<usize>() > 0);
}

#[test]
fn every_help_has_an_example_that_works() {
    let help = |command: &str| {
        String::from_utf8(shell(&format!("countdown {command} --help")).stdout).unwrap()
    };
    let overview = help("");
    let listed = overview.lines().skip_while(|&line| line != "Commands:").skip(1);
    let commands = Vec::from_iter(listed.map_while(|line| line.split_whitespace().next()));
    assert!(commands.contains(&"solve"));
    for command in commands.into_iter().filter(|&command| command != "help").chain([""]) {
        let example = help(command).lines().last().unwrap().to_owned();
        assert!(example.contains(&format!("countdown {command}")), "{example}");
        assert!(shell(&example).status.success(), "{example}");
    }
}
