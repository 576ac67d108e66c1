//! Finding bad records, repeats, unsolvable puzzles and leaks between data sets.
//!
//! ```
//! use countdown_api::Request;
//! use countdown_api::audit::Audit;
//!
//! let mut audit = Audit::new(&countdown_api::Options::default());
//! audit.begin_set("train");
//! audit.examine([(1, Request::new(50, [7, 3, 5])), (2, Request::new(999, [1, 2]))])?;
//! audit.end_set()?;
//! assert_eq!(audit.reports()[0].unsolvable.examples[0].text, "999 from 1 2");
//! # Ok::<(), countdown_api::Halt>(())
//! ```

mod report;

use std::fmt::Display;

use countdown_core::search::Lease;
use countdown_core::{Budget, Halt, Request};
use countdown_deal::Ledger;

use crate::solving::on_all_threads;
use crate::{Error, Options};
pub use report::{Example, Finding, Report};

/// A good record, and the ledger's number for its puzzle.
struct Filed {
    place: u64,
    request: Request,
    puzzle: usize,
}

/// `50 from 7 3 5`.
fn describe(request: &Request) -> String {
    let tiles = Vec::from_iter(request.tiles().iter().map(u64::to_string));
    format!("{} from {}", request.target(), tiles.join(" "))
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
    ///
    /// Each has its place, which is any number that the caller knows it by, such as its line.
    pub fn examine<E: Display>(
        &mut self,
        records: impl IntoIterator<Item = (u64, Result<Request, E>)>,
    ) -> Result<(), Halt> {
        if self.reports.is_empty() {
            self.begin_set("");
        }
        let known = self.solvable.len();
        let mut filed = Vec::new();
        let filing = records.into_iter().try_for_each(|(place, content)| {
            filed.extend(self.file(place, content.map_err(|error| error.to_string()))?);
            Ok(())
        });
        self.solve(&filed, known);

        let report = self.reports.last_mut().expect("a set was begun");
        for Filed { place, request, puzzle } in filed {
            match self.solvable[puzzle] {
                Solvable::Yes => {}
                Solvable::No => report.unsolvable.add(place, None, || describe(&request)),
                Solvable::Unknown => report.undecided.add(place, None, || describe(&request)),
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

    /// Counts a record, and gives it back if it is good. One that only the conditions refuse is.
    fn file(
        &mut self,
        place: u64,
        content: Result<Request, String>,
    ) -> Result<Option<Filed>, Halt> {
        let set = self.reports.len() - 1;
        let report = &mut self.reports[set];
        let with_target = |request: Request| {
            Ok((request.unsigned_target().map_err(|error| error.to_string())?, request))
        };
        let filed = match content.and_then(with_target) {
            Err(reason) => {
                report.bad.add(place, None, || reason);
                None
            }
            Ok((target, request)) => {
                self.lease.reserve(&mut self.solvable, 1)?;
                let noted = self.ledger.note(target, request.tiles(), set as u32, place)?;
                if noted.puzzle == self.solvable.len() {
                    self.solvable.push(Solvable::Unknown);
                }
                if noted.repeats.is_some() {
                    report.repeats.add(place, noted.repeats, || describe(&request));
                }
                Some(Filed { place, request, puzzle: noted.puzzle })
            }
        };
        report.records += 1;
        Ok(filed)
    }

    /// Solves each puzzle from the number `first_new` on. They are numbered as they first come.
    fn solve(&mut self, records: &[Filed], first_new: usize) {
        let mut numbers = (first_new..).peekable();
        let new = Vec::from_iter(
            records.iter().filter(|record| numbers.next_if_eq(&record.puzzle).is_some()),
        );
        let answers = on_all_threads(&new, &self.options, |solver, record, options| {
            solver.is_solvable(record.request.clone(), options)
        });
        for (record, answer) in new.iter().zip(answers) {
            self.solvable[record.puzzle] = match answer {
                Ok(true) => Solvable::Yes,
                Err(Error::Stopped(_) | Error::TooManyToProve(_)) => Solvable::Unknown,
                // Any other error is that its tiles cannot meet the conditions.
                Ok(false) | Err(_) => Solvable::No,
            };
        }
    }
}
