//! `cargo xtask fuzz`: our parsers, on damaged copies of our own samples.
//!
//! The inputs are tried in another process, so that a crash or a hang is told with its input.

mod mutate;
mod parser;
mod trials;
mod worker;

use std::path::PathBuf;
use std::time::{Duration, Instant};

use anyhow::{Result, bail};
use clap::{Args, ValueEnum};

use mutate::Mutator;
use parser::Parser;
use worker::Worker;

#[derive(Args)]
pub(crate) struct Options {
    /// What to try [default: all]
    parsers: Vec<Parser>,
    /// Picks the damage
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// Go on for this long in all, and not for a fixed number of inputs
    #[arg(long)]
    seconds: Option<u64>,
    /// The memory that a parser may take, in MiB. The browser has limits of its own
    #[arg(long, default_value_t = 2048)]
    memory: u64,
    /// Try this one input
    #[arg(long, value_name = "FILE", requires = "parsers")]
    replay: Option<PathBuf>,
    /// Be the other process
    #[arg(long, hide = true)]
    serve: Option<Parser>,
}

impl Options {
    pub(crate) fn run(&self) -> Result<()> {
        if let Some(parser) = self.serve {
            return worker::serve(parser);
        }
        let parsers =
            if self.parsers.is_empty() { Parser::value_variants() } else { &self.parsers };
        let share = self.seconds.map(|all| Duration::from_secs(all) / parsers.len() as u32);
        for &parser in parsers {
            let mut worker = Worker::start(parser, self.memory)?;
            match &self.replay {
                Some(file) => worker.try_input(&std::fs::read(file)?)?,
                None => self.fuzz(parser, &mut worker, share)?,
            }
        }
        Ok(())
    }

    /// The input that failed, or else the slowest, is kept in the target directory.
    fn fuzz(&self, parser: Parser, worker: &mut Worker, time: Option<Duration>) -> Result<()> {
        let mut mutator = Mutator::new(parser.samples()?, parser.is_binary(), self.seed);
        let kept = crate::workspace::target_directory()?.join(format!("fuzz-{parser}"));
        let start = Instant::now();
        let mut count = 0;
        let mut slowest = Duration::ZERO;
        while time.map_or(count < parser.usual_count(), |time| start.elapsed() < time) {
            let input = mutator.next_input();
            let asked = Instant::now();
            let outcome = worker.try_input(&input);
            let taken = asked.elapsed();
            if outcome.is_err() || taken > slowest {
                std::fs::write(&kept, input)?;
                slowest = taken;
            }
            if let Err(fault) = outcome {
                bail!("{fault}\n    cargo xtask fuzz {parser} --replay {}", kept.display());
            }
            count += 1;
        }
        let total = start.elapsed();
        println!("ok  {parser} ({count} inputs in {total:.1?}, the slowest in {slowest:.0?})");
        Ok(())
    }
}
