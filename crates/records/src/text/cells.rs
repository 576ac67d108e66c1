//! Cutting a row into cells. The library reads quotes as RFC 4180 has them, but passes over a
//! stray one in silence, so that is checked here.

use std::borrow::Cow;

use csv_core::{ReadFieldResult, ReaderBuilder};

pub(super) struct Cells {
    parser: Box<csv_core::Reader>,
    pub(super) delimiter: u8,
    /// The cells of the row, end to end.
    text: Vec<u8>,
    ends: Vec<usize>,
    starts_cell: bool,
}

impl Cells {
    pub(super) fn new(delimiter: u8) -> Self {
        let parser = Box::new(ReaderBuilder::new().delimiter(delimiter).build());
        Self { parser, delimiter, text: Vec::new(), ends: Vec::new(), starts_cell: true }
    }

    /// Starts a row with its first line. `false` means that the row goes on.
    pub(super) fn read(&mut self, line: &[u8]) -> bool {
        self.parser.reset();
        self.starts_cell = true;
        self.forget();
        self.read_more(line)
    }

    /// The same for a later line.
    pub(super) fn read_more(&mut self, mut line: &[u8]) -> bool {
        let mut written = self.text.len();
        self.text.resize(written + line.len() + 1, 0);
        let mut is_complete = false;
        loop {
            // A quote counts only at the start of a cell, but people put a space before it.
            while self.starts_cell
                && let [b' ', rest @ ..] = line
            {
                line = rest;
            }
            if is_complete || line.is_empty() {
                self.text.truncate(written);
                return is_complete;
            }
            let (result, read, wrote) = self.parser.read_field(line, &mut self.text[written..]);
            line = &line[read..];
            written += wrote;
            self.starts_cell = matches!(result, ReadFieldResult::Field { .. });
            is_complete = result == ReadFieldResult::Field { record_end: true };
            if self.starts_cell {
                self.ends.push(written);
            }
        }
    }

    /// Reads a `row` whose last line has no end, even if it leaves a quote open.
    pub(super) fn read_alone(&mut self, row: &str) {
        // Aligned columns may start with spaces, and end with them.
        if !self.read(if self.delimiter == b' ' { row.trim() } else { row }.as_bytes()) {
            self.ends.push(self.text.len());
        }
    }

    /// Drops the cells so far.
    pub(super) fn forget(&mut self) {
        self.text.clear();
        self.ends.clear();
    }

    /// Whether `line`, which goes on with a quoted cell, has no quote but where that cell ends.
    pub(super) fn goes_on_properly(&self, mut line: &[u8]) -> bool {
        while let Some(quote) = memchr::memchr(b'"', line) {
            match &line[quote + 1..] {
                // Two quotes stand for one inside the cell.
                [b'"', rest @ ..] => line = rest,
                after => {
                    let next = after.iter().find(|&&byte| byte != b' ' || byte == self.delimiter);
                    return next.is_none_or(|&next| next == self.delimiter || next == b'\n');
                }
            }
        }
        true
    }

    /// How many delimiters are inside the cells.
    pub(super) fn quoted_delimiters(&self) -> usize {
        memchr::memchr_iter(self.delimiter, &self.text).count()
    }

    /// How many cells there are, up to the last that is not empty.
    pub(super) fn filled(&self) -> usize {
        (0..self.len()).rfind(|&column| !self.get(column).is_empty()).map_or(0, |last| last + 1)
    }

    pub(super) fn len(&self) -> usize {
        self.ends.len()
    }

    /// A cell without the spaces around it. It is empty beyond the end of the row.
    pub(super) fn get(&self, column: usize) -> &[u8] {
        let Some(&end) = self.ends.get(column) else { return b"" };
        let start = column.checked_sub(1).map_or(0, |before| self.ends[before]);
        let cell = self.text[start..end].trim_ascii();
        match cell {
            // It may be a space of another kind.
            [0x80..=0xFF, ..] | [.., 0x80..=0xFF] => {
                str::from_utf8(cell).map_or(cell, |text| text.trim().as_bytes())
            }
            _ => cell,
        }
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = Cow<'_, str>> {
        (0..self.len()).map(|column| String::from_utf8_lossy(self.get(column)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_quoted_cell_may_span_lines() {
        let mut cells = Cells::new(b',');
        assert!(!cells.read(b"a, \"b,\n") && cells.read_more(b"\"\"c\",d,\n"));
        assert_eq!(Vec::from_iter(cells.iter()), ["a", "b,\n\"c", "d", ""]);
        assert_eq!((cells.filled(), cells.len()), (3, 4));
    }

    #[test]
    fn a_quote_before_more_text_closes_nothing() {
        let cells = Cells::new(b',');
        assert!(
            ["x\n", "x\"\n", "\"\"x\" ,y"]
                .iter()
                .all(|line| cells.goes_on_properly(line.as_bytes()))
        );
        assert!(!cells.goes_on_properly(b"3,\"1+2\""));
    }
}
