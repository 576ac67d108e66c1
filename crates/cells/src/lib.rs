//! Parquet, Arrow and workbooks as rows of cells.
//!
//! Libraries decode these formats, and believe whatever size a file claims. What is here keeps a
//! small file from taking any amount of memory or stack, turns a library's panic into a [`Fault`],
//! and gives each value as what it means and not as it is stored.
//!
//! | feature | type | gives |
//! |---|---|---|
//! | `parquet`, `arrow` | `ParquetFile`, `ArrowFile` | their shape, then batches of the columns chosen |
//! | `workbooks` | `Sheet` | the text of each row of an `.xlsx` or `.ods` sheet |

#[cfg(feature = "arrow")]
mod arrow;
#[cfg(any(feature = "arrow", feature = "parquet"))]
mod batch;
mod cell;
#[cfg_attr(
    not(any(feature = "arrow", feature = "parquet", feature = "workbooks")),
    expect(dead_code)
)]
mod fault;
pub mod marks;
#[cfg(feature = "parquet")]
mod parquet;
#[cfg(feature = "workbooks")]
mod workbook;

#[cfg(feature = "parquet")]
pub use self::parquet::ParquetFile;
#[cfg(feature = "arrow")]
pub use arrow::ArrowFile;
#[cfg(any(feature = "arrow", feature = "parquet"))]
pub use batch::{Batch, Batches, Part};
pub use cell::Cell;
pub use fault::{Fault, catches_panics};
#[cfg(feature = "workbooks")]
pub use workbook::Sheet;
