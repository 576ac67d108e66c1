//! The numbers that a puzzle is made from.

use std::ops::Deref;

use crate::InputError;

/// 1 to 64 positive whole numbers, in the order given.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Tiles(pub(crate) Vec<u64>);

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
            return Err(InputError::NotPositive("0".into()));
        }
        Ok(Self(tiles))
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
}
