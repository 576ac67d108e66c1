//! Our program beside itself: threads, vectors, long inputs and start-up.

use std::fs::File;
use std::io::Write;
use std::path::Path;

use anyhow::Result;

use super::common::{Bench, table_head};
use super::measure::{Run, medians, times};
use super::rows::{P8, write_television};

const EIGHT_CARDS: &str = "--count 1 2 3 4 5 6 7 8 9";

pub(super) fn run(bench: &mut Bench) -> Result<()> {
    let binary = bench.binary.clone();
    let television = std::fs::read_to_string(write_television(bench)?)?;
    let ours = |arguments: &str| Run::new(&binary, arguments);
    let threads = |work: &str| [1, 2].map(|count| ours(&format!("-t {count} {work}")));
    let batch = |threads: usize, count: usize| {
        let path = bench.scratch.join(format!("{count}.txt"));
        let mut file = std::io::BufWriter::new(File::create(&path)?);
        television.lines().cycle().take(count).try_for_each(|line| writeln!(file, "{line}"))?;
        file.flush().map(|()| ours(&format!("-t {threads} batch")).with_file(&path))
    };
    let cards = ["recursive", "simd"]
        .map(|name| ours(&format!("-t 1 inspiration --algorithm {name} {EIGHT_CARDS}")));
    let start_up = [ours("solve 952 25 50 75 100 3 6"), Run::new(Path::new("true"), "")];
    let any = f64::INFINITY;
    let pairs = [
        ("`rpn P8`: one thread, two", threads(&format!("rpn {P8}")), 1.7..any),
        ("`census`: one thread, two", threads("census"), 0.0..any),
        (
            "`batch`, 100,000 puzzles: one thread, two",
            [batch(1, 100_000)?, batch(2, 100_000)?],
            0.0..any,
        ),
        (
            "`batch`: 1,000,000 puzzles, 100,000",
            [batch(1, 1_000_000)?, batch(1, 100_000)?],
            8.0..12.0,
        ),
        ("`inspiration --count`, 8 cards: `recursive`, `simd`", cards, 10.0..any),
        ("a six-tile `solve`, the empty program `true`", start_up, 0.0..any),
    ];
    table_head(&["comparison", "first", "second", "ratio"]);
    for (work, [first, second], wanted) in pairs {
        let costs = medians(&[&first, &second], bench.runs)?;
        let first = costs[0];
        let second = costs[1];
        let ratio = first.time.div_duration_f64(second.time);
        if wanted.end < any {
            let is_flat = first.megabytes < 100f64.min(1.5 * second.megabytes);
            bench.target(work, "about 10x, in the same memory", wanted.contains(&ratio) && is_flat);
        } else {
            bench.target(work, &format!("{}x", wanted.start), wanted.contains(&ratio));
        }
        println!("| {work} | {first} | {second} | {} |", times(ratio));
    }
    Ok(())
}
