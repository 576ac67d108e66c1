//! Making puzzles.

use std::hash::{BuildHasher, RandomState};

use countdown_core::{Budget, Profile, Request, Scored, Variant};
use countdown_deal::{DealError, PuzzleSet, Recipe};

use crate::engines::Need;
use crate::refining::Refiner;
use crate::{Answer, Error, Options, Order, Refusal, Solver};

/// Passes `emit` `count` different solvable puzzles, each with its best answer, and none `excluded`.
///
/// A named game's recipe is [`NamedGame::recipe`](crate::NamedGame::recipe).
///
/// A switch that is on in the recipe or in the options is on, and an operation must be allowed by
/// both. The same seed gives the same puzzles on every machine, thread count and release.
pub fn generate(
    count: u64,
    seed: u64,
    mut recipe: Recipe,
    excluded: Option<&PuzzleSet>,
    options: &Options,
    mut emit: impl FnMut(Answer),
) -> Result<(), Error> {
    if options.conditions.is_about_tiles() {
        return Err(Refusal::ConditionsOnDeal.into());
    }
    recipe.rules.use_all |= options.rules.use_all;
    recipe.rules.fractions |= options.rules.fractions;
    let ops = options.conditions.ops;
    recipe.ops = recipe.ops.shared_with(ops).ok_or(Refusal::NoSharedOps(recipe.ops, ops))?;

    let mut playing = Options { rules: recipe.rules, count: false, ..options.started() };
    playing.conditions.ops = recipe.ops;
    playing.set_order(if options.natural { Order::Natural } else { Order::Any });
    let budget = &playing.untimed();
    let none = PuzzleSet::new(budget);
    let deal = Deal {
        count,
        seed,
        recipe,
        excluded: excluded.unwrap_or(&none),
        options: &playing,
        budget,
    };
    match options.game().variant {
        Some(variant) => deal.of_variant(variant, &mut emit),
        None if deal.recipe.has_zeros() => deal.with_zeros(&mut emit),
        None => deal.of_puzzles(&mut emit),
    }
}

/// What is to be dealt.
struct Deal<'a> {
    count: u64,
    seed: u64,
    recipe: Recipe,
    excluded: &'a PuzzleSet,
    options: &'a Options,
    budget: &'a Budget,
}

type Emit<'a> = &'a mut dyn FnMut(Answer);

impl Deal<'_> {
    fn of_puzzles(&self, emit: Emit<'_>) -> Result<(), Error> {
        let Self { options, budget, .. } = *self;
        let mut limited = options.clone();
        limited.conditions.max_tiles = self.recipe.max_used;
        let engine = &mut *limited.new_engine(Need::EverySolution)?;
        Ok(self.recipe.deal(self.excluded, self.count, self.seed, budget, |puzzle, best| {
            let mut answer = Answer::styled(puzzle.clone().into(), best, options);
            Refiner { engine, puzzle: &puzzle, options, budget }
                .refine(&mut answer, options.order());
            let halt = answer.halt;
            emit(answer);
            halt.map_or(Ok(()), Err)
        })?)
    }

    /// The tiles that an answer uses are counted afterwards, with its zeros.
    fn with_zeros(&self, emit: Emit<'_>) -> Result<(), Error> {
        self.options.check_engine()?;
        let alone = &self.options.alone();
        let lengths = self.recipe.min_used..=self.recipe.max_used.unwrap_or(usize::MAX);
        let judge = |solver: &mut Solver, request: Request| {
            let Some(puzzle) = request.puzzle() else { return Ok(None) };
            let engine = solver.engine(alone, Need::EverySolution)?;
            if self.recipe.answer(engine, &puzzle, &alone.untimed())?.is_none() {
                return Ok(None);
            }
            let best = solver.answer(request, alone)?;
            best.halt.map_or(Ok(()), Err)?;
            Ok(lengths.contains(&best.used()).then_some(best))
        };
        self.sift(judge, emit)
    }

    fn of_variant(&self, variant: &dyn Variant, emit: Emit<'_>) -> Result<(), Error> {
        let Self { recipe, options, .. } = self;
        let Profile { title, fewest_tiles_dealt, is_in_line, .. } = variant.profile();
        options.check_engine()?;
        options.check_game(recipe.most_tiles.unwrap_or(0).max(recipe.tiles))?;
        if recipe.is_choosy() {
            return Err(Refusal::ChoosyDeal(title).into());
        }
        let tiles = recipe.tiles.min(recipe.max_used.unwrap_or(usize::MAX));
        if tiles < fewest_tiles_dealt {
            return Err(DealError::TooManyUsed { needed: fewest_tiles_dealt, tiles }.into());
        }

        let alone = &self.budget.alone();
        let judge = |request: Request| {
            let is_exact = |best: &Scored| request.target() == best.solution.value().into();
            let best = variant
                .solve(&request, alone)?
                .filter(|best| is_exact(best) && variant.is_worth_dealing(best));
            Ok(best.map(|best| Answer::of_variant(request, best, options)))
        };
        if !is_in_line {
            return self.sift(|(), request| judge(request), emit);
        }
        // Nearly every hand that brackets can solve has a line too, and draws come in a fixed order.
        let draws = self.count.saturating_mul(2).saturating_add(20);
        let mut drawn = Vec::new();
        Deal { count: draws, recipe: recipe.clone(), ..*self }
            .of_puzzles(&mut |best| drawn.push(best.request))?;
        let hands = drawn.into_iter().filter_map(|request| judge(request).transpose());
        hands.take(self.count as usize).try_for_each(|hand| hand.map(&mut *emit))
    }

    /// Deals the draws that `judge` has an answer for. One that the rules refuse is passed over.
    fn sift<S: Default>(
        &self,
        judge: impl Fn(&mut S, Request) -> Result<Option<Answer>, Error> + Sync,
        emit: Emit<'_>,
    ) -> Result<(), Error> {
        let judge = |state: &mut S, target, tiles: &[u64]| {
            let admitted = Request::new(target, tiles)
                .map_err(Error::from)
                .and_then(|drawn| self.options.admit(drawn));
            match admitted.and_then(|request| judge(state, request)) {
                Err(Error::Stopped(halt)) => Err(halt),
                outcome => Ok(outcome.unwrap_or(None)),
            }
        };
        Ok(self.recipe.sift(self.excluded, self.count, self.seed, self.budget, judge, emit)?)
    }
}

/// A seed that differs from call to call, and from process to process.
pub fn random_seed() -> u64 {
    // A forked process starts with its parent's keys.
    RandomState::new().hash_one(cfg!(unix).then(std::process::id))
}
