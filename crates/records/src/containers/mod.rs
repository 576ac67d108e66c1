//! The formats that are no text, which `countdown-cells` reads.

#[cfg(feature = "arrow")]
mod arrow;
mod faults;
#[cfg(feature = "parquet")]
mod parquet;
#[cfg(any(feature = "arrow", feature = "parquet"))]
mod rows;
#[cfg(feature = "workbooks")]
mod workbook;

#[cfg(feature = "arrow")]
pub use arrow::ArrowReader;
#[cfg(feature = "parquet")]
pub use parquet::ParquetReader;
#[cfg(feature = "workbooks")]
pub use workbook::WorkbookReader;
