//! Parquet files.

use std::fs::File;

use countdown_cells::{Fault, ParquetFile, marks};

use super::rows::Rows;
use crate::input::{Input, ReadError};
use crate::reading::ReadRecords;
use crate::{Fields, Record};

/// Reads a Parquet file a block of [`Record`]s at a time, in flat memory.
///
/// A file that is damaged, or lacks a field, ends with one bad record that says so.
pub struct ParquetReader {
    file: Result<ParquetFile, Fault>,
    rows: Rows,
}

impl ParquetReader {
    /// The bytes that every Parquet file starts with.
    pub const SIGNATURE: &[u8] = marks::PARQUET;

    /// A reader at the first row.
    pub fn new(file: File, fields: Fields) -> Self {
        Self { file: ParquetFile::open(file), rows: Rows::new("Parquet file", fields) }
    }
}

impl Iterator for ParquetReader {
    type Item = Vec<Record>;

    fn next(&mut self) -> Option<Vec<Record>> {
        self.rows.next(self.file.as_mut().map_err(|fault| &*fault))
    }
}

impl ReadRecords for ParquetReader {
    fn next_block(&mut self, _: &mut Input) -> Result<Option<Vec<Record>>, ReadError> {
        Ok(self.next())
    }
}
