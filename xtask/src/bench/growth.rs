//! How cost grows with the tiles and the cards.

use anyhow::Result;
use countdown_inspiration::Algorithm;

use super::common::{Bench, table_head};
use super::measure::{Run, medians};
use crate::samples::spaced;

const TILES: [u64; 12] = [15, 10, 53, 2, 41, 19, 20, 7, 97, 61, 83, 29];

/// A run that takes longer is given up, and so are the larger ones.
const LIMITS: &str = "-t 1 --timeout 30";

pub(super) fn run(bench: &Bench) -> Result<()> {
    // A seventeenth of the product is nearly always out of reach, which takes a whole search to show.
    let puzzle = |count| {
        format!("{} {}", TILES[..count].iter().product::<u64>() / 17, spaced(&TILES[..count]))
    };
    let listing = countdown_solvers::ALL.iter().map(|solver| solver.name());
    let commands: Vec<_> = ["solve"].into_iter().chain(listing).collect();
    table(bench, "tiles", &commands, |command, count| format!("{command} {}", puzzle(count)))?;
    let names: Vec<_> = Algorithm::ALL.iter().map(|algorithm| algorithm.name()).collect();
    table(bench, "cards", &names, |name, count| {
        format!("inspiration --count --algorithm {name} {} 9", spaced(1..=count))
    })
}

fn table(
    bench: &Bench,
    unit: &str,
    columns: &[&str],
    arguments: impl Fn(&str, usize) -> String,
) -> Result<()> {
    table_head(&[&[unit], columns].concat());
    let mut is_stopped = vec![false; columns.len()];
    for count in 4..=TILES.len() {
        print!("| {count} |");
        for (column, is_stopped) in columns.iter().zip(&mut is_stopped) {
            let run = Run::new(&bench.binary, &format!("{LIMITS} {}", arguments(column, count)));
            let cost = if *is_stopped { None } else { medians(&[&run], 1)?.pop() };
            *is_stopped = cost.is_none_or(|cost| cost.is_stopped);
            print!(
                " {} |",
                cost.filter(|_| !*is_stopped).map_or("-".into(), |cost| cost.to_string())
            );
        }
        println!();
    }
    Ok(())
}
