//! From the messages after a schema to record batches.

use std::collections::{HashMap, VecDeque};

use arrow_array::{ArrayRef, RecordBatch};
use arrow_buffer::Buffer;
use arrow_ipc::reader::{read_dictionary, read_record_batch};
use arrow_schema::{Schema, SchemaRef};

use super::frames::{Frame, MOST_BATCH_BYTES, message, too_large};
use crate::batch::{Place, Shape};
use crate::{Cell, Fault};

/// A column of nulls takes no bytes, so a batch could otherwise claim any number of rows.
const MOST_BATCH_ROWS: i64 = 1 << 26;

pub(super) struct Layout {
    schema: SchemaRef,
    places: Vec<Place>,
    needed: Vec<usize>,
    dictionaries: HashMap<i64, ArrayRef>,
    /// What each dictionary expands to, since they are all kept.
    dictionary_bytes: HashMap<i64, usize>,
    /// The batches not yet read. In a file, their dictionaries may come after them.
    waiting: VecDeque<Frame>,
    waiting_bytes: usize,
    /// The first of those failed, and no dictionary has come since.
    is_stuck: bool,
}

impl Layout {
    /// The layout of a schema, and its shape.
    pub(super) fn new(schema: Schema) -> (Self, Cell<'static>) {
        let Shape { row, places } = Shape::of(schema.fields());
        let layout = Self {
            schema: schema.into(),
            places,
            needed: Vec::new(),
            dictionaries: HashMap::new(),
            dictionary_bytes: HashMap::new(),
            waiting: VecDeque::new(),
            waiting_bytes: 0,
            is_stuck: false,
        };
        (layout, row)
    }

    pub(super) fn choose(&mut self, columns: &[usize]) {
        let places = columns.iter().filter_map(|&column| self.places.get(column));
        self.needed = places.map(|place| place.column).collect();
        self.needed.sort_unstable();
        self.needed.dedup();
    }

    /// Takes a batch or a dictionary.
    pub(super) fn add(&mut self, frame: Frame) -> Result<(), Fault> {
        let head = message(&frame.head)?;
        let Some(dictionary) = head.header_as_dictionary_batch() else {
            self.waiting_bytes += frame.len();
            self.waiting.push_back(frame);
            let is_too_much = self.is_stuck && self.waiting_bytes > MOST_BATCH_BYTES;
            return if is_too_much { Err(too_large()) } else { Ok(()) };
        };
        let data = dictionary.data().ok_or_else(|| Fault::damaged("a dictionary is empty"))?;
        let size = self.dictionary_bytes.entry(dictionary.id()).or_default();
        let kept = if dictionary.isDelta() { *size } else { 0 };
        *size = kept + expanded_size(data, &frame.body)?;
        if self.dictionary_bytes.values().sum::<usize>() > MOST_BATCH_BYTES {
            return Err(too_large());
        }
        self.is_stuck = false;
        read_dictionary(
            &frame.body,
            dictionary,
            &self.schema,
            &mut self.dictionaries,
            &head.version(),
        )
        .map_err(Fault::damaged)
    }

    pub(super) fn is_waiting(&self) -> bool {
        !self.waiting.is_empty()
    }

    /// The next batch, unless it `may_wait` for a dictionary and cannot be read yet.
    pub(super) fn next_batch(&mut self, may_wait: bool) -> Result<Option<RecordBatch>, Fault> {
        let Some(frame) = self.waiting.front().filter(|_| !(self.is_stuck && may_wait)) else {
            return Ok(None);
        };
        let head = message(&frame.head)?;
        let batch = head.header_as_record_batch();
        let batch =
            batch.ok_or_else(|| Fault::damaged("it has a message that is no part of a table"))?;
        expanded_size(batch, &frame.body)?;
        let schema = SchemaRef::clone(&self.schema);
        let needed = Some(&self.needed[..]);
        match read_record_batch(
            &frame.body,
            batch,
            schema,
            &self.dictionaries,
            needed,
            &head.version(),
        ) {
            Ok(batch) => {
                self.waiting_bytes -= frame.len();
                self.waiting.pop_front();
                Ok(Some(batch))
            }
            Err(_) if may_wait => {
                self.is_stuck = true;
                Ok(None)
            }
            Err(error) => Err(Fault::damaged(error)),
        }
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
