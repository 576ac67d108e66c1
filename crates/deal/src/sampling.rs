//! Where a part of a deal begins and ends is read off a sample of that very deal.
//!
//! The sample has a seed of its own, so the parts are the same for every seed, and two that do not
//! overlap share no puzzle.

use crate::Recipe;
use crate::percentiles::{Part, Percentiles, Rank};

/// The deal that a sample is taken of.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sampling {
    /// With one count of tiles, and all its percentiles.
    pub recipe: Recipe,
    /// How many puzzles are dealt.
    pub count: u64,
    /// From this seed.
    pub seed: u64,
}

impl Recipe {
    /// Finds where its [percentiles](Recipe::percentile) lie, which must be done before it deals.
    ///
    /// `sample` deals as it is told, or all that there are, and gives their ranks.
    pub fn cut<E>(
        &mut self,
        mut sample: impl FnMut(Sampling) -> Result<Vec<Rank>, E>,
    ) -> Result<(), E> {
        let Some(wanted) = self.percentile.filter(|&wanted| wanted != Percentiles::ALL) else {
            return Ok(());
        };
        let whole = Self {
            percentile: Some(Percentiles::ALL),
            parts: Vec::new(),
            fresh_tiles: false,
            ..self.clone()
        };
        for tiles in self.counts() {
            let mut recipe = whole.clone();
            recipe.set_tiles(tiles..=tiles);
            // A rating takes many times as long with each tile more.
            let count = if tiles <= 6 { 1000 } else { 200 };
            self.parts.push(Part::new(tiles, wanted, sample(Sampling { recipe, count, seed: 0 })?));
        }
        Ok(())
    }
}
