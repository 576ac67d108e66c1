//! Arrow and Parquet. Their libraries make record batches, and one path makes rows of those.

mod scalar;
mod shape;
mod value;

use arrow_array::{Array, RecordBatch, StructArray};

use crate::fault::caught;
use crate::{Cell, Fault};
pub(crate) use shape::{Place, Shape};
use value::Converter;
#[cfg(feature = "parquet")]
pub(crate) use value::JSON_TYPE;

/// A file whose columns are stored apart, so that only some need be read.
pub trait Batches {
    /// The next part, or `None` if there is none so far. Nothing follows a fault.
    fn next_part(&mut self) -> Result<Option<Part>, Fault>;

    /// Chooses what the rows will hold, by the numbers of the columns in the last shape.
    fn choose(&mut self, columns: &[usize]);
}

/// What a file has next.
pub enum Part {
    /// A row of [`Cell::Column`], which stands for the rows that follow.
    Shape(Cell<'static>),
    /// Some rows.
    Rows(Batch),
}

/// Rows that are not yet cells.
pub struct Batch(StructArray);

impl Batch {
    pub(crate) fn new(batch: RecordBatch) -> Self {
        Self(batch.into())
    }

    /// How many rows it has.
    pub fn rows(&self) -> usize {
        self.0.len()
    }

    /// One row, and about how many bytes it has. If that is above `most_bytes`, the row is cut short.
    pub fn row(&self, row: usize, most_bytes: usize) -> Result<(Cell<'_>, usize), Fault> {
        let mut converter = Converter { bytes: 0, most_bytes };
        caught(|| Ok((converter.object(&self.0, row), converter.bytes)))
    }
}
