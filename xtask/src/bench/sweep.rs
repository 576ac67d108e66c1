//! A search for cliffs: work that is far slower than any work one step simpler.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::fmt;
use std::time::{Duration, Instant};

use anyhow::Result;
use countdown_api::{self as api, Budget, Goal, Options};

use super::common::table_head;
use super::measure::rounded;
use crate::samples::{dice, spaced};

/// A case is stopped after this long.
const LONGEST: Duration = Duration::from_millis(250);

/// Anything quicker counts as this long: nobody would notice.
const SHORTEST: Duration = Duration::from_micros(200);

/// The slowest so many cases of each command are shown.
const SHOWN: usize = 6;

const COMMANDS: [&str; 6] =
    ["solve", "solve --simplest", "solve --natural", "hint", "targets", "targets --json"];
const SWITCHES: [&str; 4] = ["", "--use-all", "--fractions", "--use-all --fractions"];
const CONDITIONS: [&str; 8] = [
    "",
    "--ops +-",
    "--ops +-*",
    "--ops +*",
    "--ops */",
    "--min-tiles",
    "--max-tiles",
    "--require",
];
const COUNTS: [usize; 7] = [4, 6, 7, 8, 10, 12, 15];
const LARGEST_TILES: [u64; 4] = [10, 300, 10_000, 1_000_000];

/// A place in each of the lists above.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Case {
    command: usize,
    switches: usize,
    condition: usize,
    count: usize,
    size: usize,
}

pub(super) fn run() -> Result<()> {
    let mut times = BTreeMap::new();
    for case in Case::all() {
        // What lies beyond a case that was stopped would only be stopped too.
        let is_hopeless =
            case.with_fewer_tiles().is_some_and(|fewer| times.get(&fewer) >= Some(&LONGEST));
        let time = if is_hopeless { Some(LONGEST) } else { case.time()? };
        times.extend(time.map(|time| (case, time)));
    }
    table_head(&[
        "work",
        "its time",
        "fewer tiles",
        "smaller tiles",
        "one switch less",
        "no condition",
    ]);
    for command in 0..COMMANDS.len() {
        let own = times.iter().filter(|(case, _)| case.command == command);
        let mut cases = Vec::from_iter(own.map(|(case, &time)| {
            let beside = case.neighbours().map(|other| times.get(&other?).copied());
            (case, time, beside)
        }));
        cases.sort_by_key(|&(_, time, beside)| {
            let slowest = beside.into_iter().flatten().fold(SHORTEST, Duration::max);
            Reverse(100 * time.as_micros() / slowest.as_micros())
        });
        for (case, time, beside) in cases.into_iter().take(SHOWN) {
            let beside = beside.map(|time| time.map_or(String::new(), shown));
            println!("| `{case}` | {} | {} |", shown(time), beside.join(" | "));
        }
    }
    let stopped = times.values().filter(|&&time| time >= LONGEST).count();
    println!("\n{stopped} of {} cases take {} or more.", times.len(), rounded(LONGEST));
    Ok(())
}

fn shown(time: Duration) -> String {
    if time >= LONGEST { "stopped".into() } else { rounded(time) }
}

impl Case {
    fn all() -> Vec<Self> {
        let mut all = Vec::new();
        for command in 0..COMMANDS.len() {
            for switches in 0..SWITCHES.len() {
                for condition in 0..CONDITIONS.len() {
                    for count in 0..COUNTS.len() {
                        let sizes = 0..LARGEST_TILES.len();
                        all.extend(sizes.map(|size| Self {
                            command,
                            switches,
                            condition,
                            count,
                            size,
                        }));
                    }
                }
            }
        }
        all
    }

    fn with_fewer_tiles(self) -> Option<Self> {
        Some(Self { count: self.count.checked_sub(1)?, ..self })
    }

    /// In the order of the table.
    fn neighbours(self) -> [Option<Self>; 4] {
        // The switches are bits, and `--fractions` goes first.
        let fewer_switches = self.switches.checked_ilog2().map(|bit| self.switches ^ (1 << bit));
        [
            self.with_fewer_tiles(),
            self.size.checked_sub(1).map(|size| Self { size, ..self }),
            fewer_switches.map(|switches| Self { switches, ..self }),
            (self.condition > 0).then_some(Self { condition: 0, ..self }),
        ]
    }

    /// The target and the tiles. With more tiles, the first are the same.
    fn puzzle(self) -> (u64, Vec<u64>) {
        let mut roll = dice(self.size as u64);
        let target = 99 + roll(900);
        (target, (0..COUNTS[self.count]).map(|_| roll(LARGEST_TILES[self.size])).collect())
    }

    fn options(self, tiles: &[u64]) -> Result<Options> {
        let mut options = Options::default();
        options.rules.use_all = SWITCHES[self.switches].contains("use-all");
        options.rules.fractions = SWITCHES[self.switches].contains("fractions");
        let conditions = &mut options.conditions;
        match CONDITIONS[self.condition] {
            "" => {}
            "--min-tiles" => conditions.min_tiles = Some(tiles.len() - 1),
            "--max-tiles" => conditions.max_tiles = Some(tiles.len() / 2),
            "--require" => conditions.require = tiles[..tiles.len() / 2].to_vec(),
            ops => conditions.ops = ops.trim_start_matches("--ops").parse()?,
        }
        options.budget = Some(Budget::default().with_threads(1));
        options.timeout = Some(LONGEST);
        Ok(options)
    }

    /// `None` if the request is refused.
    fn time(self) -> Result<Option<Duration>> {
        let (target, tiles) = self.puzzle();
        let mut options = self.options(&tiles)?;
        let started = Instant::now();
        let outcome = match COMMANDS[self.command] {
            "hint" => api::hint(target, &tiles, "", &options).map(drop),
            "targets" => api::reach(&tiles, Goal::TELEVISION, &options).map(drop),
            "targets --json" => api::targets(&tiles, Goal::TELEVISION, &options, drop),
            solve => {
                options.simplest = solve.ends_with("simplest");
                options.natural = solve.ends_with("natural");
                api::solve(target, &tiles, &options).map(drop)
            }
        };
        let is_refused = matches!(outcome, Err(api::Error::Input(_)));
        Ok((!is_refused).then(|| started.elapsed().min(LONGEST)))
    }
}

/// As a command line.
impl fmt::Display for Case {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (target, tiles) = self.puzzle();
        let command = COMMANDS[self.command];
        let conditions = self.options(&tiles).map_err(|_| fmt::Error)?.conditions;
        let required = spaced(&conditions.require).replace(' ', ",");
        let bound = conditions.min_tiles.or(conditions.max_tiles);
        let argument = bound.map_or(required, |bound| bound.to_string());
        let target =
            if command.starts_with("targets") { String::new() } else { target.to_string() };
        let tiles = spaced(tiles);
        let words = [
            command,
            SWITCHES[self.switches],
            CONDITIONS[self.condition],
            &argument,
            &target,
            &tiles,
        ];
        f.write_str(&spaced(words.into_iter().filter(|word| !word.is_empty())))
    }
}
