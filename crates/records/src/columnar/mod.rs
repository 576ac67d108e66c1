//! Arrow and Parquet. Their libraries make record batches, and one path makes rows of those.

#[cfg(feature = "arrow")]
mod ipc;
#[cfg(feature = "parquet")]
mod parquet;
mod rows;
mod scalar;
mod shape;
mod value;

#[cfg(feature = "parquet")]
pub use self::parquet::ParquetReader;
#[cfg(feature = "arrow")]
pub use ipc::ArrowReader;
