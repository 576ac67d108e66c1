//! Other solvers, and how each is asked.

use std::path::PathBuf;
use std::time::Duration;

use clap::Args;

use super::measure::Run;

/// How many different selections television has.
pub(super) const SELECTIONS: u32 = 13_243;

#[derive(Args)]
#[command(next_help_heading = "Peers")]
pub(super) struct Peers {
    /// `numbers` of panzi/numbers
    #[arg(long, value_name = "PATH")]
    numbers: Option<PathBuf>,
    /// `numbers` of panzi/numbers-c
    #[arg(long, value_name = "PATH")]
    numbers_c: Option<PathBuf>,
    /// `NumbersBenchmark` of hknrx/Numbers
    #[arg(long, value_name = "PATH")]
    hknrx: Option<PathBuf>,
    /// `inrust` of mhfan/inrust c98299b
    #[arg(long, value_name = "PATH")]
    inrust: Option<PathBuf>,
    /// A native program that passes TARGET NUMBER... to `timed_solve` of
    /// LaifsV1/CountdownSolver 8d92cfa
    #[arg(long, value_name = "PATH")]
    laifs: Option<PathBuf>,
    /// A brute-force Inspiration script that reads one hand from standard input
    #[arg(long, value_name = "PATH")]
    script: Option<PathBuf>,
}

/// A peer, and its task.
#[derive(Clone, Copy)]
pub(super) enum Peer {
    Numbers(&'static str),
    NumbersC(&'static str),
    Hknrx(&'static str),
    Inrust(&'static str),
    Laifs(&'static str),
    Script(&'static str),
}

impl Peers {
    pub(super) fn numbers_on_all_threads(&self, puzzle: &str) -> Option<Run> {
        Some(Run::new(self.numbers.as_ref()?, puzzle))
    }

    /// The peer's name, and its run on one thread, if its path was given.
    pub(super) fn run(&self, peer: Peer) -> Option<(&'static str, Run)> {
        let (name, path, arguments) = match peer {
            Peer::Numbers(puzzle) => ("panzi/numbers", &self.numbers, format!("-t 1 {puzzle}")),
            Peer::NumbersC(puzzle) => ("panzi/numbers-c", &self.numbers_c, format!("1 {puzzle}")),
            Peer::Hknrx(mode) => ("hknrx/Numbers", &self.hknrx, format!("1 6 {mode}")),
            Peer::Inrust(puzzle) => ("mhfan/inrust", &self.inrust, format!("-G {puzzle}")),
            Peer::Laifs(puzzle) => ("LaifsV1/CountdownSolver", &self.laifs, puzzle.into()),
            Peer::Script(_) => ("a Python script", &self.script, String::new()),
        };
        let mut run = Run::new(path.as_ref()?, &arguments);
        match peer {
            Peer::Hknrx(_) => run.own_time = Some(solving_time),
            Peer::Script(hand) => run.input = hand,
            _ => {}
        }
        Some((name, run))
    }
}

/// The harness of hknrx/Numbers is slow, so it is credited with the time it reports for solving.
fn solving_time(output: &str) -> Option<Duration> {
    let line = output.lines().find(|line| line.starts_with("Average duration"))?;
    let micros = line.split_once(": ")?.1.split_once(" us")?.0.parse().ok()?;
    Some(Duration::from_micros(micros) * SELECTIONS)
}
