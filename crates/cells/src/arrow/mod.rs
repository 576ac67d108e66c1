//! Arrow streams, and Arrow files, which are a stream between two marks.
//!
//! A file is read from its start and not from its footer, so that it needs no copy on a pipe, and
//! gives the rows before any damage.

mod frames;
mod layout;
mod schema;

use crate::fault::caught;
use crate::{Batch, Batches, Fault, Part};
use frames::Frames;
use layout::Layout;

/// An Arrow stream or file, whose bytes are fed to it as they come.
#[derive(Default)]
pub struct ArrowFile {
    frames: Frames,
    layout: Option<Layout>,
}

impl ArrowFile {
    /// Takes the next bytes of the file. None follow the last.
    pub fn feed(&mut self, bytes: &[u8], is_last: bool) {
        self.frames.push(bytes, is_last);
    }

    fn read(&mut self) -> Result<Option<Part>, Fault> {
        loop {
            if let Some(layout) = &mut self.layout
                && let Some(batch) = layout.next_batch(self.frames.may_have_more_dictionaries())?
            {
                return Ok(Some(Part::Rows(Batch::new(batch))));
            }
            let Some(frame) = self.frames.next()? else {
                // The last of the file may have come, and with it the end of all waiting.
                let is_waiting = self.layout.as_ref().is_some_and(Layout::is_waiting);
                if is_waiting && !self.frames.may_have_more_dictionaries() {
                    continue;
                }
                return Ok(None);
            };
            if frames::message(&frame.head)?.header_as_schema().is_some() {
                let (layout, shape) = Layout::new(schema::read(&frame.head)?);
                self.layout = Some(layout);
                return Ok(Some(Part::Shape(shape)));
            }
            self.layout.as_mut().ok_or_else(|| Fault::damaged("it has no schema"))?.add(frame)?;
        }
    }
}

impl Batches for ArrowFile {
    fn next_part(&mut self) -> Result<Option<Part>, Fault> {
        caught(|| self.read())
    }

    fn choose(&mut self, columns: &[usize]) {
        if let Some(layout) = &mut self.layout {
            layout.choose(columns);
        }
    }
}
