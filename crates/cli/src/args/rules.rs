//! The switches and the conditions.

use anyhow::{Context, Result};
use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use countdown_api::{GAMES, NamedGame, Ops, Options, game_named};
use countdown_core::parse_numbers;

#[derive(Args)]
#[command(next_help_heading = "Rules")]
pub(crate) struct SwitchArgs {
    /// Whose rules and deal to use; other options add to them
    #[arg(long, value_name = "NAME", default_value = GAMES[0].name, value_parser = game(), ignore_case = true)]
    pub(crate) game: &'static NamedGame,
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
        options.set_game(self.game);
        options
    }
}

fn game() -> impl TypedValueParser<Value = &'static NamedGame> {
    let names = PossibleValuesParser::new(GAMES.iter().map(|game| game.name));
    names.try_map(|name| game_named(&name))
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
    pub(crate) fn game(&self) -> &'static NamedGame {
        self.switches.game
    }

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
    pub(crate) fn game(&self) -> &'static NamedGame {
        self.arithmetic.game()
    }

    pub(crate) fn options(&self) -> Result<Options> {
        let mut options = self.arithmetic.options();
        let conditions = &mut options.conditions;
        let required = self.require.join(" ");
        let required = self.game().spelling.numbers(&required);
        conditions.require = parse_numbers(&required).context("--require")?;
        conditions.min_tiles = self.min_tiles;
        conditions.max_tiles = self.max_tiles;
        conditions.check()?;
        Ok(options)
    }
}
