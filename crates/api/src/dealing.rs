//! Making puzzles.

use std::hash::{BuildHasher, RandomState};
use std::sync::Mutex;

use countdown_core::{Budget, Profile, Request, Scored, Variant};
use countdown_deal::{DealError, PuzzleSet, Rank, Recipe, Sampling};

use crate::engines::Need;
use crate::refining::Refiner;
use crate::{Answer, Error, Options, Order, Refusal, Solver};

/// Passes `emit` `count` different puzzles, each with its best answer, and none `excluded`.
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
    recipe.cut(|sampling| ranks(sampling, &playing))?;
    let deal = Deal {
        count,
        seed,
        recipe,
        excluded: excluded.unwrap_or(&none),
        options: &playing,
        budget,
    };
    deal.run(&mut emit)
}

/// The ranks of a sample. The last few are kept, for callers that deal one puzzle at a time.
fn ranks(sampling: Sampling, options: &Options) -> Result<Vec<Rank>, Error> {
    const MOST_KEPT: usize = 16;
    // It is never waited for: a process may have been forked while another thread held it.
    static KEPT: Mutex<Vec<(Sampling, Vec<Rank>)>> = Mutex::new(Vec::new());
    let recall =
        |kept: &[(Sampling, Vec<Rank>)]| kept.iter().find(|(own, _)| *own == sampling).cloned();
    if let Some((_, ranks)) = KEPT.try_lock().ok().and_then(|kept| recall(&kept)) {
        return Ok(ranks);
    }

    let mut ranks = Vec::new();
    let options = &Options { rate: true, natural: false, ..options.clone() };
    let budget = &options.untimed();
    let Sampling { recipe, count, seed } = sampling.clone();
    let deal = Deal { count, seed, recipe, excluded: &PuzzleSet::new(budget), options, budget };
    let outcome = deal.run(&mut |best| {
        ranks.extend(best.rating.map(|rating| Rank::new(best.target(), best.numbers(), rating)));
    });
    match outcome {
        Ok(()) | Err(Error::Unfilled(DealError::Exhausted(_) | DealError::TooRare(_))) => {}
        Err(error) => return Err(error),
    }
    if let Ok(mut kept) = KEPT.try_lock() {
        kept.truncate(MOST_KEPT - 1);
        kept.insert(0, (sampling, ranks.clone()));
    }
    Ok(ranks)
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
    fn run(&self, emit: Emit<'_>) -> Result<(), Error> {
        match self.options.game().variant {
            Some(variant) => self.of_variant(variant, emit),
            None if self.recipe.has_zeros() => self.with_zeros(emit),
            None => self.of_puzzles(emit),
        }
    }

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
            let engine = solver.engine(alone, Need::EverySolution)?;
            let is_as_asked = match request.puzzle() {
                Some(puzzle) => self
                    .recipe
                    .answer(engine, &puzzle, request.tiles(), &alone.untimed())?
                    .is_some(),
                None => self.recipe.unsolvable,
            };
            if !is_as_asked {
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
            let is_as_asked = |best: &Scored| {
                let is_exact = request.target() == best.solution.value().into();
                if recipe.unsolvable {
                    !is_exact
                } else {
                    is_exact && variant.is_worth_dealing(best)
                }
            };
            let best = variant.solve(&request, alone)?.filter(is_as_asked);
            Ok(best.map(|best| Answer::of_variant(request, best, options)))
        };
        if !is_in_line {
            return self.sift(|(), request| judge(request), emit);
        }
        // Nearly every hand that brackets can solve has a line too, and draws come in a fixed order.
        let draws = self.count.saturating_mul(2).saturating_add(20);
        let mut drawn = Vec::new();
        let outcome = Deal { count: draws, recipe: recipe.clone(), ..*self }
            .of_puzzles(&mut |best| drawn.push(best.request));
        let mut dealt = 0;
        let hands = drawn.into_iter().filter_map(|request| judge(request).transpose());
        for hand in hands.take(self.count as usize) {
            emit(hand?);
            dealt += 1;
        }
        match outcome {
            _ if dealt == self.count => Ok(()),
            Err(Error::Unfilled(DealError::Exhausted(_))) => {
                Err(DealError::Exhausted(dealt).into())
            }
            Ok(()) => Err(DealError::TooRare(dealt).into()),
            failure => failure,
        }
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
