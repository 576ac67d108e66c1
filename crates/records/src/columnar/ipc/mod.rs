//! Arrow streams, and Arrow files, which are a stream between two marks.
//!
//! A file is read from its start and not from its footer, so that it needs no copy on a pipe, and
//! gives the rows before any damage.

mod frames;

use std::collections::HashMap;

use arrow_array::ArrayRef;
use arrow_buffer::Buffer;
use arrow_ipc::convert::try_fb_to_schema;
use arrow_ipc::reader::{read_dictionary, read_record_batch};
use arrow_schema::SchemaRef;

use super::rows::Rows;
use crate::guard::{Fault, guarded};
use crate::{Fields, Record};
use frames::{FILE_MARK, Frame, Frames, MESSAGE_MARK, MOST_BATCH_BYTES, too_large};

/// A column of nulls takes no bytes, so a batch could otherwise claim any number of rows.
const MOST_BATCH_ROWS: i64 = 1 << 26;

/// Turns the bytes of an Arrow stream or file into blocks of [`Record`]s, one batch at a time.
///
/// As an iterator it gives the blocks that the bytes so far complete. A file that is damaged, or
/// lacks a field, ends with one bad record that says so.
pub struct ArrowReader {
    /// `None` once the file has ended.
    frames: Option<Frames>,
    layout: Option<Layout>,
    rows: Rows,
}

/// What a schema, and the dictionaries after it, say of the batches.
struct Layout {
    schema: SchemaRef,
    needed: Vec<usize>,
    dictionaries: HashMap<i64, ArrayRef>,
    /// What all the dictionaries expand to, since they are kept.
    dictionary_bytes: HashMap<i64, usize>,
}

impl ArrowReader {
    /// The bytes that an Arrow file, and an Arrow stream, start with.
    pub const SIGNATURES: [&[u8]; 2] = [FILE_MARK, MESSAGE_MARK];

    /// A reader at the start of a file.
    pub fn new(fields: Fields) -> Self {
        Self { frames: Some(Frames::default()), layout: None, rows: Rows::new(fields) }
    }

    /// Takes the next bytes of the file. None follow the last.
    pub fn feed(&mut self, bytes: &[u8], is_last: bool) {
        if let Some(frames) = &mut self.frames {
            frames.push(bytes, is_last);
        }
    }

    /// Whether no more records will come, whatever is fed.
    pub fn has_failed(&self) -> bool {
        self.frames.is_none()
    }

    fn block(&mut self) -> Result<Option<Vec<Record>>, Fault> {
        loop {
            let Some(frames) = &mut self.frames else { return Ok(None) };
            if let Some(records) = self.rows.block() {
                return Ok(Some(records));
            }
            match frames.next()? {
                Some(frame) => self.read(&frame)?,
                None => return Ok(None),
            }
        }
    }

    fn read(&mut self, frame: &Frame) -> Result<(), Fault> {
        let message = frames::message(&frame.head)?;
        let version = message.version();
        if let Some(schema) = message.header_as_schema() {
            if !schema.endianness().equals_to_target_endianness() {
                return Err(Fault::damaged("its bytes are in the other order"));
            }
            let schema = try_fb_to_schema(schema).map_err(Fault::damaged)?;
            let places = self.rows.plan(schema.fields())?;
            let mut needed = Vec::from_iter(places.iter().map(|place| place.column));
            needed.sort_unstable();
            needed.dedup();
            self.layout = Some(Layout {
                schema: schema.into(),
                needed,
                dictionaries: HashMap::new(),
                dictionary_bytes: HashMap::new(),
            });
            return Ok(());
        }
        let layout = self.layout.as_mut().ok_or_else(|| Fault::damaged("it has no schema"))?;
        if let Some(batch) = message.header_as_record_batch() {
            expanded_size(batch, &frame.body)?;
            let schema = SchemaRef::clone(&layout.schema);
            let needed = Some(&layout.needed[..]);
            let batch = read_record_batch(
                &frame.body,
                batch,
                schema,
                &layout.dictionaries,
                needed,
                &version,
            );
            self.rows.load(batch.map_err(Fault::damaged)?);
        } else if let Some(dictionary) = message.header_as_dictionary_batch() {
            let data = dictionary.data().ok_or_else(|| Fault::damaged("a dictionary is empty"))?;
            let size = layout.dictionary_bytes.entry(dictionary.id()).or_default();
            *size =
                expanded_size(data, &frame.body)? + if dictionary.isDelta() { *size } else { 0 };
            if layout.dictionary_bytes.values().sum::<usize>() > MOST_BATCH_BYTES {
                return Err(too_large());
            }
            read_dictionary(
                &frame.body,
                dictionary,
                &layout.schema,
                &mut layout.dictionaries,
                &version,
            )
            .map_err(Fault::damaged)?;
        } else {
            return Err(Fault::damaged("it has a message that is no part of a table"));
        }
        Ok(())
    }
}

impl Iterator for ArrowReader {
    type Item = Vec<Record>;

    fn next(&mut self) -> Option<Vec<Record>> {
        guarded("Arrow file", || self.block()).unwrap_or_else(|error| {
            self.frames = None;
            Some(self.rows.ending(error))
        })
    }
}

/// The size of a batch, unless it is too large. The library holds each buffer to the size that it
/// claims in its first eight bytes, but sets no limit on that.
fn expanded_size(batch: arrow_ipc::RecordBatch<'_>, body: &Buffer) -> Result<usize, Fault> {
    if !(0..=MOST_BATCH_ROWS).contains(&batch.length()) {
        return Err(Fault::damaged(format_args!("a batch has more than {MOST_BATCH_ROWS} rows")));
    }
    let mut size = 0usize;
    for buffer in batch.buffers().into_iter().flatten() {
        let bytes = usize::try_from(buffer.offset()).ok().and_then(|start| body.get(start..));
        let claim = match bytes.and_then(<[u8]>::first_chunk) {
            Some(&claim) if batch.compression().is_some() && buffer.length() > 0 => {
                i64::from_le_bytes(claim).max(buffer.length())
            }
            _ => buffer.length(),
        };
        size = size.saturating_add(usize::try_from(claim).unwrap_or(usize::MAX));
    }
    if size > MOST_BATCH_BYTES { Err(too_large()) } else { Ok(size) }
}
