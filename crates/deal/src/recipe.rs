//! What kind of puzzle is wanted.

use std::ops::RangeInclusive;

use countdown_core::{
    Budget, Conditions, Engine, Goal, Halt, InputError, Ops, Pool, Puzzle, Request, Rules, Solution,
};
use countdown_human::{Difficulties, Method};

use crate::percentiles::Part;
use crate::{Drawing, Needs, Percentiles};

/// A kind of puzzle. The default is television's.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Recipe {
    /// What the tiles are drawn from.
    pub pool: Pool,
    /// How they are drawn.
    pub drawing: Drawing,
    /// How many tiles a puzzle has.
    pub tiles: usize,
    /// With this it has from `tiles` to so many, and each count is dealt about as often.
    pub most_tiles: Option<usize>,
    /// Exactly how many of them are large. `None` leaves it to chance.
    pub large: Option<usize>,
    /// What the target is drawn from.
    pub range: Goal,
    /// For [`Recipe::sift`], a range that starts at 1 has 0 too.
    pub has_zero_target: bool,
    /// The best answer needs at least this many tiles.
    pub min_used: usize,
    /// The best answer needs at most this many tiles.
    pub max_used: Option<usize>,
    /// The operations that an answer may use.
    pub ops: Ops,
    /// The rules under which it must be solvable.
    pub rules: Rules,
    /// How hard people find it. With this, the target is never one of the tiles.
    pub difficulty: Option<Difficulties>,
    /// The part of this very deal that it is in, by how hard people find it, within each count of
    /// tiles. With this too, the target is never one of the tiles.
    pub percentile: Option<Percentiles>,
    /// Where that part lies, once it is [cut](Recipe::cut).
    pub(crate) parts: Vec<Part>,
    /// The method of its most natural solution.
    pub method: Option<Method>,
    /// It has no exact answer. Nothing may then be asked of one.
    pub unsolvable: bool,
    /// It cannot be solved without these operations.
    pub needs: Option<Needs>,
    /// It does not have the tiles of an excluded puzzle, whatever the target.
    pub fresh_tiles: bool,
}

impl Default for Recipe {
    fn default() -> Self {
        Self {
            pool: Pool::default(),
            drawing: Drawing::Pile,
            tiles: 6,
            most_tiles: None,
            large: None,
            range: Goal::TELEVISION,
            has_zero_target: false,
            min_used: 1,
            max_used: None,
            ops: Ops::ALL,
            rules: Rules::default(),
            difficulty: None,
            percentile: None,
            parts: Vec::new(),
            method: None,
            unsolvable: false,
            needs: None,
            fresh_tiles: false,
        }
    }
}

impl Recipe {
    /// Draws from this pool, in place of another or of dice.
    pub fn set_pool(&mut self, pool: Pool) {
        self.pool = pool;
        self.drawing = match self.drawing {
            Drawing::Digits => Drawing::Repeats,
            Drawing::Dice(_) => Drawing::Pile,
            other => other,
        };
        if self.drawing == Drawing::PileWithTarget {
            let [low, high] = [0, self.pool.count() - 1].map(|place| self.pool.tile(place));
            self.range = Goal::new(low, high).expect("a pool is sorted, and has no 0");
        }
    }

    /// Draws the target from this range, in place of another or of the pool. It may start at 0
    /// only if it did before.
    pub fn set_targets(&mut self, targets: RangeInclusive<u64>) -> Result<(), InputError> {
        let (low, high) = targets.into_inner();
        self.has_zero_target &= low == 0;
        self.range = Goal::new(low.max(self.has_zero_target.into()), high)?;
        if self.drawing == Drawing::PileWithTarget {
            self.drawing = Drawing::Pile;
        }
        Ok(())
    }

    /// Whether a tile that is drawn may be 0, which no puzzle has.
    pub fn has_zeros(&self) -> bool {
        self.drawing == Drawing::Digits
    }

    /// Deals each of these counts of tiles about as often.
    pub fn set_tiles(&mut self, counts: RangeInclusive<usize>) {
        self.tiles = *counts.start();
        self.most_tiles = Some(*counts.end());
    }

    /// Whether a target of the range can be drawn with these tiles.
    pub(crate) fn can_draw(&self, target: u64, tiles: &[u64]) -> bool {
        let taken = || tiles.iter().filter(|&&tile| tile == target).count();
        self.drawing != Drawing::PileWithTarget || self.pool.copies_of(target) > taken()
    }

