//! The totals of a model's run: its verdicts, pass@k, and how varied its right answers are.

use std::collections::{BTreeMap, BTreeSet};

use countdown_game::Kind;
use countdown_grade::Verdict;
use serde::ser::{Serialize, SerializeMap, Serializer};

use crate::{Judgement, Passes};

/// The totals over the attempts at many puzzles.
///
/// ```
/// let mut options = countdown_api::Options::default();
/// options.details = true;
/// let judge = |answer| countdown_api::check(4, &[2, 2], answer, &options).unwrap();
/// let mut totals = countdown_api::Totals::default();
/// totals.add(&["2 + 2", "2 * 2", "2 x 2", "2 / 2"].map(judge));
/// assert_eq!((totals.exact, totals.miss, totals.solutions()), (3, 1, Some(2.0)));
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Totals {
    /// How many puzzles were attempted.
    pub puzzles: u64,
    /// How many attempts were made.
    pub answers: u64,
    /// How many of those are exact.
    pub exact: u64,
    /// How many are legal, but miss.
    pub miss: u64,
    /// How many are illegal, for each kind of reason.
    pub illegal: BTreeMap<Kind, u64>,
    /// pass@k.
    pub passes: Passes,
    /// The puzzles with a solution among their attempts, and the sum of their distinct ones.
    solved: u64,
    solutions: u64,
}

impl Totals {
    /// Adds the attempts at one puzzle. Their solutions count only if they were judged with
    /// [details](crate::Options::details).
    pub fn add(&mut self, attempts: &[Judgement]) {
        let exact = attempts.iter().filter(|attempt| attempt.verdict == Verdict::Exact).count();
        let misses = attempts.iter().filter(|attempt| matches!(attempt.verdict, Verdict::Miss(_)));
        let distinct =
            BTreeSet::from_iter(attempts.iter().filter_map(|each| each.solution.as_ref()));
        self.puzzles += 1;
        self.answers += attempts.len() as u64;
        self.exact += exact as u64;
        self.miss += misses.count() as u64;
        for kind in attempts.iter().filter_map(Judgement::kind) {
            *self.illegal.entry(kind).or_default() += 1;
        }
        self.passes.add(attempts.len(), exact);
        self.solved += u64::from(!distinct.is_empty());
        self.solutions += distinct.len() as u64;
    }

    /// The mean number of distinct exact solutions, among the puzzles that have one.
    pub fn solutions(&self) -> Option<f64> {
        (self.solved > 0).then(|| self.solutions as f64 / self.solved as f64)
    }
}

/// pass@k is a percentage, as `--stats` gives it.
impl Serialize for Totals {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let illegal = self.illegal.iter().map(|(kind, count)| (kind.name(), count));
        let passes = self.passes.estimates().into_iter();
        let passes = passes.map(|(k, share)| (k, (10_000.0 * share).round() / 100.0));
        let mut record = serializer.serialize_map(None)?;
        record.serialize_entry("puzzles", &self.puzzles)?;
        record.serialize_entry("answers", &self.answers)?;
        record.serialize_entry("exact", &self.exact)?;
        record.serialize_entry("miss", &self.miss)?;
        record.serialize_entry("illegal", &BTreeMap::from_iter(illegal))?;
        record.serialize_entry("pass", &BTreeMap::from_iter(passes))?;
        record.serialize_entry("solutions", &self.solutions())?;
        record.end()
    }
}
