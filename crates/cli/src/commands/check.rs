//! `countdown check`.

use anyhow::Result;
use clap::Args;
use countdown_core::{Verdict, check};

use super::Subcommand;
use crate::args::{Common, NumberArgs, RuleArgs};
use crate::console::Console;
use crate::report::{Judgement, json};
use crate::status::Status;

#[derive(Args)]
pub(crate) struct Options {
    #[command(flatten)]
    numbers: NumberArgs,
    /// The expression to judge
    #[arg(long, value_name = "EXPRESSION", allow_hyphen_values = true)]
    answer: std::ffi::OsString,
    #[command(flatten)]
    rules: RuleArgs,
}

impl Subcommand for Options {
    const NAME: &str = "check";
    const ABOUT: &str = "Judge an answer";
    const EXAMPLE: &str = "countdown check 602 100 6 2 --answer '100 x 6 + 2'";

    fn run(self, common: &Common, console: &Console) -> Result<Status> {
        let puzzle = self.numbers.puzzle(self.rules.get())?;
        // An answer that is not even text is illegal, like any other that cannot be read.
        let verdict = check(&puzzle, &self.answer.to_string_lossy());
        let (target, points) = (puzzle.target(), verdict.points());
        match &verdict {
            _ if common.json => console.print_bytes(&json(&Judgement::new(&puzzle, &verdict))),
            Verdict::Exact => console.print(format_args!("exact: {target} ({points} points)")),
            Verdict::Miss(value) => {
                console.print(format_args!("miss: {value} is not {target} ({points} points)"));
            }
            Verdict::Illegal(reason) => {
                console.print(format_args!("illegal: {reason} ({points} points)"));
            }
        };
        Ok(Status::exact(verdict == Verdict::Exact))
    }
}
