//! `countdown targets --first-miss`.

use anyhow::Result;
use countdown_api::{Options, first_miss};
use serde::Serialize;

use crate::args::Common;
use crate::console::Console;
use crate::job::{Job, Measure};
use crate::report::json;
use crate::status::Status;

#[derive(Serialize)]
struct Record<'a> {
    numbers: &'a [u64],
    first_miss: Option<u64>,
    /// How far a search had come when a limit stopped it.
    #[serde(skip_serializing_if = "Option::is_none")]
    reached: Option<u64>,
}

pub(super) fn run(
    tiles: &[u64],
    options: Options,
    common: &Common,
    console: &Console,
) -> Result<Status> {
    let job =
        Job::new(common, console, Measure::Items("numbers reached", None), Some(tiles.len()))?;
    let options = job.limit(options);
    job.watch(false);
    let found = first_miss(tiles, &options, |reached| job.advance_to(reached))?;
    if common.json {
        let reached = found.halt.map(|_| found.reached);
        console.print_bytes(&json(&Record { numbers: tiles, first_miss: found.value(), reached }));
    } else if let Some(miss) = found.value() {
        console.print(miss);
    }
    match (found.halt, found.reached) {
        (None, _) => {}
        (Some(_), 0) => console.say("no number is proved to be in reach yet"),
        (Some(_), most) => console.say(format_args!("every number from 1 to {most} is in reach")),
    }
    Ok(job.finish(Status::Done, found.halt))
}
