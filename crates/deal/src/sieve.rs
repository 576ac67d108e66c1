//! Dealing what the caller judges: draws at random while they succeed, and then all that are left.

use std::ops::RangeInclusive;

use countdown_core::{Budget, Halt, Pool};

use crate::dealer::{BLOCK, Draw, Excluded};
use crate::deck::Deck;
use crate::dice::Dice;
use crate::last_resort::MOST_FAILURES;
use crate::{DealError, PuzzleSet, Recipe};

/// Where there are more draws than this, they are not gone through.
const MOST_GONE_THROUGH: u64 = 10_000_000;

impl Recipe {
    /// Passes `emit` what `judge` makes of `count` different draws, of which none is `excluded`.
    ///
    /// `judge` is given a target and tiles, any of which may be 0, and gives `None` for a draw that
    /// will not do. It answers for all that the recipe asks of an answer. Each thread has a state
    /// `S` of its own. The same seed gives the same draws on every machine and for any thread count.
    pub fn sift<S: Default, T: Send>(
        &self,
        excluded: &PuzzleSet,
        count: u64,
        seed: u64,
        budget: &Budget,
        judge: impl Fn(&mut S, u64, &[u64]) -> Result<Option<T>, Halt> + Sync,
        mut emit: impl FnMut(T),
    ) -> Result<(), DealError> {
        let mut deck = self.deck(count, budget)?;
        let judge_all = |draws: &[Draw]| {
            budget
                .map_with(draws, S::default, |state, (target, tiles)| judge(state, *target, tiles))
        };
        let mut sieve = Sieve {
            recipe: self,
            budget,
            excluded: Excluded::new(self, excluded, budget)?,
            tried: PuzzleSet::new(budget),
            judge: &judge_all,
            emit: &mut emit,
            count,
            dealt: 0,
            failures: 0,
        };
        let mut dice = Dice::new(seed, 0);
        sieve.draw_at_random(&mut deck, &mut dice)?;
        if sieve.wanted() > 0 { sieve.go_through(&deck, &mut dice) } else { Ok(()) }
    }

    fn targets(&self) -> RangeInclusive<u64> {
        let has_zero = self.has_zero_target && self.range.low() == 1;
        self.range.low() - u64::from(has_zero)..=self.range.high()
    }
}

type Judge<'a, T> = &'a dyn Fn(&[Draw]) -> Vec<Result<Option<T>, Halt>>;

struct Sieve<'a, T> {
    recipe: &'a Recipe,
    budget: &'a Budget,
    excluded: Excluded<'a>,
    /// Dealt or not, these are not judged again.
    tried: PuzzleSet,
    judge: Judge<'a, T>,
    emit: &'a mut dyn FnMut(T),
    count: u64,
    dealt: u64,
    /// The draws since the last that was dealt.
    failures: u64,
}

impl<T> Sieve<'_, T> {
    fn wanted(&self) -> u64 {
        self.count - self.dealt
    }

    fn draw_at_random(&mut self, deck: &mut Deck<'_>, dice: &mut Dice) -> Result<(), Halt> {
        let (low, high) = self.recipe.targets().into_inner();
        let choices = (high - low).saturating_add(1);
        while self.wanted() > 0 && self.failures < MOST_FAILURES {
            let size = self.wanted().max(self.failures).min(BLOCK as u64);
            let size = size.min(MOST_FAILURES - self.failures);
            self.offer((0..size).map(|_| (low + dice.below(choices), deck.draw(dice))))?;
        }
        Ok(())
    }

    fn go_through(&mut self, deck: &Deck<'_>, dice: &mut Dice) -> Result<(), DealError> {
        let lease = self.budget.lease();
        let most_selections = MOST_GONE_THROUGH / self.recipe.range.count();
        let listed = deck.selections(&lease)?.filter(|all| all.len() as u64 <= most_selections);
        let mut selections = listed.ok_or(DealError::TooRare(self.dealt))?;
        dice.shuffle(&mut selections);
        for mut tiles in selections {
            dice.shuffle(&mut tiles);
            self.offer(self.recipe.targets().map(|target| (target, tiles.clone())))?;
            if self.wanted() == 0 {
                return Ok(());
            }
        }
        Err(DealError::Exhausted(self.dealt))
    }

    /// Deals the good draws in order, until there are enough.
    fn offer(&mut self, draws: impl Iterator<Item = Draw>) -> Result<(), Halt> {
        self.budget.check()?;
        let mut fresh = Vec::new();
        let mut are_fresh = Vec::new();
        for (target, tiles) in draws {
            let is_fresh = self.is_fresh(target, &tiles)?;
            are_fresh.push(is_fresh);
            fresh.extend(is_fresh.then_some((target, tiles)));
        }
        let mut verdicts = (self.judge)(&fresh).into_iter();
        for is_fresh in are_fresh {
            let verdict = if is_fresh { verdicts.next().transpose()?.flatten() } else { None };
            self.failures += 1;
            if let Some(good) = verdict.filter(|_| self.wanted() > 0) {
                (self.emit)(good);
                self.dealt += 1;
                self.failures = 0;
            }
        }
        Ok(())
    }

    /// Whether a draw is to be judged. From now on it is not.
    fn is_fresh(&mut self, target: u64, tiles: &[u64]) -> Result<bool, Halt> {
        let large = tiles.iter().filter(|&&tile| tile > Pool::LARGEST_SMALL).count();
        let is_as_asked = self.recipe.large.is_none_or(|wanted| wanted == large);
        if !is_as_asked || self.excluded.has(target, tiles) {
            return Ok(false);
        }
        let before = self.tried.len();
        Ok(self.tried.insert_numbers(target, tiles)? == before)
    }
}
