//! Finding bad records, repeats, unsolvable puzzles and leaks between data sets.
//!
//! ```
//! use countdown_api::audit::{Audit, Entry};
//!
//! let mut audit = Audit::new(&countdown_api::Options::default());
//! audit.begin_set("train");
//! audit.examine(&[Entry::puzzle(1, 50, &[7, 3, 5]), Entry::puzzle(2, 999, &[1, 2])])?;
//! audit.end_set()?;
//! assert_eq!(audit.reports()[0].unsolvable.examples[0].text, "999 from 1 2");
//! # Ok::<(), countdown_api::Halt>(())
//! ```

mod report;

use std::fmt::Display;

use countdown_core::search::Lease;
use countdown_core::{Budget, Halt};
use countdown_deal::Ledger;

use crate::solving::on_all_threads;
use crate::{Error, Options};
pub use report::{Example, Finding, Report};

/// A record of a data set. Its place is any number by which the caller knows it, such as its line.
#[derive(Clone, Debug)]
pub struct Entry<'a> {
    place: u64,
    content: Result<Numbers<'a>, String>,
}

impl<'a> Entry<'a> {
    /// A record with these numbers. It is bad if they are no puzzle.
    pub fn puzzle(place: u64, target: u64, tiles: &'a [u64]) -> Self {
        Self { place, content: Ok(Numbers { target, tiles }) }
    }

    /// A record that could not be read.
    pub fn bad(place: u64, reason: impl Display) -> Self {
        Self { place, content: Err(reason.to_string()) }
    }
}

#[derive(Clone, Copy, Debug)]
struct Numbers<'a> {
    target: u64,
    tiles: &'a [u64],
}

impl Numbers<'_> {
    fn describe(self) -> String {
        let tiles = Vec::from_iter(self.tiles.iter().map(u64::to_string));
        format!("{} from {}", self.target, tiles.join(" "))
    }
}

/// A good record, and the ledger's number for its puzzle.
#[derive(Clone, Copy)]
struct Filed<'a> {
    place: u64,
    numbers: Numbers<'a>,
    puzzle: usize,
}

#[derive(Clone, Copy, Debug)]
enum Solvable {
    Yes,
    No,
    /// It was not tried yet, or a limit stopped the search.
    Unknown,
}

/// An audit under way. It takes one data set after another, each in as many parts as suits.
///
/// Each different puzzle is solved once, and has the whole time limit.
#[derive(Debug)]
pub struct Audit {
    options: Options,
    budget: Budget,
    ledger: Ledger,
    /// For each puzzle of the ledger.
    solvable: Vec<Solvable>,
    lease: Lease,
    reports: Vec<Report>,
}

impl Audit {
    /// An audit under these rules, conditions and limits.
    pub fn new(options: &Options) -> Self {
        let budget = options.untimed().into_owned();
        Self {
            options: Options { budget: Some(budget.clone()), ..options.clone() },
            ledger: Ledger::new(&budget),
            solvable: Vec::new(),
            lease: budget.lease(),
            reports: Vec::new(),
            budget,
        }
    }

    /// Starts the next data set. Its report is incomplete until [`Audit::end_set`].
    pub fn begin_set(&mut self, name: &str) {
        self.reports.push(Report { file: name.into(), ..Report::default() });
    }

    /// Adds records to the latest set. If a limit stops this, those before it still count.
    pub fn examine(&mut self, entries: &[Entry<'_>]) -> Result<(), Halt> {
        if self.reports.is_empty() {
            self.begin_set("");
        }
        let mut filed = Vec::new();
        let mut new = Vec::new();
        let filing = entries.iter().try_for_each(|entry| self.file(entry, &mut filed, &mut new));
        self.solve(&new);
        let report = self.reports.last_mut().expect("a set was begun");
        for Filed { place, numbers, puzzle } in filed {
            match self.solvable[puzzle] {
                Solvable::Yes => {}
                Solvable::No => report.unsolvable.add(place, None, || numbers.describe()),
                Solvable::Unknown => report.undecided.add(place, None, || numbers.describe()),
            }
        }
        filing.and(self.budget.check())
    }

    /// Says that the latest set has no more records. It fails if the audit was cancelled.
    pub fn end_set(&mut self) -> Result<(), Halt> {
        self.budget.check()?;
        if let Some(report) = self.reports.last_mut() {
            report.is_complete = true;
        }
        Ok(())
    }

    /// A report for each set that was begun, in order.
    pub fn reports(mut self) -> Vec<Report> {
        let nothing_shared = |report: &Report| (report.file.clone(), Finding::default());
        let all_sets = Vec::from_iter(self.reports.iter().map(nothing_shared));
        for report in &mut self.reports {
            report.shared = all_sets.clone();
        }
        for [earlier, later] in self.ledger.shared() {
            for (here, there) in [(earlier, later), (later, earlier)] {
                let (_, finding) = &mut self.reports[here.set as usize].shared[there.set as usize];
                finding.add(here.first_place, Some(there.first_place), String::new);
                // The repeats of that record are shared too.
                finding.count += u64::from(here.count - 1);
            }
        }
        for (set, report) in self.reports.iter_mut().enumerate() {
            report.shared.remove(set);
        }
        self.reports
    }

    /// Counts a record. A good one goes to `filed`, and also to `new` if no set had its puzzle yet.
    fn file<'a>(
        &mut self,
        entry: &Entry<'a>,
        filed: &mut Vec<Filed<'a>>,
        new: &mut Vec<Filed<'a>>,
    ) -> Result<(), Halt> {
        let content = entry.content.clone().and_then(|numbers| self.admit(numbers));
        let set = self.reports.len() - 1;
        let report = &mut self.reports[set];
        let place = entry.place;
        match content {
            Err(reason) => report.bad.add(place, None, || reason),
            Ok(numbers) => {
                self.lease.reserve(&mut self.solvable, 1)?;
                let noted = self.ledger.note(numbers.target, numbers.tiles, set as u32, place)?;
                let record = Filed { place, numbers, puzzle: noted.puzzle };
                filed.push(record);
                if noted.puzzle == self.solvable.len() {
                    self.solvable.push(Solvable::Unknown);
                    new.push(record);
                }
                if noted.repeats.is_some() {
                    report.repeats.add(place, noted.repeats, || numbers.describe());
                }
            }
        }
        report.records += 1;
        Ok(())
    }

    /// The numbers, or why they are no puzzle. One that only the conditions refuse is unsolvable.
    fn admit<'a>(&self, numbers: Numbers<'a>) -> Result<Numbers<'a>, String> {
        let Numbers { target, tiles } = numbers;
        let plain = Options::default();
        let options = if self.options.allows_only_zeros(tiles) { &self.options } else { &plain };
        options.admit(target, tiles).map_err(|error| error.to_string())?;
        Ok(numbers)
    }

    fn solve(&mut self, records: &[Filed<'_>]) {
        let answers = on_all_threads(records, &self.options, |solver, record, options| {
            solver.is_solvable(record.numbers.target, record.numbers.tiles, options)
        });
        for (record, answer) in records.iter().zip(answers) {
            self.solvable[record.puzzle] = match answer {
                Ok(true) => Solvable::Yes,
                Ok(false) => Solvable::No,
                Err(Error::Stopped(_)) => Solvable::Unknown,
                // Its tiles cannot meet the conditions.
                Err(_) => Solvable::No,
            };
        }
    }
}
