//! `countdown batch`.

mod tally;

use std::path::PathBuf;

use anyhow::Result;
use clap::{ArgGroup, Args};
use countdown_api::{Solver, check};
use countdown_records::{Answers, Record};
use serde::Serialize;

use super::Subcommand;
use crate::args::{Common, FieldArgs, NotationArgs, ReadingArgs, RuleArgs};
use crate::blocks::Blocks;
use crate::console::Console;
use crate::job::{Job, Measure};
use crate::report::{error_record, located};
use crate::source::Source;
use crate::status::Status;
use tally::{Outcome, Tally};

#[derive(Args)]
#[command(group = ArgGroup::new("judging").args(["strict", "extract"]).multiple(true).requires("check"))]
pub(crate) struct Options {
    /// The puzzles [default: standard input]
    file: Option<PathBuf>,
    /// Judge each record's 'answer' instead of solving
    #[arg(long, conflicts_with_all = ["simplest", "count"])]
    check: bool,
    /// Give the simplest of the best answers
    #[arg(long)]
    simplest: bool,
    /// Add 'solutions', the number of distinct ones
    #[arg(long)]
    count: bool,
    #[command(flatten)]
    fields: FieldArgs,
    #[command(flatten)]
    reading: ReadingArgs,
    #[command(flatten)]
    rules: RuleArgs,
    #[command(flatten)]
    notation: NotationArgs,
}

impl Subcommand for Options {
    const NAME: &str = "batch";
    const ABOUT: &str = "Solve or judge a file of puzzles: text, JSON, CSV, TSV or Parquet";
    const EXAMPLE: &str = "echo '602 100 6 2' | countdown batch";

    fn run(self, common: &Common, console: &Console) -> Result<Status> {
        let fields =
            self.fields.get(if self.check { Answers::Required } else { Answers::Ignored })?;
        let mut source = Source::open(self.file.as_deref(), fields)?;
        let job = Job::new(common, console, Measure::Items("records", None), None)?;
        if !source.input.is_typed {
            job.watch(false);
        }
        let mut options = job.limit(self.rules.options()?);
        (options.simplest, options.count) = (self.simplest, self.count);
        (options.reading, options.notation) = (self.reading.get(), self.notation.get());
        let (mut blocks, mut tally) = (Blocks::default(), Tally::default());
        while let Some(records) = source.next(&job.untimed)? {
            let print = |(line, outcome): (Vec<u8>, _)| {
                tally.add(outcome);
                console.print_bytes(&line);
                job.advance(1);
            };
            if blocks.run(&job, &options, &records, answer, print).is_err() {
                break;
            }
        }
        source.mention_if_empty(&job);
        tally.report(&job, self.check);
        Ok(job.finish(tally.conclude(&job), job.untimed.check().err()))
    }
}

/// The JSON record. A record has an answer only if answers are to be judged.
fn answer(
    solver: &mut Solver,
    record: &Record,
    options: &countdown_api::Options,
) -> (Vec<u8>, Outcome) {
    let bad = |error: &dyn std::fmt::Display| (locate(record, error_record(error)), Outcome::Bad);
    let outcome = match (&record.answer, record.numbers(), &record.puzzle) {
        (Some(answer), Ok((target, tiles)), _) => check(target, tiles, answer, options)
            .map(|judgement| (locate(record, &judgement), Outcome::of_judgement(&judgement))),
        (_, _, Ok(puzzle)) => solver
            .solve(puzzle.target(), puzzle.tiles(), options)
            .map(|best| (locate(record, &best), Outcome::of_answer(&best))),
        (_, _, Err(error)) => return bad(error),
    };
    outcome.unwrap_or_else(|error| bad(&error))
}

fn locate(record: &Record, content: impl Serialize) -> Vec<u8> {
    located(record.line, record.id.as_deref(), &content)
}
