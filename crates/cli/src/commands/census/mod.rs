//! `countdown census`.

mod overview;

use anyhow::Result;
use clap::Args;
use countdown_census::{Census, NEAR, Row, Summary};
use countdown_core::Goal;
use serde::{Serialize, Serializer};

use super::Subcommand;
use crate::args::{Common, DrawArgs, SwitchArgs};
use crate::console::Console;
use crate::job::{Job, Measure};
use crate::layout::joined;
use crate::report::{is_true, json};
use crate::status::Status;
use overview::{Extremes, Overview};

#[derive(Args)]
pub(crate) struct Options {
    #[command(flatten)]
    draw: DrawArgs,
    /// Print a row for each selection
    #[arg(long, conflicts_with = "json")]
    csv: bool,
    #[command(flatten)]
    switches: SwitchArgs,
}

impl Subcommand for Options {
    const NAME: &str = "census";
    const ABOUT: &str = "Analyse every selection against every target";
    const EXAMPLE: &str = "countdown census --tiles 5";

    fn run(self, common: &Common, console: &Console) -> Result<Status> {
        let (tiles, range) = (usize::from(self.draw.tiles), self.draw.range);
        let census = Census::new(&self.draw.pool, tiles, range)?;
        let job = Job::new(
            common,
            console,
            Measure::Items("selections", Some(census.selections())),
            Some(tiles),
        )?;
        job.watch(self.csv);
        if self.csv {
            let distances: String =
                (1..=NEAR).map(|distance| format!("away_{distance},")).collect();
            console.print(format_args!("numbers,large,draws,solvable,{distances}further"));
        }
        let mut extremes = Extremes::default();
        let options = job.limit(self.switches.options());
        let summary = countdown_api::census(&census, &options, |row| {
            job.advance(1);
            if self.csv {
                console.print(csv_row(&row));
            } else {
                extremes.consider(&row);
            }
            Ok(())
        });
        if common.json && !self.csv {
            console.print_bytes(&json(&Record::new(&summary, range)));
        } else if !self.csv && summary.selections() > 0 {
            let overview =
                Overview { summary: &summary, extremes: &extremes, range, of: census.selections() };
            console.print_styled(overview.to_string().trim_end());
        }
        Ok(job.finish(Status::Done, summary.halt))
    }
}

fn csv_row(row: &Row) -> String {
    format!(
        "{},{},{:.0},{}",
        joined(&row.tiles, " "),
        row.large(),
        row.draws,
        joined(&row.by_distance, ",")
    )
}

#[derive(Serialize)]
struct Record<'a> {
    selections: u64,
    puzzles: u64,
    solvable: u64,
    perfect: u64,
    by_large: Vec<GroupRecord>,
    by_target: ByTarget<'a>,
    #[serde(skip_serializing_if = "is_true")]
    complete: bool,
}

#[derive(Serialize)]
struct GroupRecord {
    large: usize,
    selections: u64,
    solvable: u64,
    by_distance: [u64; NEAR + 2],
}

struct ByTarget<'a>(Goal, &'a [u64]);

impl Serialize for ByTarget<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.values().zip(self.1))
    }
}

impl<'a> Record<'a> {
    fn new(summary: &'a Summary, range: Goal) -> Self {
        let by_large = summary.by_large.iter().enumerate().map(|(large, group)| GroupRecord {
            large,
            selections: group.selections,
            solvable: group.by_distance[0],
            by_distance: group.by_distance,
        });
        Self {
            selections: summary.selections(),
            puzzles: summary.puzzles(),
            solvable: summary.solvable(),
            perfect: summary.perfect(),
            by_large: by_large.collect(),
            by_target: ByTarget(range, &summary.by_target),
            complete: summary.halt.is_none(),
        }
    }
}
