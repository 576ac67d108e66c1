//! A verdict as a number for a training loop.

use countdown_game::Reason;

use crate::Verdict;

/// What each kind of completion earns. One with no answer to be found earns 0.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Scores {
    /// For an exact answer: 1 by default.
    pub score: f64,
    /// For a legal miss: 0.1 by default.
    pub format_score: f64,
    /// Whether an illegal answer earns that too.
    pub format_for: FormatFor,
    /// A legal miss also earns `1 / (2 + 2 * distance)` of the gap between the two. That is under
    /// half, so no near miss is worth nearly as much as a hit.
    pub closeness: bool,
}

/// Which answers earn the format score.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FormatFor {
    /// Any that was found, even an illegal one.
    Found,
    /// Only a legal miss, so that giving up earns nothing. This is the default.
    Legal,
}

impl Default for Scores {
    fn default() -> Self {
        Self { score: 1.0, format_score: 0.1, format_for: FormatFor::Legal, closeness: false }
    }
}

impl Scores {
    /// The reward for a verdict.
    pub fn of(&self, verdict: &Verdict) -> f64 {
        match verdict {
            Verdict::Exact => self.score,
            Verdict::Miss(miss) if self.closeness => {
                self.format_score + (self.score - self.format_score) / (2.0 + 2.0 * miss.distance())
            }
            Verdict::Illegal(Reason::NotFound(_)) => 0.0,
            Verdict::Illegal(_) if self.format_for == FormatFor::Legal => 0.0,
            _ => self.format_score,
        }
    }
}
