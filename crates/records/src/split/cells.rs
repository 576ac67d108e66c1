//! Cutting a row into cells, a line at a time.

use csv_core::{ReadFieldResult, ReaderBuilder};

pub(crate) struct Cells {
    parser: Box<csv_core::Reader>,
    pub(crate) delimiter: u8,
    /// The cells of the row, end to end.
    text: Vec<u8>,
    ends: Vec<usize>,
    is_open: bool,
}

impl Cells {
    pub(crate) fn new(delimiter: u8) -> Self {
        let parser = Box::new(ReaderBuilder::new().delimiter(delimiter).build());
        Self { parser, delimiter, text: Vec::new(), ends: Vec::new(), is_open: false }
    }

    /// Reads a line. `false` means that it ends inside quotes, so the row goes on in the next.
    pub(crate) fn read(&mut self, line: &str) -> bool {
        if !self.is_open {
            self.text.clear();
            self.ends.clear();
        }
        let mut written = self.text.len();
        self.text.resize(written + line.len() + 2, 0);
        let mut starts_cell = !self.is_open;
        let mut is_complete = false;
        for mut input in [line.as_bytes(), b"\n"] {
            loop {
                // A quote counts only at the start of a cell, but people put a space before it.
                while starts_cell && let [b' ', rest @ ..] = input {
                    input = rest;
                }
                if input.is_empty() {
                    break;
                }
                let (result, read, wrote) =
                    self.parser.read_field(input, &mut self.text[written..]);
                input = &input[read..];
                written += wrote;
                starts_cell = matches!(result, ReadFieldResult::Field { .. });
                is_complete = result == ReadFieldResult::Field { record_end: true };
                if starts_cell {
                    self.ends.push(written);
                }
            }
        }
        self.text.truncate(written);
        self.is_open = !is_complete && (self.is_open || !line.trim_matches(' ').is_empty());
        !self.is_open
    }

    /// Reads `text` as a row of its own. `false` means that it leaves a quote open.
    pub(crate) fn read_alone(&mut self, text: &str) -> bool {
        self.abandon();
        // Aligned columns may start with spaces, and end with them.
        let is_closed = self.read(if self.delimiter == b' ' { text.trim() } else { text });
        if !is_closed {
            self.ends.push(self.text.len());
            self.abandon();
        }
        is_closed
    }

    /// Whether `line`, which goes on with a quoted cell, has no quote but where that cell ends.
    pub(crate) fn goes_on_properly(&self, line: &str) -> bool {
        let mut after = line;
        loop {
            let Some((_, rest)) = after.split_once('"') else { return true };
            // Two quotes stand for one inside the cell.
            let is_doubled = rest.starts_with('"');
            if !is_doubled {
                after = rest;
                break;
            }
            after = &rest[1..];
        }
        let delimiter = char::from(self.delimiter);
        after.starts_with(delimiter)
            || after.trim_start_matches(' ').chars().next().is_none_or(|next| next == delimiter)
    }

    /// How many cells there are, up to the last that is not empty.
    pub(crate) fn filled(&self) -> usize {
        (0..self.len()).rfind(|&column| !self.get(column).is_empty()).map_or(0, |last| last + 1)
    }

    pub(crate) fn len(&self) -> usize {
        self.ends.len()
    }

    /// Forgets an unfinished row.
    pub(crate) fn abandon(&mut self) {
        self.parser.reset();
        self.is_open = false;
    }

    /// The text of a cell without the space around it. It is empty beyond the end of the row.
    pub(crate) fn get(&self, column: usize) -> &str {
        let Some(&end) = self.ends.get(column) else { return "" };
        let start = column.checked_sub(1).map_or(0, |before| self.ends[before]);
        str::from_utf8(&self.text[start..end]).unwrap_or_default().trim()
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &str> {
        (0..self.len()).map(|column| self.get(column))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_quoted_cell_may_span_lines() {
        let mut cells = Cells::new(b',');
        assert!(!cells.read("a, \"b,") && cells.read("\"\"c\",d,"));
        assert_eq!(Vec::from_iter(cells.iter()), ["a", "b,\n\"c", "d", ""]);
        assert_eq!((cells.filled(), cells.len()), (3, 4));
    }

    #[test]
    fn a_quote_before_more_text_closes_nothing() {
        let cells = Cells::new(b',');
        assert!(["x", "x\"", "\"\"x\" ,y"].iter().all(|line| cells.goes_on_properly(line)));
        assert!(!cells.goes_on_properly("3,\"1+2\""));
    }
}
