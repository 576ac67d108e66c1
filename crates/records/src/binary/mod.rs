//! Parquet, Arrow and workbooks, through their libraries.
//!
//! The sizes that a file declares are checked, but a library believes the rest of what it says. So
//! a file that lies can take any memory or stack, and a program reads these through a [`Guard`](crate::Guard).

mod arrow;
mod fault;
mod parquet;
mod rows;
mod scalar;
mod shape;
mod value;
mod workbook;

use std::fs::File;
use std::io::{self, Read, Seek};

use crate::guard::Order;
use crate::record::Blocks;
use crate::signature::Kind;
use crate::watched::Stream;
use crate::{Fields, Input, Limits, RecordError, Setting};
use fault::{Fallible, Fault, until_fault};

/// A small gzip file could otherwise fill the disk.
const MOST_COPIED_BYTES: u64 = 16 << 30;

/// The records of an `input` of this `kind`, whose unpacked bytes are the `stream`.
pub(crate) fn read(
    kind: Kind,
    stream: Stream,
    input: &Input,
    fields: Fields,
    limits: &Limits,
) -> io::Result<Blocks> {
    let format = match kind {
        Kind::Parquet => "Parquet",
        Kind::Workbook => "a workbook",
        _ => "Arrow",
    };
    let failure = format!("{} cannot be read as {format}", input.name);
    // Where no process can be started, as under an emulator, the file is still read.
    if let Some(guard) = &limits.guard
        && let Ok(process) = guard.process(&limits.budget)
    {
        // A path to one of our descriptors, such as `/dev/stdin`, would lead elsewhere from there.
        let path = input
            .regular_file
            .as_ref()
            .and_then(|path| path.canonicalize().ok())
            .filter(|path| !path.starts_with("/dev/fd"));
        let order = Order {
            fields,
            name: input.name.clone(),
            max_memory: limits.max_memory,
            path: path.map(Into::into),
        };
        let blocks = guard.read(process, &order, stream)?;
        return Ok(until_fault(failure, Box::new(blocks.map(|block| Ok(block?)))));
    }
    limits.budget.check().map_err(io::Error::other)?;
    let open: Box<dyn FnOnce() -> Result<Fallible, Fault> + Send> = if fields.records.is_some() {
        let problem =
            format!("{} is for JSON, but this is {format}", fields.name_of(Setting::Records));
        Box::new(|| Err(RecordError::Fields(problem).into()))
    } else if kind == Kind::ArrowStream {
        Box::new(|| Ok(arrow::stream(stream, fields)))
    } else {
        let file = whole(kind, stream, input)?;
        Box::new(move || match kind {
            Kind::Parquet => parquet::read(file, fields),
            Kind::Workbook => workbook::read(&file, fields),
            _ => arrow::file(file, fields),
        })
    };
    let blocks = std::iter::once_with(open)
        .flat_map(|opened| opened.unwrap_or_else(|fault| Box::new(std::iter::once(Err(fault)))));
    Ok(until_fault(failure, Box::new(blocks)))
}

/// A file that can be read from its end: the input itself, or a copy if that is a pipe or is compressed.
fn whole(kind: Kind, stream: Stream, input: &Input) -> io::Result<File> {
    if let Some(path) = &input.regular_file {
        let file = File::open(path)?;
        let mut start = Vec::new();
        (&file).take(8).read_to_end(&mut start)?;
        if Kind::of(&start) == Some(kind) {
            return Ok(file);
        }
    }
    let cannot_copy = |error| io::Error::other(format!("it needs a temporary file: {error}"));
    let mut copy = tempfile::tempfile().map_err(cannot_copy)?;
    if io::copy(&mut stream.take(MOST_COPIED_BYTES), &mut copy)? == MOST_COPIED_BYTES {
        return Err(io::Error::other("it is too large to copy; name the file itself, unpacked"));
    }
    copy.rewind()?;
    Ok(copy)
}
