//! What a file is, by its first bytes. One that starts with none of these is text.

use std::io::{self, Cursor, Read};

use crate::watched::Stream;

/// Each starts a file, and ends it.
pub(crate) const PARQUET: &[u8] = b"PAR1";
pub(crate) const ARROW_FILE: &[u8] = b"ARROW1";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Gzip,
    Zstd,
    Parquet,
    ArrowFile,
    ArrowStream,
    Workbook,
    /// It is never read. This is what it is called.
    Other(&'static str),
}

const COMPRESSED: Kind = Kind::Other("a compressed file");

/// A zstd file may start with a frame to skip, as `pzstd` writes one. Its lowest four bits are free.
const SKIPPABLE_FRAME: &[u8] = b"\x50\x2A\x4D\x18";

const SIGNATURES: &[(&[u8], Kind)] = &[
    (b"\x1F\x8B", Kind::Gzip),
    (b"\x28\xB5\x2F\xFD", Kind::Zstd),
    (SKIPPABLE_FRAME, Kind::Zstd),
    (PARQUET, Kind::Parquet),
    (ARROW_FILE, Kind::ArrowFile),
    (&[0xFF; 4], Kind::ArrowStream),
    (b"PK\x03\x04", Kind::Workbook),
    (b"\xD0\xCF\x11\xE0", Kind::Other("an old .xls spreadsheet, or one with a password")),
    (b"BZh", COMPRESSED),
    (b"\xFD7zXZ", COMPRESSED),
    (b"]\0\0", COMPRESSED),
    (b"7z\xBC\xAF", COMPRESSED),
    (b"\x04\x22\x4D\x18", COMPRESSED),
    (b"Rar!\x1A", COMPRESSED),
    (b"PARE\x1C", Kind::Other("an encrypted Parquet file")),
    (b"\x93NUMPY", Kind::Other("a NumPy array")),
    (b"\x80\x04", Kind::Other("a Python pickle")),
    (b"\x80\x05", Kind::Other("a Python pickle")),
    (b"SQLite format", Kind::Other("a database")),
    (b"%PDF-", Kind::Other("a PDF")),
    (b"<!DOCTYPE", Kind::Other("a web page")),
    (b"<!doctype", Kind::Other("a web page")),
    (b"version https://git-lfs", Kind::Other("a Git LFS pointer in place of the data")),
    (b"\xFF\xFE\0\0", Kind::Other("UTF-32")),
    (b"\0\0\xFE\xFF", Kind::Other("UTF-32")),
];

impl Kind {
    /// The kind of a file that starts so, unless it is text.
    pub(crate) fn of(start: &[u8]) -> Option<Self> {
        let is_met = |signature: &[u8]| start.len() >= signature.len() && agree(start, signature);
        SIGNATURES.iter().find(|(signature, _)| is_met(signature)).map(|&(_, kind)| kind)
    }

    /// What it is called where it is not read.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Kind::Gzip | Kind::Zstd => COMPRESSED.name(),
            Kind::Parquet => "a Parquet file",
            Kind::ArrowFile | Kind::ArrowStream => "an Arrow file",
            Kind::Workbook => "a spreadsheet or a zip archive",
            Kind::Other(name) => name,
        }
    }
}

/// The first bytes of a stream, and the whole of it. No more is waited for than it takes to tell its kind.
pub(crate) fn start_of(mut stream: Stream) -> io::Result<(Vec<u8>, Stream)> {
    let mut start = Vec::new();
    while is_unfinished(&start) && (&mut stream).take(1).read_to_end(&mut start)? > 0 {}
    Ok((start.clone(), Box::new(Cursor::new(start).chain(stream))))
}

/// Whether more bytes could yet complete a signature.
fn is_unfinished(start: &[u8]) -> bool {
    SIGNATURES.iter().any(|(whole, _)| whole.len() > start.len() && agree(start, whole))
}

/// Whether the two are alike as far as both go.
fn agree(start: &[u8], signature: &[u8]) -> bool {
    let first_mask = if signature == SKIPPABLE_FRAME { 0xF0 } else { 0xFF };
    let masks = std::iter::once(first_mask).chain(std::iter::repeat(0xFF));
    start.iter().zip(masks).zip(signature).all(|((byte, mask), wanted)| byte & mask == *wanted)
}
