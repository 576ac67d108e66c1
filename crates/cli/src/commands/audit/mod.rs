//! `countdown audit`.

mod places;
mod table;

use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use countdown_api::Halt;
use countdown_api::audit::Audit;
use countdown_records::Answers;

use super::subcommand::Subcommand;
use crate::args::{Common, FieldArgs, RuleArgs};
use crate::console::Console;
use crate::files::{Block, Files, check_exists};
use crate::job::{Job, Measure};
use crate::report::json;
use crate::status::Status;
use places::Places;
use table::table;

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
        let fields = self.fields.get(Answers::Ignored, self.rules.game())?;
        // A mistyped name should not wait for the files before it.
        self.files.iter().try_for_each(|path| check_exists(path))?;
        let job = Job::new(common, console, Measure::Items("records", None), None)?;
        job.watch(false);
        let mut audit = Audit::new(&job.limit(self.rules.options()?));
        let mut all_places = Vec::new();
        let mut halt = None;
        for path in &self.files {
            let files = Files::open(std::slice::from_ref(path), fields.clone(), console)?;
            let mut places = Places::default();
            audit.begin_set(&path.display().to_string());
            halt = examine(files, &mut audit, &mut places, &job)?;
            all_places.push(places);
            if halt.is_some() {
                break;
            }
        }

        let mut status = Status::Done;
        for (set, report) in audit.reports().iter().enumerate() {
            if common.json {
                console.print_bytes(&json(report));
            } else {
                let gap = if set == 0 { "" } else { "\n" };
                console.print_styled(&format!("{gap}{}", table(report, set, &all_places)));
            }
            status = status.max(Status::exact(report.is_clean()));
            if report.undecided.count > 0 {
                status = Status::Stopped;
            }
        }
        Ok(job.finish(status, halt))
    }
}

/// Passes the audit every record of one data set, and gives the limit that stopped that, if any.
fn examine(
    mut files: Files,
    audit: &mut Audit,
    places: &mut Places,
    job: &Job<'_>,
) -> Result<Option<Halt>> {
    while let Some(Block { file, records }) = files.next(job)? {
        job.advance(records.len());
        let placed =
            records.into_iter().map(|record| (places.number(file, record.line), record.request));
        if let Err(halt) = audit.examine(placed) {
            return Ok(Some(halt));
        }
    }
    Ok(audit.end_set().err())
}
