//! Which signs lead to a result.
//!
//! Working names its numbers by their values. Where a tile and a result are equal it could mean
//! either, and it is read in the way that scores most.

use countdown_core::{Exact, Word};

use crate::search::MOST_TILES;
use crate::signs::Signs;

/// A number on the table, and the signs that led to it.
#[derive(Clone)]
pub(crate) struct Entry {
    pub(crate) value: Exact,
    pub(crate) signs: Signs,
}

/// The latest result is last.
pub(crate) type Table = Vec<Entry>;

/// The score of an answer if it is exact. Each of its `lines` is in postfix order, and the last
/// gives the result. A line that does not lead to that scores nothing.
///
/// `None` if the lines cannot be played with these tiles.
pub(crate) fn points(tiles: &[u64], lines: &[impl AsRef<[Word]>]) -> Option<u8> {
    let (last, earlier) = lines.split_last()?;
    let before = readings(tiles, earlier);
    let after = before.into_iter().flat_map(|table| play(table, last.as_ref()));
    after.filter_map(|table| Some(table.last()?.signs.points())).max()
}

/// Each table that the `lines` could leave.
pub(crate) fn readings(tiles: &[u64], lines: &[impl AsRef<[Word]>]) -> Vec<Table> {
    if tiles.len() > MOST_TILES {
        return Vec::new();
    }
    let entry = |&tile: &u64| Entry { value: i128::from(tile).into(), signs: Signs::default() };
    let mut tables = vec![tiles.iter().map(entry).collect()];
    // A number alone changes nothing, and a text may have any number of those.
    for line in lines.iter().map(AsRef::as_ref).filter(|line| line.len() > 1) {
        tables = tables.into_iter().flat_map(|table| play(table, line)).collect();
    }
    tables
}

/// Each table that one line could leave.
fn play(table: Table, line: &[Word]) -> Vec<Table> {
    let Some(value) = Exact::of_words(line) else { return Vec::new() };
    let mut ways = vec![(table, Signs::default())];
    for &word in line {
        match word {
            Word::Number(number) => {
                let number = Exact::from(number);
                ways =
                    ways.iter().flat_map(|(table, signs)| take(table, &number, *signs)).collect();
            }
            Word::Op(op) => ways.iter_mut().for_each(|(_, signs)| *signs = *signs + Signs::of(op)),
            Word::Negate => return Vec::new(),
        }
    }
    let with_result = |(mut table, signs): (Table, Signs)| {
        table.push(Entry { value: value.clone(), signs });
        table
    };
    ways.into_iter().map(with_result).collect()
}

/// Each way to take a `number` from the table: what is left, and `signs` with those that it brings.
fn take(table: &Table, number: &Exact, signs: Signs) -> Vec<(Table, Signs)> {
    let without = |place: usize| {
        let mut rest = table.clone();
        let taken = rest.remove(place);
        (rest, signs + taken.signs)
    };
    (0..table.len()).filter(|&place| table[place].value == *number).map(without).collect()
}

#[cfg(test)]
mod tests {
    use countdown_grade::parse;

    use super::*;

    fn score(tiles: &[u64], working: &str) -> Option<u8> {
        points(tiles, &Vec::from_iter(working.split(',').map(|line| parse(line, false).unwrap())))
    }

    #[test]
    fn signs_score_as_they_are_written() {
        for (answer, wanted) in [("20-4-6", 9), ("20-(4+6)", 8), ("(4+1-2)*20/6", 18), ("20", 5)] {
            assert_eq!(score(&[1, 2, 4, 6, 20], answer), Some(wanted), "{answer}");
        }
    }

    #[test]
    fn a_number_is_the_result_that_scores_most() {
        assert_eq!(score(&[1, 2, 4, 6, 20], "6-2, 20/4"), Some(10));
        assert_eq!(score(&[1, 2, 3, 5, 6], "6-2, (3+1)*5"), Some(7), "its 4 is not the first");
        assert_eq!(score(&[1, 2, 4, 6, 20], "2-1, 4+6"), Some(6), "its first step leads nowhere");
        assert_eq!(score(&[1, 2], "2+2"), None);
    }
}
