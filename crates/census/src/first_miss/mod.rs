//! The smallest number that some tiles cannot make.
//!
//! Asking an engine about millions of numbers would take days. But nearly all of them can be made
//! without any step far above the number itself, and such values fit in bit sets, where adding a
//! term to all of them is one shift. That `cover` proves what it holds, under any rules. The engine
//! is asked only about its holes.
//!
//! The cover starts with the smallest few tiles, and gains one whenever it has a hole. Each tile
//! takes about ten times as long as all before it.

mod cover;
mod marks;
mod selection;
mod values;

use countdown_core::{Budget, Engine, Goal, Halt, Op, Puzzle};

use cover::Cover;
use selection::Selection;

/// So many numbers are quicker to ask about than to cover.
const ASKED_FIRST: u64 = 32;

/// Without products, so many numbers are asked about at once, and then more and more.
const FIRST_SURVEY: u64 = 256;
const LARGEST_SURVEY: u64 = 1 << 20;

/// One more tile seldom takes the first miss more than so many times further.
const GAIN_OF_A_TILE: u64 = 10;

/// A cover reaches at most so many times as far as the number in question.
const MOST_SPREAD: u64 = 256;

/// How far the numbers from 1 up are in reach.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct FirstMiss {
    /// Every number from 1 to this is in reach.
    pub reached: u64,
    /// The limit that stopped the search. With `None` the next number is out of reach.
    pub halt: Option<Halt>,
}

impl FirstMiss {
    /// Searches with the tiles and the rules of `puzzle`, and tells `progress` each new
    /// [`FirstMiss::reached`].
    pub fn find(
        puzzle: &Puzzle,
        engine: &mut dyn Engine,
        budget: &Budget,
        mut progress: impl FnMut(u64),
    ) -> Self {
        let mut climb = Climb { puzzle, engine, budget, progress: &mut progress, next: 1 };
        let halt = climb.run().err();
        Self { reached: climb.next - 1, halt }
    }

    /// The smallest number that is out of reach, unless a limit came first.
    pub fn value(self) -> Option<u64> {
        self.halt.is_none().then_some(self.reached + 1)
    }
}

struct Climb<'a> {
    puzzle: &'a Puzzle,
    engine: &'a mut dyn Engine,
    budget: &'a Budget,
    progress: &'a mut dyn FnMut(u64),
    /// The smallest number that is not yet known to be in reach.
    next: u64,
}

impl Climb<'_> {
    /// Ends with `next` at the first miss.
    fn run(&mut self) -> Result<(), Halt> {
        if !self.puzzle.rules().ops().has(Op::Mul) {
            return self.survey();
        }
        while self.next <= ASKED_FIRST {
            if !self.ask()? {
                return Ok(());
            }
        }
        let mut selection = Selection::first(self.puzzle);
        let mut cap = 0;
        loop {
            cap = self.cap_for(&selection).max(cap);
            let work_before = self.budget.work();
            let cover = Cover::build(&selection, cap, self.budget)?;
            let cost = self.budget.work() - work_before;
            tracing::debug!(tiles = selection.len(), cap, from = self.next, "covered");
            self.pass_covered(&cover)?;
            if self.next > cover.cap() && cover.can_widen() {
                continue;
            }
            if let Some(larger) = selection.larger(self.puzzle) {
                selection = larger;
            } else if self.ask_about_holes(&cover, cost)? {
                return Ok(());
            } else {
                cap *= 2;
            }
        }
    }

    /// Sums alone make so few values that the engine lists them sooner than a cover is built.
    fn survey(&mut self) -> Result<(), Halt> {
        loop {
            let last = self.next.saturating_add(self.next.clamp(FIRST_SURVEY, LARGEST_SURVEY));
            let goal = Goal::new(self.next, last).expect("it starts at 1 or later, and rises");
            let reached =
                self.engine.reachable(self.puzzle.tiles(), self.puzzle.rules(), goal, self.budget);
            let miss = goal.values().find(|value| !reached.fewest_tiles.contains_key(value));
            self.advance_to(miss.unwrap_or(last + 1));
            if miss.is_some() {
                return reached.halt.map_or(Ok(()), Err);
            }
        }
    }

    /// Far enough for what the selection may reach, and for its largest tile to be of use.
    fn cap_for(&self, selection: &Selection) -> u64 {
        let wanted = selection.largest_tile().saturating_mul(GAIN_OF_A_TILE);
        wanted.clamp(self.next * GAIN_OF_A_TILE, self.next * MOST_SPREAD)
    }

    /// Says whether a hole was a miss. It gives up once the holes have been as much work as the
    /// cover's `cost`, if a wider cover might have fewer.
    fn ask_about_holes(&mut self, cover: &Cover, cost: u64) -> Result<bool, Halt> {
        let work_before = self.budget.work();
        loop {
            if !self.ask()? {
                return Ok(true);
            }
            self.pass_covered(cover)?;
            let is_costly = self.budget.work() - work_before > cost;
            let is_narrow = cover.cap() < self.next.saturating_mul(GAIN_OF_A_TILE);
            if is_costly && is_narrow && cover.can_widen() {
                return Ok(false);
            }
        }
    }

    /// Passes the next number if the engine reaches it, and says whether it does.
    fn ask(&mut self) -> Result<bool, Halt> {
        self.budget.check()?;
        tracing::trace!(number = self.next, "asking the engine");
        let is_reached =
            self.engine.exact(&self.puzzle.aimed_at(self.next), self.budget)?.is_some();
        if is_reached {
            self.advance_to(self.next + 1);
        }
        Ok(is_reached)
    }

    fn pass_covered(&mut self, cover: &Cover) -> Result<(), Halt> {
        self.advance_to(cover.next_hole(self.next, self.budget)?);
        Ok(())
    }

    fn advance_to(&mut self, next: u64) {
        self.next = next;
        (self.progress)(next - 1);
    }
}
