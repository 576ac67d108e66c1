//! Merged states, searched from both ends.
//!
//! What can follow a prefix depends only on the cards it used and on its value, so equal states
//! merge: `2 + 3` and `3 + 2` are one state, reached two ways. Half the cards are played forward,
//! the others are undone backward from the target, and a line works where the values meet.
//!
//! A large hand has so many answers that one needs no tables: see [`dive`].

mod dive;
mod half;
mod join;
mod value;

use countdown_core::search::{Bag, lock};
use countdown_core::{Budget, Halt};
use num_bigint::BigUint;
use num_rational::BigRational;

use crate::Hand;
use crate::search::{Count, Emit, Method};
use dive::Dive;
use join::Wanted;
use value::Small;

/// Smaller hands are done before a thread has started.
const FEWEST_CARDS_TO_SHARE: usize = 8;

pub(crate) struct Meet;

impl Method for Meet {
    fn find(&self, hand: &Hand, budget: &Budget, emit: Emit<'_>) -> Result<(), Halt> {
        match dive::search(hand, budget)? {
            Dive::Found(line) => emit(line),
            Dive::Impossible => Ok(()),
            Dive::Undecided => self.list(hand, budget, emit),
        }
    }

    fn list(&self, hand: &Hand, budget: &Budget, emit: Emit<'_>) -> Result<(), Halt> {
        join(hand, budget, Wanted::Lines(emit))
    }

    fn count(&self, hand: &Hand, budget: &Budget) -> Count {
        let lines = BigUint::ZERO.into();
        let halt = join(hand, budget, Wanted::Count(&lines)).err();
        // Each line stands for every order of its equal cards.
        let bag = Bag::new(hand.cards());
        let copies = bag.tiles().chunk_by(u64::eq).flat_map(|equal| 1..=equal.len());
        let ways = copies.fold(lock(&lines).clone(), |ways, n| ways * n);
        Count { ways, halt }
    }
}

/// Joins the halves in machine words if those cannot overflow, else in numbers of any size.
fn join(hand: &Hand, budget: &Budget, wanted: Wanted<'_>) -> Result<(), Halt> {
    let bag = Bag::new(hand.cards());
    let count = bag.tiles().len();
    let budget = if count < FEWEST_CARDS_TO_SHARE { &budget.alone() } else { budget };
    if hand.height(&bag.tiles()[..count.div_ceil(2)]) <= Small::MOST_HEIGHT {
        join::run::<Small>(&bag, hand.target(), budget, wanted)
    } else {
        join::run::<BigRational>(&bag, hand.target(), budget, wanted)
    }
}
