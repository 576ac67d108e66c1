//! Finding the wanted expressions of a generation without storing it.

use countdown_core::search::{Bag, Move, NormalForm, Pacer, Term, TileSet, Window};
use countdown_core::{Expr, Goal, Halt, Sink, Solution, Token};

use crate::arena::{Arena, Id};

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
    /// Both operands come from equal sets, so the other order is met by itself.
    is_mirrored: bool,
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
    tokens: Vec<Token>,
}

impl<'a> Lookup<'a> {
    pub(crate) fn new(arena: &'a Arena, bag: &'a Bag, sink: &'a dyn Sink) -> Self {
        let normal = NormalForm::default();
        Self { arena, bag, sink, goal: sink.goal(), normal, open: Vec::new(), tokens: Vec::new() }
    }

    pub(crate) fn run(&mut self, task: Task, pacer: &mut Pacer<'_>) -> Result<(), Halt> {
        self.goal = self.sink.goal();
        self.open.clear();
        match task {
            Task::Split(small, large) => self.split(small, large, self.goal.into(), pacer),
            Task::Tile(tile) => {
                self.tokens = vec![Token::Tile(tile)];
                self.close(0, Term::tile(tile), pacer)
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
        let (arena, bag) = (self.arena, self.bag);
        let is_stored = large.count_ones() as usize <= arena.generations();
        let (others, ceiling) = (arena.group(large), bag.ceiling(large));
        for known in arena.group(small) {
            pacer.tick(1)?;
            for step in Move::ALL {
                let sought = step.sought(arena.value(known), window);
                let Some(sought) = sought.filter(|sought| sought.low <= ceiling) else { continue };
                self.open.push(OpenStep { step, known, is_mirrored: small == large });
                if is_stored {
                    for other in arena.within(others.clone(), sought) {
                        self.tokens.clear();
                        arena.write(other, &mut self.tokens);
                        self.close(self.open.len(), arena.term(other), pacer)?;
                    }
                } else {
                    bag.splits(large).try_for_each(|(a, b)| self.split(a, b, sought, pacer))?;
                }
                self.open.pop();
            }
        }
        Ok(())
    }

    /// Completes the first `count` open steps around `inner`, which `tokens` spell.
    fn close(&mut self, count: usize, inner: Term, pacer: &mut Pacer<'_>) -> Result<(), Halt> {
        pacer.tick(1)?;
        let Some(&OpenStep { step, known, is_mirrored }) = self.open[..count].last() else {
            return self.report(inner.value(), pacer);
        };
        let (op, term, length) = (step.op(), self.arena.term(known), self.tokens.len());
        let known_is_left = matches!(step, Move::SubtractFrom | Move::DivideInto);
        if !known_is_left && let Some(outer) = inner.join(op, &term) {
            self.arena.write(known, &mut self.tokens);
            self.tokens.push(Token::Op(op));
            self.close(count - 1, outer, pacer)?;
            self.tokens.truncate(length);
        }
        // A sum or product may have its known operand on either side.
        if (known_is_left || !op.is_inverse())
            && !is_mirrored
            && let Some(outer) = term.join(op, &inner)
        {
            self.arena.write(known, &mut self.tokens);
            let added = self.tokens.len() - length;
            self.tokens.rotate_right(added);
            self.tokens.push(Token::Op(op));
            self.close(count - 1, outer, pacer)?;
            self.tokens.pop();
            self.tokens.drain(..added);
        }
        Ok(())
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
