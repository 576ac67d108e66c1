//! What a running search must keep an eye on, and where it reports its work.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

// The standard clock, except in a browser, where that one panics.
use web_time::Instant;

use crate::Halt;

#[derive(Clone, Debug, Default)]
pub(crate) struct Watch {
    pub(crate) deadline: Option<Instant>,
    pub(crate) cancel: Option<Arc<AtomicBool>>,
    pub(crate) work: Arc<AtomicU64>,
}

impl Watch {
    pub(crate) fn check(&self) -> Result<(), Halt> {
        if self.cancel.as_ref().is_some_and(|flag| flag.load(Relaxed)) {
            Err(Halt::Cancelled)
        } else if self.deadline.is_some_and(|deadline| Instant::now() >= deadline) {
            Err(Halt::Timeout)
        } else {
            Ok(())
        }
    }
}
