//! Some legal answer, found without a search.

use crate::{Expr, Op, Ops, Solution};

/// An expression of all the `tiles` with a small positive value, unless it overflows.
///
/// It takes the tiles in turn. So where `-` or `/` is allowed, `None` is no proof that there is none.
pub fn fold(tiles: &[u64], ops: Ops) -> Option<Solution> {
    let (&first, others) = tiles.split_first()?;
    let mut so_far = Solution::new(Expr::tile(first), first);
    for &tile in others {
        let next = Solution::new(Expr::tile(tile), tile);
        let (large, small) =
            if so_far.value() < tile { (&next, &so_far) } else { (&so_far, &next) };
        let allowed = Op::ALL.into_iter().filter(|&op| ops.has(op));
        let results = allowed.filter_map(|op| Some((op.apply(large.value(), small.value())?, op)));
        // 0 is the last resort: it cancels two tiles whose sum would overflow.
        let (value, op) = results.min_by_key(|&(value, op)| (value == 0, value, op))?;
        so_far = Solution::new(Expr::join(large.expr(), op, small.expr()), value);
    }
    (so_far.value() > 0).then_some(so_far)
}
