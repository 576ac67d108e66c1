//! `.xlsx` and `.ods` workbooks.
//!
//! A sheet is read as the text that saving it with tabs would give. So a title, a header and a
//! cell mean just what they do in any other table.

mod cell;
mod sheet;
mod size;

use std::collections::VecDeque;
use std::fs::File;

use crate::guard::{BLOCK_BYTES, BLOCK_ROWS, guarded};
use crate::{Fields, Reader, Record};
use sheet::Sheet;

/// Reads one sheet of a workbook a block of [`Record`]s at a time. A record's line is its row.
///
/// A file that is damaged, or lacks the sheet or a field, ends with one bad record that says so.
pub struct WorkbookReader {
    sheet: Sheet,
    /// `None` once the sheet has ended.
    reader: Option<Reader>,
    /// A cell may have line breaks. This has the first line and the number of each row that may
    /// yet be answered.
    rows: VecDeque<(u64, u64)>,
    next_line: u64,
}

impl WorkbookReader {
    /// The bytes that a workbook starts with, like any zip archive.
    pub const SIGNATURE: &[u8] = b"PK\x03\x04";

    /// A reader at the first row of the sheet that the `fields` name, or else of the first.
    pub fn new(file: File, fields: Fields) -> Self {
        let mut sheet = Sheet::default();
        sheet.fault = guarded("workbook", || sheet.read(file, &fields)).err();
        let mut reader = Reader::with_fields(fields);
        // The mark says that text follows, whatever the first cell starts with.
        reader.feed("\u{FEFF}".as_bytes());
        Self { sheet, reader: Some(reader), rows: VecDeque::new(), next_line: 1 }
    }

    fn text(&mut self) -> String {
        let mut text = String::new();
        for _ in 0..BLOCK_ROWS {
            let start = text.len();
            let Some(row) = self.sheet.write_next_row(&mut text) else { break };
            self.rows.push_back((self.next_line, row));
            self.next_line += text[start..].matches('\n').count() as u64;
            if text.len() > BLOCK_BYTES {
                break;
            }
        }
        text
    }

    fn row_of(&mut self, line: u64) -> u64 {
        while self.rows.get(1).is_some_and(|&(first_line, _)| first_line <= line) {
            self.rows.pop_front();
        }
        self.rows.front().map_or(line, |&(_, row)| row)
    }
}

impl Iterator for WorkbookReader {
    type Item = Vec<Record>;

    fn next(&mut self) -> Option<Vec<Record>> {
        let text = self.text();
        let mut records = if text.is_empty() {
            self.reader.take()?.finish()
        } else {
            self.reader.as_mut()?.feed(text.as_bytes())
        };
        for record in &mut records {
            record.line = self.row_of(record.line);
        }
        if let Some(error) = self.sheet.fault.take_if(|_| text.is_empty()) {
            records.push(Record::bad(self.rows.back().map_or(1, |&(_, row)| row + 1), error));
        }
        Some(records)
    }
}
