//! One entry of a file.

use countdown_core::{InputError, Request};
use serde::{Deserialize, Serialize};

/// What the reader of any format is.
pub(crate) type Blocks = Box<dyn Iterator<Item = std::io::Result<Vec<Record>>> + Send>;

/// A longer record is a bad record.
pub(crate) const MOST_BYTES: usize = 1 << 20;

/// A puzzle from a file, or the reason why its line is not one.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Record {
    /// The line on which it starts, or its position in a JSON array, Parquet or Arrow, counting from 1.
    pub line: u64,
    /// Its `id` as JSON text, if it has one. An id from a table is a JSON string.
    pub id: Option<String>,
    /// Its target and tiles, under the television rules.
    pub request: Result<Request, RecordError>,
    /// Its `answer`, if it has that field. A list of strings has one on each line, and so has a
    /// chat what the assistant wrote.
    pub answer: Option<String>,
    /// How the `answer` was written, if it is more than a text.
    pub written: Option<Written>,
    /// What it has for [`Field::Group`](crate::Field::Group) as JSON text, unless that is null.
    pub group: Option<String>,
}

impl Record {
    /// One that stands for a fault.
    pub fn bad(line: u64, error: RecordError) -> Self {
        Self { line, id: None, request: Err(error), answer: None, written: None, group: None }
    }

    /// The last of a file that cannot be read on from this `line`.
    pub(crate) fn last(line: u64, problem: impl std::fmt::Display) -> Self {
        Self::bad(line, RecordError::Malformed(format!("{problem}; the rest was not read")))
    }

    /// Makes it a bad record that keeps its id.
    pub(crate) fn refuse(&mut self, problem: String) {
        self.request = Err(RecordError::Malformed(problem));
    }

    /// The target and the tiles.
    pub fn numbers(&self) -> Result<(i128, &[u64]), &RecordError> {
        self.request.as_ref().map(|request| (request.target(), request.tiles()))
    }
}

/// What an answer field holds.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Written {
    /// A string, or a number as its text. A null is empty.
    Text(String),
    /// Messages: what the assistant wrote in each of its own. `None` is reasoning that was kept apart.
    Chat(Vec<Option<String>>),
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
            Written::Chat(turns) => {
                Vec::from_iter(turns.iter().flatten().map(String::as_str)).join("\n")
            }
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
