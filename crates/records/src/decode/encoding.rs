//! From bytes in any usual encoding to UTF-8.

use encoding_rs::{Decoder, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::RecordError;
use crate::signature::{self, Kind};

pub(super) enum Encoding {
    /// The first bytes, while they are too few to tell.
    Unknown(Vec<u8>),
    /// UTF-8, with Windows-1252 for each byte that is not. Holds the start of a cut character.
    Bytes(Vec<u8>),
    Utf16(Box<Decoder>),
    Unsupported,
}

impl Default for Encoding {
    fn default() -> Self {
        Encoding::Unknown(Vec::new())
    }
}

impl Encoding {
    /// Appends the text of `bytes` to `out`. It fails once, for a file that is not text.
    pub(super) fn decode(
        &mut self,
        bytes: &[u8],
        is_last: bool,
        out: &mut String,
    ) -> Result<(), RecordError> {
        match self {
            Encoding::Unknown(start) => {
                start.extend_from_slice(bytes);
                if is_last || (start.len() >= 2 && !signature::is_unfinished(start)) {
                    let start = std::mem::take(start);
                    if let Some(kind) = Kind::of(&start) {
                        *self = Encoding::Unsupported;
                        return Err(RecordError::Unsupported(kind.name()));
                    }
                    *self = recognise(&start);
                    self.decode(&start, is_last, out)?;
                }
            }
            Encoding::Bytes(cut) if cut.is_empty() => *cut = mixed(bytes, is_last, out),
            Encoding::Bytes(cut) => *cut = mixed(&[cut, bytes].concat(), is_last, out),
            Encoding::Utf16(decoder) => {
                out.reserve(2 * bytes.len() + 16);
                // There is room for all of it, so nothing is left over.
                let _ = decoder.decode_to_string(bytes, out, is_last);
            }
            Encoding::Unsupported => {}
        }
        Ok(())
    }
}

fn recognise(start: &[u8]) -> Encoding {
    let utf16 = match start {
        [0xFF, 0xFE, ..] | [1..=255, 0, ..] => UTF_16LE,
        [0xFE, 0xFF, ..] | [0, 1..=255, ..] => UTF_16BE,
        _ => return Encoding::Bytes(Vec::new()),
    };
    Encoding::Utf16(Box::new(utf16.new_decoder_without_bom_handling()))
}

/// Decodes UTF-8 with stray legacy bytes, and returns the start of any character cut off.
fn mixed(mut bytes: &[u8], is_last: bool, out: &mut String) -> Vec<u8> {
    loop {
        let error = match str::from_utf8(bytes) {
            Ok(text) => {
                out.push_str(text);
                return Vec::new();
            }
            Err(error) => error,
        };
        let (valid, rest) = bytes.split_at(error.valid_up_to());
        out.push_str(str::from_utf8(valid).unwrap_or_default());
        if error.error_len().is_none() && !is_last {
            return rest.to_vec();
        }
        out.push_str(&WINDOWS_1252.decode_without_bom_handling(&rest[..1]).0);
        bytes = &rest[1..];
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn decoded(bytes: &[u8]) -> Result<String, RecordError> {
        let mut encoding = Encoding::default();
        let mut text = String::new();
        bytes.chunks(1).try_for_each(|byte| encoding.decode(byte, false, &mut text))?;
        encoding.decode(&[], true, &mut text).map(|()| text)
    }

    #[test]
    fn a_bad_byte_leaves_the_other_characters_alone() {
        assert_eq!(decoded(b"5 \xC3\x97 2 \xE9t\xE9").as_deref(), Ok("5 × 2 été"));
    }

    #[test]
    fn utf16_needs_no_mark() {
        assert_eq!(decoded(b"1\0\xD7\0").as_deref(), Ok("1×"));
        assert_eq!(decoded(b"\x001\0\xD7").as_deref(), Ok("1×"));
    }

    #[test]
    fn other_files_are_named() {
        assert_eq!(decoded(b"BZh91AY&SY"), Err(RecordError::Unsupported("a compressed file")));
        assert_eq!(decoded(b"BZ").as_deref(), Ok("BZ"));
    }
}
