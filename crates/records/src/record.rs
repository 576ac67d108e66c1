//! One entry of a file.

use countdown_core::{InputError, Puzzle};

/// A puzzle from a file, or the reason why its line is not one.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Record {
    /// The line on which it starts, counting from 1.
    pub line: u64,
    /// Its `id` as JSON text, if it has one. An id from a table is a JSON string.
    pub id: Option<String>,
    /// The puzzle, under the television rules.
    pub puzzle: Result<Puzzle, RecordError>,
    /// Its `answer`, if it has that field.
    pub answer: Option<String>,
}

impl Record {
    pub(crate) fn bare(line: u64, puzzle: Result<Puzzle, RecordError>) -> Self {
        Self { line, id: None, puzzle, answer: None }
    }
}

/// Why a record is not a puzzle.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum RecordError {
    /// A number or the count of tiles is wrong.
    #[error(transparent)]
    Input(#[from] InputError),
    /// Over 1 MiB.
    #[error("the line is longer than 1 MiB")]
    TooLong,
    /// A field that every puzzle needs is absent or empty.
    #[error("the record has no {0}")]
    Missing(&'static str),
    /// The text does not fit its format. The message says how.
    #[error("{0}")]
    Malformed(String),
    /// The whole file is of a kind that is not read. No record follows this one.
    #[error("this looks like {0}; save it as text, JSON Lines or CSV, in UTF-8")]
    Unsupported(&'static str),
}
