//! `countdown generate`.

use std::ops::RangeInclusive;
use std::path::PathBuf;

use anyhow::{Result, bail};
use clap::Args;
use countdown_api::{
    Answer, Difficulties, Error, Halt, Method, Needs, Percentiles, PuzzleSet, generate, random_seed,
};
use countdown_records::Answers;

use super::subcommand::Subcommand;
use crate::args::{ArithmeticArgs, Common, DrawArgs, FieldArgs, NotationArgs, tile_counts};
use crate::console::Console;
use crate::files::{Block, Files};
use crate::job::{Job, Measure, halt_of};
use crate::layout::joined;
use crate::report::Printer;
use crate::status::Status;

#[derive(Args)]
pub(crate) struct Options {
    /// How many puzzles
    #[arg(default_value_t = 1, allow_negative_numbers = true)]
    count: u64,
    /// The same seed gives the same puzzles [default: random, shown by --stats]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// How many tiles a puzzle has, or a range such as 3..4 [default: the game's, as 6]
    #[arg(long, value_name = "N|A..B", value_parser = tile_counts)]
    tiles: Option<RangeInclusive<usize>>,
    #[command(flatten)]
    draw: DrawArgs,
    /// Exactly this many tiles above 10
    #[arg(long, value_name = "K")]
    large: Option<usize>,
    /// The best answer needs at least this many tiles
    #[arg(long, value_name = "K", default_value_t = 1)]
    min_used: usize,
    /// The best answer needs at most this many tiles
    #[arg(long, value_name = "K")]
    max_used: Option<usize>,
    /// How hard people find it, from 1 to 5, or a range such as 2..4
    #[arg(long, value_name = "D", allow_hyphen_values = true)]
    difficulty: Option<Difficulties>,
    /// Only this part of the deal, from 0 for its easiest to 100 for its hardest, as 80..100
    #[arg(long, value_name = "A..B", allow_hyphen_values = true)]
    percentile: Option<Percentiles>,
    /// The method of its most natural solution: adding, times, multiplier, split, factors or dividing
    #[arg(long, value_name = "NAME")]
    method: Option<Method>,
    /// Only puzzles with no exact answer
    #[arg(long)]
    unsolvable: bool,
    /// It cannot be solved without these operations, as '*/'
    #[arg(long, value_name = "SIGNS", allow_hyphen_values = true)]
    needs: Option<Needs>,
    /// Give each its most natural answer. In text, this or a notation adds the answer as a comment
    #[arg(long)]
    natural: bool,
    /// Add the chance that people solve each, and its difficulty
    #[arg(long)]
    rate: bool,
    /// Deal none of the puzzles in this file or folder; may be given more than once
    #[arg(long, value_name = "FILE")]
    exclude: Vec<PathBuf>,
    /// Nor any puzzle with the same tiles as one of those
    #[arg(long, requires = "exclude")]
    fresh_tiles: bool,
    #[command(flatten)]
    fields: FieldArgs,
    #[command(flatten)]
    rules: ArithmeticArgs,
    #[command(flatten)]
    notation: NotationArgs,
}

impl Subcommand for Options {
    const NAME: &str = "generate";
    const ABOUT: &str = "Deal different puzzles, solvable by default";
    const EXAMPLE: &str = "countdown generate 10 --seed 1 --large 2 --difficulty 3";

    fn run(self, common: &Common, console: &Console) -> Result<Status> {
        let game = self.rules.game();
        let mut recipe = self.draw.recipe(game, self.tiles.clone())?;
        let has_own_target = game.target().is_some() && game.target() == recipe.range.single();
        recipe.large = self.large;
        recipe.min_used = self.min_used;
        recipe.max_used = self.max_used;
        recipe.difficulty = self.difficulty;
        recipe.percentile = self.percentile;
        recipe.method = self.method;
        recipe.unsolvable = self.unsolvable;
        recipe.needs = self.needs;
        recipe.fresh_tiles = self.fresh_tiles;
        let seed = self.seed.unwrap_or_else(random_seed);
        let measure = Measure::Items("puzzles", Some(self.count));
        let job = Job::new(common, console, measure, Some(recipe.tiles))?;
        let mut excluded = PuzzleSet::new(&job.untimed);
        if let Some(halt) = self.exclude_files(&job, &mut excluded)? {
            return Ok(job.finish(Status::Done, Some(halt)));
        }
        job.statistic(format_args!("seed: {seed}"));
        job.watch(true);

        let mut options = job.limit(self.rules.options());
        options.notation = self.notation.get();
        options.rate = self.rate;
        options.natural = self.natural;
        let shows_answer = self.natural || self.notation.is_given();
        let outcome = generate(self.count, seed, recipe, Some(&excluded), &options, |answer| {
            job.advance(1);
            if common.json {
                Printer { console, as_json: true }.answer(&answer);
            } else {
                print_as_text(console, &answer, has_own_target, shows_answer);
            }
        });
        Ok(match outcome {
            Err(Error::Unfilled(error)) => {
                console.say(format_args!("cannot fill the request for {}: {error}", self.count));
                job.finish(Status::NoExactAnswer, None)
            }
            outcome => job.finish(Status::Done, halt_of(outcome)?),
        })
    }
}

/// The text is for `batch` with the same game, so it lacks a target that `is_implied`, and
/// its answer and its rating are comments.
fn print_as_text(console: &Console, answer: &Answer, is_implied: bool, shows_answer: bool) {
    let mut line = joined(answer.numbers(), " ");
    if !is_implied {
        line = format!("{} {line}", answer.target());
    }
    if shows_answer {
        line = format!("{line}  # {}", answer.to_string().replace('\n', ", "));
    }
    if let Some(rating) = answer.rating {
        line = format!("{line}  # {rating}");
    }
    console.print(line);
}

impl Options {
    /// Gives the limit that stopped it, if any. A bad record is an error: its puzzle could slip through.
    fn exclude_files(&self, job: &Job<'_>, excluded: &mut PuzzleSet) -> Result<Option<Halt>> {
        for path in &self.exclude {
            let fields = self.fields.get(Answers::Ignored, self.rules.game())?;
            let mut files = Files::open(std::slice::from_ref(path), fields, job.console)?;
            while let Some(Block { file, records }) = files.next(job)? {
                for record in records {
                    let (target, tiles) = match record.numbers() {
                        Ok(numbers) => numbers,
                        Err(error) => {
                            let name = file.map_or_else(|| path.to_string_lossy(), Into::into);
                            bail!("--exclude '{name}', line {}: {error}", record.line);
                        }
                    };
                    // No target below 1 is dealt, but its tiles could be.
                    let target = target.try_into().unwrap_or(0);
                    if let Err(halt) = excluded.insert_numbers(target, tiles) {
                        return Ok(Some(halt));
                    }
                }
            }
        }
        Ok(job.untimed.check().err())
    }
}
