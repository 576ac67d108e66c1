//! `countdown batch`.

pub(super) mod blocks;
mod finding;
mod judging;
pub(super) mod reply;
mod summary;
pub(super) mod tally;

use std::path::PathBuf;

use anyhow::Result;
use clap::{ArgGroup, Args};
use countdown_api::{Judgement, Solver};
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
use summary::{By, Group, Summary};
use tally::{Outcome, Tally};

#[derive(Args)]
#[command(group = ArgGroup::new("judging").args(["strict", "extract", "find", "thinking", "accept_none", "details", "samples", "summary"]).multiple(true).requires("check"))]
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
    /// Print totals in place of the records: verdicts, pass@k and kinds of failure
    #[arg(long)]
    summary: bool,
    /// A row of totals for each value of a field, or of 'tiles', 'difficulty' or 'method' where there is none
    #[arg(long, value_name = "FIELD", requires = "summary", value_parser = By::parse)]
    by: Option<By>,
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
        let answers = if self.check { Answers::Required } else { Answers::Ignored };
        let mut fields = self.fields.get(answers, self.rules.game())?;
        if let Some(by) = &self.by {
            fields = by.add_to(fields);
        }
        let mut files = Files::open(&self.files, fields, console)?;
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
        options.details = self.reading.details || self.summary;
        options.notation = self.notation.get();
        if !self.check || options.reading.accept_none {
            options.check_engine()?;
        }
        let mut blocks = Blocks::default();
        let finding = Finding::default();
        let mut tally = Tally::default();
        let mut summary = Summary::new(&job.untimed);
        let mut halt = None;
        while halt.is_none()
            && let Some(Block { file, records }) = files.next(&job)?
        {
            let answer =
                |solver: &mut Solver, record: &Record, options: &countdown_api::Options| {
                    self.answer(Entry { file, record }, &finding, solver, options)
                };
            let print = |answered| {
                match answered {
                    _ if halt.is_some() => return,
                    Answered::Reply(reply) => {
                        tally.add(&reply.outcomes);
                        if self.summary {
                            summary.leave_out(&reply.lines, console);
                        } else {
                            console.print_bytes(&reply.lines);
                        }
                    }
                    Answered::Counted(group, attempts) => {
                        halt = summary.add(group, &attempts).err();
                        if halt.is_some() {
                            return;
                        }
                        tally.add(&Vec::from_iter(attempts.iter().map(Outcome::of_judgement)));
                    }
                }
                job.advance(1);
            };
            if blocks.run(&job, &options, &records, answer, print).is_err() {
                break;
            }
        }
        summary.print(self.by.as_ref(), common.json, console);
        tally.report(&job, self.check);
        if self.samples {
            tally.report_passes(&job);
        }
        finding.mention(console);
        Ok(job.finish(tally.conclude(&job), job.untimed.check().err().or(halt)))
    }
}

/// What becomes of one record.
enum Answered {
    Reply(Reply),
    /// Its attempts go into the summary.
    Counted(Group, Vec<Judgement>),
}

impl Options {
    fn answer(
        &self,
        entry: Entry<'_>,
        finding: &Finding,
        solver: &mut Solver,
        options: &countdown_api::Options,
    ) -> Answered {
        if !self.check {
            return Answered::Reply(solve(solver, entry, options).unwrap_or_else(|bad| bad));
        }
        match judging::judge(entry, self.samples, finding, options) {
            Ok(attempts) if self.summary => {
                let group = self
                    .by
                    .as_ref()
                    .map_or(Ok(Group::default()), |by| by.group(entry, solver, options));
                group.map_or_else(Answered::Reply, |group| Answered::Counted(group, attempts))
            }
            Ok(attempts) => Answered::Reply(judging::reply(entry, self.samples, &attempts)),
            Err(reply) => Answered::Reply(reply),
        }
    }
}

fn solve(
    solver: &mut Solver,
    entry: Entry<'_>,
    options: &countdown_api::Options,
) -> Result<Reply, Reply> {
    let best =
        solver.answer(entry.request()?, options).map_err(|error| Reply::failed(entry, error))?;
    Ok(Reply::one(entry, &best, Outcome::of_answer(&best)))
}
