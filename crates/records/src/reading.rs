//! What the readers of all formats have in common.

use crate::input::{Input, ReadError};
use crate::{Record, RecordError};

/// The reader of one format.
pub(crate) trait ReadRecords: Send {
    /// The next records, perhaps none. It takes at most one event from the input, so it never waits
    /// for long. `None` is the end.
    fn next_block(&mut self, input: &mut Input) -> Result<Option<Vec<Record>>, ReadError>;

    /// The last records, when the rest of the file cannot be had for some `cause`.
    fn abandon(self: Box<Self>, cause: String) -> Vec<Record> {
        vec![Record::bad(1, RecordError::Malformed(cause))]
    }
}
