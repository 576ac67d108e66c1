//! A schema as a row, which shows before any data is read what it holds.

use std::ops::Range;

use arrow_schema::{DataType, Fields as Columns};

use crate::Cell;

/// What one [`Cell::Column`] stands for.
#[derive(Clone)]
pub(crate) struct Place {
    /// The outermost column that it is in. Arrow reads those whole.
    #[cfg_attr(not(feature = "arrow"), expect(dead_code))]
    pub(crate) column: usize,
    /// Its innermost columns, counted through the whole schema. Parquet reads each on its own.
    #[cfg_attr(not(feature = "parquet"), expect(dead_code))]
    pub(crate) leaves: Range<usize>,
}

pub(crate) struct Shape {
    pub(crate) row: Cell<'static>,
    pub(crate) places: Vec<Place>,
}

impl Shape {
    pub(crate) fn of(columns: &Columns) -> Self {
        let mut walk = Walk::default();
        let mut entries = Vec::new();
        for (place, column) in columns.iter().enumerate() {
            walk.column = place;
            entries.push((column.name().clone().into(), walk.value(column.data_type())));
        }
        Self { row: Cell::Object(entries), places: walk.places }
    }
}

#[derive(Default)]
struct Walk {
    column: usize,
    next_leaf: usize,
    places: Vec<Place>,
}

impl Walk {
    fn value(&mut self, kind: &DataType) -> Cell<'static> {
        match kind {
            DataType::Struct(fields) => {
                let entry = |field: &arrow_schema::FieldRef| {
                    (field.name().clone().into(), self.value(field.data_type()))
                };
                Cell::Object(fields.iter().map(entry).collect())
            }
            DataType::List(item) | DataType::LargeList(item) | DataType::FixedSizeList(item, _) => {
                Cell::List(vec![self.value(item.data_type())])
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

    fn column_from(&mut self, first_leaf: usize) -> Cell<'static> {
        self.places.push(Place { column: self.column, leaves: first_leaf..self.next_leaf });
        Cell::Column(self.places.len() - 1)
    }
}
