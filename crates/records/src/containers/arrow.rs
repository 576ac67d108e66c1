//! Arrow streams and files.

use countdown_cells::{ArrowFile, marks};

use super::rows::Rows;
use crate::input::{Event, Input, ReadError};
use crate::reading::ReadRecords;
use crate::{Fields, Record};

/// Turns the bytes of an Arrow stream or file into blocks of [`Record`]s, one batch at a time.
///
/// As an iterator it gives the blocks that the bytes so far complete. A file that is damaged, or
/// lacks a field, ends with one bad record that says so.
pub struct ArrowReader {
    file: ArrowFile,
    rows: Rows,
    is_complete: bool,
}

impl ArrowReader {
    /// The bytes that an Arrow file, and an Arrow stream, start with.
    pub const SIGNATURES: [&[u8]; 2] = [marks::ARROW_FILE, marks::ARROW_MESSAGE];

    /// A reader at the start of a file.
    pub fn new(fields: Fields) -> Self {
        let rows = Rows::new("Arrow file", fields);
        Self { file: ArrowFile::default(), rows, is_complete: false }
    }

    /// Takes the next bytes of the file. None follow the last.
    pub fn feed(&mut self, bytes: &[u8], is_last: bool) {
        self.is_complete = is_last;
        if !self.has_failed() {
            self.file.feed(bytes, is_last);
        }
    }

    /// Whether no more records will come, whatever is fed.
    pub fn has_failed(&self) -> bool {
        self.rows.has_failed
    }
}

impl Iterator for ArrowReader {
    type Item = Vec<Record>;

    fn next(&mut self) -> Option<Vec<Record>> {
        self.rows.next(Ok(&mut self.file))
    }
}

impl ReadRecords for ArrowReader {
    fn next_block(&mut self, input: &mut Input) -> Result<Option<Vec<Record>>, ReadError> {
        let block = self.next();
        if block.is_some() || self.is_complete || self.has_failed() {
            return Ok(block);
        }
        match input.next_event()? {
            Event::Bytes(bytes) => self.feed(&bytes, false),
            Event::Pause => {}
            Event::End => self.feed(&[], true),
        }
        Ok(Some(Vec::new()))
    }
}
