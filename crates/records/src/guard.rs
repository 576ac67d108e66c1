//! What the readers that call a library share. Above all, a library that panics on a damaged file
//! gives an error instead.

use std::cell::Cell;
use std::fmt::Display;
use std::panic::{self, AssertUnwindSafe};

use crate::{Fields, RecordError};

/// Rows are handed out this many at a time, or until they have taken this many bytes.
pub(crate) const BLOCK_ROWS: usize = 1024;
pub(crate) const BLOCK_BYTES: usize = 4 << 20;

thread_local!(static IS_GUARDED: Cell<bool> = const { Cell::new(false) });

/// Whether a panic on this thread would now become a bad record.
///
/// The panic hook belongs to the program, which can ask this so as to print nothing.
pub fn catches_panics() -> bool {
    IS_GUARDED.get()
}

/// Why a whole file, or the rest of it, cannot be read.
pub(crate) enum Fault {
    Damaged(String),
    /// The file is sound, but is not what the options ask for.
    Unsuitable(RecordError),
}

impl Fault {
    pub(crate) fn damaged(cause: impl Display) -> Self {
        Fault::Damaged(cause.to_string())
    }
}

impl From<RecordError> for Fault {
    fn from(error: RecordError) -> Self {
        Fault::Unsuitable(error)
    }
}

/// Fails if the records are asked for at a path, in a file of this `kind`.
pub(crate) fn refuse_records(fields: &Fields, kind: &str) -> Result<(), RecordError> {
    match fields.records {
        Some(_) => Err(RecordError::Fields(format!("--records is for JSON, but this is {kind}"))),
        None => Ok(()),
    }
}

/// Runs `work` on a file of some `kind`, such as "Arrow file".
pub(crate) fn guarded<T>(
    kind: &str,
    work: impl FnOnce() -> Result<T, Fault>,
) -> Result<T, RecordError> {
    caught(work).map_err(|fault| match fault {
        Fault::Unsuitable(error) => error,
        Fault::Damaged(cause) => {
            RecordError::Malformed(format!("the {kind} cannot be read: {cause:.200}"))
        }
    })
}

pub(crate) fn caught<T>(work: impl FnOnce() -> Result<T, Fault>) -> Result<T, Fault> {
    let was_guarded = IS_GUARDED.replace(true);
    let outcome = panic::catch_unwind(AssertUnwindSafe(work));
    IS_GUARDED.set(was_guarded);
    outcome.unwrap_or_else(|_| Err(Fault::damaged("it is damaged")))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_becomes_an_error() {
        let outcome: Result<(), _> = guarded("Parquet file", || {
            assert!(!catches_panics(), "out of bounds");
            Ok(())
        });
        let message = outcome.unwrap_err().to_string();
        assert_eq!(message, "the Parquet file cannot be read: it is damaged");
        assert!(!catches_panics());
    }
}
