//! `countdown batch`.

mod judging;
mod reply;
mod tally;

use std::path::PathBuf;

use anyhow::Result;
use clap::{ArgGroup, Args};
use countdown_api::Solver;
use countdown_records::{Answers, Record};

use super::Subcommand;
use crate::args::{Common, FieldArgs, NotationArgs, ReadingArgs, RuleArgs};
use crate::blocks::Blocks;
use crate::console::Console;
use crate::job::{Job, Measure};
use crate::source::Source;
use crate::status::Status;
use reply::Reply;
use tally::{Outcome, Tally};

#[derive(Args)]
#[command(group = ArgGroup::new("judging").args(["strict", "extract", "find", "accept_none", "samples"]).multiple(true).requires("check"))]
pub(crate) struct Options {
    /// The puzzles [default: standard input]
    file: Option<PathBuf>,
    /// Judge each record's 'answer' instead of solving
    #[arg(long, conflicts_with_all = ["simplest", "count"])]
    check: bool,
    /// A list of answers holds separate attempts: judge each, and let --stats give pass@k
    #[arg(long)]
    samples: bool,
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
        let answer = |solver: &mut Solver, record: &Record, options: &countdown_api::Options| {
            if self.check {
                judging::judge(record, self.samples, options)
            } else {
                solve(solver, record, options)
            }
        };
        while let Some(records) = source.next(&job.untimed)? {
            let print = |reply: Reply| {
                tally.add(&reply.outcomes);
                console.print_bytes(&reply.lines);
                job.advance(1);
            };
            if blocks.run(&job, &options, &records, answer, print).is_err() {
                break;
            }
        }
        source.mention_if_empty(&job);
        tally.report(&job, self.check);
        if self.samples {
            tally.report_passes(&job);
        }
        Ok(job.finish(tally.conclude(&job), job.untimed.check().err()))
    }
}

fn solve(solver: &mut Solver, record: &Record, options: &countdown_api::Options) -> Reply {
    let puzzle = match &record.puzzle {
        Ok(puzzle) => puzzle,
        Err(error) => return Reply::bad(record, error),
    };
    match solver.solve(puzzle.target(), puzzle.tiles(), options) {
        Ok(best) => Reply::one(record, &best, Outcome::of_answer(&best)),
        Err(error) => Reply::bad(record, error),
    }
}
