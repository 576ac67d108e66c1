//! The parsers that are tried, and their samples.

use std::fmt;
use std::path::Path;

use anyhow::{Result, ensure};
use clap::ValueEnum;

/// Files that other programs wrote, and that releases read.
const FOLDERS: [&str; 4] = [
    "records/tests/written",
    "cli/tests/released/eaceb7b",
    "cli/tests/released/e159e11",
    "cli/tests/released/f3916d4",
];

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(super) enum Parser {
    /// The grammar of answers and of working, and the finder
    Answers,
    /// The splitters of text, CSV and JSON
    Text,
    /// The footer and the pages of Parquet
    Parquet,
    /// The frames and the layout of Arrow
    Arrow,
    /// The address of the page, which `cargo xtask web` must have built
    Address,
}

impl Parser {
    pub(super) fn samples(self) -> Result<Vec<Vec<u8>>> {
        let samples = match self {
            Parser::Answers => lines(include_str!("samples/answers.txt")),
            Parser::Text => {
                [lines(include_str!("samples/files.txt")), files(&["csv", "tsv", "json", "jsonl"])?]
                    .concat()
            }
            Parser::Parquet => files(&["parquet"])?,
            Parser::Arrow => files(&["arrow", "feather"])?,
            Parser::Address => lines(include_str!("samples/addresses.txt")),
        };
        ensure!(!samples.is_empty(), "{self} has no samples");
        Ok(samples)
    }

    /// Whether its files hold offsets, so that a byte is better changed than moved.
    pub(super) fn is_binary(self) -> bool {
        matches!(self, Parser::Parquet | Parser::Arrow)
    }

    /// As many inputs as take some seconds.
    pub(super) fn usual_count(self) -> u64 {
        match self {
            Parser::Address => 200,
            _ => 10_000,
        }
    }
}

impl fmt::Display for Parser {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.to_possible_value().ok_or(fmt::Error)?.get_name())
    }
}

/// Each line is a sample, with `⏎` for its own line ends.
fn lines(text: &str) -> Vec<Vec<u8>> {
    text.lines().map(|line| line.replace('⏎', "\n").into_bytes()).collect()
}

fn files(endings: &[&str]) -> Result<Vec<Vec<u8>>> {
    let crates = Path::new(env!("CARGO_MANIFEST_DIR")).join("../crates");
    let mut paths = Vec::new();
    for folder in FOLDERS {
        for entry in crates.join(folder).read_dir()? {
            paths.push(entry?.path());
        }
    }
    paths.retain(|path| endings.iter().any(|ending| path.extension() == Some(ending.as_ref())));
    paths.sort();
    Ok(paths.iter().map(std::fs::read).collect::<Result<_, _>>()?)
}
