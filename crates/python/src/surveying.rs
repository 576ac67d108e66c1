//! The functions that look at many puzzles at once, and give totals.

use countdown_api::audit::{Audit, Finding, Report};
use countdown_api::{self as api, DealCensus, Halt, Options, Request};
use countdown_core::Tiles;
use pyo3::exceptions::{PyException, PyTypeError, PyValueError};
use pyo3::prelude::*;

use crate::interrupt::search;
use crate::numbers::{Any, Ends, integer, recipe, stored, tiles};
use crate::options::{Keywords, optional_count};
use crate::outcome::invalid;
use crate::rows::Rows;

/// Records are examined this many at a time, so that little is held beside them.
const BLOCK: usize = 1 << 14;

/// A target and its tiles, or why a row has none.
type Row = Result<Request, String>;

struct DataSet {
    name: String,
    rows: Vec<Row>,
}

/// The fields of `countdown_numbers.Audit`, with what is shared in the order of the other sets.
#[derive(IntoPyObject)]
pub(crate) struct Findings {
    file: String,
    records: u64,
    bad: u64,
    repeats: u64,
    unsolvable: u64,
    shared: Vec<u64>,
    undecided: u64,
    complete: bool,
    examples: Vec<String>,
}

impl From<Report> for Findings {
    fn from(report: Report) -> Self {
        let mut examples = Vec::new();
        let mut show = |fault: &str, finding: &Finding| {
            for example in &finding.examples {
                let twin = example.twin.map(|twin| format!("as row {twin}"));
                let details = [example.text.as_str(), twin.as_deref().unwrap_or("")].join(" ");
                examples.push(format!("row {} is {fault}: {}", example.place, details.trim()));
            }
        };
        show("bad", &report.bad);
        show("a repeat", &report.repeats);
        show("unsolvable", &report.unsolvable);
        show("undecided", &report.undecided);
        for (other, finding) in &report.shared {
            show(&format!("also in {other}"), finding);
        }
        Self {
            records: report.records,
            bad: report.bad.count,
            repeats: report.repeats.count,
            unsolvable: report.unsolvable.count,
            shared: report.shared.iter().map(|(_, finding)| finding.count).collect(),
            undecided: report.undecided.count,
            complete: report.is_complete,
            examples,
            file: report.file,
        }
    }
}

/// Each set is a name and its rows. An exception among them says why that one is bad.
#[pyfunction]
pub(crate) fn audit(
    py: Python<'_>,
    sets: Vec<(String, Bound<'_, PyAny>)>,
    keywords: Keywords,
) -> PyResult<Vec<Findings>> {
    let reader = Rows::new(keywords.options.game());
    let mut data_sets = Vec::new();
    for (name, rows) in sets {
        let rows = rows.try_iter()?.map(|row| read_row(&row?, &reader)).collect::<PyResult<_>>()?;
        data_sets.push(DataSet { name, rows });
    }
    let reports = search(py, keywords.limited(), false, |options| examine(&data_sets, options))?;
    Ok(reports.into_iter().map(Findings::from).collect())
}

fn read_row(row: Any<'_, '_>, reader: &Rows) -> PyResult<Row> {
    let py = row.py();
    if row.is_instance_of::<PyException>() {
        return Ok(Err(row.to_string()));
    }
    let is_bad_input = |error: &PyErr| {
        error.is_instance_of::<PyValueError>(py) || error.is_instance_of::<PyTypeError>(py)
    };
    match reader.request(row, stored) {
        Ok(puzzle) => Ok(Ok(puzzle)),
        Err(error) if is_bad_input(&error) => Ok(Err(error.value(py).to_string())),
        Err(error) => Err(error),
    }
}

/// The sets after a limit get a report too, which says that it is incomplete.
fn examine(sets: &[DataSet], options: &Options) -> Vec<Report> {
    let mut audit = Audit::new(options);
    let mut is_stopped = false;
    for set in sets {
        audit.begin_set(&set.name);
        if !is_stopped {
            is_stopped = examine_rows(&mut audit, &set.rows).is_err();
        }
    }
    audit.reports()
}

fn examine_rows(audit: &mut Audit, rows: &[Row]) -> Result<(), Halt> {
    let mut places = 0..;
    for block in rows.chunks(BLOCK) {
        audit.examine(block.iter().cloned().zip(&mut places).map(|(row, place)| (place, row)))?;
    }
    audit.end_set()
}

/// The record of `countdown census --json`.
#[pyfunction]
pub(crate) fn census(
    py: Python<'_>,
    tiles: Option<Any<'_, '_>>,
    pool_text: Option<&str>,
    range: Option<Ends<'_>>,
    keywords: Keywords,
) -> PyResult<String> {
    let size = optional_count("tiles", tiles, Tiles::MAX as u64)?;
    let recipe = recipe(keywords.options.game(), pool_text, range, size.map(|size| size..=size))?;
    let census = DealCensus::new(&recipe).map_err(invalid)?;
    let take = |options: &Options| census.run(options, |_| Ok(()));
    let summary = search(py, keywords.limited(), false, take)?;
    serde_json::to_string(&api::census_record(&summary, recipe.range)).map_err(invalid)
}

/// The tiles, their first miss unless a limit came first, and how far they are known to reach.
#[pyfunction]
pub(crate) fn first_miss(
    numbers: Any<'_, '_>,
    keywords: Keywords,
) -> PyResult<(Vec<u64>, Option<u64>, u64)> {
    let py = numbers.py();
    let numbers = tiles(numbers, integer, keywords.options.game().spelling)?;
    let find = |options: &Options| api::first_miss(&numbers, options, |_| {});
    let found = search(py, keywords.limited(), false, find)?.map_err(invalid)?;
    Ok((numbers, found.value(), found.reached))
}
