//! Accounting for memory before it is allocated.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, LazyLock};

use crate::Halt;

/// Leases draw on the meter in blocks, so that threads seldom touch the shared count.
const BLOCK: usize = 16 << 10;

/// The system is asked whether it has room each time that this many more blocks are in use.
const BLOCKS_PER_PROBE: usize = 256;

/// It is also asked each time that one lease has grown by this much. Once glibc cannot reserve
/// another heap for a thread, it spends a whole page on each small allocation.
const BYTES_PER_PROBE: usize = 256 << 10;

/// The room that it must have to spare, for all that is allocated until the next time.
const HEADROOM: usize = 33 << 20;

/// A limit that is slow to find is taken to allow so many blocks.
const BLOCKS_UNASKED: usize = 64;

type FindLimit = Box<dyn FnOnce() -> usize + Send>;

/// The allowance that all leases of a budget share, in blocks.
#[derive(Debug)]
pub(crate) struct Meter {
    /// So many are allowed without a look at the limit.
    surely: usize,
    limit: LazyLock<usize, FindLimit>,
    used: AtomicUsize,
    /// Whether the last refusal was the limit's, and not the system's.
    pub(crate) has_refused: AtomicBool,
}

impl Meter {
    pub(crate) fn new(bytes: usize) -> Self {
        Self { surely: bytes / BLOCK, ..Self::lazy(move || bytes) }
    }

    pub(crate) fn lazy(bytes: impl FnOnce() -> usize + Send + 'static) -> Self {
        let limit = LazyLock::new(Box::new(|| bytes() / BLOCK) as FindLimit);
        Self { surely: BLOCKS_UNASKED, limit, used: 0.into(), has_refused: false.into() }
    }

    /// Counts the blocks as used, and says whether both the limit and the system allow that.
    fn take(&self, blocks: usize) -> bool {
        let before = self.used.fetch_add(blocks, Relaxed);
        let is_due = (before + blocks) / BLOCKS_PER_PROBE > before / BLOCKS_PER_PROBE;
        self.allows(before + blocks) && (!is_due || self.has_room(blocks * BLOCK))
    }

    fn allows(&self, blocks: usize) -> bool {
        let is_allowed = blocks <= self.surely || blocks <= *self.limit;
        if !is_allowed {
            self.has_refused.store(true, Relaxed);
        }
        is_allowed
    }

    fn has_room(&self, bytes: usize) -> bool {
        let has_room = system_has_room(bytes);
        self.has_refused.fetch_and(has_room, Relaxed);
        has_room
    }
}

/// A share of a budget's memory, given back when dropped. Keep it beside the data it pays for.
#[derive(Debug)]
pub struct Lease {
    pub(crate) meter: Arc<Meter>,
    bytes: AtomicUsize,
}

impl Lease {
    pub(crate) fn new(meter: Arc<Meter>) -> Self {
        Self { meter, bytes: 0.into() }
    }

    /// Pays for `bytes` more, or fails and pays nothing.
    pub fn grow(&self, bytes: usize) -> Result<(), Halt> {
        if !self.meter.allows(bytes / BLOCK) {
            return Err(Halt::Memory);
        }
        let before = self.bytes.fetch_add(bytes, Relaxed);
        let blocks = blocks_between(before, bytes);
        let is_due = (before + bytes) / BYTES_PER_PROBE > before / BYTES_PER_PROBE;
        let is_taken = blocks == 0 || self.meter.take(blocks);
        if !is_taken || (is_due && !self.meter.has_room(bytes)) {
            self.shrink(bytes);
            return Err(Halt::Memory);
        }
        Ok(())
    }

    /// Gives back `bytes` that [`Lease::grow`] paid for.
    pub fn shrink(&self, bytes: usize) {
        let blocks = blocks_between(self.bytes.fetch_sub(bytes, Relaxed) - bytes, bytes);
        if blocks > 0 {
            self.meter.used.fetch_sub(blocks, Relaxed);
        }
    }

    /// Makes room in `items` for `more`, paying for any new capacity.
    #[inline]
    pub fn reserve<T>(&self, items: &mut Vec<T>, more: usize) -> Result<(), Halt> {
        if items.capacity() - items.len() >= more { Ok(()) } else { self.enlarge(items, more) }
    }

    #[cold]
    fn enlarge<T>(&self, items: &mut Vec<T>, more: usize) -> Result<(), Halt> {
        let before = items.capacity();
        let after = items.len().saturating_add(more).max(before + before / 2);
        // The old and the new allocation both exist while the items move.
        self.grow(after.saturating_mul(size_of::<T>()))?;
        let moved = items.try_reserve_exact(after - items.len());
        let unused = if moved.is_ok() { before } else { after };
        self.shrink(unused * size_of::<T>());
        moved.map_err(|_| Halt::Memory)
    }
}

/// An ordinary allocation aborts if it is refused, so one that can fail is tried first. It is never
/// touched, and costs only address space.
#[cold]
fn system_has_room(bytes: usize) -> bool {
    let mut probe = Vec::<u8>::new();
    let has_room = probe.try_reserve_exact(bytes.saturating_add(HEADROOM)).is_ok();
    // An unused allocation may be optimised away.
    std::hint::black_box(probe);
    has_room
}

fn blocks_between(start: usize, bytes: usize) -> usize {
    (start + bytes).div_ceil(BLOCK) - start.div_ceil(BLOCK)
}

impl Drop for Lease {
    fn drop(&mut self) {
        self.shrink(self.bytes.load(Relaxed));
    }
}

#[cfg(test)]
mod tests {
    use crate::{Budget, Halt};

    #[test]
    fn leases_share_one_allowance_and_return_it() {
        let budget = Budget::default().with_max_memory(1 << 20);
        let first = budget.lease();
        let second = budget.alone().lease();
        assert_eq!(first.grow(700 << 10), Ok(()));
        assert_eq!(second.grow(700 << 10), Err(Halt::Memory));
        assert!(budget.has_refused_memory());
        drop(first);
        assert_eq!(second.grow(1 << 20), Ok(()));
    }

    #[test]
    fn a_limit_is_found_only_for_more_than_a_megabyte() {
        let small = Budget::default().with_max_memory_from(|| unreachable!("nothing needs it"));
        assert_eq!(small.lease().grow(1 << 20), Ok(()));
        let lease = Budget::default().with_max_memory_from(|| 2 << 20).lease();
        assert_eq!((lease.grow(2 << 20), lease.grow(1)), (Ok(()), Err(Halt::Memory)));
    }

    #[test]
    fn what_the_system_refuses_is_a_limit_too() {
        let budget = Budget::default().with_max_memory(usize::MAX);
        let lease = budget.lease();
        assert_eq!(lease.grow(usize::MAX / 2), Err(Halt::Memory));
        assert!(!budget.has_refused_memory());
        assert_eq!(lease.grow(8 << 20), Ok(()));
    }

    #[test]
    fn an_absurd_reservation_fails_without_allocating() {
        let mut items = Vec::<u64>::new();
        assert_eq!(Budget::default().lease().reserve(&mut items, usize::MAX), Err(Halt::Memory));
        assert_eq!(items.capacity(), 0);
    }
}
