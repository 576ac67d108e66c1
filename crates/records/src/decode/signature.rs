//! Files that show by their first bytes that they hold no puzzles as text.

const COMPRESSED: &str = "a compressed file";

const SIGNATURES: &[(&[u8], &str)] = &[
    (b"PK\x03\x04", "a spreadsheet or a zip archive"),
    (b"\xD0\xCF\x11\xE0", "an old .xls spreadsheet, or one with a password"),
    (b"\x1F\x8B", COMPRESSED),
    (b"\x28\xB5\x2F\xFD", COMPRESSED),
    (b"BZh", COMPRESSED),
    (b"\xFD7zXZ", COMPRESSED),
    (b"]\0\0", COMPRESSED),
    (b"7z\xBC\xAF", COMPRESSED),
    (b"\x04\x22\x4D\x18", COMPRESSED),
    (b"Rar!\x1A", COMPRESSED),
    (b"PAR1", "a Parquet file"),
    (b"PARE\x1C", "an encrypted Parquet file"),
    (b"ARROW1", "an Arrow file"),
    (b"\xFF\xFF\xFF\xFF", "an Arrow file"),
    (b"\x93NUMPY", "a NumPy array"),
    (b"\x80\x04", "a Python pickle"),
    (b"\x80\x05", "a Python pickle"),
    (b"SQLite format", "a database"),
    (b"%PDF-", "a PDF"),
    (b"<!DOCTYPE", "a web page"),
    (b"<!doctype", "a web page"),
    (b"version https://git-lfs", "a Git LFS pointer in place of the data"),
    (b"\xFF\xFE\0\0", "UTF-32"),
    (b"\0\0\xFE\xFF", "UTF-32"),
];

/// What kind of file starts so, if it is one that is not read.
pub(super) fn unsupported(start: &[u8]) -> Option<&'static str> {
    SIGNATURES.iter().find(|(signature, _)| start.starts_with(signature)).map(|&(_, kind)| kind)
}

/// Whether more bytes could yet complete a signature.
pub(super) fn is_unfinished(start: &[u8]) -> bool {
    SIGNATURES.iter().any(|(whole, _)| whole.len() > start.len() && whole.starts_with(start))
}
