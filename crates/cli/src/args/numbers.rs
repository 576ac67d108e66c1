//! A target and its tiles, as typed.

use anyhow::{Context, Result};
use clap::Args;
use countdown_api::{GAMES, NamedGame, Request};
use countdown_core::{
    Goal, InputError, Role, Tiles, as_tiles, parse_integer, parse_integers, parse_unsigned,
};

#[derive(Args)]
pub(crate) struct NumberArgs {
    /// The target, unless the game has its own, then 1 to 64 tiles, separated by spaces or commas
    #[arg(required = true, value_name = "NUMBER", allow_negative_numbers = true)]
    numbers: Vec<String>,
    /// The target, in place of the first number
    #[arg(long, allow_negative_numbers = true, value_parser = wanted)]
    target: Option<Wanted>,
}

#[derive(Clone, Copy)]
enum Wanted {
    One(u64),
    Goal(Goal),
}

fn wanted(text: &str) -> Result<Wanted, InputError> {
    if parse_integer(text) == Ok(0) { Ok(Wanted::One(0)) } else { text.parse().map(Wanted::Goal) }
}

impl NumberArgs {
    /// The target, which may be a range or `any`, and the tiles. None of them is 0.
    pub(crate) fn goal_and_tiles(&self) -> Result<(Goal, Tiles)> {
        let (wanted, tiles) = self.read(&GAMES[0])?;
        let goal = match wanted {
            Wanted::One(0) => {
                return Err(InputError::NotPositive("0".into()).of(Role::Target).into());
            }
            Wanted::One(target) => Goal::around(target, 0),
            Wanted::Goal(goal) => goal,
        };
        Ok((goal, Tiles::new(tiles).map_err(|error| error.of(Role::Tile))?))
    }

    /// One target, and tiles. They may be 0.
    pub(crate) fn target_and_tiles(&self, game: &NamedGame) -> Result<(u64, Vec<u64>)> {
        let (goal, tiles) = match self.read(game)? {
            (Wanted::One(target), tiles) => return Ok((target, tiles)),
            (Wanted::Goal(goal), tiles) => (goal, tiles),
        };
        let target = goal.single().with_context(|| {
            format!("'{goal}' is not one target; for a range, use 'countdown targets' or 'countdown rpn'")
        })?;
        Ok((target, tiles))
    }

    fn read(&self, game: &NamedGame) -> Result<(Wanted, Vec<u64>)> {
        let text = plain(&self.numbers, game);
        let (first, rest) = text.trim_start().split_once([' ', ',']).unwrap_or((&text, ""));
        if let Some(wanted) = self.target.or(game.target().map(Wanted::One)) {
            return Ok((wanted, tiles(&text)?));
        }
        if first.contains("..") || first.eq_ignore_ascii_case("any") {
            return Ok((Wanted::Goal(first.parse()?), tiles(rest)?));
        }
        let (target, tiles) = target_then_tiles(&text)?;
        let target = Request::new(target, &tiles[..])?.unsigned_target()?;
        Ok((Wanted::One(target), tiles))
    }
}

/// The arguments as one list of plain numbers, however the game spells its tiles.
pub(crate) fn plain(numbers: &[String], game: &NamedGame) -> String {
    game.spelling.tiles(&numbers.join(" ")).into_owned()
}

/// A target of any sign, and tiles that may be 0.
pub(crate) fn target_then_tiles(text: &str) -> Result<(i128, Vec<u64>)> {
    let numbers = parse_integers(text).map_err(|error| error.after_target(text))?;
    let (&target, tiles) = numbers.split_first().context("a target and its tiles are needed")?;
    Ok((target, as_tiles(tiles)?))
}

/// Tiles that may be 0.
pub(crate) fn tiles(text: &str) -> Result<Vec<u64>, InputError> {
    parse_unsigned(text).map_err(|error| error.of(Role::Tile))
}
