//! Parquet, of which only the columns that hold the fields are read.

mod column;
mod fault;
mod footer;
mod pages;
mod tree;

use std::fs::File;
use std::sync::Arc;

use parquet::errors::Result;
use parquet::file::metadata::ParquetMetaData;

use crate::record::MOST_BYTES;
use crate::{Fields, Record, RecordError};
use column::Column;
use fault::{damaged, guarded};
use tree::Node;

/// Rows are decoded this many at a time, and handed out until they have taken this many bytes.
const BLOCK_ROWS: usize = 1024;
const BLOCK_BYTES: usize = 4 << 20;

/// Reads a Parquet file a block of [`Record`]s at a time, in flat memory.
///
/// A file that is damaged, or lacks a field, ends with one bad record that says so.
pub struct ParquetReader {
    rows: Result<Rows, Option<RecordError>>,
    position: u64,
}

impl ParquetReader {
    /// The bytes that every Parquet file starts with.
    pub const SIGNATURE: &[u8] = b"PAR1";

    /// A reader at the first row.
    pub fn new(file: File, fields: Fields) -> Self {
        Self { rows: guarded(|| Rows::open(file, fields)).map_err(Some), position: 0 }
    }
}

impl Iterator for ParquetReader {
    type Item = Vec<Record>;

    fn next(&mut self) -> Option<Vec<Record>> {
        let mut records = Vec::new();
        if let Ok(rows) = &mut self.rows
            && let Err(error) = guarded(|| rows.read(self.position, &mut records).map_err(damaged))
        {
            self.rows = Err(Some(error));
        }
        self.position += records.len() as u64;
        if let Err(error) = &mut self.rows {
            records.extend(error.take().map(|error| Record::bad(self.position + 1, error)));
        }
        (!records.is_empty()).then_some(records)
    }
}

struct Rows {
    file: Arc<File>,
    footer: ParquetMetaData,
    fields: Fields,
    /// The schema, without the columns that are not needed.
    root: Node,
    needed: Vec<usize>,
    columns: Vec<Column>,
    next_group: usize,
    /// How many rows of the present group are not yet decoded, and how many are but wait.
    undecoded: usize,
    decoded: usize,
}

impl Rows {
    fn open(file: File, fields: Fields) -> Result<Self, RecordError> {
        if fields.records.is_some() {
            return Err(RecordError::Fields("--records is for JSON, but this is Parquet".into()));
        }
        let (footer, mut root) = footer::read(&file).map_err(damaged)?;
        let mut needed = fields.columns(&root.shape())?;
        needed.sort_unstable();
        needed.dedup();
        root.keep(&needed);
        let (file, columns) = (Arc::new(file), Vec::new());
        Ok(Self {
            file,
            footer,
            fields,
            root,
            needed,
            columns,
            next_group: 0,
            undecoded: 0,
            decoded: 0,
        })
    }

    /// Reads the next rows, which come after `position` others. At the end there are none.
    fn read(&mut self, position: u64, out: &mut Vec<Record>) -> Result<()> {
        while self.decoded == 0 {
            if self.undecoded == 0 {
                let Some(group) = self.footer.row_groups().get(self.next_group) else {
                    return Ok(());
                };
                let open = |&column: &usize| Column::open(&self.file, group.column(column));
                self.undecoded = usize::try_from(group.num_rows())?;
                self.columns = self.needed.iter().map(open).collect::<Result<_>>()?;
                self.next_group += 1;
            }
            let count = self.undecoded.min(BLOCK_ROWS);
            self.columns.iter_mut().try_for_each(|column| column.decode(count))?;
            (self.undecoded, self.decoded) = (self.undecoded - count, count);
        }
        let mut block_bytes = 0;
        while self.decoded > 0 && block_bytes < BLOCK_BYTES {
            let (line, mut bytes) = (position + out.len() as u64 + 1, 0);
            let row = self.root.read(&self.columns, &mut bytes)?;
            out.push(match bytes {
                ..=MOST_BYTES => self.fields.pick(line, &row),
                _ => Record::bad(line, RecordError::TooLong),
            });
            (self.decoded, block_bytes) = (self.decoded - 1, block_bytes + bytes);
        }
        Ok(())
    }
}
