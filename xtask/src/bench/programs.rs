//! The programs that are timed, and how each is asked.

use std::fs::File;
use std::path::PathBuf;
use std::process::Command;
use std::time::Duration;

use anyhow::Result;
use clap::Args;

use super::inputs::{DEALT, SELECTIONS, words, write_games};
use super::measure::{Clock, Timed};
use crate::workspace::{cargo, emptied, program_in, root, succeed, target_directory};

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
    /// A Python that has countdown-numbers, reasoning-gym and pyarrow
    #[arg(long, value_name = "PATH")]
    python: Option<PathBuf>,
    /// `verl/utils/reward_score/countdown.py` of Jiayi-Pan/TinyZero
    #[arg(long, value_name = "PATH", requires = "python")]
    tinyzero: Option<PathBuf>,
    /// `src` of kanishkg/stream-of-search
    #[arg(long, value_name = "PATH", requires = "python")]
    stream_of_search: Option<PathBuf>,
}

pub(super) struct Programs {
    countdown: PathBuf,
    /// Each peer's name, as in its option and in the table, and its path if that was given.
    peers: [(&'static str, Option<PathBuf>); 6],
    /// Commands run here, among their files.
    folder: PathBuf,
}

impl Programs {
    /// Builds the command, and writes the files that it will read.
    pub(super) fn build(peers: Peers) -> Result<Self> {
        succeed(cargo().args(["build", "--release", "--locked", "-p", "countdown-cli"]))?;
        let target = target_directory()?;
        let peers = [
            ("numbers", peers.numbers),
            ("numbers-c", peers.numbers_c),
            ("hknrx", peers.hknrx),
            ("python", peers.python),
            ("tinyzero", peers.tinyzero),
            ("stream-of-search", peers.stream_of_search),
        ];
        let here = std::env::current_dir()?;
        let programs = Self {
            countdown: program_in(&target.join("release")),
            peers: peers.map(|(name, path)| (name, path.map(|path| here.join(path)))),
            folder: emptied(target.join("bench"))?,
        };
        write_games(&programs.folder)?;
        for (name, deal) in DEALT {
            let file = File::create(programs.folder.join(name))?;
            succeed(programs.command(deal).process.stdout(file))?;
        }
        if programs.path_of("python").is_some() {
            succeed(programs.script("bench_files.py").arg("PROMPTS"))?;
        }
        Ok(programs)
    }

    /// The peer that a command needs, if it was not given.
    pub(super) fn lacks(&self, line: &str) -> Option<&'static str> {
        let needed = if line.contains("PROMPTS") { Some("python") } else { words(line).next() };
        let lacked = self.peers.iter().find(|(name, path)| needed == Some(name) && path.is_none());
        lacked.map(|&(name, _)| name)
    }

    pub(super) fn command(&self, line: &str) -> Timed {
        let name = words(line).next().unwrap_or_default();
        let peer = self.path_of(name);
        let (mut process, clock) = match name {
            "python" | "tinyzero" | "stream-of-search" => {
                let mut script = self.script("bench.py");
                script.args(peer.filter(|_| name != "python"));
                (script, Clock::Printed(seconds))
            }
            "hknrx" => (self.process(peer), Clock::Printed(solving_time)),
            _ => (self.process(peer), Clock::Wall),
        };
        process.args(words(line).skip(usize::from(peer.is_some())));
        Timed { process, clock }
    }

    fn path_of(&self, peer: &str) -> Option<&PathBuf> {
        self.peers.iter().find(|(name, _)| *name == peer)?.1.as_ref()
    }

    /// Of a peer, or else of `countdown`.
    fn process(&self, peer: Option<&PathBuf>) -> Command {
        let mut process = Command::new(peer.unwrap_or(&self.countdown));
        process.current_dir(&self.folder);
        process
    }

    fn script(&self, name: &str) -> Command {
        let mut python = self.process(self.path_of("python"));
        python.arg(root().join("crates/python").join(name));
        python
    }
}

fn seconds(output: &str) -> Option<Duration> {
    output.trim().parse().ok().map(Duration::from_secs_f64)
}

/// The harness of hknrx/Numbers is slow, so it is credited with the time it reports for solving.
fn solving_time(output: &str) -> Option<Duration> {
    let line = output.lines().find(|line| line.starts_with("Average duration"))?;
    let micros = line.split_once(": ")?.1.split_once(" us")?.0.parse().ok()?;
    Some(Duration::from_micros(micros) * SELECTIONS)
}
