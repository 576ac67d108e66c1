//! Finding the wanted expressions of a generation without storing it.

use std::ops::Range;

use countdown_core::search::{Bag, Move, NormalForm, Pacer, Term, TileSet, Window};
use countdown_core::{Expr, Goal, Halt, Op, Sink, Solution, Token};

use crate::arena::{Arena, Id};
use crate::sieve;

/// So many stored expressions go through the open steps together.
const RUN: usize = 256;

/// A tile alone, or the expressions whose last step joins two sets.
pub(crate) enum Task {
    Tile(u64),
    Split(TileSet, TileSet),
}

/// The tasks that together cover the expressions of exactly `set`.
pub(crate) fn tasks(bag: &Bag, set: TileSet) -> impl Iterator<Item = Task> {
    let alone = bag.values(set).filter(move |_| set.is_power_of_two()).map(Task::Tile);
    alone.chain(bag.splits(set).map(|(small, large)| Task::Split(small, large)))
}

/// A step whose one operand is stored, and whose other operand is still sought.
#[derive(Clone, Copy)]
struct OpenStep {
    step: Move,
    known: Id,
    term: Term,
    /// Both operands come from equal sets, so the other order is met by itself.
    is_mirrored: bool,
}

impl OpenStep {
    /// Whether the known operand may be the right one, and whether it may be the left one.
    fn sides(&self) -> (bool, bool) {
        match self.step {
            Move::Add | Move::Multiply => (true, !self.is_mirrored),
            Move::Subtract | Move::Divide => (true, false),
            Move::SubtractFrom | Move::DivideInto => (false, !self.is_mirrored),
        }
    }

    /// Whether this step could be in the usual order, if the sought operand ends in `inner`.
    fn may_follow(&self, inner: Option<&OpenStep>) -> bool {
        let op = self.step.op();
        let goes_on = |last: Op| last.is_additive() == op.is_additive();
        let (may_be_right, may_be_left) = self.sides();
        // A chain grows only on its left, and has its inverted terms last.
        let may_be_right = may_be_right && !self.term.last_op().is_some_and(goes_on);
        let may_be_left =
            may_be_left && (op.is_inverse() || self.term.last_op() != Some(op.opposite()));
        match inner.filter(|inner| goes_on(inner.step.op())) {
            None => may_be_right || may_be_left,
            // Each group of terms goes from large to small.
            Some(inner) if inner.step.op() == op => {
                may_be_right && inner.term.value() >= self.term.value()
            }
            Some(_) => may_be_right && op.is_inverse(),
        }
    }
}

/// One thread's state.
pub(crate) struct Lookup<'a> {
    arena: &'a Arena,
    bag: &'a Bag,
    sink: &'a dyn Sink,
    goal: Goal,
    normal: NormalForm,
    /// Outermost first.
    open: Vec<OpenStep>,
    /// The expressions of a run that are legal so far, after their values.
    passed: Vec<(u64, Id)>,
    tokens: Vec<Token>,
}

impl<'a> Lookup<'a> {
    pub(crate) fn new(arena: &'a Arena, bag: &'a Bag, sink: &'a dyn Sink) -> Self {
        let normal = NormalForm::default();
        Self {
            arena,
            bag,
            sink,
            goal: sink.goal(),
            normal,
            open: Vec::new(),
            passed: Vec::new(),
            tokens: Vec::new(),
        }
    }

    pub(crate) fn run(&mut self, task: Task, pacer: &mut Pacer<'_>) -> Result<(), Halt> {
        self.goal = self.sink.goal();
        self.open.clear();
        match task {
            Task::Split(small, large) => self.split(small, large, self.goal.into(), pacer),
            Task::Tile(tile) => {
                self.tokens = vec![Token::Tile(tile)];
                self.report(tile, pacer)
            }
        }
    }

