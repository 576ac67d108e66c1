//! Reading files of puzzles as people save them: text, JSON, CSV, Parquet, Arrow and workbooks.
//!
//! [`open`] and [`read`] give the records of a path or a stream, as they come and in flat memory.
//! Every record is answered once, as itself or as an error, or an error says where the file ended.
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
//! A [`Source`] picks a reader by a file's first bytes. The readers in `text` and `binary` pull
//! those through a library and make rows, and `pick` finds the [`Fields`] in each row. `binary`,
//! gzip and zstd are behind the feature `full`.

#![cfg_attr(not(feature = "full"), allow(dead_code))]

#[cfg(feature = "full")]
mod binary;
mod folder;
#[cfg(feature = "full")]
mod guard;
mod input;
mod pick;
mod python;
mod record;
mod row;
mod signature;
mod source;
mod text;
#[cfg(feature = "full")]
mod unpack;
mod watched;

pub use encoding_rs::Encoding;
pub use folder::Folder;
#[cfg(feature = "full")]
pub use guard::Guard;
pub use input::{Input, Limits, ReadError, Snapshot};
pub use pick::{Answers, BadPattern, Field, Fields, Pattern, Setting, Target};
pub use record::{Record, RecordError, Written};
#[cfg(feature = "full")]
pub use source::serve_if_asked;
pub use source::{Source, lines, open, read};
