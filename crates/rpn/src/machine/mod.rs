//! The two stacks, and the moves on them.

mod last_tile;

use countdown_core::search::{Bag, NormalForm, Pacer, Term, TileSet};
use countdown_core::{Halt, Op, Sink, Tiles, Token};
use pulp::Arch;

use crate::endings::Endings;
use crate::operands::{MOST_SPARE, Operands};
use crate::outbox::Outbox;
use crate::{backward, lanes, lookahead};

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
    outbox: Outbox<'a>,
    arch: Arch,
    normal: NormalForm,
    endings: Endings,
    operands: Operands,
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
    pub(crate) fn new(bag: &'a Bag, sink: &'a dyn Sink, arch: Arch) -> Self {
        Self {
            bag,
            outbox: Outbox::new(sink, bag.tiles().len()),
            arch,
            normal: NormalForm::default(),
            endings: Endings::default(),
            operands: Operands::default(),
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
        self.outbox.deliver()?;
        let position = prefix.iter().try_fold(Position::START, |at, &token| self.replay(at, token));
        let outcome = position.map_or(Ok(()), |position| self.visit(position, pacer));
        // What was found before a limit is not lost.
        self.outbox.deliver().and(outcome)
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
        if at.moves >= self.horizon {
            self.postponed.push(self.tokens[..at.moves].to_vec());
            return Ok(());
        }
        pacer.tick(1)?;
        match self.terms[..at.depth] {
            [only] if self.outbox.goal.contains(only.value()) => {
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
            // Only operations can follow.
            let tile = self.bag.tiles()[at.used.trailing_ones() as usize];
            self.tokens[at.moves] = Token::Tile(tile);
            return self.finish(at.moves + 1, at.depth, Term::tile(tile), pacer);
        }
        if self.suits_lanes(at) {
            return self.join_each(at, pacer);
        }
        if self.tiles_left(at) > MOST_SPARE {
            self.outbox.deliver()?;
        }
        for (used, tile) in self.bag.extensions(at.used) {
            let next = self.push(at, used, tile);
            if !self.is_stuck(next) && self.is_promising(next) {
                self.visit(next, pacer)?;
            }
        }
        Ok(())
    }

    /// A single target is better served by looking ahead.
    #[inline(always)]
    fn suits_lanes(&self, at: Position) -> bool {
        let largest_tile = || self.bag.tiles()[at.used.trailing_ones() as usize];
        (2..=MOST_SPARE).contains(&self.tiles_left(at))
            && self.outbox.goal.single().is_none()
            && lanes::fit(&self.terms[..at.depth], self.outbox.goal, largest_tile())
    }

    /// Joins the top value with each expression of the spare tiles.
    fn join_each(&mut self, at: Position, pacer: &mut Pacer<'_>) -> Result<(), Halt> {
        let list = self.operands.beside(self.bag, at.used, pacer)?;
        let left = self.terms[at.depth - 1];
        let start = self.starts[at.depth - 1];
        for batch in &list.batches {
            pacer.tick(1)?;
            let mut promising =
                batch.joins.promising(self.arch, &self.terms[..at.depth], self.outbox.goal);
            while promising != 0 {
                let (op, place) = batch.sources[promising.trailing_zeros() as usize];
                // Clears the lowest bit.
                promising &= promising - 1;
                let operand = &list.operands[usize::from(place)];
                let moves = at.moves + operand.length as usize;
                self.tokens[at.moves..moves].copy_from_slice(list.tokens(operand));
                let pushed = Position { moves, depth: at.depth + 1, used: operand.used };
                self.apply(pushed, &left, op, &operand.term, pacer)?;
                self.terms[at.depth - 1] = left;
                self.starts[at.depth - 1] = start;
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
        match self.outbox.goal.single() {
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
        let tokens = &self.tokens[..moves];
        if !term.is_doubtful() || self.normal.is_distinct(tokens, pacer)? {
            self.outbox.add(tokens, term.value())?;
        }
        Ok(())
    }
}
