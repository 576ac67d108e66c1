//! The fields of a job, as they were typed.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::str::FromStr;

use countdown_api::{Budget, GAMES, Goal, INSPIRATION, NamedGame, Options};
use countdown_core::{Pool, Tiles, parse_number, parse_unsigned};
use serde::Deserialize;

use crate::problem::{Fault, Problem, quoted};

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
    Submit,
}

/// Every game that a form may name.
pub(crate) fn games() -> impl Iterator<Item = &'static NamedGame> {
    GAMES.iter().chain([&INSPIRATION])
}

#[derive(Clone, Deserialize)]
pub(crate) struct Form(BTreeMap<String, String>);

impl Form {
    pub(crate) fn text(&self, name: &str) -> &str {
        self.0.get(name).map_or("", |text| text.trim())
    }

    /// The same form, with other text in one field.
    pub(crate) fn with(&self, name: &str, text: &str) -> Self {
        let mut form = self.clone();
        form.0.insert(name.into(), text.into());
        form
    }

    pub(crate) fn game(&self) -> &'static NamedGame {
        games().find(|game| game.name.eq_ignore_ascii_case(self.text("game"))).unwrap_or(&GAMES[0])
    }

    /// One of a list of choices, or `None` for an empty field.
    pub(crate) fn choice<T: FromStr>(&self, name: &'static str) -> Result<Option<T>, Fault> {
        self.parsed(name, |text| Problem::NotAChoice { text })
    }

    fn parsed<T: FromStr>(
        &self,
        name: &'static str,
        problem: impl Fn(String) -> Problem,
    ) -> Result<Option<T>, Fault> {
        let text = self.text(name);
        let refusal = |_| Fault::of(name)(problem(quoted(text)));
        (!text.is_empty()).then(|| text.parse().map_err(refusal)).transpose()
    }

    /// A whole number up to `most`, or `None` for an empty field.
    pub(crate) fn count(&self, name: &'static str, most: usize) -> Result<Option<usize>, Fault> {
        let problem = |text| Problem::NotACount { text, most };
        match self.parsed(name, problem)? {
            Some(count) if count > most => Err(Fault::of(name)(problem(quoted(self.text(name))))),
            count => Ok(count),
        }
    }

    pub(crate) fn tile_count(&self, name: &'static str) -> Result<Option<usize>, Fault> {
        self.count(name, Tiles::MAX)
    }

    /// How many tiles are dealt: a count, or a range of them.
    pub(crate) fn tile_counts(&self) -> Result<Option<RangeInclusive<usize>>, Fault> {
        let problem = || Problem::TileCount { most: Tiles::MAX };
        match self.parsed::<Goal>("tiles", |_| problem())? {
            Some(counts) if counts.high() > Tiles::MAX as u64 => Err(Fault::of("tiles")(problem())),
            counts => Ok(counts.map(|counts| counts.low() as usize..=counts.high() as usize)),
        }
    }

    pub(crate) fn pool(&self) -> Result<Option<Pool>, Fault> {
        self.parsed("pool", |_| Problem::NotAPool)
    }

    pub(crate) fn seed(&self) -> Result<u64, Fault> {
        Ok(self.parsed("seed", |text| Problem::NotANumber { text })?.unwrap_or(0))
    }

    pub(crate) fn target(&self) -> Result<u64, Fault> {
        match self.text("target") {
            "0" | "00" if self.game().deals_zero() => Ok(0),
            text => parse_number(text).map_err(Fault::of("target")),
        }
    }

    pub(crate) fn list(&self, name: &'static str) -> Result<Vec<u64>, Fault> {
        parse_unsigned(self.text(name)).map_err(Fault::of(name))
    }

    /// Some of them may be 0.
    pub(crate) fn tiles(&self) -> Result<Vec<u64>, Fault> {
        let tiles = self.list("numbers")?;
        let most = self.game().profile().most_tiles;
        if !(1..=most).contains(&tiles.len()) {
            return Err(Fault::of("numbers")(Problem::TileCount { most }));
        }
        Ok(tiles)
    }

    /// The targets that may be dealt: the one that is aimed at, or else a range.
    pub(crate) fn targets(&self) -> Result<Option<RangeInclusive<u64>>, Fault> {
        match self.text("aim") {
            "" => Ok(self.parsed("range", |_| Problem::NotARange)?.map(Goal::values)),
            aim => parse_number(aim).map(|aim| Some(aim..=aim)).map_err(Fault::of("target")),
        }
    }

    pub(crate) fn options(&self) -> Result<Options, Fault> {
        let mut options = Options::default();
        options.budget = Some(Budget::default().with_threads(1).with_max_memory(MOST_MEMORY));
        options.rules.use_all = self.text("use-all") == "1";
        options.rules.fractions = self.text("fractions") == "1";
        options.set_game(self.game());
        // A link may keep the conditions of another game, which the page does not show for this one.
        if self.game().profile().is_in_line {
            return Ok(options);
        }
        options.conditions.require = self.list("require")?;
        options.conditions.min_tiles = self.tile_count("min-tiles")?;
        options.conditions.max_tiles = self.tile_count("max-tiles")?;
        options.conditions.ops = self.choice("ops")?.unwrap_or_default();
        Ok(options)
    }

    /// The options, unless they clash with the `tiles`.
    pub(crate) fn options_for(&self, tiles: &[u64]) -> Result<Options, Fault> {
        let options = self.options()?;
        options.clash(tiles).map_or(Ok(options), |clash| Err(Fault::of("rules")(clash)))
    }
}
