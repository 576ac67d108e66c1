//! Every value in a range that the tiles reach, from one pass over each level.
//!
//! A pass meets each value once for every way to make it. When few values are still missing and
//! the others keep coming, it is given up, and the missing ones are asked for one at a time.

use std::collections::BTreeMap;
use std::sync::Mutex;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use countdown_core::search::{Lease, Pacer, Window, lock};
use countdown_core::{Budget, Goal, Halt, Solution, Token};

use crate::level::{Level, Task, Turn};
use crate::search::{Route, Visitor};
use crate::value::{Arithmetic, Value};

/// A range of at most this many values has a mark for each, to pass over repeats without a lock.
pub(crate) const MOST_MARKED: u64 = 1 << 20;

/// How many repeats come between looks at whether a pass still pays.
const REPEATS_PER_LOOK: u64 = 4096;

/// About how many nanoseconds it takes to try an operand for one value, and to meet a repeat.
const COST_OF_A_TRY: u64 = 30;
const COST_OF_A_WHOLE_REPEAT: u64 = 15;
const COST_OF_A_FRACTIONAL_REPEAT: u64 = 100;

/// The first way to a value that a search for it alone would meet, which has the fewest tiles.
pub(crate) struct Find {
    pub(crate) turn: Turn,
    /// The order of the finds of one turn. It is not known for those that were asked for alone.
    pub(crate) rank: Option<u64>,
    pub(crate) solution: Option<Solution>,
}

pub(crate) struct Survey {
    goal: Goal,
    explains: bool,
    finds: Mutex<BTreeMap<u64, Find>>,
    /// For each value, the [`Turn::mark`] of its find, or 0.
    marks: Vec<AtomicU64>,
    lease: Lease,
}

impl Survey {
    /// A survey of the values in `goal`, each with an expression if it `explains`.
    pub(crate) fn new(goal: Goal, explains: bool, budget: &Budget) -> Self {
        let lease = budget.lease();
        let is_marked = goal.count() <= MOST_MARKED
            && lease.grow(goal.count() as usize * size_of::<AtomicU64>()).is_ok();
        let marks = if is_marked { goal.values().map(|_| 0.into()).collect() } else { Vec::new() };
        Self { goal, explains, finds: Mutex::default(), marks, lease }
    }

    pub(crate) fn finds(&mut self) -> &mut BTreeMap<u64, Find> {
        self.finds.get_mut().unwrap_or_else(|poisoned| poisoned.into_inner())
    }

    /// Keeps a find, unless the value has an earlier one.
    pub(crate) fn keep(&self, value: u64, find: Find) -> Result<(), Halt> {
        let mut finds = lock(&self.finds);
        match finds.get(&value) {
            Some(earlier) if earlier.turn <= find.turn => return Ok(()),
            Some(_) => {}
            None => {
                let tokens = if self.explains { 2 * find.turn.tiles() } else { 0 };
                self.lease.grow(2 * size_of::<Find>() + tokens * size_of::<Token>())?;
            }
        }
        self.mark(value).inspect(|mark| mark.store(find.turn.mark(), Relaxed));
        finds.insert(value, find);
        Ok(())
    }

    /// Finds what the level makes, and no earlier one does.
    pub(crate) fn search<V: Value>(
        &self,
        level: &Level<'_, V>,
        budget: &Budget,
    ) -> Result<(), Halt> {
        let first_turn = level.first_turn();
        let Some(open) = self.narrowed(self.goal.into(), first_turn) else { return Ok(()) };
        let missing = || (open.low..=open.high).filter(|&value| self.lacks(value, first_turn));
        // A range without marks is too wide to go through.
        let count = if self.marks.is_empty() { u64::MAX } else { missing().count() as u64 };
        // Every pass of the level numbers its tasks alike, so they may depend on no find.
        let tasks = || level.tasks(|| Some(open.low));
        let mut left = Some(open);
        let while_open = tasks().take_while(|task| {
            left = left.and_then(|left| self.narrowed(left, task.turn));
            left.is_some()
        });
        let new_pass = || Pass::new(self, level, open, count);
        match level.share(budget, while_open, new_pass, |pass, task, pacer| pass.run(task, pacer)) {
            Err(Halt::Enough) => {}
            outcome => return outcome,
        }
        level.share(
            budget,
            missing(),
            || (),
            |(), value, pacer| {
                let mut pass = Pass::new(self, level, Window { low: value, high: value }, 1);
                pass.rank = None;
                let mut wanted = tasks().take_while(|task| self.lacks(value, task.turn));
                wanted.try_for_each(|task| pass.run(task, pacer))
            },
        )
    }

