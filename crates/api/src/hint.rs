//! Where a player stands after some working.

use std::fmt;

use countdown_core::written::Exact;
use countdown_core::{Halt, InputError};
use countdown_grade::follow;
use serde::ser::{Serialize, SerializeMap, Serializer};

use crate::finishing::Finisher;
use crate::json::Number;
use crate::{Error, Options};

/// The record of a position. It prints as a few lines for a player.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Hint {
    /// The number to reach.
    pub target: u64,
    /// What is on the table after the last legal step, as `8`, `-4` or `8/3`: tiles, then results.
    pub table: Vec<String>,
    /// The steps that finish the working. There are none if the target is made, or out of reach.
    pub steps: Vec<String>,
    /// The first step, from 1, that was illegal or left the target out of reach. It is 0 if the target
    /// never was in reach, and `None` if it still is.
    pub lost_at: Option<usize>,
    /// Why that step is illegal, if it is.
    pub reason: Option<String>,
    /// The limit that stopped the search. The target may then have been lost before `lost_at`.
    pub halt: Option<Halt>,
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
        let problem = "of the conditions only ops applies to a hint";
        return Err(InputError::Conditions(problem.into()).into());
    }
    options.admit(target, numbers)?;
    let mut tiles = numbers.to_vec();
    tiles.sort_unstable_by(|a, b| b.cmp(a));
    let question = options.question(target.into(), &tiles)?;
    let progress = follow(&question, working);
    let steps_made = progress.tables.len() - 1;
    let table = &progress.tables[steps_made];
    let mut hint = Hint::empty(target);
    hint.table = table.iter().map(Exact::to_string).collect();

    let mut finisher = Finisher::new(target, question.rules(), options);
    match (finisher.steps(table)?, progress.fault) {
        (Some(steps), None) => hint.steps = steps,
        (Some(_), Some(fault)) => {
            hint.lost_at = Some(steps_made + 1);
            hint.reason = Some(fault.to_string());
        }
        (None, _) => hint.trace_loss(&progress.tables[..steps_made], &mut finisher)?,
    }
    Ok(hint)
}

impl Hint {
    pub(crate) fn empty(target: u64) -> Self {
        Self {
            target,
            table: Vec::new(),
            steps: Vec::new(),
            lost_at: None,
            reason: None,
            halt: None,
        }
    }

    /// Whether the working is legal, and the target can still be made.
    pub fn is_reachable(&self) -> bool {
        self.lost_at.is_none()
    }

    /// Goes back from a lost position through the `earlier` ones. The later are smaller, and quicker.
    fn trace_loss(&mut self, earlier: &[Vec<Exact>], finisher: &mut Finisher) -> Result<(), Error> {
        self.lost_at = Some(earlier.len());
        for (step, table) in earlier.iter().enumerate().rev() {
            match finisher.is_in_reach(table) {
                Ok(true) => break,
                Ok(false) => self.lost_at = Some(step),
                Err(Error::Stopped(halt)) => {
                    self.halt = Some(halt);
                    break;
                }
                Err(error) => return Err(error),
            }
        }
        Ok(())
    }
}

impl fmt::Display for Hint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "On the table: {}", self.table.join(", "))?;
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
        }
    }
}

impl Serialize for Hint {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut record = serializer.serialize_map(None)?;
        let table = Vec::from_iter(self.table.iter().map(|number| Number(number)));
        record.serialize_entry("table", &table)?;
        record.serialize_entry("reachable", &self.is_reachable())?;
        match self.lost_at {
            None => record.serialize_entry("steps", &self.steps)?,
            Some(step) => record.serialize_entry("lost_at", &step)?,
        }
        if let Some(reason) = &self.reason {
            record.serialize_entry("reason", reason)?;
        }
        if self.halt.is_some() {
            record.serialize_entry("proven", &false)?;
        }
        record.end()
    }
}
