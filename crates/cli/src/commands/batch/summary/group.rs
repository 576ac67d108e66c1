//! What `--by` sorts the records into.

use std::cmp::Ordering;

use countdown_api::{Options, Solver};
use countdown_records::Record;
use serde_json::Value;

#[derive(Clone, Debug)]
pub(crate) enum By {
    Tiles,
    Difficulty,
    Field(String),
}

impl By {
    pub(crate) fn parse(text: &str) -> Result<Self, &'static str> {
        match text {
            "" => Err("expected 'tiles', 'difficulty', or a column or a path such as info.model"),
            "tiles" => Ok(By::Tiles),
            "difficulty" => Ok(By::Difficulty),
            path => Ok(By::Field(path.into())),
        }
    }

    pub(super) fn name(&self) -> &str {
        match self {
            By::Tiles => "tiles",
            By::Difficulty => "difficulty",
            By::Field(path) => path,
        }
    }

    /// The group of a good record. It is null if that has no value, or no difficulty.
    pub(crate) fn group(&self, record: &Record, solver: &mut Solver, options: &Options) -> Group {
        Group(match self {
            By::Tiles => record.numbers().ok().map(|(_, tiles)| tiles.len()).into(),
            By::Difficulty => difficulty(record, solver, options).into(),
            By::Field(_) => {
                let json = record.group.as_deref().unwrap_or("null");
                // A number may be too large for a value.
                serde_json::from_str(json).unwrap_or_else(|_| json.into())
            }
        })
    }
}

fn difficulty(record: &Record, solver: &mut Solver, options: &Options) -> Option<u8> {
    let (target, tiles) = record.playable().ok()?;
    let mut rating = options.clone();
    rating.rate = true;
    solver.solve(target, tiles, &rating).ok()?.rating?.difficulty()
}

/// Numbers come first and in order, even in the cells of a table. Null comes last.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Group(pub(super) Value);

impl Group {
    pub(super) fn label(&self) -> String {
        match &self.0 {
            Value::Null => "(none)".into(),
            Value::String(text) => text.clone(),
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
