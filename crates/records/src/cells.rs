//! Cutting a row into cells, a line at a time.

use csv_core::{ReadFieldResult, ReaderBuilder};

pub(crate) struct Cells {
    parser: Box<csv_core::Reader>,
    /// The cells of the row, end to end.
    text: Vec<u8>,
    ends: Vec<usize>,
    is_open: bool,
}

impl Cells {
    pub(crate) fn new(delimiter: u8) -> Self {
        let parser = Box::new(ReaderBuilder::new().delimiter(delimiter).build());
        Self { parser, text: Vec::new(), ends: Vec::new(), is_open: false }
    }

    /// Reads a line. `false` means that it ends inside quotes, so the row goes on in the next.
    pub(crate) fn read(&mut self, line: &str) -> bool {
        if !self.is_open {
            self.text.clear();
            self.ends.clear();
        }
        let mut written = self.text.len();
        self.text.resize(written + line.len() + 2, 0);
        let (mut starts_cell, mut is_complete) = (!self.is_open, false);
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
                (input, written) = (&input[read..], written + wrote);
                starts_cell = matches!(result, ReadFieldResult::Field { .. });
                is_complete = result == ReadFieldResult::Field { record_end: true };
                self.ends.extend(starts_cell.then_some(written));
            }
        }
        self.text.truncate(written);
        self.is_open = !is_complete && (self.is_open || !line.trim_matches(' ').is_empty());
        !self.is_open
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
        (0..self.ends.len()).map(|column| self.get(column))
    }
}
