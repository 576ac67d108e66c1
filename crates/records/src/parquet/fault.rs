//! Whatever goes wrong inside the `parquet` crate, a panic too, as one error.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

use parquet::errors::ParquetError;

use crate::RecordError;

thread_local!(static IS_GUARDED: Cell<bool> = const { Cell::new(false) });

/// Runs `work`. A panic in it prints nothing and becomes an error.
pub(super) fn guarded<T, E: From<Panicked>>(work: impl FnOnce() -> Result<T, E>) -> Result<T, E> {
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let usual = panic::take_hook();
        panic::set_hook(Box::new(move |panic| {
            if !IS_GUARDED.get() {
                usual(panic);
            }
        }));
    });
    let was_guarded = IS_GUARDED.replace(true);
    let outcome = panic::catch_unwind(AssertUnwindSafe(work));
    IS_GUARDED.set(was_guarded);
    outcome.unwrap_or_else(|_| Err(Panicked.into()))
}

pub(super) struct Panicked;

impl From<Panicked> for ParquetError {
    fn from(_: Panicked) -> Self {
        fault("it is damaged")
    }
}

impl From<Panicked> for RecordError {
    fn from(panicked: Panicked) -> Self {
        damaged(panicked.into())
    }
}

pub(super) fn fault(cause: impl Into<String>) -> ParquetError {
    ParquetError::General(cause.into())
}

pub(super) fn damaged(error: ParquetError) -> RecordError {
    let cause = match error {
        ParquetError::General(cause) => cause,
        other => other.to_string(),
    };
    RecordError::Malformed(format!("the Parquet file cannot be read: {cause:.200}"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_becomes_an_error() {
        let outcome: Result<(), RecordError> = guarded(|| panic!("out of bounds"));
        assert_eq!(
            outcome.unwrap_err().to_string(),
            "the Parquet file cannot be read: it is damaged"
        );
    }
}
