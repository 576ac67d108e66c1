//! The switches and the conditions.

use anyhow::{Context, Result};
use clap::Args;
use countdown_api::{Ops, Options};
use countdown_core::parse_numbers;

#[derive(Args)]
#[command(next_help_heading = "Rules")]
pub(crate) struct SwitchArgs {
    /// Use every tile exactly once
    #[arg(long)]
    use_all: bool,
    /// Allow fractions and negative steps
    #[arg(long)]
    fractions: bool,
}

impl SwitchArgs {
    pub(crate) fn options(&self) -> Options {
        let mut options = Options::default();
        options.rules.use_all = self.use_all;
        options.rules.fractions = self.fractions;
        options
    }
}

/// The rules that hold whatever the tiles.
#[derive(Args)]
#[command(next_help_heading = "Rules")]
pub(crate) struct ArithmeticArgs {
    #[command(flatten)]
    switches: SwitchArgs,
    /// Use only these operations, as '+-' or '+-*'
    #[arg(long, value_name = "SIGNS", allow_hyphen_values = true)]
    ops: Option<Ops>,
}

impl ArithmeticArgs {
    pub(crate) fn options(&self) -> Options {
        let mut options = self.switches.options();
        options.conditions.ops = self.ops.unwrap_or_default();
        options
    }
}

#[derive(Args)]
#[command(next_help_heading = "Rules")]
pub(crate) struct RuleArgs {
    #[command(flatten)]
    arithmetic: ArithmeticArgs,
    /// Use these tiles, as 25,9; one that is listed twice is used twice
    #[arg(long, value_name = "LIST")]
    require: Vec<String>,
    /// Use at least this many tiles
    #[arg(long, value_name = "K", allow_negative_numbers = true)]
    min_tiles: Option<usize>,
    /// Use at most this many tiles
    #[arg(long, value_name = "K", allow_negative_numbers = true)]
    max_tiles: Option<usize>,
}

impl RuleArgs {
    pub(crate) fn options(&self) -> Result<Options> {
        let mut options = self.arithmetic.options();
        let conditions = &mut options.conditions;
        conditions.require = parse_numbers(&self.require.join(" ")).context("--require")?;
        conditions.min_tiles = self.min_tiles;
        conditions.max_tiles = self.max_tiles;
        conditions.check()?;
        Ok(options)
    }
}
