//! Several orders of the cards side by side in vector lanes, all under the same operations.
//!
//! Each lane holds a fraction modulo 2^32, a filter that cannot miss (see [`super::residue`]).
//! The lanes are plain arrays. They are compiled once for each width, which is chosen at run time.

use std::array::from_fn;

use countdown_core::{Halt, Op};

use super::lexicographic::{next_ops, next_order};
use super::{Card, Judge, Task, recursive};

#[derive(Clone, Copy, Debug)]
pub(crate) enum Width {
    #[cfg(target_arch = "x86_64")]
    Avx512(pulp::x86::V4),
    #[cfg(target_arch = "x86_64")]
    Avx2(pulp::x86::V3),
    Portable,
}

impl Width {
    /// The widths that this machine has, the widest first.
    fn available() -> impl Iterator<Item = Width> {
        let widths = [
            #[cfg(target_arch = "x86_64")]
            pulp::x86::V4::try_new().map(Width::Avx512),
            #[cfg(target_arch = "x86_64")]
            pulp::x86::V3::try_new().map(Width::Avx2),
            Some(Width::Portable),
        ];
        widths.into_iter().flatten()
    }

    pub(crate) fn widest() -> Width {
        Self::available().next().unwrap_or(Width::Portable)
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            #[cfg(target_arch = "x86_64")]
            Width::Avx512(_) => "AVX-512, 16 lanes",
            #[cfg(target_arch = "x86_64")]
            Width::Avx2(_) => "AVX2, 8 lanes",
            Width::Portable => "portable, 4 lanes",
        }
    }

    fn walk(self, task: Task, judge: &mut Judge<'_, '_>) -> Result<(), Halt> {
        match self {
            // The kernel takes two operations at a time.
            _ if task.cards.len() < 3 => recursive::walk(task, judge),
            #[cfg(target_arch = "x86_64")]
            Width::Avx512(simd) => simd.vectorize(
                #[inline(always)]
                || walk_in_lanes::<16>(task, judge),
            ),
            #[cfg(target_arch = "x86_64")]
            Width::Avx2(simd) => simd.vectorize(
                #[inline(always)]
                || walk_in_lanes::<8>(task, judge),
            ),
            Width::Portable => walk_in_lanes::<4>(task, judge),
        }
    }
}

pub(crate) fn walk(task: Task, judge: &mut Judge<'_, '_>) -> Result<(), Halt> {
    Width::widest().walk(task, judge)
}

#[derive(Clone, Copy)]
#[repr(align(64))]
struct Lanes<const W: usize> {
    above: [u32; W],
    below: [u32; W],
}

/// `(above, below) op card` in one lane.
#[inline(always)]
fn apply((above, below): (u32, u32), op: Op, card: u32) -> (u32, u32) {
    match op {
        Op::Add => (above.wrapping_add(below.wrapping_mul(card)), below),
        Op::Sub => (above.wrapping_sub(below.wrapping_mul(card)), below),
        Op::Mul => (above.wrapping_mul(card), below),
        Op::Div => (above, below.wrapping_mul(card)),
    }
}

impl<const W: usize> Lanes<W> {
    /// Branches once, outside the loop over the lanes.
    #[inline(always)]
    fn apply(&self, op: Op, cards: &[u32; W]) -> Self {
        match op {
            Op::Add => self.apply_to_each(Op::Add, cards),
            Op::Sub => self.apply_to_each(Op::Sub, cards),
            Op::Mul => self.apply_to_each(Op::Mul, cards),
            Op::Div => self.apply_to_each(Op::Div, cards),
        }
    }

    #[inline(always)]
    fn apply_to_each(&self, op: Op, cards: &[u32; W]) -> Self {
        let mut next = *self;
        for (lane, &card) in cards.iter().enumerate() {
            (next.above[lane], next.below[lane]) =
                apply((self.above[lane], self.below[lane]), op, card);
        }
        next
    }

    /// For each lane, one bit for each of the 16 choices of the last two operations that hits.
    #[inline(always)]
    fn hits(&self, [second_last, last]: &[[u32; W]; 2], target: u32) -> [u32; W] {
        let mut hits = [0; W];
        for lane in 0..W {
            // Spelled out, so that the compiler sees one straight run of code for all lanes.
            let test = |before, op: Op| {
                let (above, below) = apply(before, op, last[lane]);
                u32::from(above == below.wrapping_mul(target)) << op as u32
            };
            let four = |op: Op| {
                let x = apply((self.above[lane], self.below[lane]), op, second_last[lane]);
                (test(x, Op::Add) | test(x, Op::Sub) | test(x, Op::Mul) | test(x, Op::Div))
                    << (4 * op as u32)
            };
            hits[lane] = four(Op::Add) | four(Op::Sub) | four(Op::Mul) | four(Op::Div);
        }
        hits
    }
}

