//! The records of a file or a stream, whatever their format.

use std::fs::File;
use std::io::{self, ErrorKind, Write};

use crate::folder::partitions;
use crate::input::{Event, Input, ReadError};
use crate::reading::ReadRecords;
use crate::signature::{self, Kind};
use crate::{Fields, Reader, Record};

/// A small gzip file could otherwise fill the disk.
const MOST_COPIED_BYTES: u64 = 16 << 30;

/// Starts the reader of a format that is read from its end.
type OpenWhole = fn(File, Fields) -> Box<dyn ReadRecords>;

enum State {
    /// The first bytes, while they are too few to tell.
    Start(Vec<u8>),
    /// What is on a pipe or is compressed must be copied to be read from its end.
    Copying {
        open: OpenWhole,
        file: File,
        bytes: u64,
    },
    Reading(Box<dyn ReadRecords>),
    Ended,
}

/// The records of one [`Input`], in any format that the crate's features read.
pub struct Source {
    input: Input,
    fields: Fields,
    state: State,
}

impl Source {
    /// Reads nothing yet. A folder above a file that is named like `target=50` gives its rows that
    /// field, if they lack it.
    pub fn new(input: Input, mut fields: Fields) -> Self {
        fields.given = input.regular_file.as_deref().map(partitions).unwrap_or_default();
        Self { input, fields, state: State::Start(Vec::new()) }
    }

    /// What messages call it.
    pub fn name(&self) -> &str {
        self.input.name()
    }

    /// The next records, or `None` at the end. There may be none yet: this never waits for long, so
    /// the caller can look at its limits in between.
    pub fn next_block(&mut self) -> Result<Option<Vec<Record>>, ReadError> {
        self.read().or_else(|error| {
            let state = std::mem::replace(&mut self.state, State::Ended);
            let is_damage = error.cause.kind() == ErrorKind::InvalidData;
            match state {
                _ if !is_damage => Err(error),
                State::Reading(reader) => Ok(Some(reader.abandon(error.cause.to_string()))),
                _ => Ok(Some(Reader::new().abandon(error.cause))),
            }
        })
    }

    fn read(&mut self) -> Result<Option<Vec<Record>>, ReadError> {
        match &mut self.state {
            State::Ended => return Ok(None),
            State::Reading(reader) => return reader.next_block(&mut self.input),
            State::Start(start) => {
                match self.input.next_event()? {
                    Event::Bytes(bytes) => start.extend(bytes),
                    Event::Pause => {}
                    Event::End => return self.begin(),
                }
                if !signature::is_unfinished(start) {
                    return self.begin();
                }
            }
            State::Copying { open, file, bytes } => match self.input.next_event()? {
                Event::Bytes(more) => {
                    *bytes += more.len() as u64;
                    let room = if *bytes <= MOST_COPIED_BYTES { Ok(()) } else { Err(too_large()) };
                    room.and_then(|()| file.write_all(&more)).map_err(cannot_copy(&self.input))?;
                }
                Event::Pause => {}
                Event::End => {
                    let file = file.try_clone().map_err(cannot_copy(&self.input))?;
                    self.state = State::Reading(open(file, self.fields.clone()));
                }
            },
        }
        Ok(Some(Vec::new()))
    }

    /// Picks the reader by the first bytes.
    fn begin(&mut self) -> Result<Option<Vec<Record>>, ReadError> {
        let State::Start(start) = std::mem::replace(&mut self.state, State::Ended) else {
            return Ok(None);
        };
        let fields = self.fields.clone();
        self.state = match Kind::of(&start) {
            #[cfg(feature = "parquet")]
            Some(kind @ Kind::Parquet) => {
                self.whole(kind, |file, fields| Box::new(crate::ParquetReader::new(file, fields)))?
            }
            #[cfg(feature = "workbooks")]
            Some(kind @ Kind::Workbook) => {
                self.whole(kind, |file, fields| Box::new(crate::WorkbookReader::new(file, fields)))?
            }
            #[cfg(feature = "arrow")]
            Some(Kind::Arrow) => State::Reading(Box::new(crate::ArrowReader::new(fields))),
            // This one names any kind that is not read.
            _ => State::Reading(Box::new(Reader::with_fields(fields))),
        };
        self.input.put_back(start);
        self.read()
    }

    #[cfg_attr(not(any(feature = "parquet", feature = "workbooks")), expect(dead_code))]
    fn whole(&self, kind: Kind, open: OpenWhole) -> Result<State, ReadError> {
        if let Some(file) = self.input.reopen(kind) {
            return Ok(State::Reading(open(file, self.fields.clone())));
        }
        let file = tempfile::tempfile().map_err(cannot_copy(&self.input))?;
        Ok(State::Copying { open, file, bytes: 0 })
    }
}

fn too_large() -> io::Error {
    io::Error::other("it is too large to copy; name the file itself, unpacked")
}

fn cannot_copy(input: &Input) -> impl Fn(io::Error) -> ReadError {
    |cause| ReadError {
        failure: format!("cannot copy {} to a temporary file", input.name()),
        cause,
    }
}
