//! From batches of rows to records, a block at a time.

use countdown_cells::{Batch, Batches, Fault, Part};

use super::faults::{self, refuse_records};
use crate::record::{BLOCK_BYTES, BLOCK_ROWS, MOST_BYTES};
use crate::row::Value;
use crate::{Fields, Record, RecordError};

pub(super) struct Rows {
    /// What the file is, for a message.
    kind: &'static str,
    fields: Fields,
    shape: Value<'static>,
    batch: Option<Batch>,
    next_row: usize,
    /// How many rows the file has had.
    position: u64,
    pub(super) has_failed: bool,
}

impl Rows {
    pub(super) fn new(kind: &'static str, fields: Fields) -> Self {
        let shape = Value::Null;
        Self { kind, fields, shape, batch: None, next_row: 0, position: 0, has_failed: false }
    }

    /// The next records of the file, if it has any so far. After a fault it has one more.
    pub(super) fn next(&mut self, file: Result<&mut impl Batches, &Fault>) -> Option<Vec<Record>> {
        if self.has_failed {
            return None;
        }
        let file = file.map_err(|fault| self.error(fault));
        file.and_then(|file| self.read(file)).unwrap_or_else(|error| {
            self.has_failed = true;
            Some(vec![Record::bad(self.position + 1, error)])
        })
    }

    fn read(&mut self, file: &mut impl Batches) -> Result<Option<Vec<Record>>, RecordError> {
        loop {
            let records = self.block().map_err(|fault| self.error(&fault))?;
            if !records.is_empty() {
                return Ok(Some(records));
            }
            // The next batch should not have to share memory with this one.
            self.batch = None;
            self.next_row = 0;
            match file.next_part().map_err(|fault| self.error(&fault))? {
                None => return Ok(None),
                Some(Part::Rows(batch)) => self.batch = Some(batch),
                Some(Part::Shape(shape)) => {
                    refuse_records(&self.fields, "Parquet or Arrow")?;
                    self.shape = shape.into();
                    file.choose(&self.fields.columns(&self.shape)?);
                }
            }
        }
    }

    /// The next rows of the batch.
    fn block(&mut self) -> Result<Vec<Record>, Fault> {
        let mut records = Vec::new();
        let Some(batch) = &self.batch else { return Ok(records) };
        let mut block_bytes = 0;
        while self.next_row < batch.rows()
            && records.len() < BLOCK_ROWS
            && block_bytes < BLOCK_BYTES
        {
            let line = self.position + records.len() as u64 + 1;
            let (row, bytes) = batch.row(self.next_row, MOST_BYTES)?;
            records.push(match bytes {
                ..=MOST_BYTES => self.record(line, row.into()),
                _ => Record::bad(line, RecordError::TooLong),
            });
            block_bytes += bytes.min(MOST_BYTES);
            self.next_row += 1;
        }
        self.position += records.len() as u64;
        Ok(records)
    }

    fn record(&self, line: u64, mut row: Value<'_>) -> Record {
        let record = self.fields.pick(line, &row);
        if !matches!(record.puzzle, Err(RecordError::Fields(_))) {
            return record;
        }
        // That message lists the fields, and must have those that were not read too.
        add_unread(&mut row, &self.shape);
        self.fields.pick(line, &row)
    }

    fn error(&self, fault: &Fault) -> RecordError {
        faults::error(self.kind, fault)
    }
}

fn add_unread(row: &mut Value<'_>, shape: &Value<'static>) {
    let (Value::Object(read), Value::Object(all)) = (row, shape) else { return };
    for (place, (name, inner)) in all.iter().enumerate() {
        match read.get_mut(place) {
            Some((next, value)) if next == name => add_unread(value, inner),
            _ => read.insert(place, (name.clone(), inner.hollow())),
        }
    }
}
