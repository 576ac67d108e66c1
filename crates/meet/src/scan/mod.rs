//! Small puzzles under any rules, in microseconds: fixed arrays that are scanned and never sorted.
//!
//! It is the backward search again, asked about one value at a time: the target, then the values
//! beside it, and so on outward. An exact answer usually exists, so nothing is paid for the closest
//! until there is none. If nothing is near, the general search takes over, which closes any gap.
//!
//! All that differs between whole numbers and fractions is behind [`Number`] and [`Filtered`].

mod four_tile_filter;
mod fours;
mod number;
mod question;
mod ratio;
mod subsets;
mod tables;
mod triples;
mod whole;

use std::ops::RangeInclusive;

use countdown_core::{Budget, Op, Puzzle, Solution};
use pulp::Arch;

use fours::{Filtered, Fours};
use number::Number;
use question::Questions;
use ratio::Ratio;
use subsets::MOST_TILES;
use tables::Tables;

/// For each count of tiles, how far from the target it pays to ask value by value.
const REACH: [u64; MOST_TILES + 1] = [0, 0, 30, 300, 300, 60, 6, 1];

/// The buffers for each kind of number, made on first use.
#[derive(Debug, Default)]
pub(crate) struct Scan {
    arch: Arch,
    whole: Option<Box<Buffers<u64>>>,
    ratios: Option<Box<Buffers<Ratio>>>,
}

#[derive(Debug, Default)]
struct Buffers<N: Filtered> {
    tables: Tables<N>,
    fours: Fours,
}

impl Scan {
    pub(crate) fn new(arch: Arch) -> Self {
        Self { arch, ..Self::default() }
    }

    /// How far from its target a puzzle is scanned, if at all.
    pub(crate) fn reach(puzzle: &Puzzle) -> Option<u64> {
        let tiles = puzzle.tiles();
        let rules = puzzle.rules();
        let reach = *REACH.get(tiles.len())?;
        let largest = puzzle.target().checked_add(reach)?;
        let fits =
            if rules.fractions { Ratio::holds(tiles, largest) } else { u64::holds(tiles, largest) };
        // Of the operations, only division can be left out of the tables.
        let has_others = [Op::Sub, Op::Mul].into_iter().all(|op| rules.ops().has(op));
        (fits && has_others).then_some(reach)
    }

    /// `false` only if the puzzle has no exact answer. It takes tiles that the scan does not.
    pub(crate) fn may_be_solvable(&self, puzzle: &Puzzle) -> bool {
        four_tile_filter::may_be_solvable(self.arch, puzzle)
    }

    /// The best answer at one of the `distances`, which are within [`Scan::reach`].
    pub(crate) fn solve(
        &mut self,
        puzzle: &Puzzle,
        distances: RangeInclusive<u64>,
        budget: &Budget,
    ) -> Option<Solution> {
        let (found, tried) = if puzzle.rules().fractions {
            self.ratios.get_or_insert_default().solve(self.arch, puzzle, distances)
        } else {
            self.whole.get_or_insert_default().solve(self.arch, puzzle, distances)
        };
        // Too short to be worth stopping, but the work still counts.
        let _ = budget.pacer().tick(tried);
        found
    }
}

impl<N: Filtered> Buffers<N> {
    /// Also gives how many questions were asked.
    fn solve(
        &mut self,
        arch: Arch,
        puzzle: &Puzzle,
        mut distances: RangeInclusive<u64>,
    ) -> (Option<Solution>, usize) {
        let count = puzzle.tiles().len();
        let target = puzzle.target();
        let mut tiles = [0; MOST_TILES];
        tiles[..count].copy_from_slice(puzzle.tiles());
        tiles.sort_unstable_by(|a, b| b.cmp(a));
        let divides = puzzle.rules().ops().has(Op::Div);
        if (tiles, divides) != (self.tables.tiles, self.tables.divides) {
            self.tables.fill(tiles, count, divides, arch);
            self.fours.clear(arch);
        }
        let mut questions = Questions::new(&self.tables, &mut self.fours, count, puzzle.rules());
        let found = distances.find_map(|distance| {
            let both = [target + distance, target.saturating_sub(distance)];
            let has_one_below = (1..target).contains(&distance);
            questions.fewest_tiles(if has_one_below { &both } else { &both[..1] })
        });
        (found, questions.asked)
    }
}
