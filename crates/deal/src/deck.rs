//! The pool, in the piles that a recipe draws from.

use std::ops::Range;

use countdown_core::search::Lease;
use countdown_core::{Budget, Halt, Pool};
use smallvec::SmallVec;

use crate::dice::Dice;
use crate::{DealError, Drawing, Recipe, Shortage};

/// More selections than this are never listed.
const MOST_LISTED: usize = 100_000;

const DIGITS: usize = 10;

/// The tiles of one draw.
pub(crate) type Selection = SmallVec<[u64; 6]>;

/// Places in the pool, and how many tiles come from them.
type Pile = (Range<usize>, usize);

type Take<'a> = &'a mut dyn FnMut(&[u64]) -> Option<()>;

pub(crate) struct Deck<'a> {
    pool: &'a Pool,
    drawing: Drawing,
    /// The piles for each count of tiles.
    hands: Vec<Vec<Pile>>,
    /// Draws shuffle the deck. For each place, this is the place in the pool of the tile now there.
    order: Vec<u32>,
    _lease: Lease,
}

impl<'a> Deck<'a> {
    pub(crate) fn new(recipe: &'a Recipe, budget: &Budget) -> Result<Self, DealError> {
        let pool = &recipe.pool;
        let hands = recipe.counts().map(|tiles| piles(recipe, tiles)).collect::<Result<_, _>>()?;
        let lease = budget.lease();
        lease.grow(pool.count() * size_of::<u32>())?;
        let order = (0..pool.count() as u32).collect();
        Ok(Self { pool, drawing: recipe.drawing, hands, order, _lease: lease })
    }

    /// The tile at a place of the pool, or on a face of a die.
    fn tile(&self, place: usize) -> u64 {
        match self.drawing {
            Drawing::Digits => place as u64,
            Drawing::Dice(_) => place as u64 + 1,
            _ => self.pool.tile(place),
        }
    }

    /// Puts the tiles back in the order of the pool.
    pub(crate) fn sort(&mut self) {
        self.order.iter_mut().zip(0..).for_each(|(own, place)| *own = place);
    }

    /// Draws a selection, and puts its tiles back for the next.
    pub(crate) fn draw(&mut self, dice: &mut Dice) -> Selection {
        // One count takes no roll.
        let choices = self.hands.len() as u64;
        let piles = &self.hands[if choices > 1 { dice.below(choices) as usize } else { 0 }];
        let mut tiles = Selection::new();
        for (pile, count) in piles {
            if self.drawing.replaces() {
                let places = (0..*count).map(|_| dice.below(pile.len() as u64) as usize);
                tiles.extend(places.map(|place| self.tile(pile.start + place)));
            } else {
                let places = dice.pick(&mut self.order[pile.clone()], *count);
                tiles.extend(places.iter().map(|&place| self.pool.tile(place as usize)));
            }
        }
        dice.shuffle(&mut tiles);
        tiles
    }

    /// Draws one of the tiles that a selection has left.
    pub(crate) fn draw_another(&self, selection: &[u64], dice: &mut Dice) -> u64 {
        let mut taken = selection.to_vec();
        taken.sort_unstable();
        let mut place = dice.below((self.pool.count() - taken.len()) as u64) as usize;
        for tile in taken {
            place += usize::from(self.pool.tile(place) >= tile);
        }
        self.pool.tile(place)
    }

    /// How many different selections there are, unless there are very many.
    pub(crate) fn count_selections(&self) -> Option<usize> {
        let mut count = 0;
        self.visit_all(&mut |_| {
            count += 1;
            (count <= MOST_LISTED).then_some(())
        })?;
        Some(count)
    }

    /// Every different selection, at the cost of `lease`, unless there are very many. Dice
    /// give one once for each way to throw it.
    pub(crate) fn selections(&self, lease: &Lease) -> Result<Option<Vec<Selection>>, Halt> {
        let Some(count) = self.count_selections() else { return Ok(None) };
        let most = self.hands.last().map_or(0, |piles| drawn(piles));
        lease.grow(count * (size_of::<Selection>() + 16 + most * size_of::<u64>()))?;
        let mut all = Vec::with_capacity(count);
        self.visit_all(&mut |tiles| {
            all.push(Selection::from_slice(tiles));
            Some(())
        });
        Ok(Some(all))
    }

