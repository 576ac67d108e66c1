//! The records of a file or of standard input, whatever their format.

use std::fs::File;
use std::io::{ErrorKind, Write};
use std::path::Path;

use anyhow::{Context, Result, ensure};
use countdown_core::Budget;
use countdown_records::{ArrowReader, Fields, ParquetReader, Reader, Record, WorkbookReader};

use crate::input::{Event, Input};
use crate::job::Job;

/// A small gzip file could otherwise fill the disk.
const MOST_COPIED_BYTES: u64 = 16 << 30;

/// The formats that are read from their end.
#[derive(Clone, Copy)]
enum Whole {
    Parquet,
    Workbook,
}

impl Whole {
    const ALL: [Whole; 2] = [Whole::Parquet, Whole::Workbook];

    fn signature(self) -> &'static [u8] {
        match self {
            Whole::Parquet => ParquetReader::SIGNATURE,
            Whole::Workbook => WorkbookReader::SIGNATURE,
        }
    }

    fn read(self, file: File, fields: Fields) -> State {
        State::Blocks(match self {
            Whole::Parquet => Box::new(ParquetReader::new(file, fields)),
            Whole::Workbook => Box::new(WorkbookReader::new(file, fields)),
        })
    }
}

enum State {
    /// The first bytes, while they are too few to tell.
    Start(Vec<u8>),
    Text(Box<Reader>),
    Arrow(Box<ArrowReader>),
    /// What is on a pipe or is compressed must be copied to be read from its end.
    Copying {
        format: Whole,
        file: File,
        bytes: u64,
    },
    /// No more input is needed.
    Blocks(Box<dyn Iterator<Item = Vec<Record>>>),
}

impl State {
    fn ending_with(records: Vec<Record>) -> Self {
        State::Blocks(Box::new(std::iter::once(records)))
    }
}

pub(crate) struct Source {
    pub(crate) input: Input,
    fields: Fields,
    state: State,
    is_empty: bool,
}

impl Source {
    /// A file, or standard input for `None` and `-`.
    pub(crate) fn open(path: Option<&Path>, fields: Fields) -> Result<Self> {
        let input = Input::open_unpacked(path)?;
        Ok(Self { input, fields, state: State::Start(Vec::new()), is_empty: true })
    }

    /// The next records, perhaps none. `None` is the end, or that the `budget` was cancelled.
    pub(crate) fn next(&mut self, budget: &Budget) -> Result<Option<Vec<Record>>> {
        if budget.check().is_err() {
            return Ok(None);
        }
        let waiting = match &mut self.state {
            State::Blocks(blocks) => match blocks.next() {
                None => return Ok(None),
                block => block,
            },
            State::Arrow(reader) => reader.next(),
            _ => None,
        };
        let records = match waiting {
            Some(records) => records,
            None => self.read()?,
        };
        self.is_empty &= records.is_empty();
        Ok(Some(records))
    }

    pub(crate) fn mention_if_empty(&self, job: &Job<'_>) {
        if self.is_empty && job.untimed.check().is_ok() {
            job.console.say(format_args!("note: {} has no records", self.input.name));
        }
    }

    fn read(&mut self) -> Result<Vec<Record>> {
        let state = std::mem::replace(&mut self.state, State::Start(Vec::new()));
        let mut records = Vec::new();
        self.state = match self.input.next() {
            Ok(event) => self.after(state, event, &mut records)?,
            Err(error) => match error.downcast_ref::<std::io::Error>() {
                Some(damage) if damage.kind() == ErrorKind::InvalidData => {
                    State::ending_with(match state {
                        State::Text(reader) => reader.abandon(damage),
                        _ => Reader::new().abandon(damage),
                    })
                }
                _ => return Err(error),
            },
        };
        Ok(records)
    }

    fn after(&self, state: State, event: Event, records: &mut Vec<Record>) -> Result<State> {
        Ok(match (state, event) {
            (State::Start(mut start), Event::Bytes(bytes)) => {
                start.extend(bytes);
                match self.recognise(&start)? {
                    Some(state) => return self.after(state, Event::Bytes(start), records),
                    None => State::Start(start),
                }
            }
            (State::Start(start), Event::End) => {
                let state = self.after(self.text(), Event::Bytes(start), records)?;
                return self.after(state, Event::End, records);
            }
            (State::Text(mut reader), Event::Bytes(bytes)) => {
                *records = reader.feed(&bytes);
                State::Text(reader)
            }
            (State::Text(mut reader), Event::Pause) => {
                *records = reader.release();
                State::Text(reader)
            }
            (State::Text(reader), Event::End) => State::ending_with(reader.finish()),
            (State::Arrow(reader), _) if reader.has_failed() => State::Blocks(reader),
            (State::Arrow(mut reader), Event::Bytes(bytes)) => {
                reader.feed(&bytes, false);
                State::Arrow(reader)
            }
            (State::Arrow(mut reader), Event::End) => {
                reader.feed(&[], true);
                State::Blocks(reader)
            }
            (State::Copying { format, mut file, bytes }, Event::Bytes(more)) => {
                let bytes = bytes + more.len() as u64;
                ensure!(
                    bytes <= MOST_COPIED_BYTES,
                    "{} is too large to copy; name the file itself, unpacked",
                    self.input.name
                );
                file.write_all(&more).with_context(|| self.cannot_copy())?;
                State::Copying { format, file, bytes }
            }
            (State::Copying { format, file, .. }, Event::End) => {
                format.read(file, self.fields.clone())
            }
            (state, _) => state,
        })
    }

    /// The state for a file that starts so, unless more bytes are needed to tell.
    fn recognise(&self, start: &[u8]) -> Result<Option<State>> {
        if let Some(format) =
            Whole::ALL.into_iter().find(|format| start.starts_with(format.signature()))
        {
            return Ok(Some(match self.input.reopen(format.signature()) {
                Some(file) => format.read(file, self.fields.clone()),
                None => {
                    let file = tempfile::tempfile().with_context(|| self.cannot_copy())?;
                    State::Copying { format, file, bytes: 0 }
                }
            }));
        }
        if ArrowReader::SIGNATURES.iter().any(|signature| start.starts_with(signature)) {
            return Ok(Some(State::Arrow(Box::new(ArrowReader::new(self.fields.clone())))));
        }
        let mut signatures =
            Whole::ALL.map(Whole::signature).into_iter().chain(ArrowReader::SIGNATURES);
        let is_undecided = signatures.any(|signature| signature.starts_with(start));
        Ok(if is_undecided { None } else { Some(self.text()) })
    }

    fn text(&self) -> State {
        State::Text(Box::new(Reader::with_fields(self.fields.clone())))
    }

    fn cannot_copy(&self) -> String {
        format!("cannot copy {} to a temporary file", self.input.name)
    }
}
