//! Some of a puzzle's tiles, which make only what the puzzle does.

use countdown_core::search::{Bag, TileSet, fold};
use countdown_core::{Ops, Puzzle, Rules, Tiles};

/// So few tiles are covered in no time.
const FIRST_COUNT: usize = 5;

/// The tiles that a cover is made from, and the rules for them.
pub(super) struct Selection {
    pub(super) bag: Bag,
    rules: Rules,
}

impl Selection {
    pub(super) fn first(puzzle: &Puzzle) -> Self {
        Self::of_at_least(FIRST_COUNT, puzzle)
    }

    /// One with more tiles, unless this has them all.
    pub(super) fn larger(&self, puzzle: &Puzzle) -> Option<Self> {
        (self.len() < puzzle.tiles().len()).then(|| Self::of_at_least(self.len() + 1, puzzle))
    }

    fn of_at_least(least: usize, puzzle: &Puzzle) -> Self {
        let whole = Self { bag: Bag::new(puzzle.tiles()), rules: puzzle.rules() };
        (least..whole.len()).find_map(|count| whole.smallest(count)).unwrap_or(whole)
    }

    /// The smallest `count` tiles. Where tiles must be used, the last is a fold of all the others.
    fn smallest(&self, count: usize) -> Option<Self> {
        let tiles = self.bag.tiles();
        let spare = tiles.len() - count;
        if !self.rules.allows_padding() {
            let bag = Bag::new(&Tiles::new(&tiles[spare..]).ok()?);
            return Some(Self { bag, rules: self.rules });
        }
        if !self.permits(self.bag.all()) {
            return None;
        }
        let (large, small) = tiles.split_at(spare + 1);
        let folded = fold(large, self.ops())?.value();
        let bag = Bag::new(&Tiles::new([small, &[folded]].concat()).ok()?);
        Some(Self { bag, rules: self.rules.for_all_tiles() })
    }

    pub(super) fn len(&self) -> usize {
        self.bag.tiles().len()
    }

    pub(super) fn largest_tile(&self) -> u64 {
        self.bag.tiles()[0]
    }

    pub(super) fn ops(&self) -> Ops {
        self.rules.ops()
    }

    /// The most tiles that an answer may use.
    pub(super) fn most_used(&self) -> usize {
        *self.rules.sizes(self.len()).end()
    }

    /// Whether an answer may use just these tiles.
    pub(super) fn permits(&self, set: TileSet) -> bool {
        let required = self.rules.required();
        let size = set.count_ones() as usize;
        self.rules.sizes(self.len()).contains(&size) && set & required == required
    }
}
