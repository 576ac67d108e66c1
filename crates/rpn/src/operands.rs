//! For a few spare tiles, every expression that they make.
//!
//! Whatever is pushed onto a stack must become one value before it can meet the value below it.
//! Those expressions, and the order in which the search comes to them, depend only on the spare
//! tiles. So they are worked out once, and remembered in a fixed amount of memory.

use std::rc::Rc;

use ahash::HashMap;
use countdown_core::search::{Bag, NormalForm, Pacer, Term, TileSet};
use countdown_core::{Halt, Op, Token};
use smallvec::SmallVec;

use crate::lanes::{Joins, LANES};

/// The most spare tiles whose expressions are listed: some hundreds.
pub(crate) const MOST_SPARE: usize = 4;

/// No more lists are kept. The search stays among the same few spare tiles for long, so forgetting
/// them all now and then costs little.
const MOST_LISTS: usize = 256;

/// An expression in normal form.
#[derive(Clone, Copy)]
pub(crate) struct Operand {
    pub(crate) term: Term,
    /// Its tiles, and all that were used before.
    pub(crate) used: TileSet,
    /// Where its tokens are in its list.
    start: u32,
    pub(crate) length: u32,
}

/// The expressions of some spare tiles, in the order of the search.
#[derive(Default)]
pub(crate) struct List {
    pub(crate) operands: Vec<Operand>,
    tokens: Vec<Token>,
    /// Each operation that may have each operand on its right, in the same order.
    pub(crate) batches: Vec<Batch>,
}

/// Some joins, and for each its operation and the place of its operand.
pub(crate) struct Batch {
    pub(crate) joins: Joins,
    pub(crate) sources: SmallVec<[(Op, u16); LANES]>,
}

impl List {
    fn fill_batches(&mut self, bag: &Bag) {
        for (operand, place) in self.operands.iter().zip(0..) {
            for op in Op::ALL.into_iter().filter(|&op| !operand.term.continues(op)) {
                let open = self.batches.pop_if(|batch| batch.sources.len() < LANES);
                let mut batch =
                    open.unwrap_or(Batch { joins: Joins::NONE, sources: SmallVec::new() });
                let spare = bag.values(bag.all() & !operand.used);
                batch.joins.set(batch.sources.len(), op, operand.term.value(), spare);
                batch.sources.push((op, place));
                self.batches.push(batch);
            }
        }
    }

    #[inline]
    pub(crate) fn tokens(&self, operand: &Operand) -> &[Token] {
        &self.tokens[operand.start as usize..][..operand.length as usize]
    }
}

/// The lists for one bag, by the tiles that are used.
#[derive(Default)]
pub(crate) struct Operands {
    known: HashMap<TileSet, Rc<List>>,
    normal: NormalForm,
}

impl Operands {
    #[inline]
    pub(crate) fn beside(
        &mut self,
        bag: &Bag,
        used: TileSet,
        pacer: &mut Pacer<'_>,
    ) -> Result<Rc<List>, Halt> {
        match self.known.get(&used) {
            Some(list) => Ok(Rc::clone(list)),
            None => self.make(bag, used, pacer),
        }
    }

    fn make(&mut self, bag: &Bag, used: TileSet, pacer: &mut Pacer<'_>) -> Result<Rc<List>, Halt> {
        let mut list = List::default();
        for (used, tile) in bag.extensions(used) {
            self.grow(bag, &mut vec![Token::Tile(tile)], Term::tile(tile), used, &mut list, pacer)?;
        }
        list.fill_batches(bag);
        if self.known.len() == MOST_LISTS {
            self.known.clear();
        }
        Ok(Rc::clone(self.known.entry(used).or_insert(list.into())))
    }

    /// Lists an expression, and then each that has it on its left.
    fn grow(
        &mut self,
        bag: &Bag,
        tokens: &mut Vec<Token>,
        term: Term,
        used: TileSet,
        list: &mut List,
        pacer: &mut Pacer<'_>,
    ) -> Result<(), Halt> {
        let length = tokens.len();
        list.operands.push(Operand {
            term,
            used,
            start: list.tokens.len() as u32,
            length: length as u32,
        });
        list.tokens.extend_from_slice(tokens);
        let rights = self.beside(bag, used, pacer)?;
        for (right, op) in rights.operands.iter().flat_map(|right| Op::ALL.map(|op| (right, op))) {
            let Some(result) = term.join(op, &right.term) else { continue };
            tokens.extend_from_slice(rights.tokens(right));
            tokens.push(Token::Op(op));
            if !result.is_doubtful() || self.normal.is_distinct(tokens, pacer)? {
                self.grow(bag, tokens, result.checked(), right.used, list, pacer)?;
            }
            tokens.truncate(length);
        }
        Ok(())
    }
}
