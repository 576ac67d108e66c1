//! Some legal answer, found without a search.

use crate::{Expr, Op, Ops, Solution};

/// An expression of all the `tiles` with a small positive value, unless it overflows.
pub fn fold(tiles: &[u64], ops: Ops) -> Option<Solution> {
    let (&first, others) = tiles.split_first()?;
    others.iter().try_fold(Solution::new(Expr::tile(first), first), |so_far, &tile| {
        let next = Solution::new(Expr::tile(tile), tile);
        let (large, small) =
            if so_far.value() < tile { (&next, &so_far) } else { (&so_far, &next) };
        let result =
            |op: Op| Some((op.apply(large.value(), small.value()).filter(|&value| value > 0)?, op));
        let (value, op) = Op::ALL.into_iter().filter(|&op| ops.has(op)).filter_map(result).min()?;
        Some(Solution::new(Expr::join(large.expr(), op, small.expr()), value))
    })
}
