//! What an answer is worth.

use std::fmt;

use countdown_core::{Exact, Op};
use countdown_game::Reason;

/// Points as on television: 10 for the target, 7 within 5, 5 within 10, else 0.
pub fn points_at(distance: u64) -> u8 {
    match distance {
        0 => 10,
        1..=5 => 7,
        6..=10 => 5,
        _ => 0,
    }
}

/// What an answer is worth.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// Legal, and equal to the target.
    Exact,
    /// Legal, with another value.
    Miss(Miss),
    /// Unreadable, or against the rules.
    Illegal(Reason),
}

impl Verdict {
    /// The verdict on an answer with this value, or this fault.
    pub fn on(value: Result<Exact, Reason>, target: i128) -> Self {
        let target = &Exact::from(target);
        let value = match value {
            Ok(value) if value != *target => value,
            outcome => return outcome.map_or_else(Verdict::Illegal, |_| Verdict::Exact),
        };
        let error = value.apply(Op::Sub, target).expect("only a division can fail");
        Verdict::Miss(Miss { value, error })
    }

    /// Why the answer is illegal, if it is.
    pub fn reason(&self) -> Option<&Reason> {
        if let Verdict::Illegal(reason) = self { Some(reason) } else { None }
    }

    /// `exact`, `miss` or `illegal`.
    pub fn name(&self) -> &'static str {
        match self {
            Verdict::Exact => "exact",
            Verdict::Miss(_) => "miss",
            Verdict::Illegal(_) => "illegal",
        }
    }

    /// Its points, as on television. An illegal answer scores none.
    pub fn points(&self) -> u8 {
        match self {
            Verdict::Exact => points_at(0),
            Verdict::Miss(miss) => points_at(miss.error.size_rounded_up()),
            Verdict::Illegal(_) => 0,
        }
    }
}

/// The value of an answer that missed. Prints as `950` or `-7/2`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Miss {
    value: Exact,
    /// The value less the target.
    error: Exact,
}

impl Miss {
    /// The value that was reached.
    pub fn value(&self) -> &Exact {
        &self.value
    }

    /// About how far the value is from the target.
    pub fn distance(&self) -> f64 {
        self.error.approximate().abs()
    }
}

impl fmt::Display for Miss {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value.fmt(f)
    }
}
