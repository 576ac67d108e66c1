//! Making puzzles.

use std::hash::{BuildHasher, RandomState};

use countdown_core::InputError;
use countdown_deal::{PuzzleSet, Recipe};

use crate::engines::Need;
use crate::search::Search;
use crate::{Answer, Error, Options, Order};

/// Passes `emit` `count` different solvable puzzles, each with its best answer, and none `excluded`.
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
    let order = if options.natural { Order::Natural } else { Order::Any };
    let mut playing = Options { rules: recipe.rules, ..options.clone() };
    playing.conditions.ops = recipe.ops;
    playing.conditions.max_tiles = recipe.max_used;
    let engine = &mut *playing.new_engine(Need::EverySolution)?;
    let mut search = Search { engine, options, budget: &budget };
    Ok(recipe.deal_excluding(excluded.unwrap_or(&none), count, seed, &budget, |puzzle, best| {
        let mut answer = Answer::styled(puzzle, best, options);
        search.refine(&mut answer, order);
        let halt = answer.halt;
        emit(answer);
        halt.map_or(Ok(()), Err)
    })?)
}

/// A seed that differs from call to call, and from process to process.
pub fn random_seed() -> u64 {
    // A forked process starts with its parent's keys.
    RandomState::new().hash_one(cfg!(unix).then(std::process::id))
}
