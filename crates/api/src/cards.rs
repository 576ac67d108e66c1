//! Inspiration, in one call. Of the options only the limits apply.

use countdown_core::{Notation, Request, Solution};
use countdown_inspiration::{Algorithm, Hand};

use crate::{Answer, Error, Hint, INSPIRATION, Judgement, Options, check, generate, hint, solve};

/// A line such as `4 / 6 * 3` that uses every card once and, worked strictly left to right, gives
/// the target.
pub fn inspiration(cards: &[u64], target: u64, options: &Options) -> Result<Option<String>, Error> {
    Ok(SolvedHand::new(cards, target, options)?.map(|hand| hand.line))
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

impl From<Answer> for SolvedHand {
    fn from(answer: Answer) -> Self {
        let steps = answer.solution.expr().steps().iter().map(ToString::to_string).collect();
        Self {
            cards: answer.numbers().into(),
            target: answer.target(),
            line: answer.expression(),
            steps,
        }
    }
}

impl SolvedHand {
    /// The first line that is found, with its steps.
    pub fn new(cards: &[u64], target: u64, options: &Options) -> Result<Option<Self>, Error> {
        let line = Algorithm::default().first(&Hand::new(cards, target)?, &options.start())?;
        let request = Request::new(target, cards)?;
        Ok(line.map(|line| {
            Answer::new(request, Solution::new(line.expr(), target), Notation::Line).into()
        }))
    }

    /// The same with a line that has the fewest fractions and negatives, of up to six cards.
    pub fn easiest(cards: &[u64], target: u64, options: &Options) -> Result<Option<Self>, Error> {
        match solve(target, cards, &playing(options)) {
            Err(Error::NoAnswer) => Ok(None),
            outcome => Ok(Some(outcome?.into())),
        }
    }

    /// Different solvable hands from one pack: four cards, and a target from 1 to 13.
    /// The same seed gives the same hands on every machine and release.
    pub fn deal(count: usize, seed: u64, options: &Options) -> Result<Vec<Self>, Error> {
        let mut hands = Vec::new();
        let keep = |answer: Answer| hands.push(answer.into());
        generate(count as u64, seed, INSPIRATION.recipe(), None, &playing(options), keep)?;
        Ok(hands)
    }

    /// Like [`hint`], for up to six cards. Each step of the working goes on from the last result,
    /// as [`SolvedHand::steps`] do.
    pub fn hint(
        cards: &[u64],
        target: u64,
        working: &str,
        options: &Options,
    ) -> Result<Hint, Error> {
        hint(target, cards, working, &Options { details: options.details, ..playing(options) })
    }

    /// Like [`check`], for a line that is worked from left to right. It may end with its value,
    /// as `4 / 6 * 3 = 2` does.
    pub fn check(cards: &[u64], target: u64, line: &str) -> Result<Judgement, Error> {
        check(target.into(), cards, line, &playing(&Options::default()))
    }
}

fn playing(limits: &Options) -> Options {
    let mut options =
        Options { timeout: limits.timeout, budget: limits.budget.clone(), ..Options::default() };
    options.set_game(&INSPIRATION);
    options
}
