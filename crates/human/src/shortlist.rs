//! Keeping the most natural of many solutions.

use std::cmp::Ordering;
use std::collections::BinaryHeap;

use countdown_core::search::Lease;
use countdown_core::{Budget, Halt, Solution};

/// A solution and its score. The more natural is the less, and of equals the simpler.
struct Scored {
    score: f64,
    solution: Solution,
}

impl Ord for Scored {
    fn cmp(&self, other: &Self) -> Ordering {
        let simplicity = |scored: &Self| {
            let expr = scored.solution.expr();
            (expr.tile_count(), expr.largest_step())
        };
        (other.score.total_cmp(&self.score))
            .then_with(|| simplicity(self).cmp(&simplicity(other)))
            .then_with(|| self.solution.cmp(&other.solution))
    }
}

impl PartialOrd for Scored {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Scored {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Scored {}

pub(crate) struct Shortlist {
    /// The least natural is on top.
    kept: BinaryHeap<Scored>,
    wanted: u64,
    lease: Lease,
}

impl Shortlist {
    pub(crate) fn new(wanted: u64, budget: &Budget) -> Self {
        Self { kept: BinaryHeap::new(), wanted, lease: budget.lease() }
    }

    pub(crate) fn offer(&mut self, score: f64, solution: Solution) -> Result<(), Halt> {
        let scored = Scored { score, solution };
        if (self.kept.len() as u64) < self.wanted {
            // A heap that is doubling holds three slots for each entry.
            self.lease.grow(scored.solution.expr().heap_bytes() + 3 * size_of::<Scored>())?;
            self.kept.try_reserve(1).map_err(|_| Halt::Memory)?;
            self.kept.push(scored);
        } else if let Some(mut least_natural) = self.kept.peek_mut()
            && scored < *least_natural
        {
            *least_natural = scored;
        }
        Ok(())
    }

    /// Passes on those kept, most natural first, and says how many they were.
    pub(crate) fn pass_on(self, emit: &mut impl FnMut(Solution)) -> u64 {
        let mut kept = self.kept.into_vec();
        kept.sort_unstable();
        let count = kept.len() as u64;
        kept.into_iter().for_each(|scored| emit(scored.solution));
        count
    }
}
