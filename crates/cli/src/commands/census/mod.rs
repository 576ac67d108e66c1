//! `countdown census`.

mod overview;

use anyhow::Result;
use clap::Args;
use countdown_api::{DealCensus, NEAR, Row, census_record};

use super::subcommand::Subcommand;
use crate::args::{Common, DrawArgs, SwitchArgs, tile_count};
use crate::console::Console;
use crate::job::{Job, Measure};
use crate::layout::joined;
use crate::status::Status;
use overview::{Extremes, Overview};

#[derive(Args)]
pub(crate) struct Options {
    /// How many tiles a selection has [default: the game's, as 6]
    #[arg(long, value_name = "N", value_parser = tile_count)]
    tiles: Option<usize>,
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
        let recipe = self.draw.recipe(self.switches.game, self.tiles.map(|count| count..=count))?;
        let range = recipe.range;
        let census = DealCensus::new(&recipe)?;
        let measure = Measure::Items("selections", Some(census.selections()));
        let job = Job::new(common, console, measure, recipe.most_tiles)?;
        job.watch(self.csv);
        if self.csv {
            let distances: String =
                (1..=NEAR).map(|distance| format!("away_{distance},")).collect();
            console.print(format_args!("numbers,large,draws,solvable,{distances}further"));
        }
        let mut extremes = Extremes::default();
        let options = job.limit(self.switches.options());
        let summary = census.run(&options, |row| {
            job.advance(1);
            if self.csv {
                console.print(csv_row(&row));
            } else {
                extremes.consider(&row);
            }
            Ok(())
        });
        if common.json && !self.csv {
            console.print_long(|line| serde_json::to_writer(line, &census_record(&summary, range)));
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
