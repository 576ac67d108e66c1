//! Using every tile of many.
//!
//! Any exact answer that uses every tile is a best one, and most puzzles with many tiles have one
//! in which the small tiles merely cancel out. So those are folded into one, fewer each round.

use countdown_core::search::fold;
use countdown_core::{Expr, Halt, Ops, Solution, Tiles, Token};

/// The first round searches this many tiles, the folded one included.
pub(crate) const FIRST_ROUND: usize = 7;

/// Improves on `best`, which uses all the `tiles`, given from large to small. `improve` looks for
/// a better answer than it is given, with all of the tiles that it is given.
pub(crate) fn use_all(
    tiles: &[u64],
    target: u64,
    ops: Ops,
    mut best: Solution,
    mut improve: impl FnMut(&Tiles, &Solution) -> (Option<Solution>, Option<Halt>),
) -> (Solution, Option<Halt>) {
    for kept in FIRST_ROUND - 1..tiles.len() {
        let (large, small) = tiles.split_at(kept);
        let Some(folded) = fold(small, ops) else { continue };
        let Ok(tiles) = Tiles::new([large, &[folded.value()]].concat()) else { continue };
        let (better, halt) = improve(&tiles, &best);
        best = better.and_then(|outer| unfold(&outer, &folded)).unwrap_or(best);
        if best.value() == target {
            break;
        }
        if halt.is_some() {
            return (best, halt);
        }
    }
    (best, None)
}

/// `outer`, with `folded` in place of a tile of the same value.
pub(crate) fn unfold(outer: &Solution, folded: &Solution) -> Option<Solution> {
    let tokens = outer.expr().postfix();
    let at = tokens.iter().position(|&token| token == Token::Tile(folded.value()))?;
    let whole = [&tokens[..at], folded.expr().postfix(), &tokens[at + 1..]].concat();
    Some(Solution::new(Expr::from_postfix(whole)?, outer.value()))
}
