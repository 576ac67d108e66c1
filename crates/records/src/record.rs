//! One entry of a file.

use countdown_core::{InputError, Puzzle};

/// A longer record is a bad record.
pub(crate) const MOST_BYTES: usize = 1 << 20;

/// A record with more lists and objects inside one another is a bad record.
pub(crate) const MOST_DEPTH: usize = 128;

/// Rows are handed out this many at a time, or until they have taken this many bytes.
#[cfg(any(feature = "arrow", feature = "parquet", feature = "workbooks"))]
pub(crate) const BLOCK_ROWS: usize = 1024;
#[cfg(any(feature = "arrow", feature = "parquet", feature = "workbooks"))]
pub(crate) const BLOCK_BYTES: usize = 4 << 20;

/// A puzzle from a file, or the reason why its line is not one.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Record {
    /// The line on which it starts, or its position in a JSON array, Parquet or Arrow, counting from 1.
    pub line: u64,
    /// Its `id` as JSON text, if it has one. An id from a table is a JSON string.
    pub id: Option<String>,
    /// The puzzle, under the television rules.
    pub puzzle: Result<Puzzle, RecordError>,
    /// Its `answer`, if it has that field. A list of strings has one on each line, and so has a
    /// chat what the assistant wrote.
    pub answer: Option<String>,
    /// How the `answer` was written, if it is more than a text.
    pub written: Option<Written>,
    /// What it has for [`Field::Group`](crate::Field::Group) as JSON text, unless that is null.
    pub group: Option<String>,
    /// The target and tiles, if only a 0 or a negative target keeps them from being a puzzle.
    pub(crate) unsolvable: Option<Box<(i128, Vec<u64>)>>,
}

impl Record {
    pub(crate) fn bad(line: u64, error: RecordError) -> Self {
        Self {
            line,
            id: None,
            puzzle: Err(error),
            answer: None,
            written: None,
            group: None,
            unsolvable: None,
        }
    }

    /// Makes it a bad record that keeps its id.
    pub(crate) fn refuse(&mut self, problem: String) {
        self.unsolvable = None;
        self.puzzle = Err(RecordError::Malformed(problem));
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

    /// The target and the tiles, if they can be solved. Unlike [`Record::puzzle`] this allows a
    /// target of 0, and tiles of 0 beside another.
    pub fn playable(&self) -> Result<(u64, &[u64]), &RecordError> {
        let (target, tiles) = self.numbers()?;
        match (u64::try_from(target), &self.puzzle) {
            (Ok(target), _) if tiles.iter().any(|&tile| tile > 0) => Ok((target, tiles)),
            (_, puzzle) => puzzle.as_ref().map(|puzzle| (puzzle.target(), &puzzle.tiles()[..])),
        }
    }
}

/// What an answer field holds.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Written {
    /// A string, or a number as its text. A null is empty.
    Text(String),
    /// Messages: what the assistant wrote in each of its own.
    Chat(Vec<String>),
    /// Steps of working, or separate attempts.
    List(Vec<Written>),
    /// It holds an object that is no message, so there is no telling who wrote what. This is its
    /// text.
    Unknown(String),
}

impl Written {
    /// All that the assistant wrote, with each piece on a line of its own.
    pub fn text(&self) -> String {
        match self {
            Written::Text(text) | Written::Unknown(text) => text.clone(),
            Written::Chat(turns) => turns.join("\n"),
            Written::List(items) => Vec::from_iter(items.iter().map(Written::text)).join("\n"),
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
