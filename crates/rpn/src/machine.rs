//! The two stacks, and the moves on them.

use countdown_core::search::{Bag, NormalForm, Pacer, Term, TileSet};
use countdown_core::{Expr, Goal, Halt, Op, Sink, Solution, Token};

use crate::backward;

/// The full check of the normal form costs as much as dozens of moves. It pays on an unfinished
/// expression only when at least this many tiles are still to come.
const TILES_LEFT_TO_CHECK_EARLY: usize = 4;

/// One thread's state. Its stacks are allocated once.
pub(crate) struct Machine<'a> {
    bag: &'a Bag,
    sink: &'a dyn Sink,
    goal: Goal,
    normal: NormalForm,
    /// The moves so far.
    tokens: Vec<Token>,
    /// The values that they leave, each with the index of its first token.
    values: Vec<(Term, usize)>,
    used: TileSet,
    tiles_left: usize,
    /// Prefixes of this length are set aside in `postponed` instead of searched.
    horizon: usize,
    postponed: Vec<Vec<Token>>,
}

impl<'a> Machine<'a> {
    pub(crate) fn new(bag: &'a Bag, sink: &'a dyn Sink) -> Self {
        Self {
            bag,
            sink,
            goal: sink.goal(),
            normal: NormalForm::default(),
            tokens: Vec::with_capacity(2 * bag.tiles().len()),
            values: Vec::with_capacity(bag.tiles().len()),
            used: 0,
            tiles_left: 0,
            horizon: usize::MAX,
            postponed: Vec::new(),
        }
    }

    /// Searches everything that starts with `prefix`.
    pub(crate) fn exhaust(&mut self, prefix: &[Token], pacer: &mut Pacer<'_>) -> Result<(), Halt> {
        self.replay(prefix);
        self.visit(pacer)
    }

    /// Visits `prefix` alone, and returns the prefixes that are one move longer.
    pub(crate) fn extend(
        &mut self,
        prefix: &[Token],
        pacer: &mut Pacer<'_>,
    ) -> Result<Vec<Vec<Token>>, Halt> {
        self.horizon = prefix.len() + 1;
        self.exhaust(prefix, pacer)?;
        Ok(std::mem::take(&mut self.postponed))
    }

    fn replay(&mut self, prefix: &[Token]) {
        self.values.clear();
        self.tokens.clear();
        (self.goal, self.used, self.tiles_left) = (self.sink.goal(), 0, self.bag.tiles().len());
        for (at, &token) in prefix.iter().enumerate() {
            let entry = match token {
                Token::Tile(tile) => {
                    let copy = self.bag.extensions(self.used).find(|&(_, next)| next == tile);
                    self.used = copy.map_or(self.used, |(used, _)| used);
                    self.tiles_left -= 1;
                    Some((Term::tile(tile), at))
                }
                Token::Op(op) => (self.values.pop().zip(self.values.pop()))
                    .and_then(|((right, _), (left, start))| Some((left.join(op, &right)?, start))),
            };
            self.values.extend(entry);
        }
        self.tokens.extend_from_slice(prefix);
    }

    fn visit(&mut self, pacer: &mut Pacer<'_>) -> Result<(), Halt> {
        if self.tokens.len() == self.horizon {
            self.postponed.push(self.tokens.clone());
            return Ok(());
        }
        pacer.tick(1)?;
        match self.values[..] {
            [(only, _)] if self.goal.contains(only.value()) => self.report(only.value(), pacer)?,
            [.., (left, _), (right, _)] if left.value() >= right.value() => {
                self.apply_each(pacer)?;
            }
            _ => {}
        }
        self.push_each(pacer)
    }

    /// Tries each operation on the top two values.
    fn apply_each(&mut self, pacer: &mut Pacer<'_>) -> Result<(), Halt> {
        let top = self.values.len() - 2;
        let (left, right) = (self.values[top], self.values[top + 1]);
        self.values.pop();
        self.apply(left, Op::Add, &right.0, pacer)?;
        self.apply(left, Op::Sub, &right.0, pacer)?;
        self.apply(left, Op::Mul, &right.0, pacer)?;
        self.apply(left, Op::Div, &right.0, pacer)?;
        self.values[top] = left;
        self.values.push(right);
        Ok(())
    }

    /// Inlined, so that the pruning rules are compiled for each operation.
    #[inline(always)]
    fn apply(
        &mut self,
        (left, start): (Term, usize),
        op: Op,
        right: &Term,
        pacer: &mut Pacer<'_>,
    ) -> Result<(), Halt> {
        let Some(result) = left.join(op, right) else { return Ok(()) };
        self.tokens.push(Token::Op(op));
        if self.tiles_left < TILES_LEFT_TO_CHECK_EARLY
            || self.normal.is_distinct(&self.tokens[start..], pacer)?
        {
            let top = self.values.len() - 1;
            self.values[top].0 = result;
            self.visit(pacer)?;
        }
        self.tokens.pop();
        Ok(())
    }

    /// Tries each different unused tile.
    fn push_each(&mut self, pacer: &mut Pacer<'_>) -> Result<(), Halt> {
        let before = self.used;
        for (used, tile) in self.bag.extensions(before) {
            self.values.push((Term::tile(tile), self.tokens.len()));
            self.tokens.push(Token::Tile(tile));
            (self.used, self.tiles_left) = (used, self.tiles_left - 1);
            if self.is_promising() {
                self.visit(pacer)?;
            }
            (self.used, self.tiles_left) = (before, self.tiles_left + 1);
            self.tokens.pop();
            self.values.pop();
        }
        Ok(())
    }

    #[inline]
    fn is_promising(&self) -> bool {
        let Some(target) = self.goal.single() else { return true };
        let mut spare = self.bag.values(self.bag.all() & !self.used);
        match (spare.next(), spare.next(), spare.next()) {
            (Some(x), Some(y), None) => backward::with_two(&self.values, x, y, target),
            (Some(x), None, _) => backward::with_one(&self.values, x, target),
            _ => true,
        }
    }

    fn report(&mut self, value: u64, pacer: &mut Pacer<'_>) -> Result<(), Halt> {
        if self.normal.is_distinct(&self.tokens, pacer)?
            && let Some(expr) = Expr::from_postfix(&self.tokens[..])
        {
            self.sink.accept(Solution::new(expr, value))?;
            self.goal = self.sink.goal();
        }
        Ok(())
    }
}
