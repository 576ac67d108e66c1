//! Making puzzles.

use std::hash::{BuildHasher, RandomState};

use countdown_core::{Halt, InputError};
use countdown_deal::{DealError, Drawing, PuzzleSet, Recipe};

use crate::engines::Need;
use crate::search::Search;
use crate::{Answer, Error, Options, Order, Solver, mathador};

/// Passes `emit` `count` different solvable puzzles, each with its best answer, and none `excluded`.
///
/// A named game's recipe is [`NamedGame::recipe`](crate::NamedGame::recipe). Each of Mathador's
/// puzzles has an answer that is worth 18.
///
/// A switch that is on in the recipe or in the options is on, and an operation must be allowed by
/// both. The same seed gives the same puzzles on every machine, thread count and release.
pub fn generate(
    count: u64,
    seed: u64,
    mut recipe: Recipe,
    excluded: Option<&PuzzleSet>,
    options: &Options,
    mut emit: impl FnMut(Answer),
) -> Result<(), Error> {
    if options.conditions.is_about_tiles() {
        let problem = "of the conditions only ops applies to dealing; see min-used and max-used";
        return Err(InputError::Conditions(problem.into()).into());
    }
    recipe.rules.use_all |= options.rules.use_all;
    recipe.rules.fractions |= options.rules.fractions;
    let ops = options.conditions.ops;
    recipe.ops = recipe.ops.shared_with(ops).ok_or_else(|| {
        InputError::Conditions(format!(
            "the recipe allows only {}, and the options {ops}",
            recipe.ops
        ))
    })?;
    let budget = options.start();
    let none = PuzzleSet::new(&budget);
    let excluded = excluded.unwrap_or(&none);
    let order = if options.natural { Order::Natural } else { Order::Any };
    let mut playing = Options { rules: recipe.rules, ..options.clone() };
    playing.conditions.ops = recipe.ops;
    playing.conditions.max_tiles = recipe.max_used;
    if options.game().signs_score || recipe.drawing == Drawing::Digits {
        playing.set_order(order);
        playing.count = false;
        // The tiles that an answer uses are counted afterwards, with its zeros.
        playing.conditions.max_tiles = None;
        playing.timeout = None;
        playing.budget = Some(budget.alone());
        admit_sifting(&recipe, &playing)?;
        let judge = |solver: &mut Solver, target, tiles: &[u64]| {
            best_if_wanted(solver, target, tiles, &recipe, &playing)
        };
        return Ok(recipe.sift(excluded, count, seed, &budget, judge, emit)?);
    }
    let engine = &mut *playing.new_engine(Need::EverySolution)?;
    let mut search = Search { engine, options, budget: &budget };
    Ok(recipe.deal_excluding(excluded, count, seed, &budget, |puzzle, best| {
        let mut answer = Answer::styled(puzzle, best, options);
        search.refine(&mut answer, order);
        let halt = answer.halt;
        emit(answer);
        halt.map_or(Ok(()), Err)
    })?)
}

/// Fails if no draw could be judged, or none could do.
fn admit_sifting(recipe: &Recipe, options: &Options) -> Result<(), Error> {
    options.check_engine()?;
    if !options.game().signs_score {
        return Ok(());
    }
    let most = options.game().most_tiles();
    options.check_game(recipe.most_tiles.unwrap_or(0).max(recipe.tiles))?;
    if recipe.difficulty.is_some() || recipe.needs.is_some() {
        let problem = "Mathador's deals are not rated, and each has an answer with every sign";
        return Err(InputError::Conditions(problem.into()).into());
    }
    if recipe.tiles.min(recipe.max_used.unwrap_or(most)) < most {
        let problem = format!("an answer that is worth 18 uses {most} tiles");
        return Err(DealError::Impossible(problem).into());
    }
    Ok(())
}

/// The best answer to a draw that may have zeros, if the draw is what the recipe asks for.
fn best_if_wanted(
    solver: &mut Solver,
    target: u64,
    tiles: &[u64],
    recipe: &Recipe,
    options: &Options,
) -> Result<Option<Answer>, Halt> {
    if options.game().signs_score {
        return Ok(mathador::worth_most(target, tiles, options));
    }
    let mut judge = || {
        if !solver.is_solvable(target, tiles, options)? {
            return Ok(None);
        }
        let best = solver.solve(target, tiles, options)?;
        best.halt.map_or(Ok(()), Err)?;
        let lengths = recipe.min_used..=recipe.max_used.unwrap_or(usize::MAX);
        let engine = solver.engine(options, Need::EverySolution)?;
        let budget = &options.untimed();
        let Some(without_zeros) = engine.exact(&best.puzzle, budget)? else { return Ok(None) };
        let is_wanted = lengths.contains(&best.used())
            && recipe.admits(engine, &best.puzzle, &without_zeros, budget)?;
        Ok(is_wanted.then_some(best))
    };
    match judge() {
        Err(Error::Stopped(halt)) => Err(halt),
        // Its zeros clash with the operations.
        Err(_) => Ok(None),
        Ok(best) => Ok(best),
    }
}

/// A seed that differs from call to call, and from process to process.
pub fn random_seed() -> u64 {
    // A forked process starts with its parent's keys.
    RandomState::new().hash_one(cfg!(unix).then(std::process::id))
}
