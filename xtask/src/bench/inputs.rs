//! The puzzles and the files that the table names.

use std::fs;
use std::path::Path;

use anyhow::Result;
use countdown_core::Pool;

use crate::samples::{dice, spaced};

/// Each name, and the words that it stands for.
const PUZZLES: [(&str, &str); 15] = [
    ("P6", "952 25 50 75 100 3 6"),
    ("P8", "9371 15 10 53 2 41 19 20 7"),
    ("U8", "98765431 15 10 53 2 41 19 20 7"),
    ("U9", "987654321 15 10 53 2 41 19 20 7 97"),
    ("U10", "98765432101 15 10 53 2 41 19 20 7 97 61"),
    ("U11", "9876543210123 15 10 53 2 41 19 20 7 97 61 83"),
    ("X10", "123456789 15 10 53 2 41 19 20 7 97 61"),
    ("H12", "283 100 20 19 41 40 14 91 66 78 38 17 27"),
    ("R7", "100..999 3 7 8 10 25 50 75"),
    ("R8", "100..999 15 10 53 2 41 19 20 7"),
    ("T12", "1 2 3 4 5 6 7 8 9 10 11 12"),
    ("T18", "1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18"),
    ("C7", "1 2 3 4 5 6 7 9"),
    ("C8", "1 2 3 4 5 6 7 8 9"),
    ("LARGE", "--seed 1 --tiles 5 --pool 1..1000 --range 100..50000"),
];

/// Each file, and the command that deals it.
pub(super) const DEALT: [(&str, &str); 2] = [
    ("FOURS", "generate 100000 --seed 1 --tiles 4 --pool 1..99 --range 10..100 --use-all"),
    ("TRAINING", "generate 200000 --seed 1 --game training"),
];

/// How many different selections television has.
pub(super) const SELECTIONS: u32 = 13_243;

/// The words of a command, with each named puzzle written out.
pub(super) fn words(line: &str) -> impl Iterator<Item = &str> {
    let puzzle = |word| PUZZLES.iter().find(|(name, _)| *name == word).map(|(_, puzzle)| *puzzle);
    line.split_whitespace().flat_map(move |word| puzzle(word).unwrap_or(word).split(' '))
}

/// Writes `TV`, and `THROWS` with as many throws of Mathador's dice. Each has a seeded target.
pub(super) fn write_games(folder: &Path) -> Result<()> {
    let mut roll = dice(1);
    let puzzle = |tiles| format!("{} {}\n", 99 + roll(900), spaced(tiles));
    fs::write(folder.join("TV"), String::from_iter(selections().map(puzzle)))?;
    let throw = |_| format!("{} {}\n", roll(100) - 1, spaced([4, 6, 8, 12, 20].map(&mut roll)));
    Ok(fs::write(folder.join("THROWS"), String::from_iter((0..SELECTIONS).map(throw)))?)
}

/// Every different television selection.
fn selections() -> impl Iterator<Item = Vec<u64>> {
    let pool = Pool::default();
    let pool = Vec::from_iter((0..pool.count()).map(|place| pool.tile(place)));
    // Of equal tiles the earlier is taken first, so each selection has one set.
    let repeats: u32 = (1..pool.len()).map(|at| u32::from(pool[at] == pool[at - 1]) << at).sum();
    let sets = (0u32..1 << pool.len())
        .filter(move |set| set.count_ones() == 6 && set & repeats & !(set << 1) == 0);
    sets.map(move |set| {
        (0..pool.len()).filter(|at| (set >> at) & 1 == 1).map(|at| pool[at]).collect()
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_selection_is_there() {
        assert_eq!(selections().count(), SELECTIONS as usize);
    }
}
