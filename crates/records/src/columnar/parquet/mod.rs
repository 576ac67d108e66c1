//! Parquet, of which only the columns that hold the fields are read.
//!
//! The library decodes and assembles the columns. What is here keeps a small file from taking any
//! amount of memory or stack, which the library does not.

mod footer;
mod group;
mod pages;
mod schema;
mod thrift;

use std::fs::File;
use std::sync::Arc;

use parquet::arrow::{FieldLevels, ProjectionMask};
use parquet::file::metadata::ParquetMetaData;

use super::rows::Rows;
use crate::guard::{Fault, guarded};
use crate::{Fields, Record, RecordError};
use group::Group;
use schema::Schema;

const KIND: &str = "Parquet file";

/// Reads a Parquet file a block of [`Record`]s at a time, in flat memory.
///
/// A file that is damaged, or lacks a field, ends with one bad record that says so.
pub struct ParquetReader {
    /// `None` once the file has ended.
    groups: Option<Result<Groups, RecordError>>,
    rows: Rows,
}

impl ParquetReader {
    /// The bytes that every Parquet file starts with.
    pub const SIGNATURE: &[u8] = footer::MARK;

    /// A reader at the first row.
    pub fn new(file: File, fields: Fields) -> Self {
        let mut rows = Rows::new(fields);
        Self { groups: Some(guarded(KIND, || Groups::open(file, &mut rows))), rows }
    }
}

impl Iterator for ParquetReader {
    type Item = Vec<Record>;

    fn next(&mut self) -> Option<Vec<Record>> {
        let outcome = match self.groups.as_mut()? {
            Ok(groups) => guarded(KIND, || groups.block(&mut self.rows)),
            Err(error) => Err(error.clone()),
        };
        outcome.unwrap_or_else(|error| {
            self.groups = None;
            Some(self.rows.ending(error))
        })
    }
}

struct Groups {
    file: Arc<File>,
    footer: ParquetMetaData,
    needed: FieldLevels,
    present: Option<Group>,
    next: usize,
}

impl Groups {
    fn open(file: File, rows: &mut Rows) -> Result<Self, Fault> {
        let footer = footer::read(&file)?;
        let schema = Schema::of(&footer)?;
        let leaves = rows.plan(&schema.columns)?.into_iter().flat_map(|place| place.leaves);
        let needed = schema.levels(ProjectionMask::leaves(&schema.stored, leaves))?;
        Ok(Self { file: file.into(), footer, needed, present: None, next: 0 })
    }

    fn block(&mut self, rows: &mut Rows) -> Result<Option<Vec<Record>>, Fault> {
        loop {
            if let Some(records) = rows.block() {
                return Ok(Some(records));
            }
            if let Some(group) = &mut self.present
                && let Some(batch) = group.batch()?
            {
                rows.load(batch);
            } else if self.next < self.footer.num_row_groups() {
                self.present =
                    Some(Group::open(&self.file, &self.footer, self.next, &self.needed)?);
                self.next += 1;
            } else {
                return Ok(None);
            }
        }
    }
}
