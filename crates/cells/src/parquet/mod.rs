//! Parquet, of which only the chosen columns are read. The library decodes and assembles those.

mod delta;
mod footer;
mod group;
mod pages;
mod schema;
mod thrift;

use std::fs::File;
use std::sync::Arc;

use parquet::arrow::{FieldLevels, ProjectionMask};
use parquet::file::metadata::ParquetMetaData;

use crate::batch::{Place, Shape};
use crate::fault::caught;
use crate::{Batch, Batches, Cell, Fault, Part};
use group::Group;
use schema::Schema;

/// A Parquet file, read in flat memory.
pub struct ParquetFile {
    file: Arc<File>,
    footer: ParquetMetaData,
    schema: Schema,
    /// Until it is given out.
    shape: Option<Cell<'static>>,
    places: Vec<Place>,
    chosen_leaves: Vec<usize>,
    /// How to assemble those, once a group has been opened.
    levels: Option<FieldLevels>,
    present: Option<Group>,
    next: usize,
}

impl ParquetFile {
    /// Reads the end of the file, which says what it holds.
    pub fn open(file: File) -> Result<Self, Fault> {
        caught(|| {
            let footer = footer::read(&file)?;
            let schema = Schema::of(&footer)?;
            let Shape { row, places } = Shape::of(&schema.columns);
            Ok(Self {
                file: file.into(),
                footer,
                schema,
                shape: Some(row),
                places,
                chosen_leaves: Vec::new(),
                levels: None,
                present: None,
                next: 0,
            })
        })
    }

    fn read(&mut self) -> Result<Option<Part>, Fault> {
        if let Some(shape) = self.shape.take() {
            return Ok(Some(Part::Shape(shape)));
        }
        let levels = match &mut self.levels {
            Some(levels) => levels,
            unknown => {
                let mask = ProjectionMask::leaves(&self.schema.stored, self.chosen_leaves.clone());
                unknown.insert(self.schema.levels(mask)?)
            }
        };
        loop {
            if let Some(group) = &mut self.present
                && let Some(batch) = group.batch()?
            {
                return Ok(Some(Part::Rows(Batch::new(batch))));
            }
            if self.next == self.footer.num_row_groups() {
                return Ok(None);
            }
            self.present = Some(Group::open(&self.file, &self.footer, self.next, levels)?);
            self.next += 1;
        }
    }
}

impl Batches for ParquetFile {
    fn next_part(&mut self) -> Result<Option<Part>, Fault> {
        caught(|| self.read())
    }

    fn choose(&mut self, columns: &[usize]) {
        let places = columns.iter().filter_map(|&column| self.places.get(column));
        self.chosen_leaves = places.flat_map(|place| place.leaves.clone()).collect();
    }
}
