//! Timing whole processes.

use std::fmt;
use std::io::{Read, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use wait4::Wait4;

/// A run this short is repeated more often, for a steady median.
const SHORT: Duration = Duration::from_millis(400);

pub(super) struct Run {
    program: PathBuf,
    arguments: Vec<String>,
    pub(super) input: &'static str,
    /// Reads the time from the program's output, in place of the clock.
    pub(super) own_time: Option<fn(&str) -> Option<Duration>>,
}

#[derive(Clone, Copy)]
pub(super) struct Cost {
    pub(super) time: Duration,
    pub(super) megabytes: f64,
    /// Exit code 3: a limit of ours stopped it.
    pub(super) is_stopped: bool,
}

impl Run {
    pub(super) fn new(program: &Path, arguments: &str) -> Self {
        let arguments = arguments.split_whitespace().map(String::from).collect();
        Self { program: program.into(), arguments, input: "", own_time: None }
    }

    pub(super) fn with_file(mut self, path: &Path) -> Self {
        self.arguments.push(path.display().to_string());
        self
    }

    pub(super) fn once(&self) -> Result<Cost> {
        let name = format!("{} {}", self.program.display(), self.arguments.join(" "));
        let mut command = Command::new(&self.program);
        command.args(&self.arguments).stdin(Stdio::piped()).stderr(Stdio::null());
        command.stdout(if self.own_time.is_some() { Stdio::piped() } else { Stdio::null() });
        let started = Instant::now();
        let mut output = String::new();
        let mut child = command.spawn().with_context(|| format!("cannot run {name}"))?;
        child.stdin.take().map(|mut stdin| stdin.write_all(self.input.as_bytes())).transpose()?;
        child.stdout.take().map(|mut stdout| stdout.read_to_string(&mut output)).transpose()?;
        let usage = child.wait4()?;
        let time = self.own_time.map_or(Some(started.elapsed()), |read| read(&output));
        ensure!(matches!(usage.status.code(), Some(0 | 1 | 3)), "{name} failed: {}", usage.status);
        Ok(Cost {
            time: time.with_context(|| format!("{name} printed no time"))?,
            megabytes: usage.rusage.maxrss as f64 / 1e6,
            is_stopped: usage.status.code() == Some(3),
        })
    }
}

/// The median time and the peak memory of each. They take turns, so that drift affects all alike.
pub(super) fn medians(runs: &[&Run], rounds: usize) -> Result<Vec<Cost>> {
    let mut samples = vec![Vec::new(); runs.len()];
    for _ in 0..rounds {
        for (run, costs) in runs.iter().zip(&mut samples) {
            let started = Instant::now();
            costs.push(run.once()?);
            while started.elapsed() < SHORT {
                costs.push(run.once()?);
            }
        }
    }
    let median = |mut costs: Vec<Cost>| {
        costs.sort_by_key(|cost| cost.time);
        let megabytes = costs.iter().map(|cost| cost.megabytes).fold(0.0, f64::max);
        Cost { megabytes, ..costs[costs.len() / 2] }
    };
    Ok(samples.into_iter().map(median).collect())
}

/// A time to three figures or so.
pub(super) fn rounded(time: Duration) -> String {
    let (amount, unit) = match time.as_secs_f64() {
        seconds @ 1.0.. => (seconds, "s"),
        seconds @ 1e-3.. => (seconds * 1e3, "ms"),
        seconds => (seconds * 1e6, "µs"),
    };
    format!("{amount:.*} {unit}", usize::from(amount < 100.0) + usize::from(amount < 10.0))
}

impl fmt::Display for Cost {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}, {:.0} MB", rounded(self.time), self.megabytes)
    }
}

/// A ratio to the two figures that the noise allows.
pub(super) fn times(ratio: f64) -> String {
    let rounded: f64 = format!("{ratio:.1e}").parse().unwrap_or(ratio);
    let decimals = usize::from(rounded < 10.0) + usize::from(rounded < 1.0);
    format!("{rounded:.decimals$}x")
}
