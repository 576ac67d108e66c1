//! An expression as people see it: sums and products of terms.

use std::ops::Range;

use countdown_core::{Fraction, Op, Tiles, Token};
use smallvec::SmallVec;

/// A tile, or a chain of other terms.
#[derive(Clone, Debug)]
pub(crate) struct Term {
    pub(crate) value: Fraction,
    /// `Add` for a sum, `Mul` for a product and `None` for a tile.
    pub(crate) chain: Option<Op>,
    /// It is subtracted, or divided by.
    pub(crate) is_inverted: bool,
    /// How many chains it is inside.
    pub(crate) depth: u8,
    /// Where it is in the expression. One of 64 tiles has 127 tokens.
    tokens: Range<u8>,
    /// Where its own terms are among all the terms.
    terms: Range<u8>,
}

impl Term {
    /// Where it is in the expression.
    pub(crate) fn tokens(&self) -> Range<usize> {
        self.tokens.start.into()..self.tokens.end.into()
    }
}

/// All the terms of an expression, with those of each chain side by side.
pub(crate) struct Chains(SmallVec<[Term; 12]>);

/// The value of the operand that ends at a token, and its first token.
type Operands = SmallVec<[(Fraction, usize); 12]>;

impl Chains {
    /// `None` if a step is negative, undefined or too large, or no puzzle has so many tiles.
    #[inline(always)]
    pub(crate) fn new(postfix: &[Token]) -> Option<Self> {
        if postfix.len() >= 2 * Tiles::MAX {
            return None;
        }
        let mut operands = Operands::new();
        evaluate(postfix, &mut operands)?;
        let mut chains = Self(SmallVec::new());
        chains.gather(postfix, &operands, postfix.len() - 1, Place::WHOLE);
        let mut next = 0;
        while let Some(term) = chains.0.get(next) {
            if term.chain.is_some() {
                let place = Place { chain: term.chain, is_inverted: false, depth: term.depth + 1 };
                let first = chains.0.len() as u8;
                chains.gather(postfix, &operands, term.tokens().end - 1, place);
                chains.0[next].terms = first..chains.0.len() as u8;
            }
            next += 1;
        }
        Some(chains)
    }

    /// The whole expression.
    pub(crate) fn whole(&self) -> &Term {
        &self.0[0]
    }

    /// Every term, outermost first.
    pub(crate) fn all(&self) -> &[Term] {
        &self.0
    }

    /// The terms of a chain. A tile has none.
    pub(crate) fn terms(&self, chain: &Term) -> &[Term] {
        &self.0[chain.terms.start.into()..chain.terms.end.into()]
    }

    /// Adds the terms that the operand which ends at `last` brings to a chain.
    fn gather(&mut self, postfix: &[Token], operands: &Operands, last: usize, place: Place) {
        let chain = match postfix[last] {
            Token::Op(op) if Some(op.chain()) == place.chain => {
                let (_, right_start) = operands[last - 1];
                self.gather(postfix, operands, right_start - 1, place);
                let is_inverted = place.is_inverted != op.is_inverse();
                return self.gather(postfix, operands, last - 1, Place { is_inverted, ..place });
            }
            Token::Op(op) => Some(op.chain()),
            Token::Tile(_) => None,
        };
        let (value, start) = operands[last];
        let Place { is_inverted, depth, .. } = place;
        let tokens = start as u8..last as u8 + 1;
        self.0.push(Term { value, chain, is_inverted, depth, tokens, terms: 0..0 });
    }
}

/// Where a term stands.
#[derive(Clone, Copy)]
struct Place {
    chain: Option<Op>,
    is_inverted: bool,
    depth: u8,
}

impl Place {
    const WHOLE: Self = Self { chain: None, is_inverted: false, depth: 0 };
}

fn evaluate(postfix: &[Token], operands: &mut Operands) -> Option<()> {
    for (at, &token) in postfix.iter().enumerate() {
        let operand = match token {
            Token::Tile(tile) => (tile.into(), at),
            Token::Op(op) => {
                let (right, right_start) = operands[at - 1];
                let (left, start) = operands[right_start - 1];
                (left.apply(op, right)?, start)
            }
        };
        operands.push(operand);
    }
    Some(())
}
