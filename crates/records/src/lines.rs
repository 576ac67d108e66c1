//! From bytes in any usual encoding to numbered lines.

use std::borrow::Cow;

use encoding_rs::{Decoder, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::RecordError;

pub(crate) const MOST_BYTES: usize = 1 << 20;

/// Files that would otherwise give an error for each of their many lines.
const SIGNATURES: [(&[u8], &str); 7] = [
    (b"PK\x03\x04", "a spreadsheet or a zip archive"),
    (b"\xD0\xCF\x11\xE0", "a spreadsheet"),
    (b"\x1F\x8B", "a compressed file"),
    (b"\x28\xB5\x2F\xFD", "a compressed file"),
    (b"PAR1", "a Parquet file"),
    (b"\xFF\xFE\0\0", "UTF-32"),
    (b"\0\0\xFE\xFF", "UTF-32"),
];

type Take<'a> = &'a mut dyn FnMut(u64, Result<&str, RecordError>);

enum Encoding {
    /// The first bytes, while they are too few to tell.
    Unknown(Vec<u8>),
    /// UTF-8, or Windows-1252 for each line that is not.
    Bytes,
    Utf16(Box<Decoder>),
    Unsupported,
}

/// Cuts bytes into lines of text, whatever their encoding and line ends.
pub struct Lines {
    encoding: Encoding,
    /// The unfinished line. Once over the limit it grows no further.
    partial: Vec<u8>,
    after_return: bool,
    count: u64,
}

impl Default for Lines {
    fn default() -> Self {
        Self {
            encoding: Encoding::Unknown(Vec::new()),
            partial: Vec::new(),
            after_return: false,
            count: 0,
        }
    }
}

impl Lines {
    /// Passes `take` the number and text of each line that `bytes` complete.
    pub fn feed(&mut self, bytes: &[u8], is_last: bool, take: Take<'_>) {
        match &mut self.encoding {
            Encoding::Unknown(start) => {
                start.extend_from_slice(bytes);
                if is_last || start.len() >= 4 || matches!(start[..], [_, .., b'\n' | b'\r']) {
                    let start = std::mem::take(start);
                    self.encoding = recognise(&start, take);
                    self.feed(&start, is_last, take);
                }
            }
            Encoding::Bytes => self.split(bytes, is_last, take),
            Encoding::Utf16(decoder) => {
                let mut text = String::with_capacity(2 * bytes.len() + 16);
                // There is room for all of it, so nothing is left over.
                let _ = decoder.decode_to_string(bytes, &mut text, is_last);
                self.split(text.as_bytes(), is_last, take);
            }
            Encoding::Unsupported => {}
        }
    }

    fn split(&mut self, mut bytes: &[u8], is_last: bool, take: Take<'_>) {
        while !bytes.is_empty() {
            if std::mem::take(&mut self.after_return) && bytes[0] == b'\n' {
                bytes = &bytes[1..];
            }
            let end = memchr::memchr2(b'\n', b'\r', bytes);
            let room = MOST_BYTES + 1 - self.partial.len();
            self.partial.extend_from_slice(&bytes[..end.unwrap_or(bytes.len()).min(room)]);
            let Some(end) = end else { break };
            self.after_return = bytes[end] == b'\r';
            self.end_line(take);
            bytes = &bytes[end + 1..];
        }
        if is_last && !self.partial.is_empty() {
            self.end_line(take);
        }
    }

    fn end_line(&mut self, take: Take<'_>) {
        self.count += 1;
        if self.partial.len() > MOST_BYTES {
            take(self.count, Err(RecordError::TooLong));
        } else {
            let legacy = |_| WINDOWS_1252.decode_without_bom_handling(&self.partial).0;
            let text = str::from_utf8(&self.partial).map_or_else(legacy, Cow::Borrowed);
            // Joined files have byte-order marks within, and old ones end in Ctrl-Z.
            take(self.count, Ok(text.trim_start_matches('\u{FEFF}').trim_end_matches('\x1A')));
        }
        self.partial.clear();
    }
}

fn recognise(start: &[u8], take: Take<'_>) -> Encoding {
    if let Some(&(_, kind)) = SIGNATURES.iter().find(|(signature, _)| start.starts_with(signature))
    {
        take(1, Err(RecordError::Unsupported(kind)));
        return Encoding::Unsupported;
    }
    let utf16 = match start {
        [0xFF, 0xFE, ..] | [1..=255, 0, ..] => UTF_16LE,
        [0xFE, 0xFF, ..] | [0, 1..=255, ..] => UTF_16BE,
        _ => return Encoding::Bytes,
    };
    Encoding::Utf16(Box::new(utf16.new_decoder_without_bom_handling()))
}
