//! The stored expressions of small sets.

use countdown_core::{Op, Token};

use super::magnitude::Magnitude;

pub(super) type FormId = u32;

/// The order of the terms of a chain: by the rank of their set, which puts few tiles first, and
/// then by their place in the tables.
pub(super) type Order = u64;

/// A tile, or a last step on two forms.
#[derive(Clone, Copy, Debug)]
pub(super) struct Form<N> {
    pub(super) value: N,
    /// `None` for a tile.
    pub(super) op: Option<Op>,
    /// Whether `known` is the left operand.
    pub(super) is_known_first: bool,
    /// The operand with fewer tiles. Of a sum or a product, it is the first term. A tile
    /// has its place in the bag here.
    pub(super) known: FormId,
    pub(super) other: FormId,
    pub(super) rank: u32,
    /// It is a sum with a term worth 0, or a product with one worth 1.
    pub(super) has_identity: bool,
}

impl<N: Magnitude> Form<N> {
    #[inline(always)]
    pub(super) fn order(&self, id: FormId) -> Order {
        (Order::from(self.rank) << FormId::BITS) | Order::from(id)
    }

    /// Whether, as part of a chain of this kind, it brings a term that changes nothing.
    #[inline(always)]
    pub(super) fn brings_identity(&self, chain: Op) -> bool {
        if self.op == Some(chain) { self.has_identity } else { self.value.is_identity(chain) }
    }
}

/// Appends a form in postfix order.
pub(super) fn write<N: Magnitude>(
    forms: &[Form<N>],
    tiles: &[u64],
    id: FormId,
    tokens: &mut Vec<Token>,
) {
    let form = &forms[id as usize];
    let Some(op) = form.op else { return tokens.push(Token::Tile(tiles[form.known as usize])) };
    let (left, right) =
        if form.is_known_first { (form.known, form.other) } else { (form.other, form.known) };
    write(forms, tiles, left, tokens);
    write(forms, tiles, right, tokens);
    tokens.push(Token::Op(op));
}
