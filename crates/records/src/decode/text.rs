//! The text that has arrived and has not been taken yet.

use super::encoding::Encoding;
use crate::RecordError;
use crate::record::MOST_BYTES;

/// Decoded text in which every line ends in `\n`, the last one too.
#[derive(Default)]
pub(crate) struct Text {
    encoding: Encoding,
    buffer: String,
    /// Where the part not yet taken starts.
    start: usize,
    /// This much of that part is known to hold no line end.
    searched: usize,
    lines_taken: u64,
    after_return: bool,
    /// The start of the present line was dropped, because it is too long.
    is_overlong: bool,
    is_complete: bool,
}

impl Text {
    /// Takes the next bytes of the file. It fails once, for a file that is not text.
    pub(crate) fn push(&mut self, bytes: &[u8], is_last: bool) -> Result<(), RecordError> {
        self.buffer.drain(..std::mem::take(&mut self.start));
        self.is_complete = is_last;
        let mut fresh = String::new();
        self.encoding.decode(bytes, is_last, &mut fresh)?;
        // Joined files have byte-order marks within, and old ones end in Ctrl-Z.
        if memchr::memchr2(0xEF, 0x1A, fresh.as_bytes()).is_some() {
            fresh = fresh.replace(['\u{FEFF}', '\x1A'], "");
        }
        for stretch in fresh.split_inclusive('\r') {
            let rest = stretch.strip_prefix('\n').filter(|_| self.after_return).unwrap_or(stretch);
            self.after_return = rest.ends_with('\r');
            self.buffer.push_str(rest.strip_suffix('\r').unwrap_or(rest));
            if self.after_return {
                self.buffer.push('\n');
            }
        }
        let has_text = self.is_overlong || !self.buffer.is_empty();
        if is_last && has_text && !self.buffer.ends_with('\n') {
            self.buffer.push('\n');
        }
        Ok(())
    }

    /// All that has not been taken, unless that is the middle of an overlong line.
    pub(crate) fn rest(&self) -> &str {
        if self.is_overlong { "" } else { &self.buffer[self.start..] }
    }

    /// Whether the file has ended, so that nothing will be added to [`Text::rest`].
    pub(crate) fn is_complete(&self) -> bool {
        self.is_complete
    }

    /// The number of the line on which [`Text::rest`] starts.
    pub(crate) fn line_number(&self) -> u64 {
        self.lines_taken + 1
    }

    /// Takes the first `count` bytes of [`Text::rest`].
    pub(crate) fn take(&mut self, count: usize) -> &str {
        let taken = &self.buffer[self.start..][..count];
        self.lines_taken += memchr::memchr_iter(b'\n', taken.as_bytes()).count() as u64;
        self.start += count;
        self.searched = self.searched.saturating_sub(count);
        taken
    }

    /// Takes the rest of the line, once it is complete. Gives its number too.
    pub(crate) fn take_line(&mut self) -> Option<(u64, Result<&str, RecordError>)> {
        let rest = &self.buffer[self.start..];
        let Some(further) = memchr::memchr(b'\n', &rest.as_bytes()[self.searched..]) else {
            self.searched = rest.len();
            if self.searched > MOST_BYTES {
                self.start = self.buffer.len();
                self.searched = 0;
                self.is_overlong = true;
            }
            return None;
        };
        let line = &rest[..std::mem::take(&mut self.searched) + further];
        self.start += line.len() + 1;
        self.lines_taken += 1;
        let is_overlong = std::mem::take(&mut self.is_overlong) || line.len() > MOST_BYTES;
        Some((self.lines_taken, if is_overlong { Err(RecordError::TooLong) } else { Ok(line) }))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_line_end_becomes_one_newline() {
        let mut text = Text::default();
        for piece in ["\u{FEFF}a\r", "\nb\r\rc\n", "\r\nd\x1A"] {
            text.push(piece.as_bytes(), piece.contains('d')).unwrap();
        }
        assert_eq!(text.rest(), "a\nb\n\nc\n\nd\n");
        assert_eq!(text.take(4), "a\nb\n");
        assert_eq!(text.take_line(), Some((3, Ok(""))));
    }

    #[test]
    fn an_endless_line_takes_no_memory() {
        let mut text = Text::default();
        for _ in 0..8 {
            text.push(&vec![b'7'; MOST_BYTES], false).unwrap();
            assert_eq!(text.take_line(), None);
            assert!(text.buffer.len() <= 2 * MOST_BYTES);
        }
        text.push(b"", true).unwrap();
        assert_eq!(text.take_line(), Some((1, Err(RecordError::TooLong))));
    }
}
