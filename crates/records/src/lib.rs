//! Reading files of puzzles as people save them: text, JSON Lines, CSV and TSV.
//!
//! Bytes are pushed in as they arrive and records come out as soon as they are complete, so a
//! [`Reader`] serves a pipe as well as a file, in flat memory. The encoding and the format are
//! recognised from the content. A bad record is reported, and the rest go on.
//!
//! ```
//! let mut reader = countdown_records::Reader::new();
//! let mut records = reader.feed(b"Class 4;;\r\nN1;N2;Target\r\n5;2;10,0\r\n");
//! records.extend(reader.finish());
//! assert_eq!(records[0].line, 3);
//! assert_eq!(records[0].puzzle, Ok(countdown_core::Puzzle::new(10, [5, 2])?));
//! # Ok::<(), countdown_core::InputError>(())
//! ```

mod cells;
mod format;
mod header;
mod json;
mod lines;
mod numbers;
mod reader;
mod record;
mod table;

pub use lines::Lines;
pub use reader::Reader;
pub use record::{Record, RecordError};
