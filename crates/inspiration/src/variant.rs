//! Inspiration as a game that people play: its easiest line, from the start or from the middle.

use std::sync::Mutex;

use countdown_core::search::lock;
use countdown_core::{Budget, Halt, Profile, Request, Scored, Solution, Step, Variant};

use crate::{Algorithm, Hand, Line};

/// With more cards there are too many lines to compare.
const MOST_CARDS_COMPARED: usize = 6;

/// The game. Its only answers are exact.
pub struct Inspiration;

impl Variant for Inspiration {
    fn profile(&self) -> Profile {
        Profile {
            most_tiles_advised: MOST_CARDS_COMPARED,
            is_in_line: true,
            ..Profile::titled("Inspiration")
        }
    }

    fn solve(&self, request: &Request, budget: &Budget) -> Result<Option<Scored>, Halt> {
        let Some(hand) = hand(request) else { return Ok(None) };
        let line = if hand.cards().len() <= MOST_CARDS_COMPARED {
            easiest(&hand, &[], budget)?
        } else {
            Algorithm::default().first(&hand, budget)?
        };
        Ok(line.map(|line| Scored {
            solution: Solution::new(line.expr(), hand.target()),
            points: None,
        }))
    }

    fn finish(
        &self,
        request: &Request,
        made: &[Step],
        budget: &Budget,
    ) -> Result<Option<Vec<Step>>, Halt> {
        let Some(hand) = hand(request) else { return Ok(None) };
        Ok(easiest(&hand, made, budget)?.map(|line| line.expr().steps().split_off(made.len())))
    }
}

fn hand(request: &Request) -> Option<Hand> {
    Hand::new(request.tiles(), request.unsigned_target().ok()?).ok()
}

/// Of the winning lines that begin with the steps that were `made`, one with the fewest fractions
/// and negatives.
fn easiest(hand: &Hand, made: &[Step], budget: &Budget) -> Result<Option<Line>, Halt> {
    let best = Mutex::new(None);
    Algorithm::default().list(hand, budget, |line| {
        let steps = line.expr().steps();
        if steps.starts_with(made) {
            let ranked = (steps.iter().map(awkwardness).sum::<u32>(), line);
            let mut best = lock(&best);
            if best.as_ref().is_none_or(|best| ranked < *best) {
                *best = Some(ranked);
            }
        }
        Ok(())
    })?;
    Ok(lock(&best).take().map(|(_, line)| line))
}

fn awkwardness(step: &Step) -> u32 {
    8 * u32::from(!step.result.is_whole())
        + 4 * u32::from(step.result.is_negative())
        + u32::from(!step.op.is_additive())
}
