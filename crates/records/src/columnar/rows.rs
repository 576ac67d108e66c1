//! From record batches to records, a block at a time.

use arrow_array::{RecordBatch, StructArray};
use arrow_schema::Fields as Columns;

use super::shape::{Place, Shape};
use super::value::Converter;
use crate::guard::{BLOCK_BYTES, BLOCK_ROWS, refuse_records};
use crate::record::MOST_BYTES;
use crate::row::Value;
use crate::{Fields, Record, RecordError};

pub(super) struct Rows {
    fields: Fields,
    shape: Value<'static>,
    batch: StructArray,
    next_row: usize,
    /// How many rows the file has had.
    position: u64,
}

impl Rows {
    pub(super) fn new(fields: Fields) -> Self {
        let batch = StructArray::new_empty_fields(0, None);
        Self { fields, shape: Value::Null, batch, next_row: 0, position: 0 }
    }

    /// Gives the places to read in batches with these columns.
    pub(super) fn plan(&mut self, columns: &Columns) -> Result<Vec<Place>, RecordError> {
        refuse_records(&self.fields, "Parquet or Arrow")?;
        let shape = Shape::of(columns);
        let needed = self.fields.columns(&shape.row)?;
        self.shape = shape.row;
        Ok(needed.into_iter().map(|place| shape.places[place].clone()).collect())
    }

    pub(super) fn load(&mut self, batch: RecordBatch) {
        self.batch = batch.into();
        self.next_row = 0;
    }

    /// The next rows of the batch, or `None` after its last.
    pub(super) fn block(&mut self) -> Option<Vec<Record>> {
        let count = arrow_array::Array::len(&self.batch);
        let mut records = Vec::new();
        let mut bytes = 0;
        while self.next_row < count && records.len() < BLOCK_ROWS && bytes < BLOCK_BYTES {
            let line = self.position + records.len() as u64 + 1;
            let mut converter = Converter::default();
            let row = converter.object(&self.batch, self.next_row);
            records.push(match converter.bytes {
                ..=MOST_BYTES => self.record(line, row),
                _ => Record::bad(line, RecordError::TooLong),
            });
            bytes += converter.bytes.min(MOST_BYTES);
            self.next_row += 1;
        }
        self.position += records.len() as u64;
        if records.is_empty() {
            // The next batch should not have to share memory with this one.
            self.batch = StructArray::new_empty_fields(0, None);
            return None;
        }
        Some(records)
    }

    /// The record for a fault that ends the file.
    pub(super) fn ending(&self, error: RecordError) -> Vec<Record> {
        vec![Record::bad(self.position + 1, error)]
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
