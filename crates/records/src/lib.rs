//! Reading files of puzzles as people save them: text, JSON, CSV, Parquet, Arrow and workbooks.
//!
//! [`open`] and [`read`] give the records of a path or a stream, as they come and in flat memory.
//! Every record is answered once, as itself or as an error, and the rest go on.
//!
//! ```
//! use countdown_records::{Fields, read};
//!
//! let file = &b"Class 4;;\r\nN1;N2;Target\r\n5;2;10,0\r\n"[..];
//! let record = read(file, &Fields::default()).next().unwrap()?;
//! assert_eq!((record.line, record.numbers()), (3, Ok((10, &[5, 2][..]))));
//! # Ok::<(), countdown_records::ReadError>(())
//! ```
//!
//! A [`Source`] picks the reader by a file's first bytes. That of text has four stages: `decode`
//! makes text of the bytes, `format` decides from the first lines what the file is, `split` cuts it
//! into rows, and `pick` finds the [`Fields`] in each row.
//!
//! The rest is behind features, which `full` turns on together:
//!
//! | feature | reads | by way of |
//! |---|---|---|
//! | `compressed` | gzip and zstd | the bytes that they unpack to |
//! | `parquet`, `arrow` | those formats | rows of cells, which go to the last stage |
//! | `workbooks` | `.xlsx` and `.ods` | the text of a sheet, which goes to the second |

#[cfg(any(feature = "arrow", feature = "parquet", feature = "workbooks"))]
mod containers;
mod decode;
mod entry;
mod folder;
mod format;
mod input;
mod pick;
mod python;
mod quoting;
mod reader;
mod reading;
mod record;
mod row;
mod signature;
mod source;
mod split;
#[cfg(feature = "compressed")]
mod unpack;

#[cfg(feature = "arrow")]
pub use containers::ArrowReader;
#[cfg(feature = "parquet")]
pub use containers::ParquetReader;
#[cfg(feature = "workbooks")]
pub use containers::WorkbookReader;
pub use countdown_cells::catches_panics;
pub use decode::Lines;
pub use entry::{open, read};
pub use folder::Folder;
pub use input::{Event, Input, ReadError};
pub use pick::{Answers, BadPattern, Field, Fields, Pattern, Setting, Target};
pub use reader::Reader;
pub use record::{Record, RecordError, Written};
pub use source::Source;
#[cfg(feature = "compressed")]
pub use unpack::Unpacked;