    /// Visits the expressions in `window` whose last step joins `small` with `large`.
    fn split(
        &mut self,
        small: TileSet,
        large: TileSet,
        window: Window<u64>,
        pacer: &mut Pacer<'_>,
    ) -> Result<(), Halt> {
        let arena = self.arena;
        let bag = self.bag;
        let is_stored = large.count_ones() as usize <= arena.generations();
        let others = arena.group(large);
        let ceiling = bag.ceiling(large);
        for known in arena.group(small) {
            pacer.tick(1)?;
            for step in Move::ALL {
                let sought = step.sought(arena.value(known), window);
                let Some(sought) = sought.filter(|sought| sought.low <= ceiling) else { continue };
                let open =
                    OpenStep { step, known, term: arena.term(known), is_mirrored: small == large };
                let is_possible = open.may_follow(None)
                    && self.open.last().is_none_or(|outer| outer.may_follow(Some(&open)));
                if !is_possible {
                    continue;
                }
                self.open.push(open);
                if is_stored {
                    self.join(arena.within(others.clone(), sought), pacer)?;
                } else {
                    bag.splits(large).try_for_each(|(a, b)| self.split(a, b, sought, pacer))?;
                }
                self.open.pop();
            }
        }
        Ok(())
    }

    /// Completes the open steps around each of a run of stored expressions.
    ///
    /// Most of a window leaves a remainder in some step, so the values alone go through first, one
    /// step at a time.
    fn join(&mut self, others: Range<Id>, pacer: &mut Pacer<'_>) -> Result<(), Halt> {
        for first in others.clone().step_by(RUN) {
            let run = first..others.end.min(first + RUN as Id);
            pacer.tick(run.len())?;
            let mut passed = std::mem::take(&mut self.passed);
            passed.clear();
            passed.extend(run.map(|id| (self.arena.value(id), id)));
            for open in self.open.iter().rev() {
                sieve::keep_legal(&mut passed, open.step, open.term.value());
            }
            for &(_, core) in &passed {
                self.close(core, self.open.len(), self.arena.term(core), 0, pacer)?;
            }
            self.passed = passed;
        }
        Ok(())
    }

    /// Completes the first `count` open steps around `inner`, which has `core` innermost.
    /// `lefts` has a bit for each step so far whose known operand is on the left.
    fn close(
        &mut self,
        core: Id,
        count: usize,
        inner: Term,
        lefts: u64,
        pacer: &mut Pacer<'_>,
    ) -> Result<(), Halt> {
        let Some(&open) = self.open[..count].last() else {
            self.write(core, lefts);
            return self.report(inner.value(), pacer);
        };
        let op = open.step.op();
        let (may_be_right, may_be_left) = open.sides();
        if may_be_right && let Some(outer) = inner.join(op, &open.term) {
            self.close(core, count - 1, outer, lefts, pacer)?;
        }
        if may_be_left && let Some(outer) = open.term.join(op, &inner) {
            self.close(core, count - 1, outer, lefts | (1 << (count - 1)), pacer)?;
        }
        Ok(())
    }

    fn write(&mut self, core: Id, lefts: u64) {
        self.tokens.clear();
        let steps =
            || self.open.iter().enumerate().map(|(place, open)| (open, (lefts >> place) & 1 == 1));
        for (open, _) in steps().filter(|&(_, is_left)| is_left) {
            self.arena.write(open.known, &mut self.tokens);
        }
        self.arena.write(core, &mut self.tokens);
        for (open, is_left) in steps().rev() {
            if !is_left {
                self.arena.write(open.known, &mut self.tokens);
            }
            self.tokens.push(Token::Op(open.step.op()));
        }
    }

    fn report(&mut self, value: u64, pacer: &mut Pacer<'_>) -> Result<(), Halt> {
        if self.goal.contains(value)
            && self.normal.is_distinct(&self.tokens, pacer)?
            && let Some(expr) = Expr::from_postfix(&self.tokens[..])
        {
            self.sink.accept(Solution::new(expr, value))?;
            self.goal = self.sink.goal();
        }
        Ok(())
    }
}
