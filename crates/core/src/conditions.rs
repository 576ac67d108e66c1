//! What a player may insist on: certain tiles, how many tiles, and which operations.

use crate::{Clash, InputError, Ops};

/// Conditions on an answer, which [`Rules::under`](crate::Rules::under) makes part of the rules.
/// The default has none.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Conditions {
    /// These tiles are used. One that is listed twice is used twice.
    pub require: Vec<u64>,
    /// At least this many tiles are used.
    pub min_tiles: Option<usize>,
    /// At most this many tiles are used.
    pub max_tiles: Option<usize>,
    /// Only these operations are used.
    pub ops: Ops,
}

impl Conditions {
    /// Whether there are none.
    #[inline]
    pub fn is_empty(&self) -> bool {
        !self.is_about_tiles() && self.ops == Ops::ALL
    }

    /// Whether any of them says which tiles are used, or how many.
    #[inline]
    pub fn is_about_tiles(&self) -> bool {
        !self.require.is_empty() || self.min_tiles.is_some() || self.max_tiles.is_some()
    }

    /// Fails if they clash whatever the tiles.
    pub fn check(&self) -> Result<(), InputError> {
        self.clash().map_or(Ok(()), |clash| Err(clash.into()))
    }

    pub(crate) fn clash(&self) -> Option<Clash> {
        let least = self.min_tiles.unwrap_or(1);
        let required = self.require.len();
        match self.max_tiles? {
            0 => Some(Clash::NoTiles),
            most if least > most => Some(Clash::MinAboveMax { least, most }),
            most if required > most => Some(Clash::RequiredAboveMax { required, most }),
            _ => None,
        }
    }
}
