//! The two switches that change the game.

use std::ops::RangeInclusive;

use crate::bag::TileSet;
use crate::demands::Demands;
use crate::fold::fold;
use crate::{Clash, Conditions, InputError, Op, Ops, Tiles};

/// Which game is played. The default is the television game.
///
/// Conditions, the operations among them, are set in [`Conditions`] alone. [`Rules::under`] works
/// them out for one puzzle's tiles, and the rules that it gives carry that to the solvers.
///
/// ```
/// use countdown_core::Rules;
///
/// let twenty_four = Rules::default().with_use_all(true).with_fractions(true);
/// assert!(twenty_four.use_all && twenty_four.fractions);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Rules {
    /// Every tile is used exactly once.
    pub use_all: bool,
    /// Steps may be fractions or negative.
    pub fractions: bool,
    demands: Demands,
}

impl Rules {
    /// Sets [`Rules::use_all`].
    #[must_use]
    pub fn with_use_all(self, use_all: bool) -> Self {
        Self { use_all, ..self }
    }

    /// Sets [`Rules::fractions`].
    #[must_use]
    pub fn with_fractions(self, fractions: bool) -> Self {
        Self { fractions, ..self }
    }

    /// The same switches under `conditions`, unless it is plain that no answer from `tiles` can meet
    /// them. Near 2^64 only a search can tell.
    ///
    /// Any earlier conditions are dropped. The result may not [fit](Rules::fit) other tiles.
    ///
    /// ```
    /// use countdown_core::{Conditions, Rules};
    ///
    /// let mut conditions = Conditions::default();
    /// conditions.require = vec![25, 9];
    /// assert_eq!(Rules::default().under(&conditions, &[9, 25, 6])?.sizes(3), 2..=3);
    /// assert!(Rules::default().under(&conditions, &[9, 6]).is_err());
    /// # Ok::<(), countdown_core::InputError>(())
    /// ```
    pub fn under(self, conditions: &Conditions, tiles: &[u64]) -> Result<Self, InputError> {
        if !conditions.is_empty() && !(1..=Tiles::MAX).contains(&tiles.len()) {
            conditions.check()?;
            return Err(InputError::TileCount(tiles.len()));
        }

        if conditions.is_empty() {
            return Ok(Self { demands: Demands::default(), ..self });
        }
        let rules = Self { demands: Demands::new(conditions, tiles)?, ..self };
        let count = tiles.len();
        if let Some(most) = conditions.max_tiles.filter(|&most| self.use_all && most < count) {
            return Err(Clash::AllAboveMax { count, most }.into());
        }
        // If no step can shrink a value, nothing is smaller than the fold of the smallest tiles.
        let ops = conditions.ops;
        let only_grows = !ops.has(Op::Sub) && !ops.has(Op::Div);
        if only_grows && !tiles.contains(&0) && fold(&rules.fewest_tiles(tiles), ops).is_none() {
            return Err(Clash::Overflow(ops).into());
        }
        Ok(rules)
    }

    /// Whether an answer from these tiles could meet the conditions. Rules that require a tile fit
    /// only the tiles that they were worked out for, in any order.
    pub fn fit(self, tiles: &[u64]) -> bool {
        self.demands.are_for(tiles) && !self.sizes(tiles.len()).is_empty()
    }

    /// The same rules if they [fit](Rules::fit) the tiles, and else rules that allow no answer.
    #[must_use]
    pub(crate) fn for_tiles(self, tiles: &[u64]) -> Self {
        if self.fit(tiles) { self } else { Self { demands: Demands::IMPOSSIBLE, ..self } }
    }

    /// Whether there is more to them than the two switches.
    pub fn has_conditions(self) -> bool {
        self.demands != Demands::default()
    }

    /// The operations that may be used.
    #[inline]
    pub fn ops(self) -> Ops {
        self.demands.ops
    }

    /// The tiles that must be used, as a set of a [`Bag`](crate::search::Bag) of all the tiles.
    #[inline]
    pub fn required(self) -> TileSet {
        self.demands.required
    }

    /// How many of `count` tiles an answer may use.
    #[inline]
    pub fn sizes(self, count: usize) -> RangeInclusive<usize> {
        let sizes = self.demands.sizes(count);
        if self.use_all { count..=*sizes.end() } else { sizes }
    }

    /// Whether an answer may need steps such as `* 1` and `5 - 5`, which then count as distinct.
    #[inline]
    pub fn allows_padding(self) -> bool {
        self.use_all || self.demands.force_tiles()
    }

    /// Whether the conditions make an answer use some tiles, or so many.
    pub fn forces_tiles(self) -> bool {
        self.demands.force_tiles()
    }

    /// Whether any condition says which tiles are used, or how many.
    pub fn chooses_tiles(self) -> bool {
        self != self.with_only_ops(self.ops())
    }

    /// The same switches and these operations, with no condition on which tiles are used.
    #[must_use]
    pub fn with_only_ops(self, ops: Ops) -> Self {
        Self { demands: Demands::of_ops(ops), ..self }
    }

    /// The same arithmetic, for some other tiles that must all be used.
    #[must_use]
    pub fn for_all_tiles(self) -> Self {
        self.with_only_ops(self.ops()).with_use_all(true)
    }

    /// The required ones of `tiles`, from large to small.
    pub fn required_tiles(self, tiles: &[u64]) -> Vec<u64> {
        let required = self.demands.mark(tiles).filter(|&(_, is_required)| is_required);
        required.map(|(tile, _)| tile).collect()
    }

    /// As few of `tiles` as an answer may use, from large to small: the required, and the smallest.
    pub fn fewest_tiles(self, tiles: &[u64]) -> Vec<u64> {
        let mut spare = tiles.len().saturating_sub(*self.sizes(tiles.len()).start());
        let mut kept = Vec::new();
        for (tile, is_required) in self.demands.mark(tiles) {
            if spare > 0 && !is_required {
                spare -= 1;
            } else {
                kept.push(tile);
            }
        }
        kept
    }
}
