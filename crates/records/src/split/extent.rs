//! Where a JSON record ends, found from its brackets and quotes alone.
//!
//! A broken record must not swallow the next. A later line that starts with `{`, no further in than
//! the record did, may be that next record. Valid JSON can look so too, so the scan goes on, and
//! comes back to that line only if the record fails.

use crate::quoting::Quoting;
use crate::record::{MOST_BYTES, MOST_DEPTH};

/// Why a record is not whole.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Flaw {
    Unclosed,
    TooLong,
    TooDeep,
}

#[derive(Debug, PartialEq, Eq)]
pub(super) enum End {
    /// The record is this many bytes, which may yet be bad JSON.
    Whole(usize),
    /// The next record starts after this many bytes.
    Flawed(usize, Flaw),
    /// The record broke off after this many bytes, and the lines that follow may be pieces of it.
    Torn(usize, Flaw),
}

/// A scan that goes on as text arrives.
#[derive(Debug, Default)]
pub(super) struct Extent {
    /// How far in the record starts, and with which byte.
    indent: usize,
    opener: u8,
    scanned: usize,
    /// How many bytes were let go, because the record is too long anyway.
    dropped: usize,
    depth: usize,
    /// A bit for each open bracket, the innermost lowest: 1 for `{`.
    braces: u128,
    quoting: Quoting,
    /// The last byte that is not white space.
    last: Option<u8>,
    /// Where the line starts, while it has had only white space.
    line_start: Option<usize>,
    has_second_line: bool,
    next_record: Option<usize>,
    flaw: Option<Flaw>,
}

impl Extent {
    pub(super) fn new(indent: usize, opener: u8) -> Self {
        Self { indent, opener, ..Self::default() }
    }

    /// Scans `text`, which starts where it did at the last call, less what was dropped.
    pub(super) fn scan(&mut self, text: &[u8]) -> Option<End> {
        loop {
            if self.quoting == Quoting::InString {
                let rest = &text[self.scanned..];
                self.scanned += memchr::memchr3(b'"', b'\\', b'\n', rest).unwrap_or(rest.len());
            }
            if self.dropped + self.scanned >= MOST_BYTES && self.scanned < text.len() {
                self.flaw.get_or_insert(Flaw::TooLong);
            }
            if self.flaw.is_some() && self.next_record.is_some() {
                return Some(self.give_up());
            }
            let at = self.scanned;
            let &byte = text.get(self.scanned)?;
            self.scanned += 1;
            let end = if self.quoting == Quoting::Outside {
                self.outside(byte, at)
            } else {
                self.in_string(byte)
            };
            if end.is_some() {
                return end;
            }
        }
    }

    fn in_string(&mut self, byte: u8) -> Option<End> {
        if byte == b'\n' {
            return Some(self.give_up());
        }
        self.quoting = self.quoting.after(byte);
        let ends_record = self.quoting == Quoting::Outside && self.depth == 0;
        ends_record.then(|| self.close(self.scanned))
    }

