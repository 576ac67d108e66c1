//! The third stage: cutting text into rows, each of which is handed to the last stage.

mod array;
mod blank;
mod cells;
mod extent;
mod remains;
mod seek;
mod stream;
mod table;
mod totals;

pub(crate) use array::starts_json;
pub(crate) use blank::is_blank;
pub(crate) use cells::Cells;
pub(crate) use stream::{Start, Stream, bare_row};
pub(crate) use table::Table;
