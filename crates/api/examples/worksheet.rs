//! Deals five puzzles of a named game, with their answers:
//! `cargo run -p countdown-api --example worksheet -- mathador`.

use countdown_api::{Options, game_named, generate};

/// The same seed gives the same puzzles on every machine.
const SEED: u64 = 2024;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let name = std::env::args().nth(1).unwrap_or("24".into());
    let game = game_named(&name)?;
    let mut options = Options::default();
    options.set_game(game);

    generate(5, SEED, game.recipe(), None, &options, |answer| {
        println!("Make {} from {:?}: {answer}", answer.target(), answer.numbers());
    })?;
    Ok(())
}
