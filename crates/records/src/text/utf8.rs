//! Bytes that are not UTF-8. They spoil a record only if they are in a field that is used.

use std::borrow::Cow;

use crate::{Fields, Record, RecordError, Setting};

/// Reads bytes as UTF-8, with a stand-in for those that are not.
pub(super) struct Utf8 {
    stand_in: &'static str,
    has_stood_in: bool,
}

impl Utf8 {
    #[inline]
    pub(super) fn text<'a>(&mut self, bytes: &'a [u8]) -> Cow<'a, str> {
        if let Ok(text) = str::from_utf8(bytes) {
            return text.into();
        }
        self.has_stood_in = true;
        let stand_in = |chunk: &std::str::Utf8Chunk<'_>| {
            if chunk.invalid().is_empty() { "" } else { self.stand_in }
        };
        bytes.utf8_chunks().flat_map(|chunk| [chunk.valid(), stand_in(&chunk)]).collect()
    }
}

/// What `pick` makes of a row. If another stand-in makes another record, a bad byte was used.
pub(super) fn checked(fields: &Fields, mut pick: impl FnMut(&mut Utf8) -> Record) -> Record {
    let mut utf8 = Utf8 { stand_in: "\u{FFFD}", has_stood_in: false };
    let mut record = pick(&mut utf8);
    if !utf8.has_stood_in {
        return record;
    }
    let other = pick(&mut Utf8 { stand_in: "\u{FFFC}", ..utf8 });
    if let Err(RecordError::Fields(problem)) = &mut record.request {
        *problem += &format!("; {}", advice(fields));
    } else if record != other {
        record.refuse(advice(fields));
    }
    record.id = record.id.filter(|id| other.id.as_ref() == Some(id));
    record
}

pub(super) fn advice(fields: &Fields) -> String {
    let setting = fields.name_of(Setting::Encoding);
    format!(
        "the text is not UTF-8; save it as that, or name its encoding, such as windows-1252, gbk or utf-16le, with {setting}"
    )
}
