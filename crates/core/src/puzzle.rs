//! A target, its tiles and the rules.

use crate::{InputError, Rules, Tiles};

/// What a search is given: a [`Request`](crate::Request) whose numbers are all above 0.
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
    pub(crate) target: u64,
    pub(crate) tiles: Tiles,
    pub(crate) rules: Rules,
}

impl Puzzle {
    /// A puzzle under the television rules.
    pub fn new(target: u64, tiles: impl Into<Vec<u64>>) -> Result<Self, InputError> {
        if target == 0 {
            return Err(InputError::NotPositive("0".into()));
        }
        Ok(Self::of(target, Tiles::new(tiles)?))
    }

    /// The `target` is above 0.
    pub(crate) fn of(target: u64, tiles: Tiles) -> Self {
        Self { target, tiles, rules: Rules::default() }
    }

    /// The same numbers under other rules. If those do not [fit](Rules::fit) the tiles, no answer
    /// is legal.
    #[must_use]
    pub fn with_rules(self, rules: Rules) -> Self {
        Self { rules: rules.for_tiles(&self.tiles), ..self }
    }

    /// Becomes another puzzle in the same memory, as [`Puzzle::new`] and [`Puzzle::with_rules`] make it.
    #[inline]
    pub fn overwrite(
        &mut self,
        target: u64,
        tiles: &[u64],
        rules: Rules,
    ) -> Result<(), InputError> {
        if target == 0 || tiles.contains(&0) || !(1..=Tiles::MAX).contains(&tiles.len()) {
            return Self::new(target, tiles).map(drop);
        }
        tiles.clone_into(&mut self.tiles.0);
        self.target = target;
        self.rules = rules.for_tiles(tiles);
        Ok(())
    }

    /// The same tiles and rules with another target. A target of 0 counts as 1.
    #[must_use]
    pub fn aimed_at(&self, target: u64) -> Self {
        Self { target: target.max(1), ..self.clone() }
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
