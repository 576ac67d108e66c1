//! The games that people know by name. One that needs no new arithmetic is one row of [`GAMES`].

use std::ops::RangeInclusive;

use countdown_core::{Goal, InputError, Pool, Spelling};
use countdown_deal::{Drawing, Recipe};

/// A game's rules and its deal. [`Options::set_game`](crate::Options::set_game) plays it.
///
/// ```
/// use countdown_api::{Options, game_named, solve};
///
/// let mut options = Options::default();
/// options.set_game(game_named("mathador")?);
/// assert_eq!(solve(10, &[1, 2, 4, 6, 20], &options)?.points, Some(18));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct NamedGame {
    /// As `--game` takes it.
    pub name: &'static str,
    /// Every tile is used.
    pub use_all: bool,
    /// Steps may be fractions, or negative.
    pub fractions: bool,
    /// How its tiles may be written.
    pub spelling: Spelling,
    /// Signs score, as in Mathador.
    pub signs_score: bool,
    drawing: Drawing,
    /// For a drawing that has one.
    pool: Option<&'static str>,
    tiles: RangeInclusive<usize>,
    targets: RangeInclusive<u64>,
}

const TELEVISION: NamedGame = NamedGame {
    name: "countdown",
    use_all: false,
    fractions: false,
    spelling: Spelling::Plain,
    signs_score: false,
    drawing: Drawing::Pile,
    pool: None,
    tiles: 6..=6,
    targets: 100..=999,
};

/// Every named game. The first is the default.
pub static GAMES: &[NamedGame] = &[
    TELEVISION,
    NamedGame {
        name: "24",
        use_all: true,
        fractions: true,
        spelling: Spelling::Cards,
        pool: Some("1..13,1..13,1..13,1..13"),
        tiles: 4..=4,
        targets: 24..=24,
        ..TELEVISION
    },
    NamedGame {
        name: "make-10",
        use_all: true,
        fractions: true,
        spelling: Spelling::Digits,
        drawing: Drawing::Digits,
        tiles: 4..=4,
        targets: 10..=10,
        ..TELEVISION
    },
    NamedGame {
        name: "krypto",
        use_all: true,
        drawing: Drawing::PileWithTarget,
        pool: Some("1..25,1..17,1..10,7..10"),
        tiles: 5..=5,
        targets: 1..=25,
        ..TELEVISION
    },
    NamedGame {
        name: "training",
        use_all: true,
        fractions: true,
        drawing: Drawing::Repeats,
        pool: Some("1..99"),
        tiles: 3..=4,
        targets: 10..=100,
        ..TELEVISION
    },
    NamedGame {
        name: "mathador",
        signs_score: true,
        drawing: Drawing::Dice(&countdown_mathador::DICE),
        tiles: 5..=5,
        targets: 0..=99,
        ..TELEVISION
    },
];

/// No game has this name.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("'{:.40}' is not a game: there are {}", .0, names())]
pub struct UnknownGame(String);

fn names() -> String {
    Vec::from_iter(GAMES.iter().map(|game| game.name)).join(", ")
}

/// The game with this name, in any letter case.
pub fn game_named(name: &str) -> Result<&'static NamedGame, UnknownGame> {
    let named = GAMES.iter().find(|game| game.name.eq_ignore_ascii_case(name));
    named.ok_or_else(|| UnknownGame(name.into()))
}

impl NamedGame {
    /// The target of all its puzzles, if they have the same one.
    pub fn target(&self) -> Option<u64> {
        let (&low, &high) = (self.targets.start(), self.targets.end());
        (low == high).then_some(low)
    }

    /// The most tiles that it can be played with.
    pub fn most_tiles(&self) -> usize {
        if self.signs_score { countdown_mathador::MOST_TILES } else { countdown_core::Tiles::MAX }
    }

    /// Its deal, for [`generate`](crate::generate) and [`DealCensus`](crate::DealCensus).
    pub fn recipe(&self) -> Recipe {
        let mut recipe = Recipe::default();
        let (&low, &high) = (self.targets.start(), self.targets.end());
        recipe.drawing = self.drawing;
        if let Some(pool) = self.pool {
            recipe.pool = pool.parse().expect("each game's pool is tested");
        }
        recipe.set_tiles(self.tiles.clone());
        recipe.range = Goal::new(low.max(1), high).expect("each game's targets are tested");
        recipe.has_zero_target = low == 0;
        recipe
    }

    /// Its deal, with whatever of these is given in place of its own.
    pub fn recipe_with(
        &self,
        pool: Option<Pool>,
        targets: Option<RangeInclusive<u64>>,
        tiles: Option<RangeInclusive<usize>>,
    ) -> Result<Recipe, InputError> {
        let mut recipe = self.recipe();
        if let Some(pool) = pool {
            recipe.set_pool(pool);
        }
        if let Some(targets) = targets {
            recipe.set_targets(targets)?;
        }
        if let Some(counts) = tiles {
            recipe.set_tiles(counts);
        }
        Ok(recipe)
    }
}
