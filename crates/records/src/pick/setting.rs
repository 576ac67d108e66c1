//! The settings that a message may point to, under whatever names its reader knows them by.

use super::field::Field;

/// Something that can be set in [`Fields`](crate::Fields).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Setting {
    /// A path for this field.
    Path(Field),
    /// One target for every record.
    FixedTarget,
    /// The last number as the target.
    LastTarget,
    /// The setting that says where the records are.
    Records,
    /// The same, where a path is to be given.
    RecordsPath,
    /// That a table has no header.
    NoHeader,
    /// The words around a puzzle in a prompt.
    Pattern,
    /// The encoding of a text.
    Encoding,
    /// The sheet of a workbook.
    Sheet,
}

impl Setting {
    /// Its name in this library.
    pub fn method(self) -> String {
        match self {
            Setting::Path(field) => format!("Fields::with_path(Field::{field:?}, PATH)"),
            Setting::FixedTarget => "Target::Fixed".into(),
            Setting::LastTarget => "Target::Last".into(),
            Setting::Records | Setting::RecordsPath => "Fields::with_records".into(),
            Setting::NoHeader => "Fields::without_header".into(),
            Setting::Encoding => "Fields::with_encoding".into(),
            Setting::Pattern => "Fields::with_pattern".into(),
            Setting::Sheet => "Fields::with_sheet".into(),
        }
    }
}

/// What messages call each setting. That changes nothing that is read, so all of these are equal.
#[derive(Clone, Copy, Debug, Eq)]
pub(super) struct Naming(pub(super) fn(Setting) -> String);

impl PartialEq for Naming {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Default for Naming {
    fn default() -> Self {
        Self(Setting::method)
    }
}
