//! A schema as a row, which shows before any data is read what it holds.

use std::collections::BTreeSet;
use std::ops::Range;
use std::sync::Arc;

use arrow_schema::{DataType, Fields as Columns};

use crate::row::Value;
use crate::{Fields, RecordError};

/// What one [`Value::Column`] stands for.
struct Place {
    column: usize,
    leaves: Range<usize>,
}

/// What is read of a file.
pub(super) struct Plan {
    /// A row of [`Value::Column`], with every column of the file.
    pub(super) shape: Arc<Value<'static>>,
    /// The outermost columns that are needed, in order. Arrow reads those whole.
    pub(super) columns: Vec<usize>,
    /// The innermost ones, counted through the whole schema. Parquet reads each on its own.
    pub(super) leaves: Vec<usize>,
}

impl Plan {
    /// It fails if the `columns` lack one of the `fields`.
    pub(super) fn new(columns: &Columns, fields: &Fields) -> Result<Self, RecordError> {
        let mut walk = Walk::default();
        let mut entries = Vec::new();
        for (place, column) in columns.iter().enumerate() {
            walk.column = place;
            entries.push((column.name().clone().into(), walk.value(column.data_type())));
        }
        let shape = Value::Object(entries);
        let chosen = fields.columns(&shape)?;
        let places = || chosen.iter().filter_map(|&place| walk.places.get(place));
        Ok(Self {
            shape: Arc::new(shape),
            columns: Vec::from_iter(BTreeSet::from_iter(places().map(|place| place.column))),
            leaves: Vec::from_iter(BTreeSet::from_iter(
                places().flat_map(|place| place.leaves.clone()),
            )),
        })
    }
}

#[derive(Default)]
struct Walk {
    column: usize,
    next_leaf: usize,
    places: Vec<Place>,
}

impl Walk {
    fn value(&mut self, kind: &DataType) -> Value<'static> {
        match kind {
            DataType::Struct(fields) => {
                let entry = |field: &arrow_schema::FieldRef| {
                    (field.name().clone().into(), self.value(field.data_type()))
                };
                Value::Object(fields.iter().map(entry).collect())
            }
            DataType::List(item) | DataType::LargeList(item) | DataType::FixedSizeList(item, _) => {
                Value::List(vec![self.value(item.data_type())])
            }
            // The names in a map are data, so it may hold anything, as a string of JSON may.
            DataType::Map(entries, _) => {
                let first_place = self.places.len();
                let first_leaf = self.next_leaf;
                self.value(entries.data_type());
                self.places.truncate(first_place);
                self.column_from(first_leaf)
            }
            _ => {
                self.next_leaf += 1;
                self.column_from(self.next_leaf - 1)
            }
        }
    }

    fn column_from(&mut self, first_leaf: usize) -> Value<'static> {
        self.places.push(Place { column: self.column, leaves: first_leaf..self.next_leaf });
        Value::Column(self.places.len() - 1)
    }
}
