//! The options of every subcommand.

use std::time::Duration;

use clap::{ArgAction, Args};
use countdown_api::{Allowance, Budget};

#[derive(Args)]
#[command(next_help_heading = "Every command")]
pub(crate) struct Common {
    /// Print each result as a JSON object
    #[arg(long, global = true)]
    pub(crate) json: bool,
    /// A count, 'cpus', or 'numbers' for one for each tile
    #[arg(short, long, global = true, default_value = "cpus", value_parser = threads, allow_negative_numbers = true)]
    pub(crate) threads: Threads,
    /// Stop after this long, printing what was found
    #[arg(long, global = true, value_name = "SECONDS", value_parser = seconds, allow_negative_numbers = true)]
    pub(crate) timeout: Option<Duration>,
    #[arg(long, global = true, value_name = "SIZE", value_parser = size, help = memory_help())]
    pub(crate) max_memory: Option<usize>,
    /// Report the work done on standard error
    #[arg(long, global = true)]
    pub(crate) stats: bool,
    /// Log to standard error; RUST_LOG works too
    #[arg(short, long, global = true, action = ArgAction::Count)]
    pub(crate) verbose: u8,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Threads {
    Count(usize),
    Cpus,
    Numbers,
}

impl Common {
    /// The bytes that the whole program may use.
    pub(crate) fn memory(&self) -> usize {
        let mut allowance = Allowance::default();
        allowance.max_memory = self.max_memory;
        allowance.memory()
    }
}

fn memory_help() -> String {
    let gigabytes = Budget::DEFAULT_MEMORY.div_ceil(1 << 30);
    format!(
        "Stop before using more memory, as 512M [default: {gigabytes}G, or less if the system allows less]"
    )
}

fn threads(text: &str) -> Result<Threads, String> {
    match (text, text.parse()) {
        ("cpus", _) => Ok(Threads::Cpus),
        ("numbers", _) => Ok(Threads::Numbers),
        (_, Ok(count @ 1..=Allowance::MOST_THREADS)) => Ok(Threads::Count(count)),
        _ => Err(format!(
            "expected a count from 1 to {}, 'cpus' or 'numbers'",
            Allowance::MOST_THREADS
        )),
    }
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    seconds.ok_or("expected a number of seconds, such as 10 or 0.5")
}

/// Bytes, or K, M, G or T in powers of 1024, perhaps followed by B or iB.
fn size(text: &str) -> Result<usize, &'static str> {
    const EXPECTED: &str = "expected a size of at least 1M, such as 512M or 4G";
    let upper = text.to_ascii_uppercase();
    let (number, unit) = upper.split_at(upper.find(char::is_alphabetic).unwrap_or(upper.len()));
    let unit = unit.strip_suffix("IB").or(unit.strip_suffix('B')).unwrap_or(unit);
    let power = ["", "K", "M", "G", "T"].iter().position(|&known| known == unit).ok_or(EXPECTED)?;
    let number: f64 = number.trim().parse().map_err(|_| EXPECTED)?;
    let bytes = (number * 1024f64.powi(power as i32)) as usize;
    if bytes < Allowance::LEAST_MEMORY { Err(EXPECTED) } else { Ok(bytes) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sizes_read_as_people_write_them() {
        for text in ["512M", "512mb", "512 MiB", "0.5G", "524288K", "536870912"] {
            assert_eq!(size(text), Ok(512 << 20), "{text}");
        }
        for text in ["", "512", "0M", "-1G", "5X", "M", "1é"] {
            assert!(size(text).is_err(), "{text}");
        }
    }
}
