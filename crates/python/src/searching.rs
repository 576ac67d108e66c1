//! The functions that search.

use countdown_api::{self as api, Details, Hint, NamedGame, Options, Recipe};
use pyo3::prelude::*;
use pyo3::types::{PyList, PyString};

use crate::gathering::Gathered;
use crate::numbers::{self, Any, Ends, admitted, goal, integer, puzzle, tiles};
use crate::options::{Choice, Limits, Rules, bounded, optional_count};
use crate::outcome::{invalid, raise, to_python};
use crate::patience::{MOST_BRIEF_TILES, search};
use crate::playing::{MoveFields, move_fields};

/// Runs `work` on one puzzle.
fn search_one<T: Send>(
    target: Any<'_, '_>,
    numbers: Any<'_, '_>,
    options: Options,
    work: impl FnOnce(u64, &[u64], &Options) -> T + Send,
) -> PyResult<T> {
    let py = target.py();
    let target = numbers::target(target)?;
    let numbers = tiles(numbers, integer, options.game().spelling)?;
    search(py, options, numbers.len() <= MOST_BRIEF_TILES, |options| {
        work(target, &numbers, options)
    })
}

#[pyfunction]
pub(crate) fn solve(
    target: Any<'_, '_>,
    numbers: Any<'_, '_>,
    choice: &Choice,
    rules: &Rules,
    limits: &Limits,
) -> PyResult<Py<PyAny>> {
    let options = choice.apply(limits.apply(&rules.0));
    let best =
        search_one(target, numbers, options, api::solve)?.map_err(|error| raise(error, None))?;
    Ok(to_python(target.py(), &best)?.unbind())
}

#[pyfunction]
pub(crate) fn solve_many(
    puzzles: Any<'_, '_>,
    choice: &Choice,
    rules: &Rules,
    limits: &Limits,
) -> PyResult<Py<PyList>> {
    let py = puzzles.py();
    let options = choice.apply(limits.apply(&rules.0));
    options.check_engine().map_err(invalid)?;
    let checked = admitted(puzzles, &options)?;
    search(py, options, false, |options| {
        Gathered::from(options, |emit| {
            api::solve_many(&checked, options).into_iter().try_for_each(|best| best.map(&mut *emit))
        })
    })?
    .deliver(py)
}

#[pyfunction]
pub(crate) fn solutions(
    target: Any<'_, '_>,
    numbers: Any<'_, '_>,
    limit: Option<Any<'_, '_>>,
    choice: &Choice,
    rules: &Rules,
    limits: &Limits,
) -> PyResult<Py<PyList>> {
    let mut options = choice.apply(limits.apply(&rules.0));
    let py = target.py();
    options.limit = limit.map(|limit| bounded("limit", limit, 0, u64::MAX)).transpose()?;
    search_one(target, numbers, options, |target, numbers, options| {
        Gathered::from(options, |emit| {
            api::list(target, numbers, options, emit)?.halt.map_or(Ok(()), |halt| Err(halt.into()))
        })
    })?
    .deliver(py)
}

#[pyfunction]
pub(crate) fn count(
    target: Any<'_, '_>,
    numbers: Any<'_, '_>,
    choice: &Choice,
    rules: &Rules,
    limits: &Limits,
) -> PyResult<u64> {
    search_one(target, numbers, choice.apply(limits.apply(&rules.0)), api::count)?
        .map_err(|error| raise(error, None))
}

#[pyfunction]
pub(crate) fn targets(
    numbers: Any<'_, '_>,
    range: Ends<'_>,
    rules: &Rules,
    limits: &Limits,
) -> PyResult<Py<PyList>> {
    let py = numbers.py();
    let numbers = tiles(numbers, integer, rules.spelling())?;
    let range = goal(range)?;
    search(py, limits.apply(&rules.0), false, |options| {
        Gathered::from(options, |emit| api::targets(&numbers, range, options, emit))
    })?
    .deliver(py)
}

/// What `countdown_numbers.Hint` is made from.
#[derive(IntoPyObject)]
pub(crate) struct Position {
    table: Vec<String>,
    steps: Vec<String>,
    lost_at: Option<usize>,
    reason: Option<String>,
    kind: Option<&'static str>,
    proven: bool,
    labels: Option<Vec<&'static str>>,
    moves: Option<Vec<MoveFields>>,
}