    fn visit_all(&self, take: Take<'_>) -> Option<()> {
        self.hands.iter().try_for_each(|piles| self.visit(&mut Vec::new(), piles, take))
    }

    /// Passes `take` each way to add to `chosen` from the piles, until it gives `None`.
    fn visit(&self, chosen: &mut Vec<u64>, piles: &[Pile], take: Take<'_>) -> Option<()> {
        match piles {
            [] => take(chosen),
            [first, later @ ..] => self.extend(chosen, first.clone(), later, take),
        }
    }

    fn extend(
        &self,
        chosen: &mut Vec<u64>,
        (pile, count): Pile,
        later: &[Pile],
        take: Take<'_>,
    ) -> Option<()> {
        if count == 0 {
            return self.visit(chosen, later, take);
        }
        let mut previous = None;
        let stride = usize::from(!self.drawing.replaces());
        for place in pile.start..pile.end.saturating_sub(stride * (count - 1)) {
            let tile = self.tile(place);
            if previous.replace(tile) != Some(tile) {
                chosen.push(tile);
                self.extend(chosen, (place + stride..pile.end, count - 1), later, take)?;
                chosen.pop();
            }
        }
        Some(())
    }
}

/// Where so many `tiles` come from.
fn piles(recipe: &Recipe, tiles: usize) -> Result<Vec<Pile>, Shortage> {
    match recipe.drawing {
        Drawing::Digits => return Ok(vec![(0..DIGITS, tiles)]),
        Drawing::Dice(sides) if sides.len() == tiles => {
            return Ok(sides.iter().map(|&sides| (0..sides as usize, 1)).collect());
        }
        Drawing::Dice(sides) => return Err(Shortage::Dice(sides.len(), tiles)),
        Drawing::PileWithTarget if recipe.pool.count() == tiles => {
            return Err(Shortage::Target);
        }
        _ => {}
    }
    let all = recipe.pool.count();
    let small = recipe.pool.count_small();
    let pile = |tiles: Range<usize>, count: usize, shortage: fn(usize, usize) -> Shortage| {
        let needed = if recipe.drawing.replaces() { count.min(1) } else { count };
        if tiles.len() < needed { Err(shortage(count, tiles.len())) } else { Ok((tiles, count)) }
    };
    Ok(match recipe.large {
        None => vec![pile(0..all, tiles, Shortage::Tiles)?],
        Some(count) => vec![
            pile(small..all, count, Shortage::Large)?,
            pile(0..small, tiles - count, Shortage::Small)?,
        ],
    })
}

fn drawn(piles: &[Pile]) -> usize {
    piles.iter().map(|(_, count)| count).sum()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn television_has_the_published_number_of_selections() {
        let count = |large| {
            let recipe = Recipe { large, ..Recipe::default() };
            let budget = Budget::default();
            Deck::new(&recipe, &budget).unwrap().selections(&budget.lease()).unwrap().unwrap().len()
        };
        assert_eq!((count(None), count(Some(0))), (13_243, 2850));
    }

    #[test]
    fn a_target_from_the_pool_is_any_tile_that_is_left() {
        let recipe = Recipe { pool: "1,1,1,2,3,3".parse().unwrap(), tiles: 3, ..Recipe::default() };
        let deck = Deck::new(&recipe, &Budget::default()).unwrap();
        let mut dice = Dice::new(1, 0);
        let mut counts = [0; 4];
        for _ in 0..3000 {
            counts[deck.draw_another(&[1, 2, 1], &mut dice) as usize] += 1;
        }
        assert!(counts[2] == 0 && (900..1100).contains(&counts[1]), "{counts:?}");
    }

    #[test]
    fn a_quarter_of_the_draws_hold_any_one_tile() {
        let recipe = Recipe::default();
        let mut deck = Deck::new(&recipe, &Budget::default()).unwrap();
        let mut dice = Dice::new(1, 0);
        let with_100 = (0..40_000).filter(|_| deck.draw(&mut dice).contains(&100)).count();
        assert!((9700..10_300).contains(&with_100), "{with_100}");
    }
}
