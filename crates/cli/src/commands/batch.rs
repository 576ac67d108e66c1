//! `countdown batch`.

use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use countdown_core::{Budget, Halt, Puzzle, check};
use countdown_meet::Engine;
use countdown_records::{Answers, Record};
use serde::Serialize;

use super::Subcommand;
use crate::args::{Common, FieldArgs, NotationArgs, RuleArgs};
use crate::blocks::{Blocks, MOST_TILES_KEPT};
use crate::console::Console;
use crate::job::{Job, Measure};
use crate::report::{Answer, Judgement, Located, error_record, json};
use crate::source::Source;
use crate::status::Status;

#[derive(Args)]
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
        let (mut blocks, mut tally) = (Blocks::default(), Tally::default());
        while let Some(records) = source.next(&job.untimed)? {
            let answer =
                |engine: &mut _, record: &_, budget: &_| self.answer(record, engine, budget);
            let print = |(line, outcome): (Vec<u8>, _)| {
                tally.add(outcome);
                console.print_bytes(&line);
                job.advance(1);
            };
            if blocks.run(&job, &records, answer, print).is_err() {
                break;
            }
        }
        source.mention_if_empty(&job);
        Ok(job.finish(tally.conclude(&job), job.untimed.check().err()))
    }
}

#[derive(Clone, Copy)]
enum Outcome {
    Exact,
    Inexact,
    Overflow,
    Halted,
    Bad,
    Judged,
}

#[derive(Default)]
struct Tally([u64; 6]);

impl Options {
    fn answer(&self, record: &Record, engine: &mut Engine, budget: &Budget) -> (Vec<u8>, Outcome) {
        let puzzle = match &record.puzzle {
            Ok(puzzle) => puzzle.clone().with_rules(self.rules.get()),
            Err(error) => return (locate(record, error_record(error)), Outcome::Bad),
        };
        match &record.answer {
            Some(answer) => {
                (locate(record, Judgement::new(&puzzle, &check(&puzzle, answer))), Outcome::Judged)
            }
            None => self.solve(record, &puzzle, engine, budget),
        }
    }

    fn solve(
        &self,
        record: &Record,
        puzzle: &Puzzle,
        engine: &mut Engine,
        budget: &Budget,
    ) -> (Vec<u8>, Outcome) {
        #[derive(Serialize)]
        struct Counted<T> {
            #[serde(flatten)]
            answer: T,
            #[serde(skip_serializing_if = "Option::is_none")]
            solutions: Option<u64>,
        }
        let best = engine.solve(puzzle, budget);
        let distance = best.solution.distance(puzzle.target());
        let (mut count, mut simplest, mut halt) = (0, None, best.halt);
        if (self.simplest || self.count) && halt.is_none() {
            let listing = engine.list(puzzle, distance, budget, |solution| {
                count += 1;
                simplest.get_or_insert(solution);
                if self.count { Ok(()) } else { Err(Halt::Enough) }
            });
            halt = listing.err().filter(|&halt| halt != Halt::Enough);
        }
        if puzzle.tiles().len() > MOST_TILES_KEPT {
            *engine = Engine::new();
        }
        let solution = simplest.filter(|_| self.simplest).unwrap_or(best.solution);
        let answer = Answer::to(puzzle, &solution, halt).record(self.notation.get());
        let outcome = match (halt, distance) {
            (Some(_), _) => Outcome::Halted,
            (None, 0) => Outcome::Exact,
            _ if puzzle.tiles().can_overflow(puzzle.rules()) => Outcome::Overflow,
            _ => Outcome::Inexact,
        };
        (locate(record, Counted { answer, solutions: self.count.then_some(count) }), outcome)
    }
}

impl Tally {
    fn add(&mut self, outcome: Outcome) {
        self.0[outcome as usize] += 1;
    }

    fn conclude(&self, job: &Job<'_>) -> Status {
        let [exact, inexact, overflows, halted, bad, _] = self.0;
        job.statistic(format_args!("exact: {exact}\nnot exact: {}", inexact + overflows));
        let remarks = [
            (
                overflows,
                "inexact answers for which steps that overflow 2^64 - 1 were skipped",
                Status::Done,
            ),
            (halted, "searches cut short", Status::Stopped),
            (bad, "bad records", Status::BadInput),
        ];
        let mut status = Status::Done;
        for (count, what, consequence) in remarks {
            if count > 0 {
                job.console.say(format_args!("{what}: {count}"));
                status = consequence;
            }
        }
        status
    }
}

fn locate(record: &Record, content: impl Serialize) -> Vec<u8> {
    let id = record.id.as_deref().and_then(|id| serde_json::from_str(id).ok());
    json(&Located { line: record.line, id, record: content })
}
