//! The table: each command, what it is timed beside, and its target.
//!
//! A command is one of `countdown`'s, unless it starts with a peer of `programs.rs`. Words in
//! capitals are puzzles and files of `inputs.rs`.

use std::fmt;
use std::time::Duration;

use super::measure::Cost;

#[rustfmt::skip]
pub(super) const ROWS: &[Row] = &[
    // Beside the peers.
    faster(2.0, "solve P6", "numbers P6"),
    faster(1.6, "rpn P6", "numbers P6"),
    faster(4.0, "-t 1 rpn R7", "numbers -t 1 R7"),
    faster(4.0, "-t 1 rpn R8", "numbers -t 1 R8"),
    faster(18.0, "-t 1 rpn P8", "numbers -t 1 P8").within(15.0),
    faster(150.0, "-t 1 solve --all P8", "numbers -t 1 P8"),
    faster(240.0, "-t 1 solve U8", "numbers -t 1 U8"),
    faster(1000.0, "-t 1 solve U9", "numbers -t 1 U9"),
    faster(130.0, "-t 1 combine P8", "numbers-c 1 P8").within(100.0),
    faster(35.0, "-t 1 batch TV", "hknrx 1 6 random"),
    faster(40.0, "-t 1 census", "hknrx 1 6 impossible"),
    faster(12.0, "python compute_score", "tinyzero score"),
    faster(100.0, "python check", "python reasoning-gym-check"),
    faster(100.0, "python generate", "python reasoning-gym-generate"),
    faster(12.0, "python sos", "stream-of-search dfs"),
    // Threads, vectors and algorithms.
    faster(1.7, "-t 2 rpn P8", "-t 1 rpn P8"),
    faster(1.5, "-t 2 batch TV", "-t 1 batch TV"),
    faster(1.5, "-t 2 census", "-t 1 census"),
    slower(200.0, "-t 1 reduce U8", "-t 1 solve U8"),
    faster(12.0, "-t 1 inspiration --count --algorithm simd C8", "-t 1 inspiration --count --algorithm recursive C8"),
    faster(3.0, "-t 1 inspiration --count --algorithm gray C7", "-t 1 inspiration --count --algorithm naive C7"),
    faster(3.0, "-t 1 inspiration --count --algorithm heap C7", "-t 1 inspiration --count --algorithm naive C7"),
    faster(3.0, "-t 1 inspiration --count --algorithm gray-heap C7", "-t 1 inspiration --count --algorithm naive C7"),
    faster(8.0, "-t 1 inspiration --count C8", "-t 1 inspiration --count --algorithm simd C8"),
    // More tiles.
    slower(6.0, "-t 1 solve U10", "-t 1 solve U9").within(100.0),
    slower(10.0, "-t 1 solve U11", "-t 1 solve U10").within(100.0),
    slower(10.0, "-t 1 census --tiles 7", "-t 1 census"),
    slower(100.0, "-t 1 targets --first-miss T12", "-t 1 solve 10539427 T12").within(2000.0),
    slower(10.0, "-t 1 solve --use-all --natural 24 8 6 3 7 3 1 3 5 6 4", "-t 1 solve --use-all --natural 24 8 6 3 7 3 1 3 5"),
    // Switches and conditions.
    slower(2.0, "-t 1 solve --use-all --fractions X10", "-t 1 solve --use-all X10"),
    slower(20.0, "-t 1 solve --fractions U9", "-t 1 solve U9"),
    slower(20.0, "-t 1 hint --details --use-all --fractions H12", "-t 1 hint --details --use-all H12"),
    slower(2.0, "-t 1 census --use-all", "-t 1 census"),
    slower(20.0, "-t 1 census --fractions", "-t 1 census"),
    slower(3.0, "-t 1 targets --use-all --fractions T12", "-t 1 targets T12"),
    slower(3.0, "-t 1 targets --ops +- --first-miss T18", "-t 1 targets --ops +- --range 1..200 T18"),
    slower(10.0, "-t 1 solve --ops + 999 T18", "-t 1 solve P6"),
    slower(5.0, "-t 1 batch --ops +- TV", "-t 1 batch TV"),
    slower(5.0, "-t 1 batch --min-tiles 5 TV", "-t 1 batch TV"),
    // Other jobs for the same puzzles.
    slower(5.0, "-t 1 batch --simplest TV", "-t 1 batch TV"),
    slower(8.0, "-t 1 batch --count TV", "-t 1 batch TV"),
    slower(1.5, "-t 1 batch --rate TV", "-t 1 batch --count TV"),
    slower(20.0, "-t 1 batch --game mathador THROWS", "-t 1 batch TV"),
    slower(25.0, "-t 1 trace --use-all --style steps FOURS", "-t 1 batch --use-all FOURS").within(100.0),
    slower(25.0, "-t 1 trace --use-all --style sos FOURS", "-t 1 batch --use-all FOURS").within(100.0),
    slower(35.0, "-t 1 trace --use-all FOURS", "-t 1 batch --use-all FOURS").within(100.0),
    slower(5.0, "python hint", "python solve"),
    slower(1.0, "python Game.play", "python solve"),
    slower(10.0, "python Game.moves", "python solve"),
    // Dealing.
    slower(4.0, "-t 1 generate 200000 --seed 1 --game training", "-t 1 batch --game training TRAINING"),
    slower(5.0, "-t 1 generate 50 LARGE --game training", "-t 1 generate 50 LARGE --use-all"),
    // Files.
    slower(1.5, "-t 1 batch --use-all PROMPTS.jsonl.gz", "-t 1 batch --use-all PROMPTS.jsonl").within(40.0),
    slower(1.5, "-t 1 batch --use-all PROMPTS.arrow", "-t 1 batch --use-all PROMPTS.parquet").within(40.0),
];

