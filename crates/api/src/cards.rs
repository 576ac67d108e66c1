//! The card game.

use std::sync::Mutex;

use countdown_core::search::lock;
use countdown_core::written::Exact;
use countdown_core::{Goal, InputError, Op, Rules, Step};
use countdown_grade::follow;
use countdown_inspiration::{Algorithm, Hand, Line};

use crate::{Error, Hint, Judgement, Options, Recipe, check, generate};

/// With more cards there are too many lines to compare.
const MOST_CARDS_COMPARED: usize = 6;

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
        Ok(line.map(|line| Self::of(cards, target, &line)))
    }

    /// The same with a line that has the fewest fractions and negatives, of up to six cards.
    pub fn easiest(cards: &[u64], target: u64, options: &Options) -> Result<Option<Self>, Error> {
        let best = best_line(cards, target, &[], options)?;
        Ok(best.map(|best| Self::of(cards, target, &best.line)))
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

    /// Like [`hint`](crate::hint), for up to six cards. The working has a step on each line, spelled
    /// as [`SolvedHand::steps`] are. A step that begins no winning line loses the target.
    pub fn hint(
        cards: &[u64],
        target: u64,
        working: &str,
        options: &Options,
    ) -> Result<Hint, Error> {
        let made = Vec::from_iter(working.trim().lines().map(str::trim));
        let mut hint = Hint::empty(target);
        match best_line(cards, target, &made, options)? {
            None => hint.lost_at = Some(0),
            Some(best) if best.strayed > 0 => hint.lost_at = Some(made.len() - best.strayed + 1),
            Some(best) => {
                hint.steps = Self::of(cards, target, &best.line).steps.split_off(made.len());
            }
        }
        let tables = follow(&card_rules().question(target.into(), cards)?, working).tables;
        hint.table = tables.last().into_iter().flatten().map(Exact::to_string).collect();
        Ok(hint)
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

    fn of(cards: &[u64], target: u64, line: &Line) -> Self {
        let steps = steps(line).iter().map(Step::to_string).collect();
        Self { cards: cards.into(), target, line: line.to_string(), steps }
    }
}

/// The rules of the card game, but for its order of working.
fn card_rules() -> Options {
    let rules = Rules::default().with_use_all(true).with_fractions(true);
    Options { rules, ..Options::default() }
}

/// A line that solves a hand. The least is the best.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Ranked {
    /// The steps of the working from the first that is not this line's.
    strayed: usize,
    awkwardness: u32,
    line: Line,
}

/// The easiest of the lines that follow the working furthest.
fn best_line(
    cards: &[u64],
    target: u64,
    working: &[&str],
    options: &Options,
) -> Result<Option<Ranked>, Error> {
    if cards.len() > MOST_CARDS_COMPARED {
        let problem = format!("a hand to play has at most {MOST_CARDS_COMPARED} cards");
        return Err(InputError::Conditions(problem).into());
    }
    let best = Mutex::new(None);
    Algorithm::default().list(&Hand::new(cards, target)?, &options.start(), |line| {
        let steps = steps(&line);
        let pairs = steps.iter().zip(working);
        let followed = pairs.take_while(|(step, made)| step.to_string() == **made).count();
        let awkwardness = steps.iter().map(awkwardness).sum();
        let ranked = Ranked { strayed: working.len() - followed, awkwardness, line };
        let mut best = lock(&best);
        if best.as_ref().is_none_or(|best| ranked < *best) {
            *best = Some(ranked);
        }
        Ok(())
    })?;
    Ok(lock(&best).take())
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

fn awkwardness(step: &Step) -> u32 {
    8 * u32::from(!step.result.is_whole())
        + 4 * u32::from(step.result.is_negative())
        + u32::from(!step.op.is_additive())
}

fn steps(line: &Line) -> Vec<Step> {
    let mut total = Exact::from(i128::from(line.first()));
    let play = |&(op, card): &(Op, u64)| {
        let step = Step::new(total.clone(), op, i128::from(card).into())?;
        total = step.result.clone();
        Some(step)
    };
    line.plays().iter().map_while(play).collect()
}
