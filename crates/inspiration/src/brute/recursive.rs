//! The naive order, with the value of each prefix passed down: O(1) for a candidate.

use countdown_core::{Halt, Op};

use super::lexicographic::next_order;
use super::residue::Residue;
use super::{Card, Judge, Task};

pub(crate) fn walk(Task { mut cards, fixed }: Task, judge: &mut Judge<'_, '_>) -> Result<(), Halt> {
    let mut ops = vec![Op::Add; cards.len() - 1];
    loop {
        extend(Residue::card(cards[0].value), 0, &cards, &mut ops, judge)?;
        if !next_order(&mut cards[fixed..]) {
            return Ok(());
        }
    }
}

/// Tries every choice of the operations from `at` on. Those before it give `prefix`.
fn extend(
    prefix: Residue,
    at: usize,
    cards: &[Card],
    ops: &mut [Op],
    judge: &mut Judge<'_, '_>,
) -> Result<(), Halt> {
    let Some(card) = cards.get(at + 1) else { return judge.consider(prefix, cards, ops) };
    for op in Op::ALL {
        ops[at] = op;
        let value = prefix.apply(op, card.value);
        if at + 1 == ops.len() {
            judge.consider(value, cards, ops)?;
        } else {
            extend(value, at + 1, cards, ops, judge)?;
        }
    }
    Ok(())
}
