//! The last resort: so many draws in a row that one good deal in a thousand is not missed.

use crate::DealError;
use crate::dealer::{BLOCK, Dealer, Outcome};
use crate::deck::Deck;
use crate::dice::Dice;

/// One deal in a thousand fails so often in a row less than once in a million times.
pub(crate) const MOST_FAILURES: u64 = 14_000;

/// Each time that the puzzles dealt double, so does the risk. So many more failures make up for it.
const FAILURES_PER_DOUBLING: u64 = 1000;

/// The first block is small, since a good deal may come soon and a draw may be slow.
const FIRST_BLOCK: u64 = 16;

/// Deals at random until there are enough.
pub(crate) fn deal_the_rest(
    dealer: &mut Dealer<'_>,
    deck: &mut Deck<'_>,
    seed: u64,
) -> Result<(), DealError> {
    deck.sort();
    let mut dice = Dice::new(seed, 2);
    let mut failures = 0;
    while dealer.wanted() > 0 {
        let size = failures.clamp(FIRST_BLOCK, BLOCK as u64);
        for outcome in dealer.judge(&dealer.draw(deck, &mut dice, size))? {
            let is_dealt = dealer.wanted() == 0 || dealer.take(outcome?)?;
            failures = if is_dealt { 0 } else { failures + 1 };
            if failures >= patience(dealer) {
                return Err(DealError::TooRare(dealer.dealt()));
            }
        }
    }
    Ok(())
}

/// Whether a draw at random gives a puzzle that could be dealt, within the same patience.
pub(crate) fn is_worth_going_on(dealer: &Dealer<'_>, seed: u64) -> Result<bool, DealError> {
    let mut deck = Deck::new(dealer.recipe, dealer.budget)?;
    let mut dice = Dice::new(seed, 3);
    let mut failures = 0;
    while failures < patience(dealer) {
        let size = failures.clamp(FIRST_BLOCK, BLOCK as u64);
        for outcome in dealer.judge(&dealer.draw(&mut deck, &mut dice, size))? {
            if let Outcome::Good(good) = outcome?
                && let (puzzle, _) = *good
                && !dealer.is_taken(puzzle.target(), puzzle.tiles())
            {
                return Ok(true);
            }
        }
        failures += size;
    }
    Ok(false)
}

fn patience(dealer: &Dealer<'_>) -> u64 {
    MOST_FAILURES + FAILURES_PER_DOUBLING * u64::from((dealer.dealt() + 1).ilog2())
}
