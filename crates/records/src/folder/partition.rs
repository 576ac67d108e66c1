//! Folders named like `target=50`, which stand for a column that their files leave out.

use std::path::Path;

const NULL: &str = "__HIVE_DEFAULT_PARTITION__";

/// The name and the value of each such folder above a `file`, the innermost first.
pub(crate) fn partitions(file: &Path) -> Vec<(String, Option<String>)> {
    let folders = file.ancestors().skip(1).filter_map(|folder| folder.file_name()?.to_str());
    let field =
        |(name, value): (&str, &str)| (unescaped(name), (value != NULL).then(|| unescaped(value)));
    folders.filter_map(|folder| folder.split_once('=')).map(field).collect()
}

/// Writers spell a byte that a name cannot have as `%2F`.
fn unescaped(text: &str) -> String {
    let mut pieces = text.split('%');
    let mut bytes = Vec::from(pieces.next().unwrap_or_default());
    for piece in pieces {
        match piece.get(..2).and_then(|digits| u8::from_str_radix(digits, 16).ok()) {
            Some(byte) => bytes.extend([byte].iter().chain(&piece.as_bytes()[2..])),
            None => bytes.extend(b"%".iter().chain(piece.as_bytes())),
        }
    }
    String::from_utf8_lossy(&bytes).into_owned()
}
