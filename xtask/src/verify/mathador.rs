//! Mathador against a search of every move, which shares no code with it.

use std::cmp::Reverse;

use anyhow::{Result, ensure};
use countdown_api::{Notation, Verdict, game_named, hint, solve};

use super::options::Options;
use crate::samples::{dice, spaced};

/// A number on the table, and the signs that made it.
type Made = (u64, String);

pub(super) fn check(options: &Options) -> Result<usize> {
    let mut roll = dice(options.seed);
    let mut asked = countdown_api::Options::default();
    asked.set_game(game_named("mathador")?);
    let cases = options.cases(100);
    for case in 0..cases {
        // Small dice give equal numbers and zeros.
        let sides = if case % 3 == 0 { [3; 5] } else { [4, 6, 8, 12, 20] };
        let count = if case % 4 == 0 { roll(5) as usize } else { 5 };
        let lowest = u64::from(case % 7 != 0);
        let tiles = Vec::from_iter(sides[..count].iter().map(|&sides| roll(sides) - 1 + lowest));
        let target = roll(5 * sides[4]) - 1;
        asked.rules.use_all = case % 5 == 0;
        asked.notation = if case % 2 == 0 { Notation::Steps } else { Notation::Expr };
        compare(target, &tiles, &asked)?;
    }
    Ok(cases)
}

fn compare(target: u64, tiles: &[u64], options: &countdown_api::Options) -> Result<()> {
    let switch = if options.rules.use_all { " --use-all" } else { "" };
    let command = format!("countdown solve --game mathador{switch} {target} {}", spaced(tiles));
    let table = Vec::from_iter(tiles.iter().map(|&tile| (tile, String::new())));
    let (distance, Reverse(worth)) = best_of(&table, target, options.rules.use_all);
    let points = if distance == 0 { worth } else { 0 };

    let best = solve(target, tiles, options)?;
    let text = best.expression();
    let found = (best.distance(), worth_of(&text), best.points);
    ensure!(found == (distance, worth, Some(points)), "{best} is not the best\n    {command}");

    let judged = countdown_api::check(target.into(), tiles, &text, options)?;
    let is_legal = !matches!(judged.verdict, Verdict::Illegal(_));
    ensure!(is_legal && judged.points() == points, "{text} is judged as {judged}\n    {command}");

    if points > 0 && tiles.iter().any(|&tile| tile > 0) {
        let steps = hint(target, tiles, "", options)?.steps.concat();
        ensure!(worth_of(&steps) == points, "the hint {steps} is not the best\n    {command}");
    }
    Ok(())
}

/// The least distance, and the most that signs at that distance are worth.
fn best_of(table: &[Made], target: u64, use_all: bool) -> (u64, Reverse<u8>) {
    let answers = if use_all && table.len() > 1 { &[] } else { table };
    let ranks =
        answers.iter().map(|(value, signs)| (value.abs_diff(target), Reverse(worth_of(signs))));
    let mut best = ranks.min().unwrap_or((u64::MAX, Reverse(0)));
    for (first, (a, its_signs)) in table.iter().enumerate() {
        let mut others = table.to_vec();
        others.remove(first);
        for (second, (b, more_signs)) in others.iter().enumerate() {
            let quotient = (*b > 0 && a % b == 0).then(|| a / b);
            let results = [Some(a + b), a.checked_sub(*b), Some(a * b), quotient];
            for (sign, result) in "+-*/".chars().zip(results) {
                let Some(result) = result else { continue };
                let mut next = others.clone();
                next[second] = (result, format!("{its_signs}{more_signs}{sign}"));
                best = best.min(best_of(&next, target, use_all));
            }
        }
    }
    best
}

/// What an exact answer with the signs of this text scores.
fn worth_of(text: &str) -> u8 {
    match ['+', '-', '*', '/'].map(|sign| text.matches(sign).count() as u8) {
        [1, 1, 1, 1] => 18,
        [plus, minus, times, over] => 5 + plus + 2 * minus + times + 3 * over,
    }
}
