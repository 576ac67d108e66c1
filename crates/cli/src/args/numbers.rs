//! A target and its tiles, as typed.

use anyhow::{Context, Result};
use clap::Args;
use countdown_core::{Goal, InputError, Tiles, parse_unsigned};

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
    /// The target, which may be a range or `any`, and the tiles, of which none is 0.
    pub(crate) fn goal_and_tiles(&self) -> Result<(Goal, Tiles)> {
        let (goal, tiles) = self.read()?;
        Ok((goal, Tiles::new(tiles)?))
    }

    /// One target, and tiles that may be 0.
    pub(crate) fn target_and_tiles(&self) -> Result<(u64, Vec<u64>)> {
        let (goal, tiles) = self.read()?;
        let target = goal.single().with_context(|| {
            format!("'{goal}' is not one target; for a range, use 'countdown targets' or 'countdown rpn'")
        })?;
        Ok((target, tiles))
    }

    fn read(&self) -> Result<(Goal, Vec<u64>)> {
        let text = self.numbers.join(" ");
        let (first, rest) = text.trim_start().split_once([' ', ',']).unwrap_or((&text, ""));
        if let Some(goal) = self.target {
            return Ok((goal, parse_unsigned(&text)?));
        }
        if first.contains("..") || first.eq_ignore_ascii_case("any") {
            return Ok((first.parse()?, parse_unsigned(rest)?));
        }
        let numbers = parse_unsigned(&text)?;
        let (&target, tiles) =
            numbers.split_first().context("a target and its tiles are needed")?;
        if target == 0 {
            return Err(InputError::NotANumber(target.to_string()).into());
        }
        Ok((Goal::around(target, 0), tiles.to_vec()))
    }
}
