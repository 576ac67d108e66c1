//! Reading files of puzzles as people save them: text, JSON, CSV, Parquet, Arrow and workbooks.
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
//!
//! The rest is behind features, which `full` turns on together:
//!
//! | feature | reads | by way of |
//! |---|---|---|
//! | `compressed` | gzip and zstd | the bytes that they unpack to |
//! | `parquet`, `arrow` | those formats | record batches, whose rows go to the last stage |
//! | `workbooks` | `.xlsx` and `.ods` | the text of a sheet, which goes to the second |

#[cfg(any(feature = "arrow", feature = "parquet"))]
mod columnar;
mod decode;
mod folder;
mod format;
#[cfg(any(feature = "arrow", feature = "parquet", feature = "workbooks"))]
mod guard;
mod pick;
mod python;
mod quoting;
mod reader;
mod record;
mod row;
mod split;
#[cfg(feature = "compressed")]
mod unpack;
#[cfg(feature = "workbooks")]
mod workbook;

#[cfg(feature = "arrow")]
pub use columnar::ArrowReader;
#[cfg(feature = "parquet")]
pub use columnar::ParquetReader;
pub use decode::Lines;
pub use folder::Folder;
#[cfg(any(feature = "arrow", feature = "parquet", feature = "workbooks"))]
pub use guard::catches_panics;
pub use pick::{Answers, BadPattern, Field, Fields, Pattern, Target};
pub use reader::Reader;
pub use record::{Record, RecordError, Written};
#[cfg(feature = "compressed")]
pub use unpack::Unpacked;
#[cfg(feature = "workbooks")]
pub use workbook::WorkbookReader;
