//! Timing whole processes.

use std::fmt;
use std::io::Read;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use wait4::Wait4;

/// A run this short is repeated more often, for a steady median.
const SHORT: Duration = Duration::from_millis(400);

/// A child's peak starts from ours, so one below this says nothing.
const LEAST_MEGABYTES: f64 = 15.0;

pub(super) struct Timed {
    pub(super) process: Command,
    pub(super) clock: Clock,
}

pub(super) enum Clock {
    Wall,
    /// The program times a part of its own work, and this reads that from its output.
    Printed(fn(&str) -> Option<Duration>),
}

#[derive(Clone, Copy)]
pub(super) struct Cost {
    pub(super) time: Duration,
    /// The peak, where the whole process is the work.
    pub(super) megabytes: Option<f64>,
}

impl Timed {
    /// With its exit code.
    pub(super) fn once(&mut self) -> Result<(Cost, Option<i32>)> {
        let Self { process, clock } = self;
        let output = if matches!(clock, Clock::Wall) { Stdio::null() } else { Stdio::piped() };
        process.stdin(Stdio::null()).stdout(output).stderr(Stdio::null());
        let started = Instant::now();
        let mut child = process.spawn().with_context(|| format!("cannot run {process:?}"))?;
        let mut printed = String::new();
        child.stdout.take().map(|mut output| output.read_to_string(&mut printed)).transpose()?;
        let usage = child.wait4()?;
        let cost = match clock {
            Clock::Wall => {
                Cost { time: started.elapsed(), megabytes: Some(usage.rusage.maxrss as f64 / 1e6) }
            }
            Clock::Printed(read) => {
                let time =
                    read(&printed).with_context(|| format!("{process:?} printed no time"))?;
                Cost { time, megabytes: None }
            }
        };
        Ok((cost, usage.status.code()))
    }

    /// A run that failed, or that a limit stopped, has no cost to compare.
    fn finished(&mut self) -> Result<Cost> {
        let (cost, code) = self.once()?;
        ensure!(matches!(code, Some(0 | 1)), "{:?} ended with {code:?}", self.process);
        Ok(cost)
    }
}

/// The median cost of each. They take turns, so that drift affects both alike.
pub(super) fn medians(mut commands: [Timed; 2], rounds: u16) -> Result<[Cost; 2]> {
    let mut samples = [Vec::new(), Vec::new()];
    for _ in 0..rounds {
        for (command, costs) in commands.iter_mut().zip(&mut samples) {
            let started = Instant::now();
            while started.elapsed() < SHORT {
                costs.push(command.finished()?);
            }
        }
    }
    Ok(samples.map(|mut costs| {
        costs.sort_by_key(|cost| cost.time);
        costs[costs.len() / 2]
    }))
}

/// A time to three figures or so.
fn rounded(time: Duration) -> String {
    let (amount, unit) = match time.as_secs_f64() {
        seconds @ 1.0.. => (seconds, "s"),
        seconds @ 1e-3.. => (seconds * 1e3, "ms"),
        seconds => (seconds * 1e6, "µs"),
    };
    format!("{amount:.*} {unit}", usize::from(amount < 100.0) + usize::from(amount < 10.0))
}

impl fmt::Display for Cost {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&rounded(self.time))?;
        let seen = self.megabytes.filter(|&megabytes| megabytes >= LEAST_MEGABYTES);
        seen.map_or(Ok(()), |megabytes| write!(f, ", {megabytes:.0} MB"))
    }
}

/// A ratio to the two figures that the noise allows.
pub(super) fn times(ratio: f64) -> String {
    let rounded: f64 = format!("{ratio:.1e}").parse().unwrap_or(ratio);
    let decimals = usize::from(rounded < 10.0) + usize::from(rounded < 1.0);
    format!("{rounded:.decimals$}x")
}
