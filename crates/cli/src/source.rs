//! The records of a file or of standard input, whatever their format.

use std::fs::File;
use std::io::Write;
use std::path::Path;

use anyhow::{Context, Result};
use countdown_core::Budget;
use countdown_records::{Fields, ParquetReader, Reader, Record};

use crate::input::{Event, Input};
use crate::job::Job;

enum State {
    /// The first bytes, while they may be those of Parquet.
    Start(Vec<u8>, Fields),
    Text(Box<Reader>),
    /// Parquet is read from its end, so that on a pipe is copied to a file first.
    Copying(File, Fields),
    Parquet(Box<ParquetReader>),
    Ended,
}

pub(crate) struct Source {
    pub(crate) input: Input,
    state: State,
    is_empty: bool,
}

impl Source {
    /// A file, or standard input for `None` and `-`.
    pub(crate) fn open(path: Option<&Path>, fields: Fields) -> Result<Self> {
        Ok(Self {
            input: Input::open(path)?,
            state: State::Start(Vec::new(), fields),
            is_empty: true,
        })
    }

    /// The next records, perhaps none. `None` is the end, or that the `budget` was cancelled.
    pub(crate) fn next(&mut self, budget: &Budget) -> Result<Option<Vec<Record>>> {
        let records = match &mut self.state {
            _ if budget.check().is_err() => None,
            State::Parquet(reader) => reader.next(),
            State::Ended => None,
            _ => Some(self.take(self.input.next()?)?),
        };
        self.is_empty &= records.as_ref().is_none_or(Vec::is_empty);
        Ok(records)
    }

    pub(crate) fn mention_if_empty(&self, job: &Job<'_>) {
        if self.is_empty && job.untimed.check().is_ok() {
            job.console.say(format_args!("note: {} has no records", self.input.name));
        }
    }

    fn take(&mut self, event: Event) -> Result<Vec<Record>> {
        let copying = "cannot copy the Parquet file to a temporary one";
        let parquet = |file, fields| State::Parquet(Box::new(ParquetReader::new(file, fields)));
        let mut records = Vec::new();
        self.state = match (std::mem::replace(&mut self.state, State::Ended), event) {
            (State::Start(mut start, fields), Event::Bytes(bytes)) => {
                start.extend(bytes);
                match start.starts_with(ParquetReader::SIGNATURE).then(|| self.input.reopen()) {
                    Some(Some(file)) => parquet(file, fields),
                    Some(None) => {
                        self.state = State::Copying(tempfile::tempfile().context(copying)?, fields);
                        return self.take(Event::Bytes(start));
                    }
                    _ if ParquetReader::SIGNATURE.starts_with(&start) => {
                        State::Start(start, fields)
                    }
                    _ => {
                        self.state = State::Text(Box::new(Reader::with_fields(fields)));
                        return self.take(Event::Bytes(start));
                    }
                }
            }
            (State::Start(start, fields), Event::End) => {
                let mut reader = Reader::with_fields(fields);
                records = reader.feed(&start);
                records.extend(reader.finish());
                State::Ended
            }
            (State::Text(reader), Event::End) => return Ok(reader.finish()),
            (State::Text(mut reader), event) => {
                records = if let Event::Bytes(bytes) = event {
                    reader.feed(&bytes)
                } else {
                    reader.release()
                };
                State::Text(reader)
            }
            (State::Copying(mut file, fields), Event::Bytes(bytes)) => {
                file.write_all(&bytes).context(copying)?;
                State::Copying(file, fields)
            }
            (State::Copying(file, fields), Event::End) => parquet(file, fields),
            (state, _) => state,
        };
        Ok(records)
    }
}
