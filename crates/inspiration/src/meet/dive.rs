//! One answer, quickly: depth first from the target, through small values only.
//!
//! Small values are few and well connected, so a large hand can nearly always be used up among
//! them, and only its last few cards need any backtracking. Each round allows larger values and
//! more work, until the complete tables would be cheaper.

use countdown_core::search::{Bag, Lease, Pacer, TileSet};
use countdown_core::{Budget, Halt, Op};

use super::half::{Map, table_bytes};
use super::value::{Small, Value};
use crate::line::Play;
use crate::{Hand, Line};

/// The states that the first round may open, and the last.
const FEWEST_STATES: usize = 256;
const MOST_STATES: usize = 1 << 22;

pub(super) enum Dive {
    Found(Line),
    /// A round was complete: no value was too large, and the work did not run out.
    Impossible,
    Undecided,
}

pub(super) fn search(hand: &Hand, budget: &Budget) -> Result<Dive, Halt> {
    let bag = Bag::new(hand.cards());
    let mut pacer = budget.pacer();
    let count = bag.tiles().len();
    let largest = bag.tiles()[0];
    let table_states =
        (0..count.div_ceil(2)).fold(1usize, |n, i| n.saturating_mul(3 * (count - i)));
    let mut states = FEWEST_STATES;
    let mut height = largest.max(hand.target()).saturating_mul(4);
    while states <= table_states.clamp(FEWEST_STATES, MOST_STATES)
        && height.saturating_mul(largest.saturating_add(1)) <= Small::MOST_HEIGHT
    {
        let mut round = Round {
            bag: &bag,
            height,
            states_left: states,
            is_complete: true,
            dead_ends: Map::default(),
            lease: budget.lease(),
            plays: Vec::with_capacity(count),
        };
        match round.reach(0, Small::card(hand.target()), &mut pacer)? {
            Some(first) => return Ok(Dive::Found(Line { first, plays: round.plays })),
            None if round.is_complete => return Ok(Dive::Impossible),
            None => {
                states *= 4;
                height = height.saturating_mul(3);
            }
        }
    }
    Ok(Dive::Undecided)
}

struct Round<'a> {
    bag: &'a Bag,
    /// No value on the way is higher than this.
    height: u64,
    states_left: usize,
    is_complete: bool,
    dead_ends: Map<(TileSet, Small), ()>,
    lease: Lease,
    /// Filled on the way back from a success.
    plays: Vec<Play>,
}

impl Round<'_> {
    /// The first card of a line that makes `need` from all cards but the `used` ones.
    fn reach(
        &mut self,
        used: TileSet,
        need: Small,
        pacer: &mut Pacer<'_>,
    ) -> Result<Option<u64>, Halt> {
        pacer.tick(1)?;
        let unused = self.bag.all() & !used;
        if unused.is_power_of_two() {
            return Ok(self.bag.values(unused).find(|&card| Small::card(card) == need));
        }
        if !need.has_denominator_from(self.bag.values(unused)) {
            return Ok(None);
        }
        // With two cards left, trying is cheaper than remembering.
        let is_remembered = unused.count_ones() > 2;
        if is_remembered && self.dead_ends.contains_key(&(used, need)) {
            return Ok(None);
        }
        for (used, card) in self.bag.extensions(used) {
            let mut options = Op::ALL.map(|op| (need.apply(op.opposite(), card), op));
            options.sort_by_key(|(before, _)| (!before.is_whole(), before.height()));
            for (before, op) in options {
                if is_remembered && (before.height() > self.height || self.states_left == 0) {
                    self.is_complete = false;
                    continue;
                }
                if let Some(first) = self.reach(used, before, pacer)? {
                    self.plays.push((op, card));
                    return Ok(Some(first));
                }
            }
        }
        self.states_left = self.states_left.saturating_sub(1);
        if is_remembered {
            if self.dead_ends.len() == self.dead_ends.capacity() {
                self.lease.grow(table_bytes::<(TileSet, Small)>(self.dead_ends.len() + 1))?;
            }
            self.dead_ends.insert((used, need), ());
        }
        Ok(None)
    }
}