    /// The counts of tiles that are dealt: all that the other demands leave, or else the nearest.
    pub(crate) fn counts(&self) -> RangeInclusive<usize> {
        let most = self.most_tiles.unwrap_or(0).max(self.tiles);
        let least = self.min_used.max(self.large.unwrap_or(0)).clamp(self.tiles, most);
        let most_used = self.max_used.filter(|_| self.rules.use_all).unwrap_or(most);
        least..=most_used.clamp(least, most)
    }

    /// The rules for one selection, or `None` if it has no legal answer at all.
    pub(crate) fn rules_for(&self, tiles: &[u64]) -> Option<Rules> {
        let mut conditions = Conditions::default();
        conditions.max_tiles = self.max_used;
        conditions.ops = self.ops;
        self.rules.under(&conditions, tiles).ok()
    }

    /// Whether more is asked of a puzzle than that it has an answer of some length.
    pub fn is_choosy(&self) -> bool {
        self.is_rated() || self.needs.is_some() || self.method.is_some()
    }

    fn is_rated(&self) -> bool {
        self.difficulty.is_some() || self.percentile.is_some()
    }

    /// The first demand that only an exact answer can meet, by the name of its option.
    pub(crate) fn demand_on_answer(&self) -> Option<&'static str> {
        let demands = [
            ("difficulty", self.difficulty.is_some()),
            ("percentile", self.percentile.is_some()),
            ("method", self.method.is_some()),
            ("needs", self.needs.is_some()),
            ("min-used", self.min_used > 1),
            ("max-used", self.max_used.is_some()),
        ];
        demands.into_iter().find_map(|(name, is_made)| is_made.then_some(name))
    }

    /// The best answer, if the puzzle is as solvable and as hard as was asked. It may be too short.
    /// The tiles that were `drawn` are the puzzle's, and any zeros.
    ///
    /// A puzzle that a step above 2^64 - 1 leaves in doubt is passed over.
    pub fn answer(
        &self,
        engine: &mut dyn Engine,
        puzzle: &Puzzle,
        drawn: &[u64],
        budget: &Budget,
    ) -> Result<Option<Solution>, Halt> {
        let mut judge = || match (engine.exact(puzzle, budget)?, self.unsolvable) {
            (Some(best), false) => {
                Ok(self.admits(engine, puzzle, drawn, &best, budget)?.then_some(best))
            }
            (None, true) => {
                let closest = engine.best(puzzle, budget);
                closest.halt.map_or(Ok(closest.solution), Err)
            }
            _ => Ok(None),
        };
        judge().or_else(|halt| if halt == Halt::WideStep { Ok(None) } else { Err(halt) })
    }

    /// Whether a puzzle with this `best` answer has the needs, difficulty and method that were asked.
    fn admits(
        &self,
        engine: &mut dyn Engine,
        puzzle: &Puzzle,
        drawn: &[u64],
        best: &Solution,
        budget: &Budget,
    ) -> Result<bool, Halt> {
        if let Some(needs) = self.needs
            && !needs.are_met(engine, puzzle, best, budget)?
        {
            return Ok(false);
        }
        if self.is_rated() && puzzle.tiles().contains(&puzzle.target()) {
            return Ok(false);
        }
        let rating = match self.method {
            None if !self.is_rated() => return Ok(true),
            None => countdown_human::rate(engine, puzzle, best, budget)?,
            // Most targets are beyond any sum, and a listing is dear.
            Some(Method::Adding) if sum_of(drawn) < puzzle.target() => return Ok(false),
            Some(wanted) => {
                let mut method = None;
                let name = |natural| method = self.method_of(natural, drawn);
                let rating = countdown_human::list(engine, puzzle, best, Some(1), budget, name)?;
                if method != Some(wanted) {
                    return Ok(false);
                }
                rating
            }
        };
        Ok(self.difficulty.is_none_or(|wanted| wanted.include(rating))
            && !self.parts.iter().any(|part| part.excludes(puzzle.target(), drawn, rating)))
    }

    /// The method of a solution as it is printed, with any zeros that were `drawn`.
    fn method_of(&self, solution: Solution, drawn: &[u64]) -> Option<Method> {
        let request = Request::new(solution.value(), drawn).ok()?;
        let rules = self.rules.with_only_ops(self.ops);
        Method::of_expr(request.with_rules(rules).complete(solution).expr())
    }
}

fn sum_of(tiles: &[u64]) -> u64 {
    tiles.iter().copied().fold(0, u64::saturating_add)
}
