//! A census as answers to what a player asks.

use std::fmt::{self, Display, Formatter};

use anstyle::AnsiColor;
use countdown_api::{Goal, Group, NEAR, Row, Summary, points_at};

use crate::layout::{WIDTH, grouped, heading, wrap};

/// How many selections or targets a ranking shows.
const SHOWN: usize = 5;

/// The most bars in the chart.
const BANDS: usize = 18;

/// The selections that reach the most targets and the fewest. Among equals, the first met.
#[derive(Default)]
pub(super) struct Extremes {
    best: Vec<Row>,
    worst: Vec<Row>,
}

impl Extremes {
    pub(super) fn consider(&mut self, row: &Row) {
        let best_place = self.best.partition_point(|other| other.solvable() >= row.solvable());
        let worst_place = self.worst.partition_point(|other| other.solvable() <= row.solvable());
        for (ranking, place) in [(&mut self.best, best_place), (&mut self.worst, worst_place)] {
            if place < SHOWN {
                ranking.insert(place, row.clone());
                ranking.truncate(SHOWN);
            }
        }
    }
}

pub(super) struct Overview<'a> {
    pub(super) summary: &'a Summary,
    pub(super) extremes: &'a Extremes,
    pub(super) range: Goal,
    /// How many selections a complete census has.
    pub(super) of: u64,
}

/// Only the whole is 100.0%.
fn percent(part: f64, whole: f64) -> String {
    let percent = if part < whole { (100.0 * part / whole).min(99.9) } else { 100.0 };
    format!("{percent:.1}%")
}

/// The share that is solvable, and the mean points for perfect play.
fn prospects(by_distance: [f64; NEAR + 2]) -> (f64, f64) {
    let total: f64 = by_distance.iter().sum();
    let scored =
        by_distance.iter().zip(0..).map(|(count, distance)| count * f64::from(points_at(distance)));
    (by_distance[0] / total, scored.sum::<f64>() / total)
}

impl Overview<'_> {
    fn totals(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let all = self.summary;
        let partly = if all.selections() < self.of {
            format!(" of {}", grouped(self.of))
        } else {
            String::new()
        };
        let sentence = format!(
            "{}{partly} selections, targets {}: {} of {} puzzles are solvable ({}). Selections that reach every target: {}.",
            grouped(all.selections()),
            self.range,
            grouped(all.solvable()),
            grouped(all.puzzles()),
            percent(all.solvable() as f64, all.puzzles() as f64),
            grouped(all.perfect()),
        );
        writeln!(f, "{}", wrap("", " ", sentence.split(' ')))
    }

    fn by_large(&self, f: &mut Formatter<'_>) -> fmt::Result {
        writeln!(f, "\n{}", heading("How many large tiles?"))?;
        writeln!(f, "{:32}each selection once    by chance of drawing", "")?;
        writeln!(f, "  large  selections    perfect     solvable  points        solvable  points")?;
        let groups =
            || self.summary.by_large.iter().enumerate().filter(|(_, group)| group.selections > 0);
        for (large, group) in groups() {
            write!(f, "{large:>7}{:>12}{:>11}", grouped(group.selections), grouped(group.perfect))?;
            for (width, counts) in
                [(13, group.by_distance.map(|count| count as f64)), (16, group.by_distance_drawn)]
            {
                let (solvable, points) = prospects(counts);
                write!(f, "{:>width$}{points:>8.2}", percent(solvable, 1.0))?;
            }
            writeln!(f)?;
        }
        let chance = |group: &Group| prospects(group.by_distance_drawn).0;
        let best = groups().max_by(|a, b| chance(a.1).total_cmp(&chance(b.1)));
        if let Some((large, _)) = best {
            writeln!(f, "  Pick {large} large for the best chance of a solvable puzzle.")?;
        }
        Ok(())
    }

    fn chart(&self, f: &mut Formatter<'_>) -> fmt::Result {
        writeln!(f, "\n{}", heading("Solvable by target"))?;
        let counts = &self.summary.by_target;
        let colour = AnsiColor::Cyan.on_default();
        let band = counts.len().div_ceil(BANDS);
        let label_width = 2 * self.range.high().to_string().len() + 2;
        let room = WIDTH - label_width - 11;
        for (index, counts) in counts.chunks(band).enumerate() {
            let first = self.range.low() + (index * band) as u64;
            let label = if counts.len() == 1 {
                first.to_string()
            } else {
                format!("{first}..{}", first + (counts.len() as u64 - 1))
            };
            let share = counts.iter().sum::<u64>() as f64
                / (counts.len() as f64 * self.summary.selections() as f64);
            let eighths = (share * (8 * room) as f64).round() as usize;
            let bar =
                "█".repeat(eighths / 8) + ["", "▏", "▎", "▍", "▌", "▋", "▊", "▉"][eighths % 8];
            writeln!(
                f,
                "  {label:>label_width$} {:>6} {colour}{bar}{colour:#}",
                percent(share, 1.0)
            )?;
        }
        Ok(())
    }

    fn rankings(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut targets: Vec<_> = self.summary.by_target.iter().zip(self.range.values()).collect();
        targets.sort_unstable();
        let share = |&(&count, target): &(&u64, u64)| {
            format!("{target} ({})", percent(count as f64, self.summary.selections() as f64))
        };
        writeln!(f, "\n{}", heading("Hardest targets (and the selections that reach them)"))?;
        writeln!(f, "{}", wrap("  ", "  ", targets.iter().take(2 * SHOWN).map(share)))?;
        for (title, rows) in [("Best", &self.extremes.best), ("Worst", &self.extremes.worst)] {
            let title = format!("{title} selections (and the targets they reach)");
            writeln!(f, "\n{}", heading(&title))?;
            for row in rows {
                let words = row
                    .tiles
                    .iter()
                    .map(u64::to_string)
                    .chain([format!("({})", grouped(row.solvable()))]);
                writeln!(f, "{}", wrap("  ", " ", words))?;
            }
        }
        Ok(())
    }
}

impl Display for Overview<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.totals(f)?;
        self.by_large(f)?;
        self.chart(f)?;
        self.rankings(f)
    }
}
