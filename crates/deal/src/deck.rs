//! The pool, in the piles that a recipe draws from.

use crate::dice::Dice;
use crate::{DealError, Recipe};

/// More selections than this are never listed.
const MOST_LISTED: usize = 100_000;

#[derive(Clone)]
pub(crate) struct Deck {
    /// Each pile, and how many tiles come from it.
    piles: Vec<(Vec<u64>, usize)>,
}

impl Deck {
    pub(crate) fn new(recipe: &Recipe) -> Result<Self, DealError> {
        let (small, large) = recipe.pool.by_size();
        let piles = match recipe.large {
            None => vec![("tiles", &recipe.pool[..], recipe.tiles)],
            Some(count) => {
                vec![("large tiles", large, count), ("small tiles", small, recipe.tiles - count)]
            }
        };
        if let Some((kind, pile, count)) = piles.iter().find(|(_, pile, count)| pile.len() < *count)
        {
            return Err(DealError::Impossible(format!(
                "{count} {kind} are needed, but the pool has {}",
                pile.len()
            )));
        }
        Ok(Self {
            piles: piles.into_iter().map(|(_, pile, count)| (pile.to_vec(), count)).collect(),
        })
    }

    /// Draws without replacement, and puts the tiles back for the next draw.
    pub(crate) fn draw(&mut self, dice: &mut Dice) -> Vec<u64> {
        let mut tiles = Vec::new();
        for (pile, count) in &mut self.piles {
            tiles.extend_from_slice(dice.pick(pile, *count));
        }
        dice.shuffle(&mut tiles);
        tiles
    }

    /// Every different selection, unless there are very many. The deck must not have been drawn from.
    pub(crate) fn selections(&self) -> Option<Vec<Vec<u64>>> {
        let mut selections = vec![Vec::new()];
        for (pile, count) in &self.piles {
            for mut start in std::mem::take(&mut selections) {
                extend(&mut start, pile, *count, &mut selections)?;
            }
        }
        Some(selections)
    }
}

/// Lists each way to add `count` tiles from a sorted pile. `None` if there are too many.
fn extend(
    chosen: &mut Vec<u64>,
    mut pile: &[u64],
    count: usize,
    all: &mut Vec<Vec<u64>>,
) -> Option<()> {
    if count == 0 {
        all.push(chosen.clone());
        return if all.len() > MOST_LISTED { None } else { Some(()) };
    }
    while pile.len() >= count {
        let tile = pile[0];
        chosen.push(tile);
        extend(chosen, &pile[1..], count - 1, all)?;
        chosen.pop();
        pile = &pile[pile.partition_point(|&other| other == tile)..];
    }
    Some(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn television_has_the_published_number_of_selections() {
        let count = |large| {
            Deck::new(&Recipe { large, ..Recipe::default() }).unwrap().selections().unwrap().len()
        };
        assert_eq!((count(None), count(Some(0))), (13_243, 2850));
    }

    #[test]
    fn a_quarter_of_the_draws_hold_any_one_tile() {
        let mut deck = Deck::new(&Recipe::default()).unwrap();
        let mut dice = Dice::new(1, 0);
        let with_100 = (0..40_000).filter(|_| deck.draw(&mut dice).contains(&100)).count();
        assert!((9700..10_300).contains(&with_100), "{with_100}");
    }
}
