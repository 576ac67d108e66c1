//! The algorithms that try every candidate. Each is only an order of walking through them.

mod candidate;
pub(crate) mod gray;
pub(crate) mod gray_heap;
pub(crate) mod heap;
mod judge;
mod lexicographic;
pub(crate) mod naive;
pub(crate) mod recursive;
mod residue;
pub(crate) mod simd;

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use countdown_core::{Budget, Halt};

use crate::Hand;
use crate::search::{Count, Emit, Method};
use judge::{Card, Judge, Wanted};

/// A task orders at least this many cards itself: fewer are not worth a thread.
const FEWEST_FREE: usize = 6;

/// Fixing this many cards makes hundreds of tasks.
const MOST_FIXED: usize = 3;

/// The candidates that start with the first `fixed` of `cards`. The others are in order of place.
pub(crate) struct Task {
    cards: Vec<Card>,
    fixed: usize,
}

/// Shows the judge every candidate of a task.
type Walk = fn(Task, &mut Judge<'_, '_>) -> Result<(), Halt>;

pub(crate) struct Brute(pub(crate) Walk);

impl Brute {
    /// Returns how many candidates worked, and what stopped the search, if anything.
    fn run(&self, hand: &Hand, budget: &Budget, wanted: Wanted<'_>) -> (u64, Result<(), Halt>) {
        let total = AtomicU64::new(0);
        let outcome = budget.for_each(tasks(hand), |task, pacer| {
            let mut judge = Judge::new(hand, wanted, pacer);
            let outcome = self.0(task, &mut judge);
            total.fetch_add(judge.count(), Relaxed);
            outcome
        });
        (total.into_inner(), outcome)
    }
}

impl Method for Brute {
    fn find(&self, hand: &Hand, budget: &Budget, emit: Emit<'_>) -> Result<(), Halt> {
        self.run(hand, budget, Wanted::Any(emit)).1
    }

    fn list(&self, hand: &Hand, budget: &Budget, emit: Emit<'_>) -> Result<(), Halt> {
        self.run(hand, budget, Wanted::Different(emit)).1
    }

    fn count(&self, hand: &Hand, budget: &Budget) -> Count {
        let (ways, outcome) = self.run(hand, budget, Wanted::Count);
        Count { ways: ways.into(), halt: outcome.err() }
    }
}

/// Each choice of the first few cards, in lexicographic order of place.
fn tasks(hand: &Hand) -> impl Iterator<Item = Task> {
    let count = hand.cards().len();
    let fixed = count.saturating_sub(FEWEST_FREE).min(MOST_FIXED);
    let choices = move |from: usize| (from..fixed).map(|at| count - at).product::<usize>();
    (0..choices(0)).map(move |index| {
        let places = hand.cards().iter().enumerate();
        let mut cards: Vec<_> = places.map(|(place, &value)| Card { place, value }).collect();
        for at in 0..fixed {
            cards[at..=at + index % choices(at) / choices(at + 1)].rotate_right(1);
        }
        Task { cards, fixed }
    })
}
