//! One call from a path or a reader to its records.

use std::io::Read;
use std::path::Path;

use countdown_core::Budget;

use crate::{Fields, Folder, Input, ReadError, Record, Source};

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
    files
        .into_iter()
        .flat_map(move |file| records(Input::open(&file, Budget::DEFAULT_MEMORY), fields.clone()))
}

/// The same for a stream.
pub fn read<R: Read + Send + 'static>(
    stream: R,
    fields: &Fields,
) -> impl Iterator<Item = Result<Record, ReadError>> + use<R> {
    records(Ok(Input::new(stream, "the stream", Budget::DEFAULT_MEMORY)), fields.clone())
}

fn records(
    input: Result<Input, ReadError>,
    fields: Fields,
) -> impl Iterator<Item = Result<Record, ReadError>> {
    let (mut source, failure) = match input {
        Ok(input) => (Some(Source::new(input, fields)), None),
        Err(error) => (None, Some(Err(error))),
    };
    let blocks = std::iter::from_fn(move || source.as_mut()?.next_block().transpose());
    failure.into_iter().chain(blocks).flat_map(|block| match block {
        Ok(records) => records.into_iter().map(Ok).collect(),
        Err(error) => vec![Err(error)],
    })
}
