//! Using up tiles without searching.

use countdown_core::{Expr, Op, Solution, Token};

/// A legal expression of all `tiles`, with a small positive value. Takes one tile or more.
pub(crate) fn fold(tiles: &[u64]) -> Solution {
    let start = (Expr::tile(tiles[0]), tiles[0]);
    let (expr, value) = tiles[1..].iter().fold(start, |(so_far, value), &tile| {
        let next = Expr::tile(tile);
        match value.cmp(&tile) {
            std::cmp::Ordering::Less => (Expr::join(&next, Op::Sub, &so_far), tile - value),
            std::cmp::Ordering::Equal => (Expr::join(&so_far, Op::Div, &next), 1),
            std::cmp::Ordering::Greater => (Expr::join(&so_far, Op::Sub, &next), value - tile),
        }
    });
    Solution::new(expr, value)
}

/// `outer`, with `folded` in place of a tile of the same value.
pub(crate) fn unfold(outer: &Solution, folded: &Solution) -> Option<Solution> {
    let tokens = outer.expr().postfix();
    let at = tokens.iter().position(|&token| token == Token::Tile(folded.value()))?;
    let whole = [&tokens[..at], folded.expr().postfix(), &tokens[at + 1..]].concat();
    Some(Solution::new(Expr::from_postfix(whole)?, outer.value()))
}
