//! From features to a score, a chance and a difficulty.

use std::sync::LazyLock;

use countdown_core::{Puzzle, Rules, Solution};
use libm::{exp, log};

use crate::feature::{Feature, Features};
use crate::measure;
use crate::rating::{CERTAIN, Rating};
use crate::weights::{TELEVISION_CUTS, USE_ALL_CUTS, WEIGHTS};

/// The weights of one game.
#[derive(Clone, Copy, Debug)]
pub struct Model {
    /// What each feature is worth.
    pub weights: Features,
    /// The least chance of the difficulties 1 to 4, in ten-thousandths.
    pub cuts: [u16; 4],
}

static TELEVISION: LazyLock<Model> =
    LazyLock::new(|| Model::from_column(|&(_, weight, _)| weight, TELEVISION_CUTS));
static USE_ALL: LazyLock<Model> =
    LazyLock::new(|| Model::from_column(|&(_, _, weight)| weight, USE_ALL_CUTS));

impl Model {
    /// The model for a game.
    pub fn of(rules: Rules) -> &'static Self {
        if rules.use_all { &USE_ALL } else { &TELEVISION }
    }

    fn from_column(column: fn(&(Feature, f64, f64)) -> f64, cuts: [u16; 4]) -> Self {
        let mut weights = Features::ZERO;
        for row in WEIGHTS {
            weights[row.0] = column(row);
        }
        Self { weights, cuts }
    }

    /// The higher, the more readily people find the solution. Nobody finds one with a step above
    /// 2^64 - 1.
    pub fn score(&self, solution: &Solution, tiles: &[u64]) -> f64 {
        let features = measure::of_solution(solution, tiles);
        features.map_or(f64::NEG_INFINITY, |features| self.weights.dot(&features))
    }

    /// The rating of a puzzle whose exact solutions add up to `total`.
    pub fn rate(&self, puzzle: &Puzzle, total: Total) -> Rating {
        let mut features = measure::of_puzzle(puzzle.target(), puzzle.tiles());
        features[Feature::Ease] = log(total.0 as f64 / Total::UNIT);
        let chance = 1.0 / (1.0 + exp(-self.weights.dot(&features)));
        // 0 is kept for a puzzle with no solution.
        let chance = ((chance * f64::from(CERTAIN) + 0.5) as u16).max(1);
        Rating::solvable(chance, self.cuts)
    }
}

/// The summed exponentials of scores. It is in fixed point, so that the order does not matter.
#[derive(Clone, Copy, Debug, Default)]
pub struct Total(u128);

impl Total {
    /// The weight of a score of 0.
    const UNIT: f64 = (1u128 << 80) as f64;

    /// Adds a solution's score.
    pub fn add(&mut self, score: f64) {
        let weight = (exp(score) * Self::UNIT) as u128;
        self.0 = self.0.saturating_add(weight.max(1));
    }

    pub(crate) fn is_empty(self) -> bool {
        self.0 == 0
    }
}
