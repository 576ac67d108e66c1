//! Using every tile of many.
//!
//! Any exact answer that uses every tile is a best one, and most puzzles with many tiles have one
//! in which the small tiles merely cancel out. So those are folded into one, fewer each round.

use countdown_core::search::Bag;
use countdown_core::{Expr, Halt, Op, Puzzle, Solution, Tiles, Token};

/// The first round searches this many tiles, the folded one included.
const FIRST_ROUND: usize = 7;

/// The best answer with all tiles. `improve` looks for a better one than it is given.
pub(crate) fn use_all(
    puzzle: &Puzzle,
    mut improve: impl FnMut(&Tiles, &Solution) -> (Option<Solution>, Option<Halt>),
) -> (Solution, Option<Halt>) {
    let bag = Bag::new(puzzle.tiles());
    let count = bag.tiles().len();
    let mut best = fold(bag.tiles());
    for kept in count.min(FIRST_ROUND) - 1..count {
        let (large, small) = bag.tiles().split_at(kept);
        let folded = fold(small);
        let Ok(tiles) = Tiles::new([large, &[folded.value()]].concat()) else { continue };
        let (better, halt) = improve(&tiles, &best);
        best = better.and_then(|outer| unfold(&outer, &folded)).unwrap_or(best);
        if best.value() == puzzle.target() {
            break;
        }
        if halt.is_some() {
            return (best, halt);
        }
    }
    (best, None)
}

/// A legal expression of all `tiles`, with a small positive value. Takes one tile or more.
fn fold(tiles: &[u64]) -> Solution {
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
fn unfold(outer: &Solution, folded: &Solution) -> Option<Solution> {
    let tokens = outer.expr().postfix();
    let at = tokens.iter().position(|&token| token == Token::Tile(folded.value()))?;
    let whole = [&tokens[..at], folded.expr().postfix(), &tokens[at + 1..]].concat();
    Some(Solution::new(Expr::from_postfix(whole)?, outer.value()))
}
