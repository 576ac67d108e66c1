//! A verdict as a number for a training loop.

use countdown_core::Verdict;

use crate::Graded;

/// What each kind of completion earns. One with no answer to be found earns 0.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Scores {
    /// For an exact answer: 1 by default.
    pub score: f64,
    /// For any other answer that was found: 0.1 by default.
    pub format_score: f64,
    /// A legal miss also earns `1 / (2 + 2 * distance)` of the gap between the two. That is under
    /// half, so no near miss is worth nearly as much as a hit.
    pub closeness: bool,
}

impl Default for Scores {
    fn default() -> Self {
        Self { score: 1.0, format_score: 0.1, closeness: false }
    }
}

impl Scores {
    /// The reward for a graded text.
    pub fn reward(&self, graded: &Graded<'_>) -> f64 {
        match &graded.verdict {
            Verdict::Exact => self.score,
            Verdict::Miss(miss) if self.closeness => {
                self.format_score + (self.score - self.format_score) / (2.0 + 2.0 * miss.distance())
            }
            _ => graded.answer.map_or(0.0, |_| self.format_score),
        }
    }
}
