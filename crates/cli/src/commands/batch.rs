//! `countdown batch`.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use anyhow::Result;
use clap::Args;
use countdown_core::{Budget, Halt, Puzzle, check};
use countdown_meet::Engine;
use countdown_records::{Reader, Record, RecordError};
use serde::Serialize;

use super::Subcommand;
use crate::args::{Common, NotationArgs, RuleArgs};
use crate::console::Console;
use crate::input::{Event, Input};
use crate::job::{Job, Measure};
use crate::report::{Answer, Judgement, Located, error_record, json};
use crate::status::Status;

/// Records are answered in blocks, sized so that results appear about this often.
const BLOCK_TIME: Duration = Duration::from_millis(100);
const LARGEST_BLOCK: usize = 4096;

/// The tables of a puzzle with more tiles are freed at once: other threads may need the memory.
const MOST_TILES_KEPT: usize = 8;

#[derive(Args)]
pub(crate) struct Options {
    /// The puzzles [default: standard input]
    file: Option<PathBuf>,
    /// Judge each record's 'answer' instead of solving
    #[arg(long)]
    check: bool,
    #[command(flatten)]
    rules: RuleArgs,
    #[command(flatten)]
    notation: NotationArgs,
}

impl Subcommand for Options {
    const NAME: &str = "batch";
    const ABOUT: &str = "Solve or judge a file of puzzles: text, JSON Lines, CSV or TSV";
    const EXAMPLE: &str = "echo '602 100 6 2' | countdown batch";

    fn run(self, common: &Common, console: &Console) -> Result<Status> {
        let input = Input::open(self.file.as_deref())?;
        let job = Job::new(common, console, Measure::Items("records", None), None)?;
        if !input.is_typed {
            job.watch(false);
        }
        let mut batch = Batch { options: &self, job: &job, block: 0, tally: Tally::default() };
        let mut reader = Reader::new();
        let halt = loop {
            let records = match input.next()? {
                Event::Bytes(bytes) => reader.feed(&bytes),
                Event::Pause => reader.release(),
                Event::End => break batch.answer_all(&reader.finish()).err(),
            };
            if let Err(halt) = batch.answer_all(&records) {
                break Some(halt);
            }
        };
        Ok(job.finish(batch.conclude(), halt))
    }
}

/// What is worth mentioning about a record's answer.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Remark {
    Bad,
    Overflow,
    Halted(Halt),
}

#[derive(Default)]
struct Tally {
    bad: u64,
    overflows: u64,
    halted: u64,
}

struct Batch<'a> {
    options: &'a Options,
    job: &'a Job<'a>,
    block: usize,
    tally: Tally,
}

impl Batch<'_> {
    /// Prints the answers in order, and writes them out.
    fn answer_all(&mut self, mut records: &[Record]) -> Result<(), Halt> {
        let (job, alone) = (self.job, self.job.untimed.alone());
        while !records.is_empty() {
            self.block = self.block.min(LARGEST_BLOCK).max(4 * job.untimed.threads());
            let (block, rest) = records.split_at(self.block.min(records.len()));
            let budget = if block.len() == 1 { &job.untimed } else { &alone };
            let started = Instant::now();
            let answers = job
                .untimed
                .map_with(block, Engine::new, |engine, record| self.answer(record, engine, budget));
            self.block =
                if started.elapsed() < BLOCK_TIME { self.block * 2 } else { self.block / 2 };
            for (line, remark) in answers {
                match remark {
                    Some(Remark::Halted(Halt::Cancelled)) if line.is_empty() => continue,
                    Some(Remark::Halted(_)) => self.tally.halted += 1,
                    Some(Remark::Bad) => self.tally.bad += 1,
                    Some(Remark::Overflow) => self.tally.overflows += 1,
                    None => {}
                }
                job.console.print_bytes(&line);
                job.advance(1);
            }
            job.console.flush();
            job.untimed.check()?;
            records = rest;
        }
        job.untimed.check()
    }

    /// The JSON record. It is empty for a puzzle that was not begun before Ctrl-C.
    fn answer(
        &self,
        record: &Record,
        engine: &mut Engine,
        budget: &Budget,
    ) -> (Vec<u8>, Option<Remark>) {
        let bad = |error: &RecordError| (locate(record, error_record(error)), Some(Remark::Bad));
        let puzzle = match &record.puzzle {
            Ok(puzzle) => puzzle.clone().with_rules(self.options.rules.get()),
            Err(error) => return bad(error),
        };
        match (&record.answer, self.options.check) {
            (_, false) => self.solve(record, &puzzle, engine, budget),
            (Some(answer), true) => {
                (locate(record, Judgement::new(&puzzle, &check(&puzzle, answer))), None)
            }
            (None, true) => bad(&RecordError::Missing("answer")),
        }
    }

    fn solve(
        &self,
        record: &Record,
        puzzle: &Puzzle,
        engine: &mut Engine,
        budget: &Budget,
    ) -> (Vec<u8>, Option<Remark>) {
        if let Err(halt) = budget.check() {
            return (Vec::new(), Some(Remark::Halted(halt)));
        }
        let timed = self.job.timeout().map(|timeout| budget.clone().with_timeout(timeout));
        let best = engine.solve(puzzle, timed.as_ref().unwrap_or(budget));
        if puzzle.tiles().len() > MOST_TILES_KEPT {
            *engine = Engine::new();
        }
        let notation = self.options.notation.get();
        let line = locate(record, Answer::to(puzzle, &best.solution, best.halt).record(notation));
        let overflows =
            best.solution.value() != puzzle.target() && puzzle.tiles().can_overflow(puzzle.rules());
        (line, best.halt.map(Remark::Halted).or(overflows.then_some(Remark::Overflow)))
    }

    fn conclude(&self) -> Status {
        let Tally { bad, overflows, halted } = self.tally;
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
                self.job.console.say(format_args!("{what}: {count}"));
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
