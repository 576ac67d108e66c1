//! The records of a file or a stream, whatever their format.

use std::io::{self, ErrorKind, Read};
use std::path::Path;

use crate::folder::partitions;
use crate::input::{Input, Limits, ReadError, Snapshot};
use crate::record::Blocks;
use crate::signature::Kind;
use crate::text::{Reader, Text};
use crate::{Fields, Folder, Record, RecordError};

/// Each record of a file, or of the data files in a folder, in whatever format they have.
///
/// A bad record is a [`Record`] too. An error is a file that cannot be read any further, after
/// which the other files go on.
pub fn open<P: AsRef<Path>>(
    path: P,
    fields: &Fields,
) -> impl Iterator<Item = Result<Record, ReadError>> + use<P> {
    let path = path.as_ref();
    let fields = fields.clone();
    // What cannot be listed is opened as a file, which says what is wrong with it.
    let files = Folder::list(path).map_or_else(|_| vec![path.to_owned()], |folder| folder.data);
    Vec::from_iter(files.into_iter().map(Snapshot::of))
        .into_iter()
        .flat_map(move |file| records(Input::open(&file), fields.clone()))
}

/// The same for a stream.
pub fn read<R: Read + Send + 'static>(
    stream: R,
    fields: &Fields,
) -> impl Iterator<Item = Result<Record, ReadError>> + use<R> {
    records(Ok(Input::new(stream, "the stream")), fields.clone())
}

fn records(
    input: Result<Input, ReadError>,
    fields: Fields,
) -> impl Iterator<Item = Result<Record, ReadError>> {
    blocks(input.map(|input| Source::new(input, fields, Limits::default()))).flat_map(|block| {
        match block {
            Ok(records) => records.into_iter().map(Ok).collect(),
            Err(error) => vec![Err(error)],
        }
    })
}

/// The blocks of a source, or else why it could not be opened.
fn blocks(
    source: Result<Source, ReadError>,
) -> impl Iterator<Item = Result<Vec<Record>, ReadError>> {
    let (source, failure) = match source {
        Ok(source) => (Some(source), None),
        Err(error) => (None, Some(Err(error))),
    };
    failure.into_iter().chain(source.into_iter().flatten())
}

/// The records of one [`Input`], in blocks. A block ends before the reader would wait, and may be empty.
pub struct Source {
    input: Input,
    fields: Fields,
    limits: Limits,
    blocks: Option<Blocks>,
}

impl Source {
    /// Reads nothing yet. A folder above a file that is named like `target=50` gives its rows that
    /// field, if they lack it.
    pub fn new(input: Input, mut fields: Fields, limits: Limits) -> Self {
        fields.given = input.regular_file.as_deref().map(partitions).unwrap_or_default();
        Self { input, fields, limits, blocks: None }
    }

    /// What messages call it.
    pub fn name(&self) -> &str {
        self.input.name()
    }

    /// Picks the reader by the first bytes.
    fn begin(&mut self) -> io::Result<Blocks> {
        let (start, stream) = self.input.bytes(&self.limits)?;
        let fields = self.fields.clone();
        Ok(match Kind::of(&start) {
            None => Box::new(Reader::new(Text::decoding(stream, &start, fields.encoding), fields)),
            #[cfg(feature = "full")]
            Some(kind @ (Kind::Parquet | Kind::ArrowFile | Kind::ArrowStream | Kind::Workbook)) => {
                crate::binary::read(kind, stream, &self.input, fields, &self.limits)?
            }
            Some(kind) => only(Ok(RecordError::Unsupported(kind.name()))),
        })
    }
}

/// The fault of a whole file.
fn only(fault: io::Result<RecordError>) -> Blocks {
    Box::new(std::iter::once(fault.map(|error| vec![Record::bad(1, error)])))
}

impl Iterator for Source {
    type Item = Result<Vec<Record>, ReadError>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.blocks.is_none() {
            self.blocks = Some(self.begin().unwrap_or_else(|error| match error.kind() {
                ErrorKind::InvalidData => only(Ok(RecordError::Malformed(error.to_string()))),
                _ => only(Err(error)),
            }));
        }
        Some(self.blocks.as_mut()?.next()?.map_err(|cause| self.input.failure(cause)))
    }
}

/// Passes `take` the number and the text of each line, for input that is not puzzles. It calls
/// `flush` before it waits.
pub fn lines(
    mut input: Input,
    limits: &Limits,
    mut take: impl FnMut(u64, Result<&str, RecordError>),
    mut flush: impl FnMut(),
) -> Result<(), ReadError> {
    let mut read = || {
        let (start, stream) = input.bytes(limits)?;
        if let Some(kind) = Kind::of(&start) {
            take(1, Err(RecordError::Unsupported(kind.name())));
            return Ok(());
        }
        let mut text = Text::decoding(stream, &start, None);
        loop {
            if !text.rest().contains(&b'\n') {
                flush();
            }
            let number = text.line_number();
            match crate::watched::patiently(|| text.line())? {
                0 => return Ok(()),
                length => take(
                    number,
                    text.take_line(length)?
                        .map(String::from_utf8_lossy)
                        .as_deref()
                        .map_err(Clone::clone),
                ),
            }
        }
    };
    read().map_err(|cause| input.failure(cause))
}

/// Does the work of a [`Guard`](crate::Guard), if this process is one. Its messages call each
/// setting by its `name`.
#[cfg(feature = "full")]
pub fn serve_if_asked(name: fn(crate::Setting) -> String) -> Option<io::Result<()>> {
    (std::env::args_os().nth(1)? == crate::guard::FLAG).then(|| serve(name))
}

#[cfg(feature = "full")]
fn serve(name: fn(crate::Setting) -> String) -> io::Result<()> {
    crate::guard::serve(|order| {
        let input = match order.path {
            Some(path) => Input::open(&Snapshot::of(path)),
            None => Ok(Input::new(io::stdin(), "")),
        };
        let source = input.map(|mut input| {
            input.name = order.name;
            let limits = Limits { max_memory: order.max_memory, ..Limits::default() };
            Source { input, fields: order.fields.with_setting_names(name), limits, blocks: None }
        });
        blocks(source).map(|block| {
            block.unwrap_or_else(|error| {
                vec![Record::bad(1, RecordError::Malformed(format!("{error}: {}", error.cause)))]
            })
        })
    })
}
