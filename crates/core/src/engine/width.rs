//! Whether a step above 2^64 - 1 can matter. Such a step is called *wide*.
//!
//! Call numerator plus denominator the height of a value. A step is no higher than the product of
//! its tiles, each plus one. It can also be worked out backward from the answer, so it is no higher
//! than that product of the answer and the other tiles. The two bounds multiply to the product of
//! them all, and the lesser is at most the square root of that.
//!
//! So 952 from `25 50 75 100 3 6` has no step above 521,000, however its chains are bracketed.

use smallvec::SmallVec;

use crate::fraction::height;
use crate::{Op, Position, Rules};

impl Rules {
    /// Whether a value up to `top`, from at most `count` of the `tiles`, may need a wide step.
    #[inline]
    pub fn may_need_wide_step(self, tiles: &[u64], count: usize, top: u64) -> bool {
        can_pass_64_bits(tiles) && self.can_come_down(&largest(tiles, count), top)
    }

    /// Whether any solution may have one, needed or not: a 0 swallows a term of any size.
    #[inline]
    pub(super) fn may_have_wide_step(self, tiles: &[u64], count: usize, top: u64) -> bool {
        // Two tiles make the 0, and another makes the value.
        let swallowed = count.saturating_sub(3);
        let can_swallow =
            self.allows_padding() && self.ops().has(Op::Sub) && self.ops().has(Op::Mul);
        self.may_need_wide_step(tiles, count, top)
            || (can_swallow && can_pass_64_bits(&largest(tiles, swallowed)))
    }

    fn can_come_down(self, tiles: &[u64], top: u64) -> bool {
        let mut numbers = tiles.iter().chain([&top]).map(|&number| u128::from(number));
        if !self.ops().has(Op::Sub) && !self.ops().has(Op::Div) {
            false
        } else if self.ops().has(Op::Mul) {
            numbers.try_fold(1, |product: u128, number| product.checked_mul(number + 1)).is_none()
        } else {
            numbers.sum::<u128>() / 2 > u64::MAX.into()
        }
    }
}

impl Position {
    /// Whether the ways to `target` from `count` of the numbers may all have a wide step.
    pub(super) fn may_need_wide_step(&self, target: u64, count: usize, rules: Rules) -> bool {
        let heights = self.numbers().iter().map(|number| number.size()?.height());
        let Some(heights) = heights.collect::<Option<SmallVec<[u64; 8]>>>() else { return true };
        // Denominators multiply under any operations, and a 0 may be on the table already.
        let swallowed = if rules.use_all && target > 0 { count.saturating_sub(2) } else { 0 };
        Rules::default().may_need_wide_step(&heights, count, target)
            || can_pass_64_bits(&largest(&heights, swallowed))
    }
}

#[inline]
fn can_pass_64_bits(tiles: &[u64]) -> bool {
    height(tiles.iter().copied()) == u64::MAX
}

fn largest(tiles: &[u64], count: usize) -> SmallVec<[u64; 8]> {
    let mut sorted = SmallVec::<[u64; 8]>::from_slice(tiles);
    sorted.sort_unstable_by(|a, b| b.cmp(a));
    sorted.truncate(count);
    sorted
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_step_matters_only_if_the_other_tiles_can_bring_it_down() {
        let any = Rules::default();
        let cancelling = [7_000_000_001, 6_545_613_823, 9_100_000_007, 5_035_087_553];
        assert!(any.may_need_wide_step(&cancelling, 4, 952));
        assert!(!any.may_need_wide_step(&cancelling, 3, 952));

        let growing = [1, 2, 4, 11, 34, 152, 1007, 7335, 85_761, 812_767];
        assert!(!any.may_need_wide_step(&growing, 10, 11_077_366));
        assert!(any.may_need_wide_step(&growing, 10, u64::MAX));

        let only = |signs: &str| any.with_only_ops(signs.parse().unwrap());
        assert!(!only("+*").may_need_wide_step(&[u64::MAX; 4], 4, u64::MAX));
        assert!(!only("+-").may_need_wide_step(&[1 << 62; 7], 7, 1));
        assert!(only("+-").may_need_wide_step(&[1 << 63; 4], 4, 1));
    }

    #[test]
    fn a_zero_swallows_a_step_that_nothing_could_bring_down() {
        let tiles = [5, 5, 7, 1 << 33, 1 << 33];
        let use_all = Rules::default().with_use_all(true);
        assert!(!use_all.may_need_wide_step(&tiles, 5, 7));
        assert!(use_all.may_have_wide_step(&tiles, 5, 7));
        assert!(!Rules::default().may_have_wide_step(&tiles, 5, 7));
    }
}
