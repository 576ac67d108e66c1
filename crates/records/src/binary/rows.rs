//! From the batches of Parquet and Arrow to records, a block at a time.

use std::sync::Arc;

use arrow_array::{Array, RecordBatch, StructArray};

use super::fault::{Fallible, Fault};
use super::value::Converter;
use crate::record::MOST_BYTES;
use crate::row::Value;
use crate::{Fields, Record, RecordError};

pub(super) const BLOCK_ROWS: usize = 1024;

/// A block ends sooner if its rows are long.
pub(super) const BLOCK_BYTES: usize = 4 << 20;

/// The chosen columns of some rows, and the shape that has all.
pub(super) type Batch = (RecordBatch, Arc<Value<'static>>);

pub(super) fn records(
    mut batches: impl Iterator<Item = Result<Batch, Fault>> + Send + 'static,
    fields: Fields,
) -> Fallible {
    let mut present: Option<(StructArray, Arc<Value<'static>>)> = None;
    let (mut next_row, mut line) = (0, 0);
    Box::new(std::iter::from_fn(move || {
        // The next batch should not have to share memory with the last.
        present.take_if(|(rows, _)| next_row == rows.len());
        if present.is_none() {
            match batches.next()? {
                Ok((batch, shape)) => present = Some((batch.into(), shape)),
                Err(fault) => return Some(Err(fault)),
            }
            next_row = 0;
        }
        let (rows, shape) = present.as_ref()?;
        let mut block = Vec::new();
        let mut block_bytes = 0;
        while next_row < rows.len() && block.len() < BLOCK_ROWS && block_bytes < BLOCK_BYTES {
            let mut converter = Converter::default();
            let row = converter.object(rows, next_row);
            next_row += 1;
            line += 1;
            block.push(match converter.bytes {
                ..=MOST_BYTES => record(line, row, shape, &fields),
                _ => Record::bad(line, RecordError::TooLong),
            });
            block_bytes += converter.bytes.min(MOST_BYTES);
        }
        Some(Ok(block))
    }))
}

fn record(line: u64, mut row: Value<'_>, shape: &Value<'static>, fields: &Fields) -> Record {
    let record = fields.pick(line, &row);
    if !matches!(record.request, Err(RecordError::Fields(_))) {
        return record;
    }
    // That message lists the fields, and must have those that were not read too.
    add_unread(&mut row, shape);
    fields.pick(line, &row)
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
