//! `countdown generate`.

use std::hash::{BuildHasher, RandomState};
use std::path::PathBuf;

use anyhow::{Result, bail};
use clap::Args;
use countdown_core::Halt;
use countdown_deal::{DealError, PuzzleSet, Recipe};
use countdown_records::Answers;

use super::Subcommand;
use crate::args::{Common, DrawArgs, FieldArgs, NotationArgs, RuleArgs};
use crate::console::Console;
use crate::job::{Job, Measure};
use crate::layout::joined;
use crate::report::{Answer, Printer};
use crate::source::Source;
use crate::status::Status;

#[derive(Args)]
pub(crate) struct Options {
    /// How many puzzles
    #[arg(default_value_t = 1, allow_negative_numbers = true)]
    count: u64,
    /// The same seed gives the same puzzles [default: random, shown by --stats]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    #[command(flatten)]
    draw: DrawArgs,
    /// Exactly this many tiles above 10
    #[arg(long, value_name = "K")]
    large: Option<usize>,
    /// The best answer needs at least this many tiles
    #[arg(long, value_name = "K", default_value_t = 1)]
    min_used: usize,
    /// Deal none of this file's puzzles; may be given more than once
    #[arg(long, value_name = "FILE")]
    exclude: Vec<PathBuf>,
    #[command(flatten)]
    fields: FieldArgs,
    #[command(flatten)]
    rules: RuleArgs,
    #[command(flatten)]
    notation: NotationArgs,
}

impl Subcommand for Options {
    const NAME: &str = "generate";
    const ABOUT: &str = "Deal different, solvable puzzles";
    const EXAMPLE: &str = "countdown generate 10 --seed 1 --large 2 --min-used 5";

    fn run(self, common: &Common, console: &Console) -> Result<Status> {
        let mut recipe = Recipe::default();
        (recipe.pool, recipe.tiles, recipe.range) =
            (self.draw.pool.clone(), self.draw.tiles.into(), self.draw.range);
        (recipe.large, recipe.min_used, recipe.rules) =
            (self.large, self.min_used, self.rules.get());
        let seed = self.seed.unwrap_or_else(|| RandomState::new().hash_one(0));
        let job = Job::new(
            common,
            console,
            Measure::Items("puzzles", Some(self.count)),
            Some(recipe.tiles),
        )?;
        let excluded = match self.excluded(&job)? {
            Ok(excluded) => excluded,
            Err(halt) => return Ok(job.finish(Status::Done, Some(halt))),
        };
        job.statistic(format_args!("seed: {seed}"));
        job.watch(true);

        let printer = Printer { console, notation: self.notation.get(), as_json: true };
        let outcome =
            recipe.deal_excluding(&excluded, self.count, seed, &job.budget(), |puzzle, best| {
                job.advance(1);
                if common.json {
                    printer.answer(Answer::to(&puzzle, &best, None));
                } else {
                    console.print(format_args!(
                        "{} {}",
                        puzzle.target(),
                        joined(puzzle.tiles(), " ")
                    ));
                }
                Ok(())
            });
        Ok(match outcome {
            Ok(()) => job.finish(Status::Done, None),
            Err(DealError::Halted(halt)) => job.finish(Status::Done, Some(halt)),
            Err(error) => {
                console.say(format_args!("cannot fill the request for {}: {error}", self.count));
                job.finish(Status::NoExactAnswer, None)
            }
        })
    }
}

impl Options {
    /// A bad record is an error here: its puzzle could slip through.
    fn excluded(&self, job: &Job<'_>) -> Result<Result<PuzzleSet, Halt>> {
        let mut excluded = PuzzleSet::new(&job.untimed);
        for path in &self.exclude {
            let mut source = Source::open(Some(path), self.fields.get(Answers::Ignored)?)?;
            while let Some(records) = source.next(&job.untimed)? {
                for record in records {
                    if let Err(error) = record.numbers() {
                        bail!("--exclude {}, line {}: {error}", source.input.name, record.line);
                    }
                    if let Some(Err(halt)) =
                        record.puzzle.ok().map(|puzzle| excluded.insert(&puzzle))
                    {
                        return Ok(Err(halt));
                    }
                }
            }
            source.mention_if_empty(job);
        }
        Ok(job.untimed.check().map(|()| excluded))
    }
}