#[inline(always)]
fn walk_in_lanes<const W: usize>(task: Task, judge: &mut Judge<'_, '_>) -> Result<(), Halt> {
    let Task { mut cards, fixed } = task;
    let mut more = true;
    while more {
        let mut orders = Vec::with_capacity(W);
        while more && orders.len() < W {
            orders.push(cards.clone());
            more = next_order(&mut cards[fixed..]);
        }
        try_every_op::<W>(&orders, judge)?;
    }
    Ok(())
}

#[inline(always)]
fn try_every_op<const W: usize>(
    orders: &[Vec<Card>],
    judge: &mut Judge<'_, '_>,
) -> Result<(), Halt> {
    let column = |at: usize| from_fn(|lane| orders.get(lane).map_or(0, |o| o[at].value as u32));
    let columns: Vec<[u32; W]> = (0..orders[0].len()).map(column).collect();
    let Some((head, tail)) = columns.split_last_chunk() else { return Ok(()) };
    let in_use: [u32; W] = from_fn(|lane| if lane < orders.len() { u32::MAX } else { 0 });
    let mut prefixes = vec![Lanes { above: head[0], below: [1; W] }; head.len()];
    let mut ops = vec![Op::Add; head.len() - 1];
    let mut changed = Some(0);
    while let Some(first) = changed {
        let mut value = prefixes[first];
        for at in first..ops.len() {
            value = value.apply(ops[at], &head[at + 1]);
            prefixes[at + 1] = value;
        }
        let mut hits = value.hits(tail, judge.target() as u32);
        hits.iter_mut().zip(in_use).for_each(|(hits, mask)| *hits &= mask);
        judge.pacer.tick(16 * orders.len())?;
        if judge.takes_on_trust() {
            judge.count_on_trust(hits.iter().map(|hits| hits.count_ones()).sum());
        } else if hits != [0; W] {
            confirm(&hits, orders, &ops, judge)?;
        }
        changed = next_ops(&mut ops);
    }
    Ok(())
}

#[inline(never)]
fn confirm(
    hits: &[u32],
    orders: &[Vec<Card>],
    head: &[Op],
    judge: &mut Judge<'_, '_>,
) -> Result<(), Halt> {
    let mut ops = [Op::Add; 64];
    ops[..head.len()].copy_from_slice(head);
    for (cards, &hits) in orders.iter().zip(hits).filter(|&(_, &hits)| hits != 0) {
        for bit in (0..16).filter(|bit| (hits >> bit) & 1 == 1) {
            ops[head.len()..][..2].copy_from_slice(&[Op::ALL[bit / 4], Op::ALL[bit % 4]]);
            judge.confirm(cards, &ops[..head.len() + 2])?;
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use countdown_core::Budget;

    use super::super::{Wanted, tasks};
    use super::*;
    use crate::{Algorithm, Hand};

    #[test]
    fn every_width_on_this_machine_counts_alike() {
        let hands: [(&[u64], u64); 4] = [
            (&[1, 2, 3], 4),
            (&[2, 3, 5, 7, 8, 9, 9], 6),
            (&[1 << 16, 1 << 16, 1 << 16, 3], 3),
            (&[(1 << 32) + 1, 1 << 32, 2, 5, 1 << 40], (1 << 40) + 10),
        ];
        let budget = Budget::default();
        for (hand, width) in
            hands.iter().flat_map(|hand| Width::available().map(move |w| (hand, w)))
        {
            let hand = Hand::new(hand.0, hand.1).unwrap();
            let mut pacer = budget.pacer();
            let mut judge = Judge::new(&hand, Wanted::Count, &mut pacer);
            tasks(&hand).try_for_each(|task| width.walk(task, &mut judge)).unwrap();
            let wanted = Algorithm::Meet.count(&hand, &budget).to_string();
            assert_eq!(judge.count().to_string(), wanted, "{width:?} on {hand:?}");
        }
    }
}
