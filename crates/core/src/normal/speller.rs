//! Flattening an expression into chains, and writing each back in order.

use std::ops::Range;

use super::number::{Link, Number};
use super::padding;
use crate::limits::Pacer;
use crate::{Exact, Halt, Op, Token};

#[derive(Debug)]
pub(super) struct Speller<N> {
    /// For each input token: the value and the first token of the operand that ends there.
    operands: Vec<(N, usize)>,
    /// The terms of the chains being gathered, innermost last.
    open: Vec<Link<N>>,
    /// The terms of all finished chains.
    closed: Vec<Link<N>>,
    /// Each finished chain: its kind, its value and its place in `closed`.
    chains: Vec<(Op, N, Range<usize>)>,
    output: Vec<Token>,
}

impl<N> Default for Speller<N> {
    fn default() -> Self {
        Self { operands: vec![], open: vec![], closed: vec![], chains: vec![], output: vec![] }
    }
}

impl<N: Number> Speller<N> {
    /// The normal form of `input`, or `None` if it is not one legal expression.
    pub(super) fn spell(&mut self, input: &[Token]) -> Option<&[Token]> {
        let first_token = self.evaluate(input)?;
        if first_token > 0 {
            return None;
        }
        self.closed.clear();
        self.chains.clear();
        self.output.clear();
        self.write_term(input, input.len() - 1);
        Some(&self.output)
    }

    /// Works out every operand, and gives the token at which the last one starts.
    fn evaluate(&mut self, input: &[Token]) -> Option<usize> {
        self.operands.clear();
        for (at, token) in input.iter().enumerate() {
            let operand = match *token {
                Token::Tile(tile) => (N::tile(tile), at),
                Token::Op(op) => {
                    let (right, right_start) = self.operands.last()?;
                    let (left, start) = &self.operands[right_start.checked_sub(1)?];
                    (left.step(op, right)?, *start)
                }
            };
            self.operands.push(operand);
        }
        self.operands.last().map(|&(_, start)| start)
    }

    /// Appends the normal form of the operand that ends at `root`.
    fn write_term(&mut self, input: &[Token], root: usize) {
        let Token::Op(op) = input[root] else {
            return self.output.push(input[root]);
        };
        let chain = op.chain();
        let value = self.operands[root].0.clone();
        let first_link = self.open.len();
        let first_token = self.output.len();
        self.gather(input, root, chain, false);
        let scratch = first_token..self.output.len();
        write_chain(chain, &mut self.open[first_link..], &mut self.output);
        self.output.drain(scratch);
        let first_closed = self.closed.len();
        self.closed.extend(self.open.drain(first_link..));
        self.chains.push((chain, value, first_closed..self.closed.len()));
    }

    /// Writes each term of the chain at `root`, and notes it in `open`.
    fn gather(&mut self, input: &[Token], root: usize, chain: Op, inverted: bool) {
        match input[root] {
            Token::Op(op) if op.chain() == chain => {
                let right_start = self.operands[root - 1].1;
                self.gather(input, right_start - 1, chain, inverted);
                self.gather(input, root - 1, chain, inverted != op.is_inverse());
            }
            _ => {
                let value = self.operands[root].0.clone();
                let start = self.output.len();
                self.write_term(input, root);
                let inverted = inverted && value != N::identity(chain);
                self.open.push(Link { value, inverted, tokens: start..self.output.len() });
            }
        }
    }
}

impl Speller<Exact> {
    /// Whether the expression last spelled has a padded chain or a step of 0.
    pub(super) fn is_padded(&self, pacer: &mut Pacer<'_>) -> Result<bool, Halt> {
        for (chain, value, links) in &self.chains {
            if padding::has_padding(*chain, value, &self.closed[links.clone()], pacer)? {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

/// Appends a chain in normal form.
fn write_chain<N: Number>(chain: Op, links: &mut [Link<N>], out: &mut Vec<Token>) {
    links.sort_unstable_by(|a, b| {
        let by_tokens = || out[b.tokens.clone()].cmp(&out[a.tokens.clone()]);
        a.inverted.cmp(&b.inverted).then(b.value.cmp(&a.value)).then_with(by_tokens)
    });
    for (place, link) in links.iter().enumerate() {
        out.extend_from_within(link.tokens.clone());
        if place > 0 {
            out.push(Token::Op(if link.inverted { chain.opposite() } else { chain }));
        }
    }
}
