//! What `--by` sorts the records into.

use std::cmp::Ordering;

use countdown_api::{Answer, Method, Options, Rating, Solver};
use countdown_records::{Field, Fields};
use serde_json::Value;

use crate::commands::batch::reply::{Entry, Reply};

/// What a table calls the total, and the group of the records that have no value.
pub(super) const TOTAL: &str = "all";
const NONE: &str = "(none)";

#[derive(Clone, Debug)]
pub(crate) enum By {
    Tiles,
    Difficulty,
    Method,
    Field(String),
}

impl By {
    pub(crate) fn parse(text: &str) -> Result<Self, &'static str> {
        match text {
            "" => Err(
                "expected 'tiles', 'difficulty', 'method', or a column or a path such as info.model",
            ),
            "tiles" => Ok(By::Tiles),
            "difficulty" => Ok(By::Difficulty),
            "method" => Ok(By::Method),
            path => Ok(By::Field(path.into())),
        }
    }

    /// The `fields`, with the one that holds a record's own group.
    pub(crate) fn add_to(&self, fields: Fields) -> Fields {
        match self {
            By::Field(path) => fields.with_path(Field::Group, path),
            _ => fields.with_optional_path(Field::Group, self.name()),
        }
    }

    pub(super) fn name(&self) -> &str {
        match self {
            By::Tiles => "tiles",
            By::Difficulty => "difficulty",
            By::Method => "method",
            By::Field(path) => path,
        }
    }

    /// The group of a good record. It is null if that has no value, or no exact answer to rate.
    pub(crate) fn group(
        &self,
        entry: Entry<'_>,
        solver: &mut Solver,
        options: &Options,
    ) -> Result<Group, Reply> {
        Ok(Group(match (&entry.record.group, self) {
            // A number may be too large for a value.
            (Some(json), _) => serde_json::from_str(json).unwrap_or_else(|_| json.as_str().into()),
            (None, By::Tiles) => entry.record.numbers().ok().map(|(_, tiles)| tiles.len()).into(),
            (None, By::Difficulty) => {
                let best = rated(entry, solver, options, false)?;
                best.rating.and_then(Rating::difficulty).into()
            }
            (None, By::Method) => {
                let best = rated(entry, solver, options, true)?;
                best.method().filter(|_| best.distance() == 0).map(Method::name).into()
            }
            (None, By::Field(_)) => Value::Null,
        }))
    }
}

/// The proven best answer to a record's puzzle, with its rating.
fn rated(
    entry: Entry<'_>,
    solver: &mut Solver,
    options: &Options,
    is_natural: bool,
) -> Result<Answer, Reply> {
    let mut rating = options.clone();
    rating.rate = true;
    rating.natural = is_natural;
    let rated = solver.answer(entry.request()?, &rating).and_then(|best| match best.halt {
        Some(halt) => Err(halt.into()),
        None => Ok(best),
    });
    rated.map_err(|error| Reply::failed(entry, error))
}

/// Numbers come first and in order, even in the cells of a table. Null comes last.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Group(pub(super) Value);

impl Group {
    pub(super) fn label(&self) -> String {
        match &self.0 {
            Value::Null => NONE.into(),
            // Any other string keeps its quotes, and so cannot pass for one of those.
            Value::String(text) if ![TOTAL, NONE, ""].contains(&text.trim()) => text.clone(),
            other => other.to_string(),
        }
    }

    fn number(&self) -> f64 {
        let written = || self.0.as_str()?.parse().ok().filter(|number: &f64| number.is_finite());
        self.0.as_f64().or_else(written).unwrap_or(f64::INFINITY)
    }
}

impl Ord for Group {
    fn cmp(&self, other: &Self) -> Ordering {
        if self == other {
            return Ordering::Equal;
        }
        let as_text = |group: &Self| (group.0.is_null(), group.0.to_string());
        self.number().total_cmp(&other.number()).then_with(|| as_text(self).cmp(&as_text(other)))
    }
}

impl PartialOrd for Group {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
