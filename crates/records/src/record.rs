//! One entry of a file.

use countdown_core::{InputError, Puzzle};

/// A longer record is a bad record.
pub(crate) const MOST_BYTES: usize = 1 << 20;

/// A record with more lists and objects inside one another is a bad record.
pub(crate) const MOST_DEPTH: usize = 128;

/// A puzzle from a file, or the reason why its line is not one.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Record {
    /// The line on which it starts, or its position in a JSON array or Parquet, counting from 1.
    pub line: u64,
    /// Its `id` as JSON text, if it has one. An id from a table is a JSON string.
    pub id: Option<String>,
    /// The puzzle, under the television rules.
    pub puzzle: Result<Puzzle, RecordError>,
    /// Its `answer`, if it has that field. A list of strings has one on each line.
    pub answer: Option<String>,
    /// The target and tiles, if only a 0 or a negative target keeps them from being a puzzle.
    pub(crate) unsolvable: Option<Box<(i128, Vec<u64>)>>,
}

impl Record {
    pub(crate) fn bad(line: u64, error: RecordError) -> Self {
        Self { line, id: None, puzzle: Err(error), answer: None, unsolvable: None }
    }

    /// The target and the tiles. Unlike [`Record::puzzle`] this allows 0 and a negative target,
    /// with which an answer can still be judged.
    pub fn numbers(&self) -> Result<(i128, &[u64]), &RecordError> {
        match &self.unsolvable {
            Some(numbers) => Ok((numbers.0, &numbers.1)),
            None => {
                self.puzzle.as_ref().map(|puzzle| (puzzle.target().into(), &puzzle.tiles()[..]))
            }
        }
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
    /// A field that every puzzle needs is empty.
    #[error("the record has no {0}")]
    Missing(&'static str),
    /// A field was not found, or found twice. The message lists those that are there.
    #[error("{0}")]
    Fields(String),
    /// The text does not fit its format. The message says how.
    #[error("{0}")]
    Malformed(String),
    /// The whole file is of a kind that is not read. No record follows this one.
    #[error("this looks like {0}; unpack or convert it to text, JSON or CSV, in UTF-8")]
    Unsupported(&'static str),
}
