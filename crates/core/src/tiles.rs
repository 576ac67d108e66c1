//! The numbers that a puzzle is made from.

use std::ops::Deref;

use crate::{InputError, Op, Rules};

/// 1 to 64 positive whole numbers, in the order given.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Tiles(Vec<u64>);

impl Tiles {
    /// The most tiles that a puzzle may have.
    pub const MAX: usize = 64;

    /// Checks the count, and that no tile is 0.
    pub fn new(tiles: impl Into<Vec<u64>>) -> Result<Self, InputError> {
        let tiles = tiles.into();
        if !(1..=Self::MAX).contains(&tiles.len()) {
            return Err(InputError::TileCount(tiles.len()));
        }
        if tiles.contains(&0) {
            return Err(InputError::NotANumber("0".into()));
        }
        Ok(Self(tiles))
    }

    /// Whether a search of these tiles has to skip steps that do not fit 64 bits.
    ///
    /// Exact for whole numbers. With fractions it errs toward `true`.
    pub fn can_overflow(&self, rules: Rules) -> bool {
        let most = *rules.sizes(self.len()).end();
        if most < self.len() {
            let largest = Self(crate::search::Bag::new(self).tiles()[..most].to_vec());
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

impl Deref for Tiles {
    type Target = [u64];

    fn deref(&self) -> &[u64] {
        &self.0
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn zeros_and_wrong_counts_are_refused() {
        assert_eq!(Tiles::new([]), Err(InputError::TileCount(0)));
        assert_eq!(Tiles::new([2; 65]), Err(InputError::TileCount(65)));
        assert!(Tiles::new([3, 0]).is_err());
    }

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
