//! The tiles that selections are drawn from.

use std::ops::Deref;
use std::str::FromStr;

use crate::input_error::MOST_IN_POOL;
use crate::numerals::excerpt;
use crate::{Goal, InputError, parse_numbers};

/// Tiles to draw from without replacement, from small to large. The default is television's.
///
/// ```
/// use countdown_core::Pool;
///
/// assert_eq!("1..10,1..10,25,50,75,100".parse(), Ok(Pool::default()));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pool(Vec<u64>);

impl Pool {
    /// The most tiles that a pool may have.
    pub const MAX: usize = MOST_IN_POOL;

    /// Tiles above this count as large.
    pub const LARGEST_SMALL: u64 = 10;

    /// The small tiles and the large ones.
    pub fn by_size(&self) -> (&[u64], &[u64]) {
        self.split_at(self.partition_point(|&tile| tile <= Self::LARGEST_SMALL))
    }
}

impl Default for Pool {
    fn default() -> Self {
        Self((1..=10).flat_map(|tile| [tile, tile]).chain([25, 50, 75, 100]).collect())
    }
}

impl Deref for Pool {
    type Target = [u64];

    fn deref(&self) -> &[u64] {
        &self.0
    }
}

impl FromStr for Pool {
    type Err = InputError;

    fn from_str(text: &str) -> Result<Self, InputError> {
        let wrong_size = || InputError::PoolSize(excerpt(text));
        let mut tiles = Vec::new();
        if text.contains("..") {
            let items = text.trim().trim_start_matches('[').trim_end_matches(']');
            for item in items.split([',', ';', ' ']).filter(|item| !item.is_empty()) {
                let range: Goal = item.parse()?;
                if range.count() > (Self::MAX - tiles.len()) as u64 {
                    return Err(wrong_size());
                }
                tiles.extend(range.values());
            }
        } else {
            tiles = parse_numbers(text)?;
        }
        tiles.sort_unstable();
        if (1..=Self::MAX).contains(&tiles.len()) { Ok(Self(tiles)) } else { Err(wrong_size()) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn empty_and_absurd_pools_are_refused() {
        for text in ["", "1..1000000000", "1..1000000,5", "1..18446744073709551615"] {
            assert_eq!(text.parse::<Pool>(), Err(InputError::PoolSize(text.into())));
        }
    }

    #[test]
    fn tiles_above_ten_are_large() {
        let pool: Pool = "[11, 9..10]".parse().unwrap();
        assert_eq!(pool.by_size(), (&[9, 10][..], &[11][..]));
    }
}
