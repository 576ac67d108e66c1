//! Where a player stands after some working.

use std::fmt;

use countdown_core::{Exact, Halt, Request, Step};
use countdown_game::{Game, Reason};
use countdown_grade::History;
use serde::ser::{Serialize, SerializeMap, Serializer};

use crate::number::Number;
use crate::play::{Adviser, Choice};
use crate::{Error, Options, Refusal};

/// The record of a position. It prints as a few lines for a player.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Hint {
    /// The number to reach.
    pub target: u64,
    /// What is on the table after the last legal step: tiles, and then results.
    pub table: Vec<Exact>,
    /// The steps that finish the working. There are none if the target is made, or out of reach.
    pub steps: Vec<String>,
    /// The first step, from 1, that was illegal or left the target out of reach. It is 0 if the target
    /// never was in reach, and `None` if it still is.
    pub lost_at: Option<usize>,
    /// Why that step is illegal, if it is.
    pub reason: Option<Reason>,
    /// The limit that stopped the search. The target may then have been lost before `lost_at`, and
    /// the details may be incomplete.
    pub halt: Option<Halt>,
    /// With [`Options::details`], what each step was worth, and what each move would be.
    pub details: Option<Details>,
}

/// Exact values for the steps that were made, and for those that could be.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Details {
    /// One for each step of the working, up to the first that is illegal.
    pub labels: Vec<Label>,
    /// Each different legal move from the table.
    pub moves: Vec<Choice>,
}

/// What a step was worth.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Label {
    /// The target is in reach after it.
    Good,
    /// It is not.
    Lost,
    /// The step is against the rules, or cannot be read.
    Illegal,
}

impl Label {
    /// `good`, `lost` or `illegal`.
    pub fn name(self) -> &'static str {
        match self {
            Label::Good => "good",
            Label::Lost => "lost",
            Label::Illegal => "illegal",
        }
    }
}

/// Follows `working`, which may be empty, and says how to go on or which step lost the target.
///
/// Of the conditions only the operations apply. An illegal step is no error, but a [`Hint::reason`].
///
/// ```
/// let options = countdown_api::Options::default();
/// let hint = countdown_api::hint(50, &[7, 3, 5], "7 + 3 = 10", &options)?;
/// assert_eq!(hint.steps, ["10 * 5 = 50"]);
/// assert_eq!(countdown_api::hint(50, &[7, 3, 5], "7 - 3 = 4", &options)?.lost_at, Some(1));
/// # Ok::<(), countdown_api::Error>(())
/// ```
pub fn hint(target: u64, numbers: &[u64], working: &str, options: &Options) -> Result<Hint, Error> {
    if options.conditions.is_about_tiles() {
        return Err(Refusal::ConditionsOnGame.into());
    }
    let mut tiles = numbers.to_vec();
    // Cards stay as they were laid out.
    if !options.game().profile().is_in_line {
        tiles.sort_unstable_by(|a, b| b.cmp(a));
    }
    let start = options.in_order(Game::from(&options.admit(Request::new(target, tiles)?)?));
    Hint::after(start, &options.game().spelling.numbers(working), options)
}

impl Hint {
    fn after(start: Game, working: &str, options: &Options) -> Result<Self, Error> {
        let History { games, fault, .. } = History::of(start, working);
        let steps_made = games.len() - 1;
        let game = &games[steps_made];
        let mut hint = Self {
            target: game.target() as u64,
            table: game.table().cloned().collect(),
            steps: Vec::new(),
            lost_at: None,
            reason: None,
            halt: None,
            details: None,
        };
        let has_fault = fault.is_some();
        let mut adviser = Adviser::new(options);
        match adviser.finish(game)? {
            Some(_) if has_fault => {
                hint.lost_at = Some(steps_made + 1);
                hint.reason = fault;
            }
            Some(steps) => hint.steps = steps.iter().map(Step::to_string).collect(),
            None => {
                let (lost_at, halt) = adviser.lost_at(&games[..steps_made])?;
                hint.lost_at = Some(lost_at);
                hint.halt = halt;
            }
        }
        if options.details {
            let details = hint.details.insert(Details::default());
            match details.fill(&games, has_fault, &mut adviser) {
                Err(Error::Stopped(halt)) => hint.halt = Some(halt),
                outcome => outcome?,
            }
        }
        Ok(hint)
    }

    /// Whether the working is legal, and the target can still be made.
    pub fn is_reachable(&self) -> bool {
        self.lost_at.is_none()
    }
}

impl Details {
    fn fill(
        &mut self,
        games: &[Game],
        has_fault: bool,
        adviser: &mut Adviser<'_>,
    ) -> Result<(), Error> {
        for game in &games[1..] {
            self.labels.push(if adviser.is_in_reach(game)? { Label::Good } else { Label::Lost });
        }
        self.labels.extend(has_fault.then_some(Label::Illegal));
        let failure;
        (self.moves, failure) = adviser.moves(&games[games.len() - 1]);
        failure.map_or(Ok(()), Err)
    }
}

impl fmt::Display for Hint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(
            f,
            "On the table: {}",
            Vec::from_iter(self.table.iter().map(Exact::to_string)).join(", ")
        )?;
        let target = self.target;
        let or_earlier = if self.halt.is_some() { " or earlier" } else { "" };
        match (self.lost_at, &self.reason) {
            (Some(step), Some(reason)) => write!(f, "Step {step} is illegal: {reason}"),
            (Some(0), None) => write!(f, "{target} was never in reach."),
            (Some(step), None) => {
                write!(f, "{target} is out of reach since step {step}{or_earlier}.")
            }
            (None, _) if self.steps.is_empty() => write!(f, "{target} is made."),
            (None, _) => write!(f, "{target} is in reach:\n{}", self.steps.join("\n")),
        }?;
        self.details.as_ref().map_or(Ok(()), |details| details.fmt(f))
    }
}

/// Each of its lines follows a line end.
impl fmt::Display for Details {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.labels.is_empty() {
            let labels = Vec::from_iter(self.labels.iter().map(|label| label.name()));
            write!(f, "\nSteps so far: {}", labels.join(", "))?;
        }
        let groups = [
            (Some(true), "keep it in reach"),
            (Some(false), "leave it out of reach"),
            (None, "could not be searched"),
        ];
        for (reachable, effect) in groups {
            let mut moves = self.moves.iter().filter(|each| each.reachable == reachable).peekable();
            if moves.peek().is_some() {
                write!(f, "\nMoves that {effect}:")?;
            }
            moves.try_for_each(|choice| write!(f, "\n  {}", choice.step))?;
        }
        Ok(())
    }
}

impl Serialize for Hint {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut record = serializer.serialize_map(None)?;
        let table = Vec::from_iter(self.table.iter().map(Number));
        record.serialize_entry("table", &table)?;
        record.serialize_entry("reachable", &self.is_reachable())?;
        match self.lost_at {
            None => record.serialize_entry("steps", &self.steps)?,
            Some(step) => record.serialize_entry("lost_at", &step)?,
        }
        if let Some(reason) = &self.reason {
            record.serialize_entry("reason", &reason.to_string())?;
            record.serialize_entry("kind", reason.kind().name())?;
        }
        if let Some(Details { labels, moves }) = &self.details {
            let labels = Vec::from_iter(labels.iter().map(|label| label.name()));
            record.serialize_entry("labels", &labels)?;
            record.serialize_entry("moves", moves)?;
        }
        if self.halt.is_some() {
            record.serialize_entry("proven", &false)?;
        }
        record.end()
    }
}
