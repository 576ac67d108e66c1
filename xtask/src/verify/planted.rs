//! Puzzles far too large for the reference, whose target is planted. Each answer is put to the
//! independent judge.

use std::time::Duration;

use anyhow::{Context, Error, Result, ensure};
use countdown_api::{self as api, Answer, Budget, Conditions, Goal, Rules, Staging};
use countdown_contract::{all_rules, check_answer, check_steps};
use countdown_core::{Op, Puzzle};

use super::options::Options;
use crate::samples::{dice, random_conditions};

/// A search that is stopped still has an answer to judge.
const PATIENCE: Duration = Duration::from_millis(100);

const OPS: [&str; 8] = ["+", "+-", "*", "*/", "+*", "+-*", "+*/", "+-*/"];

type Roll<'a> = &'a mut dyn FnMut(u64) -> u64;

pub(super) fn check(options: &Options) -> Result<usize> {
    let roll = &mut dice(options.seed);
    let mut judged = [0; 4];
    for (rules, ops) in all_rules().flat_map(|rules| OPS.map(|ops| (rules, ops))) {
        for round in 0..options.cases(12) {
            let tiles = tiles(round, roll);
            let mut conditions = Conditions::default();
            if round % 3 == 0 {
                conditions = random_conditions(&tiles, roll);
            }
            conditions.ops = ops.parse()?;
            let Some(puzzle) = plant(&tiles, rules, &conditions, roll) else { continue };

            let mut asked = api::Options::default();
            asked.rules = rules;
            asked.conditions = conditions;
            asked.timeout = Some(PATIENCE);
            asked.budget = Some(Budget::default().alone());
            for (count, job) in judged.iter_mut().zip([solve, targets, hint, trace]) {
                *count += job(&puzzle, &asked).with_context(|| {
                    format!("{} from {tiles:?}, {rules:?}, {:?}", puzzle.target(), asked.conditions)
                })?;
            }
        }
    }
    ensure!(!judged.contains(&0), "solve, targets, hint and trace gave {judged:?} answers");
    Ok(judged.iter().sum())
}

/// 7 to 24 tiles, and often few. Round ones divide each other, and have products above 2^64.
fn tiles(round: usize, roll: Roll<'_>) -> Vec<u64> {
    let count = 6 + if roll(2) == 1 { roll(4) } else { roll(18) };
    let tile = |_| match round % 4 {
        0 => roll(10),
        1 => roll(100),
        _ => roll(6) * 10u64.pow(roll(3) as u32),
    };
    (0..count).map(tile).collect()
}

/// A puzzle whose target is the value of random legal steps on as few tiles as may be used, or four.
fn plant(tiles: &[u64], rules: Rules, conditions: &Conditions, roll: Roll<'_>) -> Option<Puzzle> {
    let rules = rules.under(conditions, tiles).ok()?;
    let mut table = rules.fewest_tiles(tiles);
    if !rules.allows_padding() {
        table = tiles[..4.min(*rules.sizes(tiles.len()).end())].to_vec();
    }
    while table.len() > 1 {
        let pair = [(); 2].map(|()| table.swap_remove(roll(table.len() as u64) as usize - 1));
        let (large, small) = (pair[0].max(pair[1]), pair[0].min(pair[1]));
        let allowed = Op::ALL.into_iter().filter(|&op| rules.ops().has(op));
        let mut results = Vec::from_iter(allowed.filter_map(|op| op.apply(large, small)));
        results.retain(|&result| result > 0);
        results.sort_unstable();
        // The lesser of two throws keeps the values small.
        let place = roll(results.len().max(1) as u64).min(roll(results.len().max(1) as u64));
        table.push(*results.get(place as usize - 1)?);
    }
    Some(Puzzle::new(table[0], tiles).ok()?.with_rules(rules))
}

fn judge(answer: &Answer, puzzle: &Puzzle) -> Result<()> {
    check_answer(&answer.solution, puzzle).map_err(Error::msg)?;
    let is_false_proof =
        answer.target() == puzzle.target() && answer.distance() > 0 && answer.halt.is_none();
    ensure!(!is_false_proof, "{answer} is called the best");
    Ok(())
}

/// `None` if a limit came before any result.
fn unless_stopped<T>(outcome: Result<T, api::Error>) -> Result<Option<T>> {
    match outcome {
        Err(api::Error::Stopped(_)) => Ok(None),
        outcome => Ok(Some(outcome?)),
    }
}

// Each job gives the number of answers that were judged.

fn solve(puzzle: &Puzzle, asked: &api::Options) -> Result<usize> {
    let best = unless_stopped(api::solve(puzzle.target(), puzzle.tiles(), asked))?;
    best.iter().try_for_each(|best| judge(best, puzzle))?;
    Ok(best.iter().len())
}

fn targets(puzzle: &Puzzle, asked: &api::Options) -> Result<usize> {
    let range = Goal::around(puzzle.target(), 20);
    let mut answers = Vec::new();
    unless_stopped(api::targets(puzzle.tiles(), range, asked, |answer| answers.push(answer)))?;
    answers.iter().try_for_each(|answer| judge(answer, puzzle))?;
    Ok(answers.len())
}

fn hint(puzzle: &Puzzle, asked: &api::Options) -> Result<usize> {
    if asked.conditions.is_about_tiles() {
        return Ok(0);
    }
    let Some(hint) = unless_stopped(api::hint(puzzle.target(), puzzle.tiles(), "", asked))? else {
        return Ok(0);
    };
    check_steps(&hint.steps, puzzle).map_err(Error::msg).context("in a hint")?;
    Ok(1)
}

fn trace(puzzle: &Puzzle, asked: &api::Options) -> Result<usize> {
    if asked.conditions.is_about_tiles() {
        return Ok(0);
    }
    let mut staging = Staging::default();
    staging.style = "steps".parse()?;
    staging.backtracks = "0".parse()?;
    let made = api::trace(puzzle.target(), puzzle.tiles(), &staging, asked);
    let Some(made) = unless_stopped(made)? else { return Ok(0) };
    let text = made.trace.context("there is no trace")?;
    let steps = Vec::from_iter(text.lines().filter_map(|line| Some(line.split_once(" (left:")?.0)));
    check_steps(&steps, puzzle).map_err(Error::msg).context("in a trace")?;
    Ok(1)
}
