//! How many backtracks a trace may have.

use std::str::FromStr;

use crate::dice::Dice;

/// A count, or a range to draw it from. Reads as `2` or `0..4`. The default sets no limit.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Backtracks(Option<(u16, u16)>);

/// Why a text is no [`Backtracks`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("expected a number of backtracks from 0 to {}, or a range such as 0..4", u16::MAX)]
#[non_exhaustive]
pub struct NotACount;

impl Backtracks {
    pub(crate) fn draw(self, dice: &mut Dice) -> Option<usize> {
        let (least, most) = self.0?;
        Some(usize::from(least) + dice.below(u64::from(most - least) + 1) as usize)
    }
}

impl FromStr for Backtracks {
    type Err = NotACount;

    fn from_str(text: &str) -> Result<Self, NotACount> {
        let (least, most) = text.split_once("..").unwrap_or((text, text));
        match (least.parse(), most.parse()) {
            (Ok(least), Ok(most)) if least <= most => Ok(Self(Some((least, most)))),
            _ => Err(NotACount),
        }
    }
}
