//! A target and its tiles, as typed.

use anyhow::{Context, Result};
use clap::Args;
use countdown_core::{Goal, Tiles, parse_numbers};

#[derive(Args)]
pub(crate) struct NumberArgs {
    /// The target, then 1 to 64 tiles, separated by spaces or commas
    #[arg(required = true, value_name = "NUMBER", allow_negative_numbers = true)]
    numbers: Vec<String>,
    /// The target, in place of the first number
    #[arg(long, allow_negative_numbers = true)]
    target: Option<Goal>,
}

impl NumberArgs {
    /// The target, which may be a range or `any`, and the tiles.
    pub(crate) fn goal_and_tiles(&self) -> Result<(Goal, Tiles)> {
        let text = self.numbers.join(" ");
        let (first, rest) = text.trim_start().split_once([' ', ',']).unwrap_or((&text, ""));
        let (goal, tiles) = match self.target {
            Some(goal) => (goal, parse_numbers(&text)?),
            None if first.contains("..") || first.eq_ignore_ascii_case("any") => {
                (first.parse()?, parse_numbers(rest)?)
            }
            None => {
                let numbers = parse_numbers(&text)?;
                let (&target, tiles) =
                    numbers.split_first().context("a target and its tiles are needed")?;
                (Goal::around(target, 0), tiles.to_vec())
            }
        };
        Ok((goal, Tiles::new(tiles)?))
    }

    pub(crate) fn target_and_tiles(&self) -> Result<(u64, Tiles)> {
        let (goal, tiles) = self.goal_and_tiles()?;
        let target = goal.single().with_context(|| {
            format!("'{goal}' is not one target; for a range, use 'countdown targets' or 'countdown rpn'")
        })?;
        Ok((target, tiles))
    }
}
