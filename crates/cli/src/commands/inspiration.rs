//! `countdown inspiration`.

use std::io::IsTerminal;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use anyhow::{Context, Result};
use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use countdown_api::{Algorithm, Hand, Line};
use countdown_core::{Role, parse_number, parse_numbers};
use countdown_records::{RecordError, lines};
use serde::Serialize;

use super::subcommand::Subcommand;
use crate::args::Common;
use crate::console::Console;
use crate::files::{limits, standard_input};
use crate::job::{Job, Measure};
use crate::report::{Text, error_record, is_true, json, located, print_count};
use crate::status::Status;

#[derive(Args)]
pub(crate) struct Options {
    /// 1 to 64 cards, then the target [default: one hand a line from standard input]
    #[arg(value_name = "NUMBER", allow_negative_numbers = true)]
    numbers: Vec<String>,
    /// The target, in place of the last number
    #[arg(long, value_parser = parse_number, allow_negative_numbers = true)]
    target: Option<u64>,
    /// How to search
    #[arg(long, default_value = Algorithm::default().name(), value_parser = algorithms())]
    algorithm: Algorithm,
    /// Print every different line
    #[arg(long)]
    all: bool,
    /// Print how many candidates work, equal cards counted apart
    #[arg(long)]
    count: bool,
}

fn algorithms() -> impl TypedValueParser<Value = Algorithm> {
    let all = || Algorithm::ALL.iter().copied();
    let named = move |name: String| all().find(|known| known.name() == name).unwrap_or_default();
    PossibleValuesParser::new(all().map(Algorithm::name)).map(named)
}

impl Subcommand for Options {
    const NAME: &str = "inspiration";
    const ABOUT: &str = "Play the card game: every card once, strictly left to right";
    const EXAMPLE: &str = "countdown inspiration 4 6 3 2";

    fn run(self, common: &Common, console: &Console) -> Result<Status> {
        let hand =
            if self.numbers.is_empty() { None } else { Some(self.hand(&self.numbers.join(" "))?) };
        let cards = hand.as_ref().map(|hand| hand.cards().len());
        let job = Job::new(common, console, Measure::Work(self.algorithm.work_unit()), cards)?;
        let game = Game { options: &self, job: &job, as_json: common.json };
        let status = match hand {
            Some(hand) => {
                job.watch(self.all);
                game.play(&hand)
            }
            None => game.play_input()?,
        };
        job.statistic(format_args!("algorithm: {}", self.algorithm.name()));
        if let Some(vectors) = self.algorithm.vectors() {
            job.statistic(format_args!("vectors: {vectors}"));
        }
        Ok(job.finish(status, None))
    }
}

impl Options {
    fn hand(&self, text: &str) -> Result<Hand> {
        let mut cards = parse_numbers(text).map_err(|error| match self.target {
            Some(_) => error.of(Role::Tile),
            None => error.before_target(text),
        })?;
        let target =
            self.target.or_else(|| cards.pop()).context("cards and a target are needed")?;
        Ok(Hand::new(cards, target)?)
    }
}

#[derive(Serialize)]
struct Record<'a> {
    cards: &'a [u64],
    target: u64,
    expression: Option<Text<&'a Line>>,
    tried: u64,
    #[serde(skip_serializing_if = "is_true")]
    proven: bool,
}

struct Game<'a> {
    options: &'a Options,
    job: &'a Job<'a>,
    as_json: bool,
}

impl Game<'_> {
    fn play(&self, hand: &Hand) -> Status {
        let algorithm = self.options.algorithm;
        let budget = self.job.budget();
        let console = self.job.console;
        let work_before = budget.work();
        let is_solved = AtomicBool::new(false);
        let print = |line: Option<&Line>, proven: bool| {
            is_solved.fetch_or(line.is_some(), Relaxed);
            let cards = hand.cards();
            let target = hand.target();
            let tried = budget.work() - work_before;
            if self.as_json {
                let record = Record { cards, target, expression: line.map(Text), tried, proven };
                console.print_bytes(&json(&record));
            } else if let Some(line) = line {
                console.print(line);
            } else if proven {
                console.print("Invalid");
            }
        };
        if self.options.count {
            let count = algorithm.count(hand, &budget);
            print_count(console, self.as_json, &count, count.halt());
            return Status::exact(!count.is_zero()).max(self.job.explain(count.halt()));
        }
        let outcome = if self.options.all {
            algorithm.list(hand, &budget, |line| {
                print(Some(&line), true);
                Ok(())
            })
        } else {
            algorithm.first(hand, &budget).map(|line| {
                if line.is_some() {
                    print(line.as_ref(), true);
                }
            })
        };
        if !is_solved.load(Relaxed) {
            print(None, outcome.is_ok());
        }
        Status::exact(is_solved.into_inner()).max(self.job.explain(outcome.err()))
    }

    /// Answers each line of standard input as it comes.
    fn play_input(&self) -> Result<Status> {
        let mut status = Status::Done;
        if !std::io::stdin().is_terminal() {
            self.job.watch(true);
        }
        let play =
            |line, text: Result<&str, RecordError>| status = status.max(self.play_line(line, text));
        let outcome = lines(standard_input(), &limits(self.job), play, || self.job.console.flush());
        if self.job.untimed.check().is_ok() {
            outcome?;
        }
        let unreported = self.job.untimed.check().err().filter(|_| status != Status::Interrupted);
        Ok(status.max(self.job.explain(unreported)))
    }

    fn play_line(&self, line: u64, text: Result<&str, RecordError>) -> Status {
        let before_comment = text.map(|text| text.split('#').next().unwrap_or(text).trim());
        if before_comment == Ok("") || self.job.untimed.check().is_err() {
            return Status::Done;
        }
        match before_comment.map_err(Into::into).and_then(|text| self.options.hand(text)) {
            Ok(hand) => self.play(&hand),
            Err(error) => self.refuse(line, &error),
        }
    }

    fn refuse(&self, line: u64, error: &anyhow::Error) -> Status {
        if self.as_json {
            self.job.console.print_bytes(&located(None, line, None, &error_record(error)));
        }
        self.job.console.say(format_args!("error: line {line}: {error}"));
        Status::BadInput
    }
}
