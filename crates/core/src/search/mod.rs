//! The pieces that algorithms are built from.

mod bag;
mod crew;
mod fold;
mod inverse;
mod lease;
mod pacer;
mod sharing;
mod sort;
mod term;
mod watch;

use std::sync::{Mutex, MutexGuard, PoisonError};

pub use crate::normal::{NormalForm, is_padded};
pub use bag::{Bag, TileSet};
pub(crate) use crew::Crew;
pub use fold::fold;
pub use inverse::{Move, Window};
pub use lease::Lease;
pub(crate) use lease::Meter;
pub use pacer::Pacer;
pub use sort::sort;
pub use term::{Term, useful_step};
pub(crate) use watch::Watch;

/// Locks a mutex even if its last holder panicked: that panic is already on its way to the caller.
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
