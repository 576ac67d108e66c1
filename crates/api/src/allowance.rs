//! How many threads and how much memory the searches get, from a user's wishes and the system.

use countdown_core::Budget;

use crate::system;

/// What a program needs besides its searches' data: code, buffers and each thread's stack.
const BASE_MEMORY: usize = 8 << 20;
const THREAD_MEMORY: usize = 128 << 10;

/// glibc reserves up to this much address space for a thread's heap, and crawls if it cannot.
const THREAD_SPACE: usize = 128 << 20;

/// What a user lets a program spend. `None` asks for the default.
///
/// ```
/// let mut allowance = countdown_api::Allowance::default();
/// allowance.max_memory = Some(64 << 20);
/// assert!(allowance.budget().lease().grow(64 << 20).is_err());
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Allowance {
    /// The default is one for each CPU.
    pub threads: Option<usize>,
    /// Bytes for the whole program. The default is [`Budget::DEFAULT_MEMORY`], or
    /// [`Allowance::system_memory`] if that is less.
    pub max_memory: Option<usize>,
}

impl Allowance {
    /// The most threads that may be asked for.
    pub const MOST_THREADS: usize = 1024;

    /// The least memory that may be asked for.
    pub const LEAST_MEMORY: usize = 1 << 20;

    /// The bytes that are safe to use under a container's limit or a `ulimit`, if there is one.
    pub fn system_memory() -> Option<usize> {
        system::memory().map(safe_share)
    }

    /// The bytes for the whole program.
    pub fn memory(self) -> usize {
        self.memory_within(system::memory)
    }

    fn memory_within(self, system: fn() -> Option<usize>) -> usize {
        let allowed = || system().map_or(usize::MAX, safe_share);
        self.max_memory.unwrap_or_else(|| allowed().min(Budget::DEFAULT_MEMORY))
    }

    /// The limits for searches. They leave room for the rest of the program.
    pub fn budget(self) -> Budget {
        self.within(system::address_space(), system::memory)
    }

    fn within(self, address_space: Option<usize>, memory: fn() -> Option<usize>) -> Budget {
        let mut budget = Budget::default();
        if let Some(threads) = self.threads {
            budget = budget.with_threads(threads);
        }
        if let Some(space) = address_space {
            let affordable = budget.threads().min(space / THREAD_SPACE);
            budget = budget.with_threads(affordable);
        }
        let for_data = move || {
            let cap = self.memory_within(memory);
            let stacks = self.threads.unwrap_or(0).saturating_mul(THREAD_MEMORY);
            let kept_by_allocator = cap / 16;
            cap.saturating_sub(BASE_MEMORY + kept_by_allocator).saturating_sub(stacks).max(cap / 4)
        };
        match self.max_memory {
            Some(_) => budget.with_max_memory(for_data()),
            None => budget.with_max_memory_from(for_data),
        }
    }
}

/// A container kills without warning, and holds other processes too.
fn safe_share(limit: usize) -> usize {
    limit - limit / 8
}

#[cfg(test)]
mod tests {
    use super::*;

    const SMALL: Option<usize> = Some(200 << 20);

    fn fits(allowance: Allowance, megabytes: usize) -> bool {
        allowance.within(SMALL, || SMALL).lease().grow(megabytes << 20).is_ok()
    }

    #[test]
    fn the_default_keeps_within_the_system_and_a_wish_overrides_it() {
        assert!(fits(Allowance::default(), 150));
        assert!(!fits(Allowance::default(), 180));
        assert!(fits(Allowance { max_memory: Some(1 << 30), threads: None }, 300));
    }

    #[test]
    fn threads_need_address_space() {
        let eight = Allowance { threads: Some(8), max_memory: None };
        assert_eq!(eight.within(SMALL, || SMALL).threads(), 1);
        assert_eq!(eight.within(None, || None).threads(), 8);
    }
}
