//! The functions that search.

use std::fmt::Display;
use std::str::FromStr;

use countdown_api::{self as api, NamedGame, Options, Recipe};
use pyo3::prelude::*;
use pyo3::types::PyList;

use crate::gathering::Gathered;
use crate::interrupt::{MOST_BRIEF_TILES, search};
use crate::numbers::{self, Any, Ends, goal, integer, tiles};
use crate::options::{Keywords, bounded, optional_count};
use crate::outcome::{invalid, raise, to_python};
use crate::rows::{Rows, admitted};

/// Runs `work` on one puzzle.
pub(crate) fn search_one<T: Send>(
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
    keywords: Keywords,
) -> PyResult<Py<PyAny>> {
    let options = keywords.limited();
    let best =
        search_one(target, numbers, options, api::solve)?.map_err(|error| raise(error, None))?;
    Ok(to_python(target.py(), &best)?.unbind())
}

#[pyfunction]
pub(crate) fn solve_many(puzzles: Any<'_, '_>, keywords: Keywords) -> PyResult<Py<PyList>> {
    let py = puzzles.py();
    let options = keywords.limited();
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
    keywords: Keywords,
) -> PyResult<Py<PyList>> {
    let mut options = keywords.limited();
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
    keywords: Keywords,
) -> PyResult<u64> {
    search_one(target, numbers, keywords.limited(), api::count)?.map_err(|error| raise(error, None))
}

#[pyfunction]
pub(crate) fn targets(
    numbers: Any<'_, '_>,
    range: Ends<'_>,
    keywords: Keywords,
) -> PyResult<Py<PyList>> {
    let py = numbers.py();
    let numbers = tiles(numbers, integer, keywords.options.game().spelling)?;
    let range = goal(range)?;
    search(py, keywords.limited(), false, |options| {
        Gathered::from(options, |emit| api::targets(&numbers, range, options, emit))
    })?
    .deliver(py)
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
    percentile: Option<String>,
    method: Option<String>,
    unsolvable: bool,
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
        recipe.difficulty = parsed("difficulty", self.difficulty)?;
        recipe.percentile = parsed("percentile", self.percentile)?;
        recipe.method = parsed("method", self.method)?;
        recipe.unsolvable = self.unsolvable;
        if let Some(signs) = self.needs {
            recipe.needs = Some(signs.parse().map_err(invalid)?);
        }
        recipe.fresh_tiles = self.fresh_tiles;
        Ok(recipe)
    }
}

/// The keyword with this `name`, if it was given.
fn parsed<T: FromStr<Err: Display>>(name: &str, text: Option<String>) -> PyResult<Option<T>> {
    let parse = |text: String| {
        text.parse().map_err(|error| invalid(format_args!("{name}={text:?}: {error}")))
    };
    text.map(parse).transpose()
}

#[pyfunction]
pub(crate) fn generate(
    count: Any<'_, '_>,
    seed: Option<Any<'_, '_>>,
    kind: Kind<'_>,
    exclude: Any<'_, '_>,
    keywords: Keywords,
) -> PyResult<Py<PyList>> {
    let py = count.py();
    let count = bounded("count", count, 0, u64::MAX)?;
    let recipe = kind.recipe(keywords.options.game())?;
    let seed =
        seed.map_or_else(|| Ok(api::random_seed()), |seed| bounded("seed", seed, 0, u64::MAX))?;
    let options = keywords.limited();
    let mut excluded = api::PuzzleSet::new(&options.budget.clone().unwrap_or_default());
    let rows = Rows::new(options.game());
    for row in exclude.try_iter()? {
        let request = rows.request(&row?, integer)?;
        let target = request.unsigned_target().map_err(invalid)?;
        excluded
            .insert_numbers(target, request.tiles())
            .map_err(|halt| raise(halt.into(), None))?;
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
    keywords: Keywords,
) -> PyResult<Option<String>> {
    let play = |target, cards: &[u64], options: &Options| api::inspiration(cards, target, options);
    search_one(target, cards, keywords.limited(), play)?.map_err(|error| raise(error, None))
}
