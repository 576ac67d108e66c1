//! The text that has been read and is not taken yet.

use std::io::{self, Read};

use encoding_rs::Encoding;
use encoding_rs_io::DecodeReaderBytesBuilder;

use crate::RecordError;
use crate::record::MOST_BYTES;
use crate::watched::{CHUNK, Stream, patiently};

pub(super) const BYTE_ORDER_MARK: &[u8] = "\u{FEFF}".as_bytes();

/// Old files end with this.
const CONTROL_Z: u8 = 0x1A;

/// Text in which every line ends in `\n`, the last one too. It should be UTF-8, but may not be.
pub(crate) struct Text {
    stream: Stream,
    chunk: Vec<u8>,
    buffer: Vec<u8>,
    /// Where the part not yet taken starts.
    start: usize,
    /// The last byte that the stream gave.
    last: u8,
    lines_taken: u64,
    pub(super) bytes_taken: u64,
    pub(super) is_complete: bool,
}

impl Text {
    pub(crate) fn new(stream: Stream) -> Self {
        Self {
            stream,
            chunk: vec![0; CHUNK],
            buffer: Vec::new(),
            start: 0,
            last: b'\n',
            lines_taken: 0,
            bytes_taken: 0,
            is_complete: false,
        }
    }

    /// Decodes by a byte-order mark at the `start`, or else from the `encoding`.
    pub(crate) fn decoding(
        stream: Stream,
        start: &[u8],
        encoding: Option<&'static Encoding>,
    ) -> Self {
        // The library waits for three bytes, and a line that somebody types may have two.
        if encoding.is_none() && start.is_ascii() {
            return Self::new(stream);
        }
        let mut decoder = DecodeReaderBytesBuilder::new();
        decoder
            .encoding(encoding)
            .bom_override(true)
            .strip_bom(true)
            .utf8_passthru(encoding.is_none());
        Self::new(Box::new(decoder.build(stream)))
    }

    pub(crate) fn rest(&self) -> &[u8] {
        &self.buffer[self.start..]
    }

    /// The number of the line on which [`Text::rest`] starts.
    pub(crate) fn line_number(&self) -> u64 {
        self.lines_taken + 1
    }

    /// Reads once more, unless the text is complete.
    pub(super) fn fill(&mut self) -> io::Result<()> {
        if self.is_complete {
            return Ok(());
        }
        let count = self.stream.read(&mut self.chunk)?;
        self.buffer.drain(..std::mem::take(&mut self.start));
        self.is_complete = count == 0;
        // After a `\r` this adds nothing.
        let ending: &[u8] = if self.last == b'\n' { b"" } else { b"\n" };
        let mut fresh = if self.is_complete { ending } else { &self.chunk[..count] };
        while !fresh.is_empty() {
            let end = memchr::memchr2(b'\r', CONTROL_Z, fresh).unwrap_or(fresh.len());
            let start = usize::from(self.last == b'\r' && fresh[0] == b'\n');
            self.buffer.extend_from_slice(&fresh[start..end]);
            let stretch;
            (stretch, fresh) = fresh.split_at(fresh.len().min(end + 1));
            self.last = stretch[stretch.len() - 1];
            if self.last == b'\r' {
                self.buffer.push(b'\n');
            }
        }
        Ok(())
    }

    /// The next byte, without taking it. `None` is the end.
    pub(super) fn peek(&mut self) -> io::Result<Option<u8>> {
        while self.rest().is_empty() && !self.is_complete {
            self.fill()?;
        }
        Ok(self.rest().first().copied())
    }

    /// The length of the next line with its end, or 0 if there is none. Of one that is too long,
    /// it is that of a piece.
    pub(crate) fn line(&mut self) -> io::Result<usize> {
        let length = self.line_after(0)?;
        // Files that were joined have their marks within.
        if self.rest().starts_with(BYTE_ORDER_MARK) {
            self.take(BYTE_ORDER_MARK.len());
            return Ok(length - BYTE_ORDER_MARK.len());
        }
        Ok(length)
    }

    /// The same for the line that follows so many bytes.
    pub(super) fn line_after(&mut self, offset: usize) -> io::Result<usize> {
        let mut searched = 0;
        loop {
            let line = &self.rest()[offset..];
            if let Some(further) = memchr::memchr(b'\n', &line[searched..]) {
                return Ok(searched + further + 1);
            }
            searched = line.len();
            if self.is_complete || searched > MOST_BYTES + BYTE_ORDER_MARK.len() {
                return Ok(searched);
            }
            self.fill()?;
        }
    }

    pub(super) fn take(&mut self, count: usize) -> &[u8] {
        let taken = &self.buffer[self.start..][..count];
        self.lines_taken += memchr::memchr_iter(b'\n', taken).count() as u64;
        self.bytes_taken += count as u64;
        self.start += count;
        taken
    }

    /// Takes the whole of the line that has this [length](Text::line), and gives it without its end.
    pub(crate) fn take_line(&mut self, length: usize) -> io::Result<Result<&[u8], RecordError>> {
        if length > MOST_BYTES + 1 {
            self.pass_line()?;
            return Ok(Err(RecordError::TooLong));
        }
        let line = self.take(length);
        Ok(Ok(line.strip_suffix(b"\n").unwrap_or(line)))
    }

    /// Drops the rest of the line, however long.
    pub(super) fn pass_line(&mut self) -> io::Result<()> {
        loop {
            let length = patiently(|| self.line())?;
            if self.take(length).last().is_none_or(|&last| last == b'\n') {
                return Ok(());
            }
        }
    }
}

impl Read for Text {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.peek()?;
        let count = buffer.len().min(self.rest().len());
        buffer[..count].copy_from_slice(self.take(count));
        Ok(count)
    }
}

/// Whether a line holds no row in any format: it is empty, or the edge of a code fence.
pub(super) fn is_blank(line: &str) -> bool {
    let content = line.trim_start_matches(|c: char| c.is_whitespace() || c == ',' || c == ';');
    let language = content.strip_prefix("```").or_else(|| content.strip_prefix("~~~"));
    let is_word = |text: &str| text.chars().all(|c| c.is_alphanumeric() || "`~".contains(c));
    content.is_empty() || language.is_some_and(|language| is_word(language.trim()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_line_end_becomes_one_newline() {
        let mut text =
            Text::new(Box::new(b"a\r".chain(&b"\nb\r\rc\n"[..]).chain(&b"\r\nd\x1A"[..])));
        assert_eq!(io::read_to_string(&mut text).unwrap(), "a\nb\n\nc\n\nd\n");
        assert_eq!(text.line_number(), 7);
    }

    #[test]
    fn an_endless_line_takes_no_memory() {
        let mut text = Text::new(Box::new(io::repeat(b'7').take(8 << 20)));
        let length = text.line().unwrap();
        assert_eq!(text.take_line(length).unwrap(), Err(RecordError::TooLong));
        assert!(text.buffer.capacity() <= 3 * MOST_BYTES);
    }
}
