//! `.xlsx` and `.ods` workbooks.
//!
//! A sheet is read as the text that saving it with tabs would give. So a title, a header and a
//! cell mean just what they do in any other table.

use std::collections::VecDeque;
use std::fs::File;

use countdown_cells::{Sheet, marks};

use super::faults::{self, refuse_records};
use crate::input::{Input, ReadError};
use crate::reading::ReadRecords;
use crate::record::{BLOCK_BYTES, BLOCK_ROWS};
use crate::{Fields, Reader, Record, RecordError};

/// Reads one sheet of a workbook a block of [`Record`]s at a time. A record's line is its row.
///
/// A file that is damaged, or lacks the sheet or a field, ends with one bad record that says so.
pub struct WorkbookReader {
    sheet: Sheet,
    /// What ends the sheet early.
    error: Option<RecordError>,
    /// `None` once the sheet has ended.
    reader: Option<Reader>,
    /// A cell may have line breaks. This has the first line and the number of each row that may
    /// yet be answered.
    rows: VecDeque<(u64, u64)>,
    next_line: u64,
}

impl WorkbookReader {
    /// The bytes that a workbook starts with, like any zip archive.
    pub const SIGNATURE: &[u8] = marks::ZIP;

    /// A reader at the first row of the sheet that the `fields` name, or else of the first.
    pub fn new(file: File, fields: Fields) -> Self {
        let refusal = refuse_records(&fields, "a workbook").err();
        let mut sheet = match refusal {
            Some(_) => Sheet::default(),
            None => Sheet::read(file, fields.sheet.as_deref()),
        };
        // Without a header the letters name the columns, so an empty one keeps its place.
        if !fields.has_header {
            sheet.keep_empty_columns();
        }
        let error = refusal.or_else(|| Some(faults::error("workbook", sheet.fault()?)));
        let mut reader = Reader::with_fields(fields);
        // The mark says that text follows, whatever the first cell starts with.
        reader.feed("\u{FEFF}".as_bytes());
        Self { sheet, error, reader: Some(reader), rows: VecDeque::new(), next_line: 1 }
    }

    fn text(&mut self) -> String {
        let mut text = String::new();
        for _ in 0..BLOCK_ROWS {
            let start = text.len();
            let Some((row, cells)) = self.sheet.next_row() else { break };
            write_row(&cells, &mut text);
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
        if let Some(error) = self.error.take_if(|_| text.is_empty()) {
            records.push(Record::bad(self.rows.back().map_or(1, |&(_, row)| row + 1), error));
        }
        Some(records)
    }
}

impl ReadRecords for WorkbookReader {
    fn next_block(&mut self, _: &mut Input) -> Result<Option<Vec<Record>>, ReadError> {
        Ok(self.next())
    }
}

fn write_row(cells: &[&str], text: &mut String) {
    for (place, cell) in cells.iter().enumerate() {
        if place > 0 {
            text.push('\t');
        }
        if cell.contains(['\t', '\n', '\r']) || cell.trim_start().starts_with('"') {
            let quoted = cell.replace('"', "\"\"").replace("\r\n", "\n").replace('\r', "\n");
            text.extend(["\"", &quoted, "\""]);
        } else {
            text.push_str(cell);
        }
    }
    text.push('\n');
}
