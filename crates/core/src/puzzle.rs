//! A target, its tiles and the rules.

use crate::{InputError, Rules, Tiles};

/// One round of the numbers game, valid once built.
///
/// ```
/// use countdown_core::Puzzle;
///
/// assert_eq!(Puzzle::new(952, [25, 50, 75, 100, 3, 6])?.target(), 952);
/// assert!(Puzzle::new(952, [25, 0]).is_err());
/// # Ok::<(), countdown_core::InputError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Puzzle {
    target: u64,
    tiles: Tiles,
    rules: Rules,
}

impl Puzzle {
    /// A puzzle under the television rules.
    pub fn new(target: u64, tiles: impl Into<Vec<u64>>) -> Result<Self, InputError> {
        if target == 0 {
            return Err(InputError::NotANumber("0".into()));
        }
        Ok(Self { target, tiles: Tiles::new(tiles)?, rules: Rules::default() })
    }

    /// The same numbers under other rules.
    #[must_use]
    pub fn with_rules(self, rules: Rules) -> Self {
        Self { rules, ..self }
    }

    /// The number to reach.
    pub fn target(&self) -> u64 {
        self.target
    }

    /// The numbers to reach it with.
    pub fn tiles(&self) -> &Tiles {
        &self.tiles
    }

    /// The rules that apply.
    pub fn rules(&self) -> Rules {
        self.rules
    }
}
