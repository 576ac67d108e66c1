//! Why a file cannot be read. A library that panics on a damaged file gives that instead.

use std::cell::Cell;
use std::fmt::Display;
use std::panic::{self, AssertUnwindSafe};

thread_local!(static IS_GUARDED: Cell<bool> = const { Cell::new(false) });

/// Whether a panic on this thread would now become a [`Fault`].
///
/// The panic hook belongs to the program, which can ask this so as to print nothing.
pub fn catches_panics() -> bool {
    IS_GUARDED.get()
}

/// Why a whole file, or the rest of it, cannot be read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Fault {
    /// It is damaged, or past a limit. The text says how.
    #[error("{0}")]
    Damaged(String),
    /// A zip archive of something else.
    #[error("it is no workbook")]
    NotAWorkbook,
    /// A workbook lacks the sheet that is asked for.
    #[error("there is no sheet '{wanted}': the sheets are {}", quoted(sheets))]
    NoSheet {
        /// The name asked for.
        wanted: String,
        /// The names that it has.
        sheets: Vec<String>,
    },
}

fn quoted(names: &[String]) -> String {
    Vec::from_iter(names.iter().map(|name| format!("'{name:.40}'"))).join(", ")
}

impl Fault {
    pub(crate) fn damaged(cause: impl Display) -> Self {
        Fault::Damaged(cause.to_string())
    }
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
        let outcome = caught(|| {
            assert!(!catches_panics(), "out of bounds");
            Ok(())
        });
        assert_eq!(outcome, Err(Fault::damaged("it is damaged")));
        assert!(!catches_panics());
    }
}
