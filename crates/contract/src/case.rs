//! Puzzles to check solvers on.

use std::cell::OnceCell;
use std::collections::{BTreeMap, HashSet};
use std::rc::Rc;

use countdown_core::{Goal, Puzzle, Rules};
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use crate::reference;
use crate::shape::Shape;

/// The four sets of rules.
pub fn all_rules() -> impl Iterator<Item = Rules> {
    (0..4).map(|bits| Rules::default().with_use_all(bits & 1 == 1).with_fractions(bits >= 2))
}

/// A puzzle of a few tiles, with the reference's answers worked out on first use.
#[derive(Debug)]
pub struct Case {
    puzzle: Puzzle,
    fewest: OnceCell<BTreeMap<u64, usize>>,
    solutions: OnceCell<BTreeMap<u64, HashSet<Rc<Shape>>>>,
}

impl From<Puzzle> for Case {
    fn from(puzzle: Puzzle) -> Self {
        Self { puzzle, fewest: OnceCell::new(), solutions: OnceCell::new() }
    }
}

impl Case {
    /// Repeats, ones, terms of equal value, a tile equal to the target, and values near 2^64.
    pub fn awkward() -> Vec<Case> {
        const TOP: u64 = u64::MAX;
        let puzzles: [(u64, &[u64]); 22] = [
            (7, &[7]),
            (100, &[5, 5, 4, 4]),
            (6, &[1, 1, 1, 1, 1]),
            (16, &[2, 2, 2, 2, 4]),
            (12, &[1, 2, 3, 5, 6]),
            (36, &[6, 2, 3, 1, 7]),
            (9, &[3, 9, 27, 6, 1]),
            (24, &[3, 3, 8, 8]),
            (24, &[1, 5, 5, 5]),
            (38, &[1, 5, 10, 4]),
            (81, &[1, 81, 1, 1]),
            (7, &[7, 5, 5, 93]),
            (1, &[1 << 32, 1 << 32, 1]),
            (TOP, &[1 << 63, (1 << 63) - 1]),
            (3 << 62, &[1 << 63, 6, 4]),
            (TOP - 2, &[TOP, TOP - 1, 5, 7]),
            (TOP, &[TOP, TOP, TOP, 2]),
            (15 << 57, &[1 << 62, 3 << 30, 5 << 20, 1 << 31, 1 << 24]),
            (6272, &[1792, 8, 8, 1 << 52, 7 << 51]),
            (952, &[7_000_000_001, 6_545_613_823, 9_100_000_007, 5_035_087_553]),
            (7, &[5, 5, 7, 1 << 33, 1 << 33]),
            (7, &[(1 << 63) + 9, (1 << 63) + 5, (1 << 63) + 4, (1 << 63) + 3]),
        ];
        puzzles
            .iter()
            .flat_map(|&(target, tiles)| Puzzle::new(target, tiles))
            .map(Case::from)
            .collect()
    }

    /// Endless puzzles of 2 to `most_tiles` tiles, the same for the same seed.
    pub fn random(seed: u64, most_tiles: usize, rules: Rules) -> impl Iterator<Item = Case> {
        let mut rng = ChaCha8Rng::seed_from_u64(seed);
        let mut below = move |limit: u64| rng.next_u64() % limit;
        std::iter::repeat_with(move || {
            let count = most_tiles.saturating_sub([0, 0, 0, 1, 1, 2][below(6) as usize]).max(2);
            let kind = below(6);
            let mut tile = || match (kind, below(3)) {
                (0, _) => 1 + below(4),
                (1, _) => 1 + below(100),
                (2, 0) => (1 + below(7)) << (20 + below(42)),
                (3 | 4, 0) => 25 * (1 + below(4)),
                _ => 1 + below(10),
            };
            let tiles: Vec<u64> = (0..count).map(|_| tile()).collect();
            let scale = tiles.iter().fold(2u64, |scale, &tile| scale.saturating_mul(tile));
            let shift = below(scale.ilog2().into());
            let target = 1 + below(scale >> shift);
            Puzzle::new(target, tiles)
        })
        .flatten()
        .map(move |puzzle| puzzle.with_rules(rules).into())
    }

    /// The same numbers under other rules.
    #[must_use]
    pub fn with_rules(&self, rules: Rules) -> Case {
        self.puzzle.clone().with_rules(rules).into()
    }

    /// The puzzle.
    pub fn puzzle(&self) -> &Puzzle {
        &self.puzzle
    }

    /// Each reachable value, with the fewest tiles that reach it.
    pub fn fewest_tiles(&self) -> &BTreeMap<u64, usize> {
        self.fewest
            .get_or_init(|| reference::fewest_tiles(self.puzzle.tiles(), self.puzzle.rules()))
    }

    /// The distance from `target` and the tile count of the best answer.
    pub fn best(&self, target: u64) -> Option<(u64, usize)> {
        let fewest = self.fewest_tiles();
        let neighbours =
            fewest.range(..target).next_back().into_iter().chain(fewest.range(target..).next());
        neighbours.map(|(value, &used)| (value.abs_diff(target), used)).min()
    }

    /// The puzzle's own target, and a few reachable ones from small to large.
    pub(crate) fn targets(&self) -> impl Iterator<Item = u64> {
        let reachable = self.fewest_tiles();
        let spread = reachable.keys().step_by(reachable.len() / 6 + 1);
        std::iter::once(self.puzzle.target()).chain(spread.chain(reachable.keys().last()).copied())
    }

    pub(crate) fn solutions(&self, goal: Goal) -> HashSet<Rc<Shape>> {
        self.by_value().range(goal.values()).flat_map(|(_, shapes)| shapes).cloned().collect()
    }

    fn by_value(&self) -> &BTreeMap<u64, HashSet<Rc<Shape>>> {
        self.solutions
            .get_or_init(|| reference::solutions(self.puzzle.tiles(), self.puzzle.rules()))
    }
}
