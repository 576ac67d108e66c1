//! The totals of a batch.

use std::collections::BTreeMap;

use countdown_api::{Answer, Judgement, Kind, Passes, Verdict};

use crate::job::Job;
use crate::status::Status;

/// What became of one record.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Outcome {
    Exact,
    Inexact,
    Halted,
    Bad,
    /// With its kind of reason, in words and for programs.
    Illegal(&'static str, Kind),
}

impl Outcome {
    pub(super) fn of_answer(answer: &Answer) -> Self {
        match (answer.halt, answer.distance()) {
            (Some(_), _) => Outcome::Halted,
            (None, 0) => Outcome::Exact,
            _ => Outcome::Inexact,
        }
    }

    pub(super) fn of_judgement(judgement: &Judgement) -> Self {
        match &judgement.verdict {
            Verdict::Exact => Outcome::Exact,
            Verdict::Miss(_) => Outcome::Inexact,
            Verdict::Illegal(reason) => Outcome::Illegal(reason.summary(), reason.kind()),
        }
    }
}

#[derive(Default)]
pub(crate) struct Tally {
    counts: BTreeMap<Outcome, u64>,
    passes: Passes,
}

impl Tally {
    /// Adds a record, which has an outcome for each of its samples.
    pub(crate) fn add(&mut self, outcomes: &[Outcome]) {
        for &outcome in outcomes {
            *self.counts.entry(outcome).or_default() += 1;
        }
        if !matches!(outcomes, [Outcome::Bad | Outcome::Halted]) {
            let exact = outcomes.iter().filter(|&&outcome| outcome == Outcome::Exact).count();
            self.passes.add(outcomes.len(), exact);
        }
    }

    fn count(&self, outcome: Outcome) -> u64 {
        self.counts.get(&outcome).copied().unwrap_or(0)
    }

    /// Gives `--stats` the share of each outcome among the good records.
    pub(crate) fn report(&self, job: &Job<'_>, are_verdicts: bool) {
        let good = (self.counts.values().sum::<u64>() - self.count(Outcome::Bad)).max(1) as f64;
        let share = |count: u64| format!("{count} ({:.1}%)", 100.0 * count as f64 / good);
        job.statistic(format_args!("exact: {}", share(self.count(Outcome::Exact))));
        let inexact = share(self.count(Outcome::Inexact));
        if !are_verdicts {
            return job.statistic(format_args!("not exact: {inexact}"));
        }
        job.statistic(format_args!("miss: {inexact}"));
        let reason = |(outcome, &count): (&Outcome, &u64)| match *outcome {
            Outcome::Illegal(words, kind) => Some((count, words, kind)),
            _ => None,
        };
        let mut reasons: Vec<_> = self.counts.iter().filter_map(reason).collect();
        reasons.sort_by_key(|&(count, ..)| std::cmp::Reverse(count));
        let illegal = reasons.iter().map(|&(count, ..)| count).sum();
        job.statistic(format_args!("illegal: {}", share(illegal)));
        for (count, words, kind) in reasons {
            job.statistic(format_args!("  {words}: {} [{kind}]", share(count)));
        }
    }

    /// Gives `--stats` pass@k over the good records.
    pub(super) fn report_passes(&self, job: &Job<'_>) {
        for (k, share) in self.passes.estimates() {
            job.statistic(format_args!("pass@{k}: {:.2}%", 100.0 * share));
        }
    }

    /// Mentions whatever went wrong, and gives the status for the worst of it.
    pub(crate) fn conclude(&self, job: &Job<'_>) -> Status {
        let remarks = [
            (Outcome::Halted, "searches cut short", Status::Stopped),
            (Outcome::Bad, "bad records", Status::BadInput),
        ];
        let mut status = Status::Done;
        for (outcome, what, consequence) in remarks {
            if let Some(count) = self.counts.get(&outcome) {
                job.console.say(format_args!("{what}: {count}"));
                status = consequence;
            }
        }
        status
    }
}
