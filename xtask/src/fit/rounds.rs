//! Reading what people did, and measuring every solution of each round.

use std::fmt;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use countdown_core::search::NormalForm;
use countdown_core::{Budget, Engine, Expr, Puzzle, Rules, Solution, parse_numbers};
use countdown_human::fitting::{Features, of_puzzle, of_solution};
use countdown_solvers::DEFAULT_ENGINE;
use serde::Deserialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Game {
    Television,
    TwentyFour,
}

impl Game {
    pub(super) fn rules(self) -> Rules {
        let are_on = self == Game::TwentyFour;
        Rules::default().with_use_all(are_on).with_fractions(are_on)
    }
}

impl fmt::Display for Game {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Game::Television => "television",
            Game::TwentyFour => "the 24 game",
        })
    }
}

/// A solvable puzzle, and how people did.
pub(super) struct Round {
    pub(super) game: Game,
    /// 0 if it is not known.
    pub(super) year: u16,
    pub(super) puzzle: Features,
    pub(super) solutions: Vec<Features>,
    /// The share of attempts that succeeded.
    pub(super) solved: f64,
    /// Which solution was declared, if that is known and is a distinct one.
    pub(super) method: Option<usize>,
}

#[derive(Deserialize)]
struct Row {
    date: Option<String>,
    target: u64,
    numbers: String,
    solved: f64,
    method: Option<String>,
}

pub(super) fn read(path: &Path) -> Result<Vec<Round>> {
    let mut reader = csv::Reader::from_path(path)?;
    let has_methods = reader.headers()?.iter().any(|name| name == "method");
    let game = if has_methods { Game::Television } else { Game::TwentyFour };
    let mut engine = DEFAULT_ENGINE.make();
    let mut rounds = Vec::new();
    for (row, number) in reader.deserialize().zip(1..) {
        rounds.extend(measure(game, &row?, &mut *engine).with_context(|| format!("row {number}"))?);
    }
    Ok(rounds)
}

/// `None` for a puzzle with no solution, which says nothing of people.
fn measure(game: Game, row: &Row, engine: &mut dyn Engine) -> Result<Option<Round>> {
    ensure!((0.0..=1.0).contains(&row.solved), "solved is {}, not from 0 to 1", row.solved);
    let year = row.date.as_ref().map_or(Ok(0), |date| {
        let digits = date.split('-').next().unwrap_or(date);
        digits.parse().with_context(|| format!("the date {date:?} is not as 2013-08-06"))
    })?;
    let puzzle = Puzzle::new(row.target, parse_numbers(&row.numbers)?)?.with_rules(game.rules());
    let solutions = exact_solutions(engine, &puzzle)?;
    if solutions.is_empty() {
        return Ok(None);
    }
    let tiles = puzzle.tiles();
    let declared = row.method.as_deref().and_then(expression);
    let declared = declared.map(|expr| NormalForm::new(game.rules()).respell(&expr));
    Ok(Some(Round {
        game,
        year,
        puzzle: of_puzzle(row.target, tiles),
        solutions: solutions.iter().filter_map(|solution| of_solution(solution, tiles)).collect(),
        solved: row.solved,
        method: solutions.iter().position(|solution| Some(solution.expr()) == declared.as_ref()),
    }))
}

/// The simplest come first.
pub(super) fn exact_solutions(engine: &mut dyn Engine, puzzle: &Puzzle) -> Result<Vec<Solution>> {
    let budget = Budget::default();
    let mut solutions = Vec::new();
    if let Some(best) = engine.exact(puzzle, &budget)? {
        engine.list_closest(puzzle, &best, None, &budget, &mut |solution| {
            solutions.push(solution);
            Ok(())
        })?;
    }
    Ok(solutions)
}

/// The expression before any `=`, if it can be read.
fn expression(method: &str) -> Option<Expr> {
    countdown_grade::parse_expr(method.split('=').next()?).ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn methods_are_read_as_they_were_typed() {
        let read = |method| expression(method).map(|expr| expr.to_string());
        assert_eq!(read("( 25x6 ) − [4 ÷ 2] = 148").as_deref(), Some("25 * 6 - 4 / 2"));
        assert_eq!([read("?"), read("(25x6"), read("25x6 then 4")], [None, None, None]);
    }
}
