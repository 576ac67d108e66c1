//! `countdown batch`.

mod blocks;
mod finding;
mod judging;
mod reply;
mod tally;

use std::path::PathBuf;

use anyhow::Result;
use clap::{ArgGroup, Args};
use countdown_api::Solver;
use countdown_records::{Answers, Record};

use super::subcommand::Subcommand;
use crate::args::{Common, EngineArgs, FieldArgs, NotationArgs, ReadingArgs, RuleArgs, order};
use crate::console::Console;
use crate::files::{Block, Files};
use crate::job::{Job, Measure};
use crate::status::Status;
use blocks::Blocks;
use finding::Finding;
use reply::{Entry, Reply};
use tally::{Outcome, Tally};

#[derive(Args)]
#[command(group = ArgGroup::new("judging").args(["strict", "extract", "find", "accept_none", "details", "samples"]).multiple(true).requires("check"))]
pub(crate) struct Options {
    /// The puzzles, in files or folders; '-' is standard input
    #[arg(value_name = "FILE", default_value = "-")]
    files: Vec<PathBuf>,
    /// Judge each record's 'answer' instead of solving
    #[arg(long, conflicts_with_all = ["simplest", "natural", "count", "rate"])]
    check: bool,
    /// A list of answers holds separate attempts: judge each, and let --stats give pass@k
    #[arg(long)]
    samples: bool,
    /// Give the simplest of the best answers
    #[arg(long)]
    simplest: bool,
    /// Give the closest answer that people find most readily
    #[arg(long, conflicts_with = "simplest")]
    natural: bool,
    /// Add 'chance', that people solve it, and 'difficulty', from 1 to 5
    #[arg(long)]
    rate: bool,
    /// Add 'solutions', the number of distinct ones
    #[arg(long)]
    count: bool,
    #[command(flatten)]
    engine: EngineArgs,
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
    const ABOUT: &str =
        "Solve or judge files of puzzles: text, JSON, CSV, Parquet, Arrow or workbooks";
    const EXAMPLE: &str = "echo '602 100 6 2' | countdown batch";

    fn run(self, common: &Common, console: &Console) -> Result<Status> {
        let fields =
            self.fields.get(if self.check { Answers::Required } else { Answers::Ignored })?;
        let mut files = Files::open(&self.files, fields, common, console)?;
        let job = Job::new(common, console, Measure::Items("records", None), None)?;
        if !files.are_typed() {
            job.watch(false);
        }
        let mut options = job.limit(self.rules.options()?);
        options.engine = Some(self.engine.algorithm);
        options.set_order(order(self.simplest, self.natural));
        options.count = self.count;
        options.rate = self.rate;
        options.reading = self.reading.get();
        options.details = self.reading.details;
        options.notation = self.notation.get();
        if !self.check || options.reading.accept_none {
            options.check_engine()?;
        }
        let mut blocks = Blocks::default();
        let finding = Finding::default();
        let mut tally = Tally::default();
        while let Some(Block { file, records }) = files.next(&job)? {
            let answer =
                |solver: &mut Solver, record: &Record, options: &countdown_api::Options| {
                    let entry = Entry { file, record };
                    if self.check {
                        judging::judge(entry, self.samples, &finding, options)
                    } else {
                        solve(solver, entry, options)
                    }
                };
            let print = |reply: Reply| {
                tally.add(&reply.outcomes);
                console.print_bytes(&reply.lines);
                job.advance(1);
            };
            if blocks.run(&job, &options, &records, answer, print).is_err() {
                break;
            }
        }
        tally.report(&job, self.check);
        if self.samples {
            tally.report_passes(&job);
        }
        finding.mention(console);
        Ok(job.finish(tally.conclude(&job), job.untimed.check().err()))
    }
}

fn solve(solver: &mut Solver, entry: Entry<'_>, options: &countdown_api::Options) -> Reply {
    let (target, tiles) = match entry.record.playable() {
        Ok(numbers) => numbers,
        Err(error) => return Reply::bad(entry, error),
    };
    match solver.solve(target, tiles, options) {
        Ok(best) => Reply::one(entry, &best, Outcome::of_answer(&best)),
        Err(error) => Reply::bad(entry, error),
    }
}
