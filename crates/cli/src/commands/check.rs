//! `countdown check`.

use anyhow::Result;
use clap::Args;
use countdown_api::{Error, Verdict, check};
use countdown_core::parse_integer;

use super::subcommand::Subcommand;
use crate::args::{Common, ReadingArgs, RuleArgs, plain, target_then_tiles, tiles};
use crate::console::Console;
use crate::job::{Job, Measure};
use crate::layout::printable;
use crate::report::json;
use crate::status::Status;

#[derive(Args)]
pub(crate) struct Options {
    /// The target, unless the game has its own, then 1 to 64 tiles, separated by spaces or commas
    #[arg(required = true, value_name = "NUMBER", allow_negative_numbers = true)]
    numbers: Vec<String>,
    /// The target, in place of the first number
    #[arg(long, value_parser = parse_integer, allow_negative_numbers = true)]
    target: Option<i128>,
    /// The expression or the working to judge
    #[arg(long, allow_hyphen_values = true)]
    answer: std::ffi::OsString,
    #[command(flatten)]
    reading: ReadingArgs,
    #[command(flatten)]
    rules: RuleArgs,
}

impl Subcommand for Options {
    const NAME: &str = "check";
    const ABOUT: &str = "Judge an answer";
    const EXAMPLE: &str = "countdown check 602 100 6 2 --answer '100 x 6 + 2'";

    fn run(self, common: &Common, console: &Console) -> Result<Status> {
        let game = self.rules.game();
        let text = plain(&self.numbers, game);
        let (target, tiles) = match self.target.or(game.target().map(i128::from)) {
            Some(target) => (target, tiles(&text)?),
            None => target_then_tiles(&text)?,
        };
        let mut options = self.rules.options()?;
        options.reading = self.reading.get();
        options.details = self.reading.details;
        // Only the proof that there is no solution is a search, which a limit may stop.
        let mut job = None;
        if options.reading.accept_none {
            let search = Job::new(common, console, Measure::Work("work"), None)?;
            options = search.limit(options);
            job = Some(search);
        }
        // An answer that is not even text is illegal, like any other that cannot be read.
        let outcome = check(target, &tiles, &self.answer.to_string_lossy(), &options);
        if let Err(Error::Stopped(halt)) = outcome
            && let Some(job) = job
        {
            return Ok(job.explain(Some(halt)));
        }
        let judgement = outcome?;
        if common.json {
            console.print_bytes(&json(&judgement));
        } else {
            console.print(printable(&judgement.to_string()));
        }
        Ok(Status::exact(judgement.verdict == Verdict::Exact))
    }
}
