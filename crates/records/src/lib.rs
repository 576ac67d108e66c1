//! Reading files of puzzles as people save them: text, JSON, CSV, TSV and Parquet.
//!
//! Bytes are pushed in as they arrive and records come out as soon as they are complete, so a
//! [`Reader`] serves a pipe as well as a file, in flat memory. Every record is answered once, as
//! itself or as an error, and the rest go on.
//!
//! ```
//! let mut reader = countdown_records::Reader::new();
//! let mut records = reader.feed(b"Class 4;;\r\nN1;N2;Target\r\n5;2;10,0\r\n");
//! records.extend(reader.finish());
//! assert_eq!(records[0].line, 3);
//! assert_eq!(records[0].puzzle, Ok(countdown_core::Puzzle::new(10, [5, 2])?));
//! # Ok::<(), countdown_core::InputError>(())
//! ```
//!
//! There are four stages: `decode` makes text of the bytes, `format` decides from the first lines
//! what the file is, `split` cuts it into rows, and `pick` finds the [`Fields`] in each row.
//! Parquet, behind the feature of that name, makes its own rows and shares the last stage.

mod decode;
mod format;
#[cfg(feature = "parquet")]
mod parquet;
mod pick;
mod python;
mod reader;
mod record;
mod row;
mod split;

#[cfg(feature = "parquet")]
pub use self::parquet::ParquetReader;
pub use decode::Lines;
pub use pick::{Answers, Field, Fields, Target};
pub use reader::Reader;
pub use record::{Record, RecordError, Written};
