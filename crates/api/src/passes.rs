//! pass@k: how likely it is that one of k attempts at a puzzle is exact.

use std::collections::BTreeMap;

/// The results of several attempts at each of many puzzles.
///
/// ```
/// let mut passes = countdown_api::Passes::default();
/// passes.add(4, 1);
/// passes.add(4, 0);
/// assert_eq!(passes.estimates(), [(1, 0.125), (2, 0.25), (4, 0.5)]);
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Passes {
    /// How many puzzles had so many attempts, and so many of them exact.
    puzzles: BTreeMap<(usize, usize), u64>,
}

impl Passes {
    /// Adds a puzzle. One with no attempts is left out.
    pub fn add(&mut self, attempts: usize, exact: usize) {
        if attempts > 0 {
            *self.puzzles.entry((attempts, exact.min(attempts))).or_default() += 1;
        }
    }

    /// k and pass@k, from 0 to 1, for k = 1, 2, 4 and so on, up to the fewest attempts that any
    /// puzzle had. Beyond that no estimate is unbiased.
    pub fn estimates(&self) -> Vec<(usize, f64)> {
        let fewest = self.puzzles.keys().next().map_or(0, |&(attempts, _)| attempts);
        let sizes = std::iter::successors(Some(1usize), |k| k.checked_mul(2));
        sizes.take_while(|&k| k <= fewest).map(|k| (k, self.estimate(k))).collect()
    }

    fn estimate(&self, k: usize) -> f64 {
        let mut passed = 0.0;
        for (&(attempts, exact), &puzzles) in &self.puzzles {
            // k attempts are drawn without replacement, and each of them fails.
            let fails = |drawn: usize| {
                (attempts - exact).saturating_sub(drawn) as f64 / (attempts - drawn) as f64
            };
            passed += puzzles as f64 * (1.0 - (0..k).map(fails).product::<f64>());
        }
        passed / self.puzzles.values().sum::<u64>() as f64
    }
}