    #[inline]
    fn mark(&self, value: u64) -> Option<&AtomicU64> {
        self.marks.get(usize::try_from(value - self.goal.low()).ok()?)
    }

    /// Whether the value has no find of this turn or an earlier one.
    #[inline]
    fn lacks(&self, value: u64, turn: Turn) -> bool {
        match self.mark(value) {
            Some(mark) => mark.load(Relaxed) < turn.mark(),
            None => lock(&self.finds).get(&value).is_none_or(|find| find.turn > turn),
        }
    }

    /// From the first value of the window that this turn [lacks](Survey::lacks) to the last.
    fn narrowed(&self, Window { low, high }: Window<u64>, turn: Turn) -> Option<Window<u64>> {
        let mut missing = (low..=high).filter(|&value| self.lacks(value, turn));
        let low = missing.next()?;
        Some(Window { low, high: missing.next_back().unwrap_or(low) })
    }
}

/// One thread's pass over a level.
struct Pass<'a, V: Value> {
    survey: &'a Survey,
    level: &'a Level<'a, V>,
    turn: Turn,
    open: Option<Window<u64>>,
    rank: Option<u64>,
    /// At most so many values are missing.
    missing: u64,
    /// Routes to a value that was known, or was not whole.
    repeats: u64,
    tried: u64,
}

impl<'a, V: Value> Pass<'a, V> {
    fn new(survey: &'a Survey, level: &'a Level<'a, V>, open: Window<u64>, missing: u64) -> Self {
        let turn = level.first_turn();
        Self { survey, level, turn, open: Some(open), rank: Some(0), missing, repeats: 0, tried: 0 }
    }

    fn run(&mut self, task: Task, pacer: &mut Pacer<'_>) -> Result<(), Halt> {
        self.turn = task.turn;
        self.narrow();
        self.level.search(task, self, pacer)
    }

    fn narrow(&mut self) {
        self.open = self.open.and_then(|open| self.survey.narrowed(open, self.turn));
    }

    /// Fails with [`Halt::Enough`] if asking for each missing value would have been quicker.
    #[cold]
    fn weigh(&mut self) -> Result<(), Halt> {
        self.narrow();
        if let Some(Window { low, high }) = self.open
            && self.repeats.is_power_of_two()
            && !self.survey.marks.is_empty()
        {
            // Other threads have found some.
            let missing = (low..=high).filter(|&value| self.survey.lacks(value, self.turn));
            self.missing = missing.count() as u64;
        }
        let alone = self.missing.saturating_mul(self.tried * COST_OF_A_TRY);
        let cost_of_a_repeat = match V::ARITHMETIC {
            Arithmetic::Whole => COST_OF_A_WHOLE_REPEAT,
            Arithmetic::Fractional => COST_OF_A_FRACTIONAL_REPEAT,
        };
        let is_wasteful = self.rank.is_some() && alone < self.repeats * cost_of_a_repeat;
        if is_wasteful { Err(Halt::Enough) } else { Ok(()) }
    }
}

impl<V: Value> Visitor<V> for Pass<'_, V> {
    fn wanted(&self) -> Option<Window<u64>> {
        self.open
    }

    #[inline]
    fn note_tried(&mut self, operands: usize) {
        self.tried += operands as u64;
    }

    #[inline]
    fn note_waste(&mut self) -> Result<(), Halt> {
        self.repeats += 1;
        if self.repeats.is_multiple_of(REPEATS_PER_LOOK) { self.weigh() } else { Ok(()) }
    }

    #[inline]
    fn visit(&mut self, value: u64, route: &Route<V>, _: &mut Pacer<'_>) -> Result<(), Halt> {
        if !self.survey.lacks(value, self.turn) {
            return self.note_waste();
        }
        let explain = || Solution::new(route.expression(self.level.lattice), value);
        let solution = self.survey.explains.then(explain);
        self.survey.keep(value, Find { turn: self.turn, rank: self.rank, solution })?;
        self.rank = self.rank.map(|rank| rank + 1);
        self.missing = self.missing.saturating_sub(1);
        self.narrow();
        Ok(())
    }
}
