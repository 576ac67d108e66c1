//! Whether a byte of JSON is inside a string.

/// Where a scan of JSON is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Quoting {
    #[default]
    Outside,
    InString,
    /// In a string, just after a backslash.
    Escaped,
}

impl Quoting {
    #[inline]
    pub(crate) fn after(self, byte: u8) -> Self {
        match (self, byte) {
            (Quoting::Outside, b'"') => Quoting::InString,
            (Quoting::Outside, _) | (Quoting::InString, b'"') => Quoting::Outside,
            (Quoting::InString, b'\\') => Quoting::Escaped,
            (Quoting::InString | Quoting::Escaped, _) => Quoting::InString,
        }
    }
}
