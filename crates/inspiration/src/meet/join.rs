//! Joining the two halves across the middle card, whose layer would be the largest to store.

use std::sync::Mutex;

use countdown_core::search::{Bag, Pacer, TileSet, lock};
use countdown_core::{Budget, Halt, Op};
use num_bigint::BigUint;

use super::half::Half;
use super::value::Value;
use crate::Line;
use crate::line::Play;
use crate::search::Emit;

#[derive(Clone, Copy)]
pub(super) enum Wanted<'a> {
    Lines(Emit<'a>),
    /// The number of different lines is added to this.
    Count(&'a Mutex<BigUint>),
}

pub(super) fn run<V: Value>(
    bag: &Bag,
    target: u64,
    budget: &Budget,
    wanted: Wanted<'_>,
) -> Result<(), Halt> {
    if let &[only] = bag.tiles() {
        budget.pacer().tick(1)?;
        match wanted {
            _ if only != target => {}
            Wanted::Lines(emit) => emit(Line { first: only, plays: Vec::new() })?,
            Wanted::Count(total) => *lock(total) += 1u8,
        }
        return Ok(());
    }
    let count = bag.tiles().len() as u32;
    let front_size = count / 2;
    let back_size = count - count / 2 - 1;
    let join = Join::<V> {
        bag,
        front: Half::forward(bag, front_size, budget)?,
        back: Half::backward(bag, target, back_size, budget)?,
        wanted,
    };
    // One front table at a time, so that it stays in the cache.
    budget
        .for_each(bag.subsets(bag.all(), front_size as usize), |set, pacer| join.across(set, pacer))
}

struct Join<'a, V: Value> {
    bag: &'a Bag,
    front: Half<'a, V>,
    back: Half<'a, V>,
    wanted: Wanted<'a>,
}

impl<V: Value> Join<'_, V> {
    /// Handles the lines that start with the cards of `front`.
    fn across(&self, front: TileSet, pacer: &mut Pacer<'_>) -> Result<(), Halt> {
        let prefixes = self.front.states(front);
        let mut lines = BigUint::ZERO;
        for (back, card) in self.back.last_cards(self.bag.without(self.bag.all(), front)) {
            for (after, &endings) in self.back.states(back) {
                pacer.tick(Op::ALL.len())?;
                for op in Op::ALL {
                    let before = after.apply(op.opposite(), card);
                    let Some(&beginnings) = prefixes.get(&before) else { continue };
                    match (self.wanted, beginnings.checked_mul(endings)) {
                        (Wanted::Count(_), Some(product)) => lines += product,
                        (Wanted::Count(_), None) => lines += BigUint::from(beginnings) * endings,
                        (Wanted::Lines(emit), _) => {
                            self.spell((front, &before), (op, card), (back, after), emit, pacer)?;
                        }
                    }
                }
            }
        }
        if let Wanted::Count(total) = self.wanted {
            *lock(total) += lines;
        }
        Ok(())
    }

    /// Emits every line that passes from one state to the other by the `middle` play.
    fn spell(
        &self,
        (front, before): (TileSet, &V),
        middle: Play,
        (back, after): (TileSet, &V),
        emit: Emit<'_>,
        pacer: &mut Pacer<'_>,
    ) -> Result<(), Halt> {
        self.front.retrace(front, before, &mut Vec::new(), &mut |start, undone| {
            let first = self.bag.tiles()[start.trailing_zeros() as usize];
            let redone = undone.iter().rev().map(|&(op, card)| (op.opposite(), card));
            let mut plays = redone.chain([middle]).collect();
            self.back.retrace(back, after, &mut plays, &mut |_, plays| {
                pacer.tick(1)?;
                emit(Line { first, plays: plays.to_vec() })
            })
        })
    }
}
