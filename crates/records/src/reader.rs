//! The public face: bytes in, records out.

use crate::Record;
use crate::format::Format;
use crate::lines::Lines;

/// Turns the bytes of a file into [`Record`]s, however they are cut into pieces.
#[derive(Default)]
pub struct Reader {
    lines: Lines,
    format: Format,
}

impl Reader {
    /// A reader at the start of a file.
    pub fn new() -> Self {
        Self::default()
    }

    /// The records that `bytes` complete.
    pub fn feed(&mut self, bytes: &[u8]) -> Vec<Record> {
        self.read(bytes, false)
    }

    /// Whether unreadable first lines are held back, because a header may yet make them a title.
    pub fn is_holding(&self) -> bool {
        !self.format.held.is_empty()
    }

    /// The lines held back, as bad records. Call it when whoever writes seems to wait for a reply.
    pub fn release(&mut self) -> Vec<Record> {
        std::mem::take(&mut self.format.held)
    }

    /// The records that the end of the file completes.
    pub fn finish(mut self) -> Vec<Record> {
        let mut records = self.read(&[], true);
        self.format.close(&mut records);
        records
    }

    fn read(&mut self, bytes: &[u8], is_last: bool) -> Vec<Record> {
        let mut records = Vec::new();
        self.lines.feed(bytes, is_last, &mut |line, text| match text {
            Ok(text) => self.format.read(line, text, &mut records),
            Err(error) => {
                self.format.close(&mut records);
                records.push(Record::bare(line, Err(error)));
            }
        });
        records
    }
}