    fn outside(&mut self, byte: u8, at: usize) -> Option<End> {
        match byte {
            b',' | b']' | b'\n' if self.depth == 0 && self.last.is_some() => {
                return Some(self.close(at));
            }
            b'\n' => self.line_start = Some(at + 1),
            _ => {}
        }
        if byte.is_ascii_whitespace() {
            return None;
        }
        if let Some(start) = self.line_start.take() {
            let in_list = self.braces & 1 == 0;
            let is_expected =
                matches!(self.last, Some(b':' | b'[')) || (self.last == Some(b',') && in_list);
            if at - start <= self.indent && (byte == self.opener || byte == b'{') {
                self.next_record.get_or_insert(start);
                if !is_expected {
                    return Some(self.give_up());
                }
            } else if at == start && !is_expected && !b"\"}],:".contains(&byte) {
                // A line of text, after a line of JSON that was cut short.
                self.scanned = start;
                return Some(self.give_up());
            }
            self.has_second_line = true;
        }
        self.last = Some(byte);
        match byte {
            b'"' => self.quoting = Quoting::InString,
            b'{' | b'[' => {
                self.depth += 1;
                self.braces = (self.braces << 1) | u128::from(byte == b'{');
                if self.depth > MOST_DEPTH {
                    self.flaw.get_or_insert(Flaw::TooDeep);
                }
            }
            b']' if self.braces & 1 == 1 => {}
            b'}' | b']' if self.depth > 0 => {
                // A `}` also closes the lists that were left open inside it.
                let lists = if byte == b'}' { self.braces.trailing_zeros() as usize } else { 0 };
                let closed = if lists < self.depth.min(MOST_DEPTH - 1) { lists + 1 } else { 1 };
                self.depth -= closed;
                self.braces >>= closed;
                return (self.depth == 0).then(|| self.close(self.scanned));
            }
            _ => {}
        }
        None
    }

    fn close(&self, length: usize) -> End {
        self.flaw.map_or(End::Whole(length), |flaw| End::Flawed(length, flaw))
    }

    /// Where a later record may start inside this one.
    pub(super) fn next_record(&self) -> Option<usize> {
        self.next_record
    }

    /// Ends a record that will not be closed.
    pub(super) fn give_up(&self) -> End {
        match self.next_record {
            Some(start) if self.flaw.is_some() && self.dropped == 0 => {
                End::Flawed(start, Flaw::Unclosed)
            }
            Some(start) => End::Flawed(start, self.flaw.unwrap_or(Flaw::Unclosed)),
            None => End::Torn(self.scanned, self.flaw.unwrap_or(Flaw::Unclosed)),
        }
    }

    pub(super) fn has_second_line(&self) -> bool {
        self.has_second_line
    }

    /// Whether this looks like a whole line that lacks a bracket, and not like work in progress.
    pub(super) fn seems_cut_short(&self) -> bool {
        let is_lines = !self.has_second_line || self.next_record.is_some();
        let expects_more = matches!(self.last, Some(b'{' | b'[' | b',' | b':'));
        is_lines && self.line_start.is_some() && !expects_more
    }

    /// How many bytes at the start of the text need no longer be kept.
    pub(super) fn drop_surplus(&mut self) -> usize {
        if self.flaw.is_none() {
            return 0;
        }
        self.line_start = self.line_start.filter(|&start| self.scanned - start <= self.indent);
        let surplus = self.line_start.unwrap_or(self.scanned);
        self.line_start = self.line_start.map(|_| 0);
        self.scanned -= surplus;
        self.dropped += surplus;
        surplus
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn scan(text: &str) -> Option<End> {
        Extent::new(0, b'{').scan(text.as_bytes())
    }

    #[test]
    fn brackets_in_strings_do_not_count() {
        assert_eq!(scan(r#"{"a":"}\"}\\"} {"#), Some(End::Whole(14)));
    }

    #[test]
    fn valid_json_without_indentation_is_whole() {
        assert_eq!(scan("{\n\"a\": [\n{\n},\n{\n}\n]\n}"), Some(End::Whole(21)));
    }

    #[test]
    fn a_line_that_was_cut_short_leaves_the_next_alone() {
        assert_eq!(scan("{\"a\":1,\n{}"), Some(End::Flawed(8, Flaw::Unclosed)));
        assert_eq!(scan("{\"a\":[1,\n{}\n{}"), Some(End::Flawed(9, Flaw::Unclosed)));
        assert_eq!(scan("{\"a\":\"x\n{}"), Some(End::Torn(8, Flaw::Unclosed)));
    }

    #[test]
    fn deep_nesting_is_passed_over() {
        let deep = format!("{{\"a\":{}{}}},", "[".repeat(500), "]".repeat(500));
        assert_eq!(scan(&deep), Some(End::Flawed(1006, Flaw::TooDeep)));
    }
}
