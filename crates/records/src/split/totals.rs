//! A row of totals below a table, which has the look of a puzzle.

use crate::Record;

/// A row that is called so is one, whatever its numbers.
const NAMES: [&str; 4] = ["total", "totals", "subtotal", "grand total"];

/// With no word beside it, a row is one only if it is the sum of this many or more.
const FEWEST_ROWS_UNLABELLED: u64 = 5;

/// The sum of each field over the rows so far.
#[derive(Default)]
pub(super) struct Totals {
    rows: u64,
    target: i128,
    tiles: Vec<i128>,
}

impl Totals {
    /// Adds a row, unless it sums up those above it. Its `label` is its first filled cell.
    pub(super) fn admit(&mut self, record: &Record, label: &str) -> bool {
        let Ok((target, tiles)) = record.numbers() else { return true };
        let id = record.id.as_deref().unwrap_or_default().trim_matches('"');
        let is_name = |word: &str| {
            NAMES.iter().any(|name| word.trim_end_matches([':', ' ']).eq_ignore_ascii_case(name))
        };
        if self.rows > 0 && (is_name(label) || is_name(id)) {
            return false;
        }
        // In a list of multiples, such as `2 1 1`, `4 2 2` and `6 3 3`, a row is a sum by chance.
        let is_labelled =
            label.chars().count() > 1 && !label.contains(|c: char| c.is_ascii_digit());
        let is_telling = self.rows >= if is_labelled { 2 } else { FEWEST_ROWS_UNLABELLED };
        let tiles = tiles.iter().map(|&tile| i128::from(tile));
        if is_telling && target == self.target && tiles.clone().eq(self.tiles.iter().copied()) {
            return false;
        }
        self.rows += 1;
        self.target += target;
        self.tiles.resize(self.tiles.len().max(tiles.len()), 0);
        self.tiles.iter_mut().zip(tiles).for_each(|(sum, tile)| *sum += tile);
        true
    }
}
