//! `countdown trace`.

use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use countdown_api::{Backtracks, STYLES, Solver, Staging, Style, random_seed};
use countdown_records::{Answers, Record};

use super::batch::blocks::Blocks;
use super::batch::reply::{Entry, Reply};
use super::batch::tally::{Outcome, Tally};
use super::subcommand::Subcommand;
use crate::args::{ArithmeticArgs, Common, FieldArgs};
use crate::console::Console;
use crate::files::{Block, Files};
use crate::job::{Job, Measure};
use crate::status::Status;

#[derive(Args)]
pub(crate) struct Options {
    /// The puzzles, in files or folders; '-' is standard input
    #[arg(value_name = "FILE", default_value = "-")]
    files: Vec<PathBuf>,
    /// Sentences and answer tags, the lines of Tree of Thoughts, or those of Stream of Search
    #[arg(long, default_value = Style::default().name(), value_parser = style())]
    style: Style,
    /// Shorten a search of more steps to its winning path and a few dead ends
    #[arg(long, value_name = "N", default_value_t = Staging::default().max_steps, allow_negative_numbers = true)]
    max_steps: usize,
    /// Shorten every search, to at most this many dead ends
    #[arg(long, value_name = "K|A..B", allow_negative_numbers = true)]
    backtracks: Option<Backtracks>,
    /// Show by a whole search that a puzzle has no solution, if that fits
    #[arg(long)]
    accept_none: bool,
    /// The same seed gives the same traces [default: random, shown by --stats]
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    seed: Option<u64>,
    #[command(flatten)]
    fields: FieldArgs,
    #[command(flatten)]
    rules: ArithmeticArgs,
}

fn style() -> impl TypedValueParser<Value = Style> {
    PossibleValuesParser::new(STYLES.iter().map(|style| style.name()))
        .try_map(|name| name.parse::<Style>())
}

impl Subcommand for Options {
    const NAME: &str = "trace";
    const ABOUT: &str = "Write worked searches, to train a model on";
    const EXAMPLE: &str = "echo '24 4 9 10 13' | countdown trace --style steps --use-all";

    fn run(self, common: &Common, console: &Console) -> Result<Status> {
        let mut staging = Staging::default();
        staging.style = self.style;
        staging.max_steps = self.max_steps;
        staging.backtracks = self.backtracks.unwrap_or_default();
        staging.seed = self.seed.unwrap_or_else(random_seed);
        let mut options = staging.adapt(&self.rules.options())?;
        options.reading.accept_none = self.accept_none;
        let mut files = Files::open(
            &self.files,
            self.fields.get(Answers::Ignored, self.rules.game())?,
            console,
        )?;
        let job = Job::new(common, console, Measure::Items("records", None), None)?;
        let options = job.limit(options);
        job.statistic(format_args!("seed: {}", staging.seed));
        if !files.are_typed() {
            job.watch(false);
        }
        let mut blocks = Blocks::default();
        let mut tally = Tally::default();
        while let Some(Block { file, records }) = files.next(&job)? {
            let work = |solver: &mut Solver, record: &Record, options: &countdown_api::Options| {
                trace(solver, Entry { file, record }, &staging, options).unwrap_or_else(|bad| bad)
            };
            let print = |reply: Reply| {
                tally.add(&reply.outcomes);
                console.print_bytes(&reply.lines);
                job.advance(1);
            };
            if blocks.run(&job, &options, &records, work, print).is_err() {
                break;
            }
        }
        tally.report(&job, false);
        Ok(job.finish(tally.conclude(&job), job.untimed.check().err()))
    }
}

fn trace(
    solver: &mut Solver,
    entry: Entry<'_>,
    staging: &Staging,
    options: &countdown_api::Options,
) -> Result<Reply, Reply> {
    let made = solver
        .trace(entry.request()?, staging, options)
        .map_err(|error| Reply::failed(entry, error))?;
    let is_won = made.trace.is_some() && !made.unsolvable;
    let outcome = if is_won { Outcome::Exact } else { Outcome::Inexact };
    Ok(Reply::one(entry, &made, outcome))
}
