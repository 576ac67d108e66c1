//! Every target in a range, for one selection of tiles.

use std::collections::BTreeMap;

use countdown_census::FirstMiss;
use countdown_core::{Goal, Halt, Spelling};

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
    if options.game().signs_score || is_ticket_with_zero(numbers, options) {
        return one_by_one(numbers, range, options, emit);
    }
    let first = options.puzzle(range.low(), numbers)?;
    let mut refusal = None;
    let take = &mut |puzzle, found| match Answer::of_found(puzzle, found, options) {
        Ok(answer) => emit(answer),
        Err(error) => refusal = Some(error),
    };
    options.new_engine(Need::Distance)?.best_of_each(&first, range, &options.start(), take)?;
    refusal.map_or(Ok(()), Err)
}

/// Only a game of digits has its tiles of 0 surveyed.
fn is_ticket_with_zero(numbers: &[u64], options: &Options) -> bool {
    options.game().spelling == Spelling::Digits && numbers.contains(&0)
}

/// For the answers that no engine gives: signs score, or a tile is 0.
fn one_by_one(
    numbers: &[u64],
    range: Goal,
    options: &Options,
    mut emit: impl FnMut(Answer),
) -> Result<(), Error> {
    let budget = options.start();
    let mut plain = Options { count: false, rate: false, timeout: None, ..options.clone() };
    plain.set_order(Order::Any);
    plain.budget = Some(budget.clone().into_owned());
    let mut solver = Solver::default();
    for target in range.values() {
        budget.check()?;
        emit(solver.solve(target, numbers, &plain)?);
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
    if is_ticket_with_zero(numbers, options) {
        let mut fewest_tiles = BTreeMap::new();
        one_by_one(numbers, range, options, |best| {
            fewest_tiles.insert(best.value(), best.used());
        })?;
        return Ok(Reach { fewest_tiles, halt: None });
    }
    let first = options.puzzle(range.low(), numbers)?;
    let mut engine = options.new_engine(Need::EverySolution)?;
    let found = engine.reachable_or_closest(&first, range, &options.start());
    if found.fewest_tiles.is_empty() && found.halt.is_none() {
        return Err(first.rules().ops().always_overflow().into());
    }
    Ok(Reach { fewest_tiles: found.fewest_tiles, halt: found.halt })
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
    let puzzle = options.puzzle(1, numbers)?;
    let engine = &mut *options.new_engine(Need::Distance)?;
    Ok(FirstMiss::find(&puzzle, engine, &options.start(), progress))
}
