//! The television game, in microseconds: the same search in fixed arrays, for one value at a time.
//!
//! With at most six tiles a set is six bits, so one word can say which sets make a value, and
//! nothing needs sorting. Nearly every such puzzle has an answer close to its target. The others
//! go to the general search, which closes any gap.

mod fours;
mod subsets;
mod tables;

use countdown_core::search::Move;
use countdown_core::{Budget, Expr, Op, Puzzle, Rules, Solution, Token};

use crate::cuts::Cuts;
use fours::Fours;
use subsets::{MOST_TILES, subsets};
use tables::{Tables, results};

/// Sets of up to this many tiles are tabulated.
const DEPTH: usize = 3;

/// A last step: the small part, its value, and the value of the rest.
type Step = (usize, u64, u64);

#[derive(Debug, Default)]
pub(crate) struct Quick {
    tables: Tables,
    fours: Fours,
}

impl Quick {
    /// Tiles of ten bits keep every value, and every sum of two, within a word.
    pub(crate) fn suits(puzzle: &Puzzle) -> bool {
        puzzle.tiles().len() <= MOST_TILES
            && puzzle.tiles().iter().all(|&tile| tile < 1 << 10)
            && puzzle.target() < 1 << 60
            && puzzle.rules() == Rules::default()
    }

    /// The best answer to a puzzle that [`Quick::suits`], if that is at most `most_distance` away.
    pub(crate) fn solve(
        &mut self,
        puzzle: &Puzzle,
        most_distance: u64,
        budget: &Budget,
    ) -> Option<Solution> {
        let (count, target) = (puzzle.tiles().len(), puzzle.target());
        let mut tiles = [0; MOST_TILES];
        tiles[..count].copy_from_slice(puzzle.tiles());
        tiles.sort_unstable_by(|a, b| b.cmp(a));
        if tiles != self.tables.tiles {
            self.tables.fill(tiles, count);
            self.fours.clear();
        }
        let mut search = Search { tables: &self.tables, fours: &mut self.fours, tried: 0 };
        let found = (0..=most_distance).find_map(|distance| {
            let both = [target + distance, target.saturating_sub(distance)];
            search.fewest_tiles(count, &both[..if distance == 0 { 1 } else { 2 }])
        });
        // Too short to be worth stopping, but the work still counts.
        let _ = budget.pacer().tick(search.tried);
        found
    }
}

struct Search<'a> {
    tables: &'a Tables,
    fours: &'a mut Fours,
    tried: usize,
}

impl Search<'_> {
    /// One of the `wanted` values, from as few of the `count` tiles as will do.
    fn fewest_tiles(&mut self, count: usize, wanted: &[u64]) -> Option<Solution> {
        let tables = self.tables;
        for size in 1..=count {
            for set in subsets((1 << count) - 1, size)
                .filter(|set| set & tables.repeats & !(set << 1) == 0)
            {
                for &value in wanted.iter().filter(|&&value| value > 0) {
                    if let Some(solution) = self.solution(set, size, value) {
                        return Some(solution);
                    }
                }
            }
        }
        None
    }

    #[inline]
    fn solution(&mut self, set: usize, size: usize, value: u64) -> Option<Solution> {
        if !self.may_make(set, size, value) {
            return None;
        }
        let mut tokens = Vec::new();
        self.write(set, value, &mut tokens)?;
        Some(Solution::new(Expr::from_postfix(tokens)?, value))
    }

    /// Certain for a tabulated set; for a larger one, only when the answer is no.
    #[inline]
    fn may_make(&mut self, set: usize, size: usize, value: u64) -> bool {
        self.tried += 1;
        match size {
            ..=DEPTH => self.tables.has(set, value),
            _ if value > self.tables.ceilings[set] => false,
            4 => self.fours.may_make(self.tables, set, value),
            _ => true,
        }
    }

    fn write(&mut self, set: usize, value: u64, tokens: &mut Vec<Token>) -> Option<()> {
        if set.is_power_of_two() {
            tokens.push(Token::Tile(value));
            return Some(());
        }
        let (part, known, other) =
            self.last_step(set, set.count_ones() as usize, value, Cuts::ALL)?;
        tokens.reserve((2 * MOST_TILES).saturating_sub(tokens.len()));
        let mut sides = [(known, part), (other, set ^ part)];
        sides.sort_unstable_by(|a, b| b.cmp(a));
        let op = Op::ALL.into_iter().find(|op| op.apply(sides[0].0, sides[1].0) == Some(value))?;
        sides.iter().try_for_each(|&(value, set)| self.write(set, value, tokens))?;
        tokens.push(Token::Op(op));
        Some(())
    }

    /// A last step that makes `need` from exactly the tiles of `set`.
    fn last_step(&mut self, set: usize, size: usize, need: u64, cuts: Cuts) -> Option<Step> {
        let repeats = self.tables.repeats;
        // Even splits first: they are the cheapest for what they cover.
        for small in (1..=size / 2).rev() {
            let (large, parts) = (size - small, subsets(set, small));
            let count = if small == large { parts.len() / 2 } else { parts.len() };
            for part in parts.take(count) {
                let rest = set ^ part;
                let found = match large {
                    ..=DEPTH => self.look_up(part, rest, need),
                    // An equal tile further up has stood in this one's place already.
                    _ if part & repeats & (rest << 1) != 0 => None,
                    _ => self.peel((part, small), (rest, large), need, cuts),
                };
                if found.is_some() {
                    return found;
                }
            }
        }
        None
    }

    #[inline]
    fn look_up(&self, part: usize, rest: usize, need: u64) -> Option<Step> {
        let tables = self.tables;
        tables.values(part).find_map(|known| {
            let others = results(need, known);
            if others.iter().fold(0, |sets, &other| sets | tables.makers(other)) >> rest & 1 == 0 {
                return None;
            }
            others
                .into_iter()
                .find(|&other| tables.has(rest, other))
                .map(|other| (part, known, other))
        })
    }

    /// Each side is a set and its size.
    #[inline]
    fn peel(
        &mut self,
        (part, small): (usize, usize),
        (rest, large): (usize, usize),
        need: u64,
        cuts: Cuts,
    ) -> Option<Step> {
        for known in self.tables.values(part) {
            let by_quotient = if need >= known { Move::Multiply } else { Move::DivideInto };
            let steps = [Move::Subtract, Move::Add, Move::Divide, by_quotient];
            for (step, other) in steps.into_iter().zip(results(need, known)) {
                if other != 0
                    && other != need
                    && cuts.allow(step, small)
                    && self.may_make(rest, large, other)
                    && self.last_step(rest, large, other, Cuts::after(step, small, large)).is_some()
                {
                    return Some((part, known, other));
                }
            }
        }
        None
    }
}
