//! The two stacks, and the moves on them.

use countdown_core::search::{Bag, NormalForm, Pacer, Term, TileSet};
use countdown_core::{Expr, Goal, Halt, Op, Sink, Solution, Tiles, Token};

use crate::endings::Endings;
use crate::{backward, lookahead};

/// The full check of the normal form costs as much as several moves. It pays on an unfinished
/// expression only when at least this many tiles are still to come.
const TILES_LEFT_TO_CHECK_EARLY: usize = 2;

/// Where the search is. A move makes a new one, so nothing but the stacks needs taking back.
#[derive(Clone, Copy)]
struct Position {
    /// How many moves were made.
    moves: usize,
    /// How many values they leave.
    depth: usize,
    used: TileSet,
}

impl Position {
    const START: Self = Self { moves: 0, depth: 0, used: 0 };

    /// Each tile adds a move and a value, and each operation adds a move and takes a value.
    #[inline]
    fn tiles_used(self) -> usize {
        (self.moves + self.depth) / 2
    }
}

/// One thread's state.
pub(crate) struct Machine<'a> {
    bag: &'a Bag,
    sink: &'a dyn Sink,
    goal: Goal,
    normal: NormalForm,
    endings: Endings,
    /// The moves so far.
    tokens: [Token; 2 * Tiles::MAX],
    /// The values that they leave, and where the tokens of each start.
    terms: [Term; Tiles::MAX],
    starts: [usize; Tiles::MAX],
    /// The bare values, when a look ahead needs them.
    values: Vec<u64>,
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
            endings: Endings::default(),
            tokens: [Token::Tile(0); _],
            terms: [Term::tile(0); _],
            starts: [0; _],
            values: Vec::new(),
            horizon: usize::MAX,
            postponed: Vec::new(),
        }
    }

    /// Searches everything that starts with `prefix`.
    pub(crate) fn exhaust(&mut self, prefix: &[Token], pacer: &mut Pacer<'_>) -> Result<(), Halt> {
        self.goal = self.sink.goal();
        let position = prefix.iter().try_fold(Position::START, |at, &token| self.replay(at, token));
        position.map_or(Ok(()), |position| self.visit(position, pacer))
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

    fn replay(&mut self, at: Position, token: Token) -> Option<Position> {
        match token {
            Token::Tile(tile) => {
                let (used, _) = self.bag.extensions(at.used).find(|&(_, next)| next == tile)?;
                Some(self.push(at, used, tile))
            }
            Token::Op(op) => {
                let result = self.terms[at.depth - 2].join(op, &self.terms[at.depth - 1])?;
                Some(self.replace_two(at, op, result))
            }
        }
    }

    #[inline(always)]
    fn push(&mut self, at: Position, used: TileSet, tile: u64) -> Position {
        self.tokens[at.moves] = Token::Tile(tile);
        self.terms[at.depth] = Term::tile(tile);
        self.starts[at.depth] = at.moves;
        Position { moves: at.moves + 1, depth: at.depth + 1, used }
    }

    #[inline(always)]
    fn replace_two(&mut self, at: Position, op: Op, result: Term) -> Position {
        self.tokens[at.moves] = Token::Op(op);
        self.terms[at.depth - 2] = result;
        Position { moves: at.moves + 1, depth: at.depth - 1, ..at }
    }

    fn visit(&mut self, at: Position, pacer: &mut Pacer<'_>) -> Result<(), Halt> {
        if at.moves == self.horizon {
            self.postponed.push(self.tokens[..at.moves].to_vec());
            return Ok(());
        }
        pacer.tick(1)?;
        match self.terms[..at.depth] {
            [only] if self.goal.contains(only.value()) => {
                self.report(at.moves, only, pacer)?;
            }
            [.., left, right] if left.value() >= right.value() => {
                let start = self.starts[at.depth - 1];
                // Spelled out, so that the pruning rules are compiled for each operation.
                self.apply(at, &left, Op::Add, &right, pacer)?;
                self.apply(at, &left, Op::Sub, &right, pacer)?;
                self.apply(at, &left, Op::Mul, &right, pacer)?;
                self.apply(at, &left, Op::Div, &right, pacer)?;
                self.terms[at.depth - 2] = left;
                self.terms[at.depth - 1] = right;
                self.starts[at.depth - 1] = start;
            }
            _ => {}
        }
        self.push_each(at, pacer)
    }

    #[inline(always)]
    fn apply(
        &mut self,
        at: Position,
        left: &Term,
        op: Op,
        right: &Term,
        pacer: &mut Pacer<'_>,
    ) -> Result<(), Halt> {
        let Some(result) = left.join(op, right) else { return Ok(()) };
        let next = self.replace_two(at, op, result);
        if result.is_doubtful() && self.tiles_left(at) >= TILES_LEFT_TO_CHECK_EARLY {
            let tokens = &self.tokens[self.starts[next.depth - 1]..next.moves];
            if !self.normal.is_distinct(tokens, pacer)? {
                return Ok(());
            }
            self.terms[next.depth - 1] = result.checked();
        }
        self.visit(next, pacer)
    }

    /// Tries each different unused tile.
    #[inline(always)]
    fn push_each(&mut self, at: Position, pacer: &mut Pacer<'_>) -> Result<(), Halt> {
        if self.tiles_left(at) == 1 && at.depth > 0 {
            // Nearly all stacks are here. Only operations can follow, and they leave the stack be.
            let tile = self.bag.tiles()[at.used.trailing_ones() as usize];
            self.tokens[at.moves] = Token::Tile(tile);
            return self.finish(at.moves + 1, at.depth, Term::tile(tile), pacer);
        }
        for (used, tile) in self.bag.extensions(at.used) {
            let next = self.push(at, used, tile);
            if !self.is_stuck(next) && self.is_promising(next) {
                self.visit(next, pacer)?;
            }
        }
        Ok(())
    }

    /// Works the stack down to one value. It is `top`, on so many values `below` it.
    #[inline(always)]
    fn finish(
        &mut self,
        moves: usize,
        below: usize,
        top: Term,
        pacer: &mut Pacer<'_>,
    ) -> Result<(), Halt> {
        let left = self.terms[below - 1];
        if left.value() < top.value() {
            return Ok(());
        }
        if below > 2 {
            return self.finish_deep(moves, below, top, pacer);
        }
        // The value is the quicker test, and the one that most fail.
        let wanted = match below {
            1 => self.wanted_steps(left.value(), top.value()),
            _ => self.wanted_pairs_of_steps(left.value(), top.value()),
        };
        if wanted == 0 { Ok(()) } else { self.report_each(moves, below, top, wanted, pacer) }
    }

    /// A bit for each operation that may bring `left` and `right` into the goal.
    #[inline(always)]
    fn wanted_steps(&self, left: u64, right: u64) -> u16 {
        let results = rough_results(left, right);
        (0..4).fold(0, |bits, op| bits | (u16::from(self.goal.contains(results[op])) << op))
    }

    /// Four such bits for each operation on `left` and `right`, whose result meets the bottom value.
    #[inline(always)]
    fn wanted_pairs_of_steps(&self, left: u64, right: u64) -> u16 {
        let bottom = self.terms[0].value();
        let mut bits = 0;
        for (op, result) in rough_results(left, right).into_iter().enumerate() {
            let is_legal = result.wrapping_sub(1) < bottom;
            bits |= (self.wanted_steps(bottom, result) * u16::from(is_legal)) << (4 * op);
        }
        bits
    }

    fn finish_deep(
        &mut self,
        moves: usize,
        below: usize,
        top: Term,
        pacer: &mut Pacer<'_>,
    ) -> Result<(), Halt> {
        pacer.tick(1)?;
        self.finish_by(Op::Add, moves, below, top, pacer)?;
        self.finish_by(Op::Sub, moves, below, top, pacer)?;
        self.finish_by(Op::Mul, moves, below, top, pacer)?;
        self.finish_by(Op::Div, moves, below, top, pacer)
    }

    #[inline(always)]
    fn finish_by(
        &mut self,
        op: Op,
        moves: usize,
        below: usize,
        top: Term,
        pacer: &mut Pacer<'_>,
    ) -> Result<(), Halt> {
        let Some(result) = self.terms[below - 1].join(op, &top) else { return Ok(()) };
        self.tokens[moves] = Token::Op(op);
        self.finish(moves + 1, below - 1, result, pacer)
    }

    /// Reports the last step, or the last two, for each bit that is set in `wanted`.
    #[inline(never)]
    fn report_each(
        &mut self,
        moves: usize,
        below: usize,
        top: Term,
        mut wanted: u16,
        pacer: &mut Pacer<'_>,
    ) -> Result<(), Halt> {
        while wanted != 0 {
            let bit = wanted.trailing_zeros() as usize;
            // Clears the lowest bit.
            wanted &= wanted - 1;
            let inner = Op::ALL[bit / 4];
            let last = Op::ALL[bit % 4];
            let right = if below == 2 { self.terms[1].join(inner, &top) } else { Some(top) };
            // The goal may have shrunk since.
            if let Some(result) = right.and_then(|right| self.terms[0].join(last, &right))
                && self.goal.contains(result.value())
            {
                self.tokens[moves] = Token::Op(inner);
                self.tokens[moves + below - 1] = Token::Op(last);
                self.report(moves + below, result, pacer)?;
            }
        }
        Ok(())
    }

    #[inline]
    fn tiles_left(&self, at: Position) -> usize {
        self.bag.tiles().len() - at.tiles_used()
    }

    /// Whether a tile that was just pushed is too large for the value below it, and too small for the
    /// only tile that is left to take it down.
    #[inline(always)]
    fn is_stuck(&self, at: Position) -> bool {
        let [.., below, top] = &self.terms[..at.depth] else { return false };
        self.tiles_left(at) == 1
            && top.value() > below.value()
            && top.value() < self.bag.tiles()[at.used.trailing_ones() as usize]
    }

    #[inline(always)]
    fn is_promising(&mut self, at: Position) -> bool {
        match self.goal.single() {
            Some(target) if self.tiles_left(at) <= 3 => self.may_reach(at, target),
            _ => true,
        }
    }

    fn may_reach(&mut self, at: Position, target: u64) -> bool {
        self.values.clear();
        self.values.extend(self.terms[..at.depth].iter().map(Term::value));
        let spare = self.bag.all() & !at.used;
        let mut tiles = self.bag.values(spare);
        match (tiles.next(), tiles.next(), tiles.next()) {
            (Some(x), None, _) => backward::with_one(&self.values, x, target),
            (Some(x), Some(y), None) => backward::with_two(&self.values, x, y, target),
            // With few tiles, the endings would take longer to work out than they save.
            (.., Some(_)) if at.tiles_used() > 3 => {
                lookahead::may_reach(&self.values, self.bag, spare, target, &mut self.endings)
            }
            _ => true,
        }
    }

    fn report(&mut self, moves: usize, term: Term, pacer: &mut Pacer<'_>) -> Result<(), Halt> {
        if (!term.is_doubtful() || self.normal.is_distinct(&self.tokens[..moves], pacer)?)
            && let Some(expr) = Expr::from_postfix(&self.tokens[..moves])
        {
            self.sink.accept(Solution::new(expr, term.value()))?;
            self.goal = self.sink.goal();
        }
        Ok(())
    }
}

/// The result of each operation on `left` and a `right` that is no larger, with no branch. That of
/// an illegal step is 0, or has wrapped around.
#[inline(always)]
fn rough_results(left: u64, right: u64) -> [u64; 4] {
    [
        left.wrapping_add(right),
        left.wrapping_sub(right),
        left.wrapping_mul(right),
        backward::exact_quotient(left, right),
    ]
}
