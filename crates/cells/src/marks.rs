//! The bytes that each format starts with.

/// Parquet, which ends with it too.
pub const PARQUET: &[u8] = b"PAR1";

/// An Arrow file, which ends with it too.
pub const ARROW_FILE: &[u8] = b"ARROW1";

/// Each of Arrow's messages, and so a stream.
pub const ARROW_MESSAGE: &[u8] = &[0xFF; 4];

/// A workbook, like any zip archive.
pub const ZIP: &[u8] = b"PK\x03\x04";
