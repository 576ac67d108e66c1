//! How many threads and how much memory the searches get, from the options and the system.

use countdown_api::Budget;

use crate::system::Limits;

const USUAL_MEMORY: u64 = 4 << 30;

/// What the program needs besides its searches' data: code, buffers and each thread's stack.
const BASE_MEMORY: usize = 8 << 20;
const THREAD_MEMORY: usize = 128 << 10;

/// glibc reserves up to this much address space for a thread's heap, and crawls if it cannot.
const THREAD_SPACE: usize = 128 << 20;

/// `None` asks for the default.
pub(crate) fn budget(threads: Option<usize>, max_memory: Option<usize>, limits: &Limits) -> Budget {
    let mut budget = threads.into_iter().fold(Budget::default(), Budget::with_threads);
    if let Some(space) = limits.address_space {
        let affordable = budget.threads().min(space / THREAD_SPACE);
        budget = budget.with_threads(affordable);
    }
    let usual = usize::try_from(USUAL_MEMORY).unwrap_or(usize::MAX);
    // A container kills without warning, and holds other processes too.
    let allowed = limits.memory.map_or(usual, |limit| usual.min(limit - limit / 8));
    let cap = max_memory.unwrap_or(allowed);
    // The allocator keeps some freed memory too.
    let overhead = BASE_MEMORY + cap / 16 + threads.unwrap_or(0) * THREAD_MEMORY;
    budget.with_max_memory(cap.saturating_sub(overhead).max(cap / 4))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_default_keeps_within_the_system_and_an_option_overrides_it() {
        let small = Limits { address_space: Some(200 << 20), memory: Some(200 << 20) };
        let fits = |budget: Budget, megabytes: usize| budget.lease().grow(megabytes << 20).is_ok();
        assert!(fits(budget(None, None, &small), 150));
        assert!(!fits(budget(None, None, &small), 180));
        assert!(fits(budget(None, Some(1 << 30), &small), 300));
        assert_eq!(budget(Some(8), None, &small).threads(), 1);
    }
}
