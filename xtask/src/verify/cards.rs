//! The Inspiration algorithms against one another.

use anyhow::{Result, ensure};
use countdown_core::Budget;
use countdown_inspiration::{Algorithm, Hand};

use super::options::Options;
use crate::samples::{dice, hands, spaced};

pub(super) fn check(options: &Options) -> Result<usize> {
    let small = (1..=4)
        .flat_map(hands)
        .flat_map(|cards| (1..=9).map(move |target| (cards.clone(), target)));
    let mut roll = dice(options.seed);
    let larger = (0..options.cases(24)).map(|index| {
        let count = [5, 5, 5, 5, 5, 6, 6, 6, 6, 6, 6, 7][index % 12];
        // Multiples of 2^16 make the wrapping filters pass much that is wrong.
        let (limit, scale) = [(9, 1), (9, 1), (100, 1), (4, 1 << 16)][roll(4) as usize - 1];
        ((0..count).map(|_| roll(limit) * scale).collect(), roll(limit) * scale)
    });
    let budget = Budget::default().with_threads(3);
    small.chain(larger).try_fold(0, |count, (cards, target)| {
        agree(&Hand::new(cards, target)?, &budget).map(|()| count + 1)
    })
}

fn agree(hand: &Hand, budget: &Budget) -> Result<()> {
    let wanted = Algorithm::Naive.count(hand, budget);
    for algorithm in Algorithm::ALL {
        let command = || {
            format!(
                "countdown inspiration --algorithm {} {} {}",
                algorithm.name(),
                spaced(&hand.cards()[..]),
                hand.target()
            )
        };
        let count = algorithm.count(hand, budget);
        ensure!(
            count == wanted,
            "the count is {count}, but naive gives {wanted}\n    {} --count",
            command()
        );
        let is_solved = algorithm.first(hand, budget)?.is_some();
        ensure!(
            is_solved != wanted.is_zero(),
            "the answer contradicts a count of {wanted}\n    {}",
            command()
        );
    }
    Ok(())
}
