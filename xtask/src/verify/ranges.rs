//! A range of targets, which must get the answers that each would get alone.

use anyhow::Result;
use countdown_contract::{Case, Fault, check_all};
use countdown_core::{Budget, Engine, Goal, Puzzle, Rules};
use countdown_solvers::DEFAULT_ENGINE;

use super::options::Options;
use super::paths::samples;

pub(super) fn check(options: &Options) -> Result<usize> {
    let is_quick = |puzzle: &Puzzle| {
        puzzle.tiles().len() < 6 || (puzzle.rules() == Rules::default() && puzzle.tiles()[0] < 500)
    };
    let cases = samples(options, 8)?.into_iter().filter(is_quick).map(Case::from);
    let mut engine = DEFAULT_ENGINE.make();
    let mut alone = DEFAULT_ENGINE.make();
    Ok(check_all(cases, |case| {
        let puzzle = case.puzzle();
        let goal = Goal::around(puzzle.target(), 40);
        agrees(puzzle, goal, &mut *engine, &mut *alone)
            .map_err(|problem| Fault::new("targets --json --range", goal, puzzle, problem))
    })?)
}

fn agrees(
    puzzle: &Puzzle,
    goal: Goal,
    engine: &mut dyn Engine,
    alone: &mut dyn Engine,
) -> Result<(), String> {
    let budget = Budget::default();
    let mut answers = Vec::new();
    let outcome =
        engine.best_of_each(puzzle, goal, &budget, &mut |aimed, best| answers.push((aimed, best)));
    outcome.map_err(|halt| halt.to_string())?;
    if !answers.iter().map(|(aimed, _)| aimed.target()).eq(goal.values()) {
        return Err("the targets are not those of the range".into());
    }
    let reached = engine.reachable_or_closest(puzzle, goal, &budget).fewest_tiles;
    for (aimed, best) in answers {
        let target = aimed.target();
        if alone.best(&aimed, &budget) != best {
            return Err(format!("solve does not give {best:?} for {target}"));
        }
        let nearest = reached.keys().map(|value| value.abs_diff(target)).min();
        if nearest != best.solution.as_ref().map(|best| best.distance(target)) {
            return Err(format!("no value reached is as close to {target} as {best:?}"));
        }
    }
    Ok(())
}
