//! Every order, then every choice of operations, each evaluated afresh: O(n) for a candidate.

use countdown_core::{Halt, Op};

use super::lexicographic::{next_ops, next_order};
use super::residue::Residue;
use super::{Judge, Task};

pub(crate) fn walk(Task { mut cards, fixed }: Task, judge: &mut Judge<'_, '_>) -> Result<(), Halt> {
    let mut ops = vec![Op::Add; cards.len() - 1];
    loop {
        let start = Residue::card(cards[0].value);
        let value =
            ops.iter().zip(&cards[1..]).fold(start, |x, (&op, card)| x.apply(op, card.value));
        judge.consider(value, &cards, &ops)?;
        if next_ops(&mut ops).is_none() && !next_order(&mut cards[fixed..]) {
            return Ok(());
        }
    }
}
