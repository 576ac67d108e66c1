//! Every target in a range, for one selection of tiles.

use std::collections::BTreeMap;

use countdown_census::FirstMiss;
use countdown_core::{Clash, Expr, Goal, Halt, Puzzle, Reachable, Request};

use crate::engines::Need;
use crate::{Answer, Error, Options, Order, Solver};

const MOST_TARGETS: u64 = 1_000_000;

/// Passes `emit` the best answer for each target in `range`, which has at most a million.
///
/// The answers are neither ordered, counted nor rated, whatever the options.
pub fn targets(
    numbers: &[u64],
    range: Goal,
    options: &Options,
    mut emit: impl FnMut(Answer),
) -> Result<(), Error> {
    if range.count() > MOST_TARGETS {
        return Err(Error::TooWide(range, MOST_TARGETS));
    }
    let request = options.admit(Request::new(range.low(), numbers)?)?;
    let Some(first) = request.puzzle().filter(|_| options.game().variant.is_none()) else {
        return one_by_one(&request, range, options, emit);
    };
    let mut refusal = None;
    let take = &mut |aimed: Puzzle, found| match Answer::of_found(
        request.aimed_at(aimed.target()),
        found,
        options,
    ) {
        Ok(answer) => emit(answer.completed()),
        Err(error) => refusal = Some(error),
    };
    options.new_engine(Need::Distance)?.best_of_each(&first, range, &options.start(), take)?;
    refusal.map_or(Ok(()), Err)
}

/// For the answers that no engine gives.
fn one_by_one(
    request: &Request,
    range: Goal,
    options: &Options,
    mut emit: impl FnMut(Answer),
) -> Result<(), Error> {
    let mut plain = Options { count: false, rate: false, ..options.started() };
    plain.set_order(Order::Any);
    let mut solver = Solver::default();
    for target in range.values() {
        plain.untimed().check()?;
        emit(solver.answer(request.aimed_at(target), &plain)?);
    }
    Ok(())
}

/// Which targets some tiles reach.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reach {
    /// The fewest tiles for each value found. If an end of the range is missed, the value closest
    /// to it is here too, though it may lie outside.
    pub fewest_tiles: BTreeMap<u64, usize>,
    /// The limit that stopped the search. With `None` no other target in the range is reachable.
    pub halt: Option<Halt>,
}

/// Like [`targets`] without the expressions, which is quicker.
pub fn reach(numbers: &[u64], range: Goal, options: &Options) -> Result<Reach, Error> {
    let request = options.admit(Request::new(range.low(), numbers)?)?;
    let Some(first) = request.puzzle() else {
        let zero = request.complete_zero(Expr::tile(0));
        return Ok(Reach { fewest_tiles: [(0, zero.expr().tile_count())].into(), halt: None });
    };
    let mut engine = options.new_engine(Need::EverySolution)?;
    let Reachable { mut fewest_tiles, halt, .. } =
        engine.reachable_or_closest(&first, range, &options.start());
    if fewest_tiles.is_empty() && halt.is_none() {
        return Err(Clash::Overflow(first.rules().ops()).into());
    }
    if request.needs_completing() {
        fewest_tiles.values_mut().for_each(|used| *used = numbers.len());
    }
    Ok(Reach { fewest_tiles, halt })
}

/// The smallest whole number from 1 up that the `numbers` cannot make. `progress` is told how far
/// they are known to reach.
///
/// ```
/// let found = countdown_api::first_miss(&[1, 2, 3, 4], &Default::default(), |_| {})?;
/// assert_eq!(found.value(), Some(29));
/// # Ok::<(), countdown_api::Error>(())
/// ```
pub fn first_miss(
    numbers: &[u64],
    options: &Options,
    progress: impl FnMut(u64),
) -> Result<FirstMiss, Error> {
    let Some(puzzle) = options.admit(Request::new(1, numbers)?)?.puzzle() else {
        return Ok(FirstMiss::default());
    };
    let engine = &mut *options.new_engine(Need::Distance)?;
    Ok(FirstMiss::find(&puzzle, engine, &options.start(), progress))
}
