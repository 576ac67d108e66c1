//! The fields of a job, as they were typed.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::str::FromStr;

use countdown_api::{Budget, Goal, Options};
use countdown_core::{InputError, Tiles, parse_number, parse_unsigned};
use serde::Deserialize;

use crate::reply::Fault;

/// What a phone can spare.
const MOST_MEMORY: usize = 192 << 20;

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub(crate) enum Job {
    Solve,
    Cards,
    Deal,
    Play,
    Hint,
    Judge,
}

#[derive(Deserialize)]
pub(crate) struct Form(BTreeMap<String, String>);

impl Form {
    pub(crate) fn text(&self, name: &str) -> &str {
        self.0.get(name).map_or("", |text| text.trim())
    }

    pub(crate) fn is_inspiration(&self) -> bool {
        self.text("game") == "inspiration"
    }

    /// `None` for an empty field.
    pub(crate) fn parsed<T: FromStr<Err: Display>>(
        &self,
        name: &'static str,
    ) -> Result<Option<T>, Fault> {
        let text = self.text(name);
        (!text.is_empty()).then(|| text.parse().map_err(Fault::of(name))).transpose()
    }

    /// A whole number up to `most`, or `None` for an empty field.
    pub(crate) fn count(&self, name: &'static str, most: u64) -> Result<Option<u64>, Fault> {
        let bound = if most < u64::MAX { format!(" from 0 to {most}") } else { String::new() };
        let refusal = || format!("'{:.20}' is not a whole number{bound}", self.text(name));
        let count = self.parsed(name).ok().filter(|count| count.is_none_or(|count| count <= most));
        count.ok_or_else(|| Fault::of(name)(refusal()))
    }

    pub(crate) fn tile_count(&self, name: &'static str) -> Result<Option<usize>, Fault> {
        Ok(self.count(name, Tiles::MAX as u64)?.map(|count| count as usize))
    }

    pub(crate) fn target(&self) -> Result<u64, Fault> {
        parse_number(self.text("target")).map_err(briefly).map_err(Fault::of("target"))
    }

    /// The field is known to be a list, so `25,100` is two tiles.
    pub(crate) fn list(&self, name: &'static str) -> Result<Vec<u64>, Fault> {
        let list = parse_unsigned(&self.text(name).replace(',', " "));
        list.map_err(briefly).map_err(Fault::of(name))
    }

    /// Some of them may be 0.
    pub(crate) fn tiles(&self) -> Result<Vec<u64>, Fault> {
        let tiles = self.list("numbers")?;
        if !(1..=Tiles::MAX).contains(&tiles.len()) {
            return Err(Fault::of("numbers")(InputError::TileCount(tiles.len())));
        }
        Ok(tiles)
    }

    pub(crate) fn range(&self) -> Result<Option<Goal>, Fault> {
        let refusal = |_| Fault::of("range")("write the targets as 10 to 99, from 1 up");
        self.parsed("range").map_err(refusal)
    }

    pub(crate) fn options(&self) -> Result<Options, Fault> {
        let mut options = Options::default();
        options.budget = Some(Budget::default().with_threads(1).with_max_memory(MOST_MEMORY));
        options.rules.use_all = self.text("use-all") == "1";
        options.rules.fractions = self.text("fractions") == "1";
        options.conditions.require = self.list("require")?;
        options.conditions.min_tiles = self.tile_count("min-tiles")?;
        options.conditions.max_tiles = self.tile_count("max-tiles")?;
        options.conditions.ops = self.parsed("ops")?.unwrap_or_default();
        Ok(options)
    }
}

/// The message without the twenty digits of the largest number, which do not fit a phone.
fn briefly(error: InputError) -> String {
    match error {
        InputError::NotANumber(text)
            if text.len() >= 20 && text.bytes().all(|b| b.is_ascii_digit()) =>
        {
            format!("'{text:.8}…' is too large")
        }
        InputError::NotANumber(text) if text == "0" || text.starts_with('-') => {
            format!("'{text:.20}' is too small")
        }
        InputError::NotANumber(text) => format!("'{text:.20}' is not a whole number"),
        other => other.to_string(),
    }
}
