//! `countdown audit`.

mod ledger;
mod places;
mod report;

use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use countdown_api::Solver;
use countdown_core::Halt;
use countdown_records::Answers;

use super::Subcommand;
use crate::args::{Common, FieldArgs, RuleArgs};
use crate::blocks::Blocks;
use crate::console::Console;
use crate::files::{Block, Files};
use crate::job::{Job, Measure};
use crate::layout::joined;
use crate::report::json;
use crate::status::Status;
use ledger::{Ledger, Seen, Solvable};
use report::Report;

#[derive(Args)]
pub(crate) struct Options {
    /// The data sets, each a file or a folder, read as 'batch' reads them; '-' is standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    #[command(flatten)]
    fields: FieldArgs,
    #[command(flatten)]
    rules: RuleArgs,
}

impl Subcommand for Options {
    const NAME: &str = "audit";
    const ABOUT: &str = "Find bad records, repeats, unsolvable puzzles and leaks between data sets";
    const EXAMPLE: &str = "countdown generate 1000 | countdown audit -";

    fn run(self, common: &Common, console: &Console) -> Result<Status> {
        let fields = self.fields.get(Answers::Ignored)?;
        // A mistyped name should not wait for the files before it.
        self.files.iter().try_for_each(|path| crate::input::check_exists(path))?;
        let job = Job::new(common, console, Measure::Items("records", None), None)?;
        job.watch(false);
        let mut audit = Audit {
            job: &job,
            options: job.limit(self.rules.options()?),
            ledger: Ledger::new(&job.untimed),
            blocks: Blocks::default(),
        };
        let (mut reports, mut halt) = (Vec::new(), None);
        for (file, path) in self.files.iter().enumerate() {
            let mut files = Files::open(std::slice::from_ref(path), fields.clone(), console)?;
            let mut report = Report { file: path.display().to_string(), ..Report::default() };
            while halt.is_none()
                && let Some(block) = files.next(&job)?
            {
                halt = audit.examine(block, file, &mut report).err();
            }
            halt = halt.or(job.untimed.check().err());
            report.is_complete = halt.is_none();
            reports.push(report);
            if halt.is_some() {
                break;
            }
        }

        let names: Vec<_> = reports.iter().map(|report| report.file.clone()).collect();
        let shared = audit.ledger.shared(names.len(), |file, line| reports[file].places.name(line));
        let mut status = Status::Done;
        for (file, (mut report, shared)) in reports.into_iter().zip(shared).enumerate() {
            report.shared = names.iter().cloned().zip(shared).collect();
            report.shared.remove(file);
            match (common.json, file) {
                (true, _) => console.print_bytes(&json(&report)),
                (false, 0) => console.print_styled(&report.table()),
                (false, _) => console.print_styled(&format!("\n{}", report.table())),
            }
            status = status.max(if report.undecided.count > 0 {
                Status::Stopped
            } else {
                Status::exact(report.is_clean())
            });
        }
        Ok(job.finish(status, halt))
    }
}

struct Audit<'a> {
    job: &'a Job<'a>,
    options: countdown_api::Options,
    ledger: Ledger,
    blocks: Blocks,
}

impl Audit<'_> {
    /// Adds some records to the report. Each different puzzle is solved once.
    fn examine(&mut self, block: Block<'_>, file: usize, report: &mut Report) -> Result<(), Halt> {
        let (mut puzzles, mut fresh) = (Vec::new(), Vec::new());
        let describe =
            |&(target, tiles): &(u64, &[u64])| format!("{target} from {}", joined(tiles, " "));
        self.job.advance(block.records.len());
        for record in &block.records {
            let line = report.places.number(block.file, record.line);
            report.records += 1;
            let puzzle = match record.playable() {
                Ok(puzzle) => puzzle,
                Err(error) => {
                    report.bad.add(line, || error.to_string());
                    continue;
                }
            };
            let (number, seen) = self.ledger.note(puzzle, file, line)?;
            match seen {
                Seen::Never => fresh.push(puzzles.len()),
                Seen::InAnotherFile => {}
                Seen::OnLine(first) => report.repeats.add(line, || {
                    format!("{}, as on {}", describe(&puzzle), report.places.name(first))
                }),
            }
            puzzles.push((line, number, puzzle));
        }

        let solve = |solver: &mut Solver, &at: &usize, options: &_| {
            let (_, number, (target, tiles)) = &puzzles[at];
            (
                *number,
                match solver.is_solvable(*target, tiles, options) {
                    Ok(true) => Solvable::Yes,
                    Ok(false) => Solvable::No,
                    Err(countdown_api::Error::Stopped(_)) => Solvable::Unknown,
                    // Its tiles cannot meet the conditions.
                    Err(_) => Solvable::No,
                },
            )
        };
        let solvable = &mut self.ledger.solvable;
        let outcome =
            self.blocks.run(self.job, &self.options, &fresh, solve, |(number, answer)| {
                solvable[number] = answer;
            });
        for (line, number, puzzle) in &puzzles {
            match solvable[*number] {
                Solvable::Yes => {}
                Solvable::No => report.unsolvable.add(*line, || describe(puzzle)),
                Solvable::Unknown => report.undecided.add(*line, || describe(puzzle)),
            }
        }
        outcome
    }
}
