//! The card game.

use countdown_core::{Goal, InputError, Rules, Step};
use countdown_game::Game;
use countdown_inspiration::{Algorithm, Hand, Line};

use crate::{Error, Hint, Judgement, Options, Recipe, check, generate, lines};

/// A line such as `4 / 6 * 3` that uses every card once and, worked strictly left to right, gives
/// the target. Of the options only the limits apply.
pub fn inspiration(cards: &[u64], target: u64, options: &Options) -> Result<Option<String>, Error> {
    Ok(first_line(cards, target, options)?.map(|line| line.to_string()))
}

fn first_line(cards: &[u64], target: u64, options: &Options) -> Result<Option<Line>, Error> {
    Ok(Algorithm::default().first(&Hand::new(cards, target)?, &options.start())?)
}

/// A hand of Inspiration, and a line that solves it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SolvedHand {
    /// The cards.
    pub cards: Vec<u64>,
    /// The number to reach.
    pub target: u64,
    /// As `4 / 6 * 3`.
    pub line: String,
    /// As `4 / 6 = 2/3`, then `(2/3) * 3 = 2`.
    pub steps: Vec<String>,
}

impl SolvedHand {
    /// The line of [`inspiration`], with its steps.
    pub fn new(cards: &[u64], target: u64, options: &Options) -> Result<Option<Self>, Error> {
        let line = first_line(cards, target, options)?;
        line.map(|line| Self::of(cards, target, &line)).transpose()
    }

    /// The same with a line that has the fewest fractions and negatives, of up to six cards.
    pub fn easiest(cards: &[u64], target: u64, options: &Options) -> Result<Option<Self>, Error> {
        Hand::new(cards, target)?;
        let finish = lines::easiest(&Game::inspiration(cards, target)?, &options.start())?;
        finish.map(|finish| Self::of(cards, target, &finish.line)).transpose()
    }

    /// Different solvable hands from one pack: four cards, and a target from 1 to 13.
    /// The same seed gives the same hands on every machine and release.
    pub fn deal(count: usize, seed: u64, options: &Options) -> Result<Vec<Self>, Error> {
        let mut recipe = Recipe::default();
        recipe.pool = "1..13,1..13,1..13,1..13".parse()?;
        recipe.tiles = 4;
        recipe.range = Goal::new(1, 13)?;
        recipe.rules = card_rules().rules;
        let limits = Options { budget: Some(options.start().into_owned()), ..Options::default() };
        // Nearly every hand that brackets can solve has a line too, and draws come in a fixed order.
        let draws = (count as u64).saturating_mul(2).saturating_add(20);
        let mut drawn = Vec::new();
        generate(draws, seed, recipe, None, &limits, |answer| drawn.push(answer.puzzle))?;
        let hands = drawn.iter().map(|hand| Self::easiest(hand.tiles(), hand.target(), &limits));
        hands.filter_map(Result::transpose).take(count).collect()
    }

    /// Like [`hint`](crate::hint), for up to six cards. Each step of the working goes on
    /// from the last result, as [`SolvedHand::steps`] do.
    pub fn hint(
        cards: &[u64],
        target: u64,
        working: &str,
        options: &Options,
    ) -> Result<Hint, Error> {
        Hand::new(cards, target)?;
        Hint::after(Game::inspiration(cards, target)?, working, options)
    }

    /// Like [`check`], for a line that is worked from left to right. It may end with its value,
    /// as `4 / 6 * 3 = 2` does.
    pub fn check(cards: &[u64], target: u64, line: &str) -> Result<Judgement, Error> {
        let (arithmetic, claim) = line.split_at(line.find('=').unwrap_or(line.len()));
        if line.contains(['(', '[', '{', '\n']) || claim.matches('=').count() > 1 {
            let problem = "write one line with no brackets, such as 4 / 6 * 3";
            return Err(InputError::Conditions(problem.into()).into());
        }
        check(target.into(), cards, &(bracketed(arithmetic) + claim), &card_rules())
    }

    fn of(cards: &[u64], target: u64, line: &Line) -> Result<Self, Error> {
        let steps = lines::steps(&Game::inspiration(cards, target)?, line);
        let steps = steps.iter().map(Step::to_string).collect();
        Ok(Self { cards: cards.into(), target, line: line.to_string(), steps })
    }
}

/// The rules of the card game, but for its order of working.
fn card_rules() -> Options {
    let rules = Rules::default().with_use_all(true).with_fractions(true);
    Options { rules, ..Options::default() }
}

/// `4 / 6 * 3` as `(((4) / 6) * 3)`.
fn bracketed(line: &str) -> String {
    let mut closed = String::new();
    let mut cards = 0;
    let mut characters = line.chars().peekable();
    while let Some(character) = characters.next() {
        closed.push(character);
        if character.is_ascii_digit() && !characters.peek().is_some_and(char::is_ascii_digit) {
            closed.push(')');
            cards += 1;
        }
    }
    "(".repeat(cards) + &closed
}