pub(super) struct Row {
    pub(super) work: &'static str,
    pub(super) beside: &'static str,
    pub(super) target: Target,
    pub(super) most_megabytes: Option<f64>,
}

#[derive(Clone, Copy)]
pub(super) enum Target {
    /// At least so many.
    TimesAsFast(f64),
    /// At most so many.
    TimesAsLong(f64),
}

const fn faster(least: f64, work: &'static str, beside: &'static str) -> Row {
    Row { work, beside, target: Target::TimesAsFast(least), most_megabytes: None }
}

const fn slower(most: f64, work: &'static str, beside: &'static str) -> Row {
    Row { work, beside, target: Target::TimesAsLong(most), most_megabytes: None }
}

impl Row {
    const fn within(self, megabytes: f64) -> Self {
        Self { most_megabytes: Some(megabytes), ..self }
    }

    pub(super) fn is_met(&self, ours: Cost, theirs: Cost) -> bool {
        let ratio = self.target.ratio(ours.time, theirs.time);
        let is_quick = match self.target {
            Target::TimesAsFast(least) => ratio >= least,
            Target::TimesAsLong(most) => ratio <= most,
        };
        is_quick && self.most_megabytes.is_none_or(|most| ours.megabytes <= Some(most))
    }
}

impl Target {
    /// The same way round as the target.
    pub(super) fn ratio(self, ours: Duration, theirs: Duration) -> f64 {
        match self {
            Self::TimesAsFast(_) => theirs.div_duration_f64(ours),
            Self::TimesAsLong(_) => ours.div_duration_f64(theirs),
        }
    }

    pub(super) fn unit(self) -> &'static str {
        match self {
            Self::TimesAsFast(_) => "as fast",
            Self::TimesAsLong(_) => "as long",
        }
    }
}

impl fmt::Display for Target {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::TimesAsFast(least) => write!(f, "at least {least}"),
            Self::TimesAsLong(most) => write!(f, "at most {most}"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_row_is_missed_on_either_side_of_its_target() {
        let cost = |seconds, megabytes| Cost {
            time: Duration::from_secs(seconds),
            megabytes: Some(megabytes),
        };
        let is_met = |row: Row| row.is_met(cost(2, 5.0), cost(8, 1.0));
        assert!(is_met(faster(4.0, "", "")) && !is_met(faster(4.1, "", "")));
        assert!(is_met(slower(0.25, "", "")) && !is_met(slower(0.24, "", "")));
        assert!(is_met(faster(1.0, "", "").within(5.0)));
        assert!(!is_met(faster(1.0, "", "").within(4.0)));
    }
}
