//! Arrow streams, and Arrow files, which end with a footer that says where their batches are.

mod wide;

use std::fs::File;
use std::io::{self, BufRead, BufReader};
use std::sync::Arc;

use arrow_buffer::Buffer;
use arrow_ipc::Block;
use arrow_ipc::reader::{FileDecoder, StreamReader, read_footer_length};
use arrow_schema::ArrowError;

use super::fault::{CUT_SHORT, Fallible, Fault, bytes_at, check_alone, check_size};
use super::rows::{Batch, records};
use super::shape::Plan;
use crate::Fields;
use crate::signature::ARROW_FILE;
use crate::watched::{Stream, patiently};

/// A file ends with the length of its footer, and its mark.
const TAIL: u64 = 10;

pub(super) fn file(file: File, fields: Fields) -> Result<Fallible, Fault> {
    let footer_end = file.metadata()?.len().checked_sub(TAIL).ok_or(CUT_SHORT)?;
    let tail = bytes_at(&file, footer_end, TAIL)?.try_into().map_err(|_| CUT_SHORT)?;
    let length = read_footer_length(tail).map_err(|_| CUT_SHORT)? as u64;
    let bytes = bytes_at(&file, footer_end.checked_sub(length).ok_or(CUT_SHORT)?, length)?;
    let footer = wide::footer(&bytes)?;
    let [dictionaries, batches] = [footer.dictionaries(), footer.recordBatches()]
        .map(|blocks| Vec::from_iter(blocks.into_iter().flatten().copied()));
    let end = |block: &Block| (block.offset() as u64).saturating_add(length_of(block));
    check_alone(
        &file,
        ARROW_FILE,
        dictionaries.iter().chain(&batches).map(end).max().unwrap_or(0),
    )?;

    let schema = wide::schema(&bytes)?;
    let Plan { shape, columns, .. } = Plan::new(schema.fields(), &fields)?;
    let mut decoder = FileDecoder::new(Arc::new(schema), footer.version()).with_projection(columns);
    for block in &dictionaries {
        decoder.read_dictionary(block, &read_block(&file, block)?)?;
    }
    let read = move |block: Block| {
        let batch = decoder.read_record_batch(&block, &read_block(&file, &block)?)?;
        Ok((batch.ok_or("a batch is missing")?, Arc::clone(&shape)))
    };
    Ok(records(batches.into_iter().map(read), fields))
}

fn length_of(block: &Block) -> u64 {
    (block.bodyLength() as u64).saturating_add(block.metaDataLength() as u64)
}

fn read_block(file: &File, block: &Block) -> Result<Buffer, Fault> {
    check_size("a batch", length_of(block))?;
    Ok(bytes_at(file, block.offset() as u64, length_of(block))?.into())
}

/// One stream, or several that were joined.
pub(super) fn stream(stream: Stream, fields: Fields) -> Fallible {
    let mut streams =
        Streams { unread: BufReader::new(stream), present: None, fields: fields.clone() };
    records(std::iter::from_fn(move || streams.batch().transpose()), fields)
}

struct Streams {
    /// The bytes, while no stream is being read.
    unread: BufReader<Stream>,
    present: Option<(StreamReader<BufReader<Stream>>, Plan)>,
    fields: Fields,
}

impl Streams {
    fn batch(&mut self) -> Result<Option<Batch>, Fault> {
        loop {
            if let Some((reader, plan)) = &mut self.present {
                if let Some(batch) = reader.next() {
                    return Ok(Some((
                        batch.map_err(in_words)?.project(&plan.columns)?,
                        Arc::clone(&plan.shape),
                    )));
                }
                std::mem::swap(&mut self.unread, reader.get_mut());
            }
            match patiently(|| Ok(self.unread.fill_buf()?.first().copied()))? {
                None => return Ok(None),
                Some(0xFF) => {}
                Some(_) => {
                    return Err(
                        "more follows its end; name files that were joined one by one".into()
                    );
                }
            }
            let bytes = std::mem::replace(&mut self.unread, BufReader::new(Box::new(io::empty())));
            let reader = StreamReader::try_new(bytes, None).map_err(in_words)?;
            let plan = Plan::new(reader.schema().fields(), &self.fields)?;
            self.present = Some((reader, plan));
        }
    }
}

fn in_words(error: ArrowError) -> Fault {
    match error {
        ArrowError::IoError(_, cause) if cause.kind() == io::ErrorKind::UnexpectedEof => {
            CUT_SHORT.into()
        }
        other => other.into(),
    }
}
