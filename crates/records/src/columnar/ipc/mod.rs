//! Arrow streams, and Arrow files, which are a stream between two marks.
//!
//! A file is read from its start and not from its footer, so that it needs no copy on a pipe, and
//! gives the rows before any damage.

mod frames;
mod layout;

use super::rows::Rows;
use crate::guard::{Fault, guarded};
use crate::{Fields, Record};
use frames::{FILE_MARK, Frame, Frames, MESSAGE_MARK};
use layout::Layout;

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
            if let Some(layout) = &mut self.layout
                && let Some(batch) = layout.next_batch(frames.may_have_more_dictionaries())?
            {
                self.rows.load(batch);
                continue;
            }
            match frames.next()? {
                Some(frame) => self.read(frame)?,
                // The last of the file may have come, and with it the end of all waiting.
                None if !frames.may_have_more_dictionaries()
                    && self.layout.as_ref().is_some_and(Layout::is_waiting) => {}
                None => return Ok(None),
            }
        }
    }

    fn read(&mut self, frame: Frame) -> Result<(), Fault> {
        if let Some(schema) = frames::message(&frame.head)?.header_as_schema() {
            self.layout = Some(Layout::new(schema, &mut self.rows)?);
            return Ok(());
        }
        self.layout.as_mut().ok_or_else(|| Fault::damaged("it has no schema"))?.add(frame)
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
