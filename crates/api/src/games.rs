//! The games that people know by name. One that needs no new arithmetic is one row of [`GAMES`],
//! and any other is that and a [`Variant`].

use std::fmt;
use std::ops::RangeInclusive;

use countdown_core::{Goal, InputError, Pool, Profile, Variant};
use countdown_deal::{Drawing, Recipe};
use countdown_game::Spelling;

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
    /// What it plays differently, if anything.
    pub variant: Option<&'static dyn Variant>,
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
    variant: None,
    drawing: Drawing::Pile,
    pool: None,
    tiles: 6..=6,
    targets: 100..=999,
};

const DECK: &str = "1..13,1..13,1..13,1..13";

/// Every named game. The first is the default.
pub static GAMES: &[NamedGame] = &[
    TELEVISION,
    NamedGame {
        name: "24",
        use_all: true,
        fractions: true,
        spelling: Spelling::Cards,
        pool: Some(DECK),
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
        variant: Some(&countdown_mathador::Mathador),
        drawing: Drawing::Dice(&[4, 6, 8, 12, 20]),
        tiles: 5..=5,
        targets: 0..=99,
        ..TELEVISION
    },
];

/// Inspiration, as the page plays it. It is not among the [`GAMES`], since it has a command of its own.
pub static INSPIRATION: NamedGame = NamedGame {
    name: "inspiration",
    use_all: true,
    fractions: true,
    spelling: Spelling::Cards,
    variant: Some(&countdown_inspiration::Inspiration),
    pool: Some(DECK),
    tiles: 4..=4,
    targets: 1..=13,
    ..TELEVISION
};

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

impl fmt::Debug for NamedGame {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("NamedGame").field(&self.name).finish()
    }
}

impl NamedGame {
    /// The target of all its puzzles, if they have the same one.
    pub fn target(&self) -> Option<u64> {
        let (&low, &high) = (self.targets.start(), self.targets.end());
        (low == high).then_some(low)
    }

    /// Whether its deal has a target of 0.
    pub fn deals_zero(&self) -> bool {
        self.targets.contains(&0)
    }

    /// What sets it apart.
    pub fn profile(&self) -> Profile {
        self.variant.map_or(Profile::titled(self.name), Variant::profile)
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
