//! The named puzzles, beside the peers.

use std::path::PathBuf;

use anyhow::{Result, ensure};

use super::common::{Bench, table_head};
use super::compare::{Wanted, compare};
use super::measure::{Cost, Run, medians, times};
use super::peers::{Peer, Peers};
use crate::samples::{spaced, television};

const P6: &str = "952 25 50 75 100 3 6";
const P7: &str = "937 15 10 53 2 41 19 20";
pub(super) const P8: &str = "9371 15 10 53 2 41 19 20 7";
const U8: &str = "98765431 15 10 53 2 41 19 20 7";
const U9: &str = "987654321 15 10 53 2 41 19 20 7 97";
const U10: &str = "98765432101 15 10 53 2 41 19 20 7 97 61";
const U11: &str = "9876543210123 15 10 53 2 41 19 20 7 97 61 83";
const R7: &str = "100..999 3 7 8 10 25 50 75";
const R8: &str = "100..999 15 10 53 2 41 19 20 7";
const N9: &str = "100 1 2 3 4 5 6 7 8 9";
const X10: &str = "123456789 15 10 53 2 41 19 20 7 97 61";
const S18: &str = "999 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18";
const E14: &str = "101 2 4 6 8 10 12 14 16 18 20 22 24 26 28";
const SEVEN_ONES: &str = "1 1 1 1 1 1 1 9";

const PUZZLES: [(&str, &str); 14] = [
    ("H12", "283 100 20 19 41 40 14 91 66 78 38 17 27"),
    ("T18", "1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18"),
    ("P7", P7),
    ("P8", P8),
    ("U8", U8),
    ("U9", U9),
    ("U10", U10),
    ("U11", U11),
    ("R7", R7),
    ("R8", R8),
    ("N9", N9),
    ("X10", X10),
    ("S18", S18),
    ("E14", E14),
];

#[derive(Clone, Copy)]
enum Target {
    TimesFaster(f64),
    TimesSmaller(f64),
    Seconds(f64),
    Megabytes(f64),
}

use Target::{Megabytes, Seconds, TimesFaster, TimesSmaller};

const ROWS: &[(&str, Option<Peer>, &[Target])] = &[
    ("batch TV", Some(Peer::Hknrx("random")), &[TimesFaster(35.0)]),
    ("solve U8", Some(Peer::Numbers(U8)), &[TimesFaster(240.0)]),
    ("solve U9", Some(Peer::Numbers(U9)), &[TimesFaster(1000.0)]),
    ("solve U10", None, &[Seconds(10.0), Megabytes(1073.0)]),
    ("solve U11", None, &[]),
    ("solve --all P8", Some(Peer::Numbers(P8)), &[TimesFaster(150.0)]),
    ("solve --all --use-all --fractions P7", Some(Peer::Inrust(P7)), &[TimesFaster(10.0)]),
    ("rpn P8", Some(Peer::Numbers(P8)), &[TimesFaster(18.0), Megabytes(10.0)]),
    ("rpn R7", Some(Peer::Numbers(R7)), &[TimesFaster(4.0)]),
    ("rpn R8", Some(Peer::Numbers(R8)), &[TimesFaster(4.0)]),
    ("combine P8", Some(Peer::NumbersC(P8)), &[TimesFaster(130.0), TimesSmaller(5.0)]),
    ("combine U9", None, &[Megabytes(4294.0)]),
    ("reduce P7", Some(Peer::Laifs(P7)), &[TimesFaster(20.0)]),
    ("census", Some(Peer::Hknrx("impossible")), &[TimesFaster(40.0)]),
    ("census --tiles 7", None, &[]),
    ("inspiration 1 1 1 1 1 1 1 9", Some(Peer::Script(SEVEN_ONES)), &[]),
    ("inspiration --count 1 2 3 4 5 6 7 8 9 10 9", None, &[Seconds(1.0)]),
    ("generate 100000 --seed 1", None, &[Seconds(3.0)]),
    (
        "generate 100000 --seed 1 --tiles 4 --pool 1..99 --range 1..100 --use-all --fractions",
        None,
        &[],
    ),
    ("generate 200000 --seed 1 --game training", None, &[]),
    ("generate 10000 --seed 1 --game mathador", None, &[]),
    ("targets 25 50 75 100 3 6", None, &[]),
];

pub(super) fn run(bench: &mut Bench, peers: &Peers) -> Result<()> {
    let television = write_television(bench)?;
    table_head(&["`countdown -t 1 ...`", "ours", "peer", "its cost", "ratio"]);
    for &(work, peer, targets) in ROWS {
        let ours = match work.strip_suffix(" TV") {
            Some(command) => {
                Run::new(&bench.binary, &format!("-t 1 {command}")).with_file(&television)
            }
            None => Run::new(&bench.binary, &format!("-t 1 {}", expanded(work))),
        };
        let peer = peer.and_then(|peer| peers.run(peer));
        let runs: Vec<_> = [&ours].into_iter().chain(peer.as_ref().map(|(_, run)| run)).collect();
        let costs = medians(&runs, bench.runs)?;
        let ours = costs[0];
        let theirs = costs.get(1).copied();
        ensure!(!ours.is_stopped, "a limit stopped {work}");
        let judged = targets.iter().filter_map(|target| target.judge(ours, theirs));
        judged.for_each(|(wanted, is_met)| bench.target(work, &wanted, is_met));
        let beside = peer.zip(theirs).map_or("| |".into(), |((name, _), theirs)| {
            format!("{name} | {theirs} | {}", times(theirs.time.div_duration_f64(ours.time)))
        });
        println!("| `{work}` | {ours} | {beside} |");
    }
    table_head(&["from a shell, with default threads", "ours", "panzi/numbers", "times as fast"]);
    for (command, wanted) in [("solve", 2.0), ("rpn", 1.6)] {
        let Some(theirs) = peers.numbers_on_all_threads(P6) else { break };
        let work = format!("{command} {P6}");
        let runs = [Run::new(&bench.binary, &work), theirs];
        compare(bench, &format!("`{work}`"), runs, Wanted::TimesAsFast(wanted))?;
    }
    Ok(())
}

/// The arguments, with each named puzzle written out.
pub(super) fn expanded(work: &str) -> String {
    let named = |word: &str| PUZZLES.iter().find(|(name, _)| *name == word);
    spaced(work.split(' ').map(|word| named(word).map_or(word, |(_, puzzle)| puzzle)))
}

impl Target {
    /// What is wanted, and whether it is met. `None` if that takes a peer that was not run.
    fn judge(self, ours: Cost, theirs: Option<Cost>) -> Option<(String, bool)> {
        Some(match self {
            TimesFaster(ratio) => (format!("{ratio}x"), ours.time.mul_f64(ratio) <= theirs?.time),
            TimesSmaller(ratio) => {
                (format!("1/{ratio} of the memory"), ours.megabytes * ratio <= theirs?.megabytes)
            }
            Seconds(most) => (format!("{most} s"), ours.time.as_secs_f64() <= most),
            Megabytes(most) => (format!("{most} MB"), ours.megabytes <= most),
        })
    }
}

/// Saves every television selection with a seeded target.
pub(super) fn write_television(bench: &Bench) -> Result<PathBuf> {
    let path = bench.scratch.join("television.txt");
    let line = |(target, tiles): (u64, Vec<u64>)| format!("{target} {}\n", spaced(tiles));
    std::fs::write(&path, television().map(line).collect::<String>())?;
    Ok(path)
}
