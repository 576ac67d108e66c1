//! Whether some tiles can make a step that passes 2^64 - 1.

use crate::bag::Bag;
use crate::{Op, Rules, Tiles};

impl Tiles {
    /// Whether a search of these tiles has to skip steps that do not fit 64 bits.
    ///
    /// Exact for whole numbers. With fractions it errs toward `true`.
    pub fn can_overflow(&self, rules: Rules) -> bool {
        let most = *rules.sizes(self.len()).end();
        if most < self.len() {
            let largest = Self(Bag::new(self).tiles()[..most].to_vec());
            return largest.can_overflow(rules.for_all_tiles());
        }
        if !rules.ops().has(Op::Mul) {
            return self.iter().try_fold(0u64, |sum, &tile| sum.checked_add(tile)).is_none();
        }
        // Numerator plus denominator never passes the product of the tiles, each plus one.
        let height = self.iter().try_fold(1u64, |so_far, t| so_far.checked_mul(t.checked_add(1)?));
        height.is_none() && (rules.fractions || self.largest_value() > u128::from(u64::MAX))
    }

    /// The largest whole value: a product in which each 1 is first added to some factor.
    fn largest_value(&self) -> u128 {
        let ones = self.iter().filter(|&&tile| tile == 1).count();
        // `best[k]` is the largest product so far that spends `k` ones.
        let mut best = vec![1u128; ones + 1];
        for k in 1..=ones {
            best[k] = (1..=k).map(|sum| best[k - sum] * sum as u128).fold(1, u128::max);
        }
        for &tile in self.iter().filter(|&&tile| tile > 1) {
            for k in (0..=ones).rev() {
                let with = |n: usize| best[k - n].saturating_mul(u128::from(tile) + n as u128);
                best[k] = (0..=k).map(with).fold(1, u128::max);
            }
        }
        best[ones]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn overflow_is_foreseen_exactly() {
        let overflows = |tiles: &[u64]| Tiles::new(tiles).unwrap().can_overflow(Rules::default());
        assert!(overflows(&[1 << 32, 1 << 32]));
        assert!(!overflows(&[1 << 32, (1 << 32) - 1]));
        assert!(overflows(&[1 << 32, (1 << 32) - 1, 1]));
        assert!(!overflows(&[1 << 63, 1]));
        assert!(overflows(&[1 << 63, 1, 1]));
        assert!(!overflows(&[1; 64]));
    }
}