#[pyfunction]
pub(crate) fn hint(
    target: Any<'_, '_>,
    numbers: Any<'_, '_>,
    working: &Bound<'_, PyString>,
    details: bool,
    rules: &Rules,
    limits: &Limits,
) -> PyResult<Position> {
    let py = target.py();
    // Working that is not even text is illegal, like any other that cannot be read.
    let working = working.to_string_lossy();
    let mut options = limits.apply(&rules.0);
    options.details = details;
    let ask =
        |target, numbers: &[u64], options: &Options| api::hint(target, numbers, &working, options);
    let found = search_one(target, numbers, options, ask)?;
    let Hint { table, steps, lost_at, reason, fault, halt, details, .. } =
        found.map_err(|error| raise(error, None))?;
    let names = |details: &Details| details.labels.iter().map(|label| label.name()).collect();
    Ok(Position {
        table,
        steps,
        lost_at,
        reason,
        kind: fault.map(|fault| fault.kind().name()),
        proven: halt.is_none(),
        labels: details.as_ref().map(names),
        moves: details.map(|details| move_fields(py, &details.moves)).transpose()?,
    })
}

/// The kind of puzzle to deal.
#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub(crate) struct Kind<'py> {
    tiles: Option<Ends<'py>>,
    pool: Option<String>,
    range: Option<Ends<'py>>,
    large: Option<Bound<'py, PyAny>>,
    min_used: Bound<'py, PyAny>,
    max_used: Option<Bound<'py, PyAny>>,
    difficulty: Option<String>,
    needs: Option<String>,
    fresh_tiles: bool,
}

impl Kind<'_> {
    fn recipe(self, game: &NamedGame) -> PyResult<Recipe> {
        const MOST: u64 = countdown_core::Tiles::MAX as u64;
        let count = |end| PyResult::Ok(bounded("tiles", end, 0, MOST)? as usize);
        let counts = match &self.tiles {
            Some((least, most)) => Some(count(least)?..=count(most)?),
            None => None,
        };
        let mut recipe = numbers::recipe(game, self.pool.as_deref(), self.range, counts)?;
        recipe.min_used = bounded("min_used", &self.min_used, 0, MOST)? as usize;
        recipe.large = optional_count("large", self.large.as_ref(), MOST)?;
        recipe.max_used = optional_count("max_used", self.max_used.as_ref(), MOST)?;
        if let Some(text) = self.difficulty {
            let refuse = |error| invalid(format_args!("difficulty={text:?}: {error}"));
            recipe.difficulty = Some(text.parse().map_err(refuse)?);
        }
        if let Some(signs) = self.needs {
            recipe.needs = Some(signs.parse().map_err(invalid)?);
        }
        recipe.fresh_tiles = self.fresh_tiles;
        Ok(recipe)
    }
}

#[pyfunction]
pub(crate) fn generate(
    count: Any<'_, '_>,
    seed: Option<Any<'_, '_>>,
    kind: Kind<'_>,
    exclude: Any<'_, '_>,
    choice: &Choice,
    rules: &Rules,
    limits: &Limits,
) -> PyResult<Py<PyList>> {
    let py = count.py();
    let count = bounded("count", count, 0, u64::MAX)?;
    let recipe = kind.recipe(rules.0.game())?;
    let seed =
        seed.map_or_else(|| Ok(api::random_seed()), |seed| bounded("seed", seed, 0, u64::MAX))?;
    let options = choice.apply(limits.apply(&rules.0));
    let mut excluded = api::PuzzleSet::new(&options.budget.clone().unwrap_or_default());
    for pair in exclude.try_iter()? {
        let (target, numbers) = puzzle(&pair?, rules.spelling())?;
        Options::default().admit(target, &numbers).map_err(invalid)?;
        excluded.insert_numbers(target, &numbers).map_err(|halt| raise(halt.into(), None))?;
    }
    search(py, options, false, |options| {
        Gathered::from(options, |emit| {
            api::generate(count, seed, recipe, Some(&excluded), options, emit)
        })
    })?
    .deliver(py)
}

#[pyfunction]
pub(crate) fn inspiration(
    cards: Any<'_, '_>,
    target: Any<'_, '_>,
    limits: &Limits,
) -> PyResult<Option<String>> {
    let play = |target, cards: &[u64], options: &Options| api::inspiration(cards, target, options);
    search_one(target, cards, limits.apply(&Options::default()), play)?
        .map_err(|error| raise(error, None))
}
