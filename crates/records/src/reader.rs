//! The reader of text in any of its formats: bytes in, records out.

use crate::decode::Text;
use crate::format::{Format, Headers, Opening, headless};
use crate::input::{Event, Input, ReadError};
use crate::reading::ReadRecords;
use crate::split::{Start, Stream, Table};
use crate::{Fields, Record, RecordError};

enum Stage {
    Opening(Opening),
    /// Before the first good row of a table that has no header.
    Headless,
    Stream(Stream),
    Table(Table),
    /// Below a header that lacks a field.
    Unusable,
    Ended,
}

impl Stage {
    fn of(format: Format, fields: &Fields) -> Self {
        match format {
            Format::Text => Stage::Stream(Stream::new(Start::Text, fields)),
            Format::Json => Stage::Stream(Stream::new(Start::Json, fields)),
            Format::Table(table) => Stage::Table(*table),
            Format::Unusable => Stage::Unusable,
            Format::Unreadable => Stage::Ended,
        }
    }
}

/// Turns the bytes of a file into [`Record`]s, however they are cut into pieces.
///
/// The format is decided once. The only way out of it is a header that names every field, where a
/// table was joined to the file.
pub struct Reader {
    fields: Fields,
    text: Text,
    headers: Headers,
    stage: Stage,
}

impl Default for Reader {
    fn default() -> Self {
        Self::with_fields(Fields::default())
    }
}

impl Reader {
    /// A reader at the start of a file.
    pub fn new() -> Self {
        Self::default()
    }

    /// A reader for a file whose fields are not the usual ones.
    pub fn with_fields(fields: Fields) -> Self {
        let stage = match fields.records {
            Some(_) => Stage::Stream(Stream::new(Start::Json, &fields)),
            None if !fields.has_header => Stage::Headless,
            None => Stage::Opening(Opening::default()),
        };
        Self { fields, text: Text::default(), headers: Headers::default(), stage }
    }

    /// The records that `bytes` complete.
    pub fn feed(&mut self, bytes: &[u8]) -> Vec<Record> {
        self.read(bytes, false)
    }

    /// Whether unreadable lines are held back, because a header may yet make them a title, or a
    /// later line may close their JSON.
    pub fn is_holding(&self) -> bool {
        match &self.stage {
            Stage::Opening(opening) => opening.is_holding(),
            Stage::Stream(stream) => stream.is_holding(),
            _ => false,
        }
    }

    /// The lines held back, as bad records. Call it when whoever writes seems to wait for a reply.
    pub fn release(&mut self) -> Vec<Record> {
        let mut records = Vec::new();
        match &mut self.stage {
            Stage::Opening(opening) => opening.release(&mut records),
            Stage::Stream(stream) => stream.release(&mut self.text, &self.fields, &mut records),
            _ => {}
        }
        self.split(&mut records);
        records
    }

    /// The records that the end of the file completes.
    pub fn finish(mut self) -> Vec<Record> {
        self.read(&[], true)
    }

    /// The records held back and one for the `cause`, when the rest of the file cannot be had.
    /// The last record may lack its end, so it is not answered as if it were whole.
    pub fn abandon(mut self, cause: impl std::fmt::Display) -> Vec<Record> {
        let mut records = Vec::new();
        let line = match &mut self.stage {
            Stage::Stream(stream) => stream.next_number(&self.text),
            Stage::Opening(opening) => {
                opening.release(&mut records);
                self.text.line_number()
            }
            _ => self.text.line_number(),
        };
        records.push(Record::bad(line, RecordError::Malformed(cause.to_string())));
        records
    }

    fn read(&mut self, bytes: &[u8], is_last: bool) -> Vec<Record> {
        let mut records = Vec::new();
        if let Stage::Ended = self.stage {
            return records;
        }
        match self.text.push(bytes, is_last) {
            Ok(()) => self.split(&mut records),
            Err(error) => {
                self.stage = Stage::Ended;
                records.push(Record::bad(1, error));
            }
        }
        records
    }

    fn split(&mut self, out: &mut Vec<Record>) {
        while let Some(stage) = self.read_stage(out) {
            self.stage = stage;
        }
    }

    /// Reads as far as the text goes, or until the next stage.
    fn read_stage(&mut self, out: &mut Vec<Record>) -> Option<Stage> {
        let Self { fields, text, headers, stage } = self;
        match stage {
            Stage::Opening(opening) => {
                Some(Stage::of(opening.read(text, fields, headers, out)?, fields))
            }
            Stage::Headless => Some(Stage::of(headless::read(text, fields, headers, out)?, fields)),
            Stage::Stream(stream) => stream
                .read(text, fields, &mut |row| headers.table(row, fields), out)
                .map(Stage::Table),
            Stage::Table(table) => {
                table.read(text, fields, &mut |row| headers.table(row, fields), out);
                None
            }
            Stage::Unusable => loop {
                let (_, line) = text.take_line()?;
                if let Ok(row) = line
                    && let Some(table) = headers.table(row, fields)
                {
                    return Some(Stage::Table(table));
                }
            },
            Stage::Ended => None,
        }
    }
}

impl ReadRecords for Reader {
    fn next_block(&mut self, input: &mut Input) -> Result<Option<Vec<Record>>, ReadError> {
        if self.text.is_complete() || matches!(self.stage, Stage::Ended) {
            return Ok(None);
        }
        Ok(Some(match input.next_event()? {
            Event::Bytes(bytes) => self.feed(&bytes),
            Event::Pause => self.release(),
            Event::End => self.read(&[], true),
        }))
    }

    fn abandon(self: Box<Self>, cause: String) -> Vec<Record> {
        Reader::abandon(*self, cause)
    }
}
