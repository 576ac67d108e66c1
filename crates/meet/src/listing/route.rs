//! An expression as the search finds it: stored forms, peeled off one by one down to a last.

use countdown_core::search::{Move, Pacer, is_padded};
use countdown_core::{Halt, Op, Token};
use smallvec::SmallVec;

use super::form::{self, Form, FormId};
use super::magnitude::Magnitude;

/// One step on the way down.
#[derive(Clone, Copy)]
pub(super) struct Peel<N> {
    /// The result of the step.
    pub(super) value: N,
    pub(super) step: Move,
    pub(super) known: FormId,
}

pub(super) struct Route<'a, N> {
    pub(super) forms: &'a [Form<N>],
    /// Outermost first.
    pub(super) peeled: &'a [Peel<N>],
    pub(super) core: FormId,
}

pub(super) fn is_known_first(step: Move) -> bool {
    matches!(step, Move::SubtractFrom | Move::DivideInto)
}

impl<N: Magnitude> Route<'_, N> {
    /// Appends the expression in postfix order.
    pub(super) fn write(&self, tiles: &[u64], tokens: &mut Vec<Token>) {
        let Some((outer, peeled)) = self.peeled.split_first() else {
            return form::write(self.forms, tiles, self.core, tokens);
        };
        let inner = Route { peeled, ..*self };
        if is_known_first(outer.step) {
            form::write(self.forms, tiles, outer.known, tokens);
            inner.write(tiles, tokens);
        } else {
            inner.write(tiles, tokens);
            form::write(self.forms, tiles, outer.known, tokens);
        }
        tokens.push(Token::Op(outer.step.op()));
    }

    /// The tile that the normal form starts with: the first of the largest upright term.
    pub(super) fn first_tile(&self, tiles: &[u64]) -> u64 {
        match self.peeled.first() {
            Some(outer) => self.leading_term(outer.step.op().chain(), tiles).1,
            None => self.leading_term_of(self.core, None, tiles).1,
        }
    }

    /// The value and the first tile of the largest upright term that this brings to a `chain`.
    fn leading_term(&self, chain: Op, tiles: &[u64]) -> (N, u64) {
        let Some((outer, peeled)) = self.peeled.split_first() else {
            return self.leading_term_of(self.core, Some(chain), tiles);
        };
        let own_chain = outer.step.op().chain();
        let of_known = || self.leading_term_of(outer.known, Some(own_chain), tiles);
        let of_rest = || Route { peeled, ..*self }.leading_term(own_chain, tiles);
        let leading = match outer.step {
            Move::Add | Move::Multiply => larger(of_known(), of_rest()),
            Move::Subtract | Move::Divide => of_rest(),
            Move::SubtractFrom | Move::DivideInto => of_known(),
        };
        if own_chain == chain { leading } else { (outer.value, leading.1) }
    }

    /// The same for a stored form.
    fn leading_term_of(&self, id: FormId, chain: Option<Op>, tiles: &[u64]) -> (N, u64) {
        let form = &self.forms[id as usize];
        let Some(op) = form.op else { return (form.value, tiles[form.known as usize]) };
        let of = |id| self.leading_term_of(id, Some(op.chain()), tiles);
        let leading = match (op.is_inverse(), form.is_known_first) {
            (false, _) => larger(of(form.known), of(form.other)),
            (true, true) => of(form.known),
            (true, false) => of(form.other),
        };
        if Some(op.chain()) == chain { leading } else { (form.value, leading.1) }
    }

    /// Whether a chain along the route is padded. None inside a stored form is, and no step gives
    /// one of its own operands.
    #[inline]
    pub(super) fn is_padded(&self, pacer: &mut Pacer<'_>) -> Result<bool, Halt> {
        let mut peeled = self.peeled;
        while let [first, below @ ..] = peeled {
            let op = first.step.op();
            let chain = op.chain();
            let length = below.iter().take_while(|peel| peel.step.op() == chain).count();
            let (own, inner) = below.split_at(length);
            peeled = inner;
            let is_chain = |id: FormId| self.forms[id as usize].op == Some(chain);
            let has_more_terms = !own.is_empty()
                || is_chain(first.known)
                || (inner.is_empty() && is_chain(self.core));
            if !has_more_terms || !N::may_be_padded(op) {
                continue;
            }
            let mut terms = SmallVec::<[N; 8]>::new();
            self.gather(first.known, chain, &mut terms);
            let of_known = terms.len();
            for peel in own {
                terms.push(self.forms[peel.known as usize].value);
            }
            match inner.first() {
                Some(last) => terms.push(last.value),
                None => self.gather(self.core, chain, &mut terms),
            }
            let (known, rest) = terms.split_at(of_known);
            let (upright, inverted) = match first.step {
                Move::Add | Move::Multiply => (&terms[..], &[][..]),
                _ => first.step.order(known, rest),
            };
            if is_padded(chain, first.value, upright, inverted, pacer)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Adds the terms that a form brings to a chain.
    #[inline(always)]
    fn gather(&self, id: FormId, chain: Op, terms: &mut SmallVec<[N; 8]>) {
        let mut form = &self.forms[id as usize];
        while form.op == Some(chain) {
            terms.push(self.forms[form.known as usize].value);
            form = &self.forms[form.other as usize];
        }
        terms.push(form.value);
    }
}

/// Of terms with one value, the normal form puts that with the larger first tile first.
#[inline(always)]
fn larger<N: Magnitude>(a: (N, u64), b: (N, u64)) -> (N, u64) {
    if a.0.order(b.0).then(a.1.cmp(&b.1)).is_gt() { a } else { b }
}
