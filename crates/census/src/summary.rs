//! What a census finds.

use countdown_core::{Goal, Halt, Pool};

/// Distances up to this are counted one by one, and greater ones together.
pub const NEAR: usize = 10;

/// How one selection fares.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Row {
    /// From large to small.
    pub tiles: Vec<u64>,
    /// In how many ways the pool yields it, equal tiles counted apart.
    pub draws: f64,
    /// How many targets are 0 to [`NEAR`] away from a reachable value, and then further.
    pub by_distance: [u64; NEAR + 2],
}

impl Row {
    /// `missing` lists what is out of reach in `range`, and up to [`NEAR`] beyond it.
    pub(crate) fn new(tiles: Vec<u64>, draws: f64, range: Goal, missing: &[u64]) -> Self {
        let mut by_distance = [0; NEAR + 2];
        for gap in missing.chunk_by(|a, b| a + 1 == *b) {
            let first = gap[0];
            let last = gap[gap.len() - 1];
            for &target in gap.iter().filter(|&&target| range.contains(target)) {
                // There are no answers below 1 or above the largest word.
                let down = if first > 1 { target - first + 1 } else { u64::MAX };
                let up = if last < u64::MAX { last - target + 1 } else { u64::MAX };
                by_distance[down.min(up).min(NEAR as u64 + 1) as usize] += 1;
            }
        }
        by_distance[0] = range.count() - by_distance.iter().sum::<u64>();
        Self { tiles, draws, by_distance }
    }

    /// How many of its tiles are large.
    pub fn large(&self) -> usize {
        self.tiles.partition_point(|&tile| tile > Pool::LARGEST_SMALL)
    }

    /// How many targets it reaches.
    pub fn solvable(&self) -> u64 {
        self.by_distance[0]
    }
}

/// The selections with the same number of large tiles.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Group {
    /// How many there are.
    pub selections: u64,
    /// How many reach every target.
    pub perfect: u64,
    /// The sum of their [`Row::by_distance`].
    pub by_distance: [u64; NEAR + 2],
    /// The same sum, with each selection weighted by its [`Row::draws`].
    pub by_distance_drawn: [f64; NEAR + 2],
}

/// The totals over all selections that were examined.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Summary {
    /// Indexed by the number of large tiles.
    pub by_large: Vec<Group>,
    /// How many selections reach each target, starting with the lowest.
    pub by_target: Vec<u64>,
    /// The limit that stopped the census. With `None` every selection was examined.
    pub halt: Option<Halt>,
}

impl Summary {
    /// How many selections were examined.
    pub fn selections(&self) -> u64 {
        self.by_large.iter().map(|group| group.selections).sum()
    }

    /// How many pairs of a selection and a target were examined.
    pub fn puzzles(&self) -> u64 {
        self.by_large.iter().flat_map(|group| group.by_distance).sum()
    }

    /// How many of those have an exact answer.
    pub fn solvable(&self) -> u64 {
        self.by_large.iter().map(|group| group.by_distance[0]).sum()
    }

    /// How many selections reach every target.
    pub fn perfect(&self) -> u64 {
        self.by_large.iter().map(|group| group.perfect).sum()
    }

    /// Adds the totals of another census of the same targets.
    pub fn merge(&mut self, other: &Self) {
        self.by_large.resize(self.by_large.len().max(other.by_large.len()), Group::default());
        for (group, more) in self.by_large.iter_mut().zip(&other.by_large) {
            group.selections += more.selections;
            group.perfect += more.perfect;
            for distance in 0..group.by_distance.len() {
                group.by_distance[distance] += more.by_distance[distance];
                group.by_distance_drawn[distance] += more.by_distance_drawn[distance];
            }
        }
        for (count, more) in self.by_target.iter_mut().zip(&other.by_target) {
            *count += more;
        }
        self.halt = self.halt.or(other.halt);
    }

    pub(crate) fn add(&mut self, row: &Row) {
        let group = &mut self.by_large[row.large()];
        group.selections += 1;
        group.perfect += u64::from(row.solvable() == self.by_target.len() as u64);
        for (distance, &count) in row.by_distance.iter().enumerate() {
            group.by_distance[distance] += count;
            group.by_distance_drawn[distance] += count as f64 * row.draws;
        }
    }
}
