//! Finding rare puzzles selection by selection.

use countdown_core::search::Lease;
use countdown_core::{Engine, Halt, Puzzle, Tiles};
use countdown_solvers::DEFAULT_ENGINE;

use crate::DealError;
use crate::dealer::{BLOCK, Dealer, effort};
use crate::deck::Deck;
use crate::dice::Dice;
use crate::last_resort::is_worth_going_on;

/// The work that barren selections in a row may be counted for, before draws take over again.
const PATIENCE: u64 = 400_000_000;

/// The work that they may really take before the request is put in doubt: a few seconds.
const MOST_MEASURED: u64 = PATIENCE + PATIENCE / 4;

/// What a selection costs before its search begins, in the same unit.
const SETTING_UP: u64 = 2000;

/// The [`effort`] of trying a puzzle is so many times its cost in that unit.
const EFFORT_PER_UNIT: u64 = 16;

/// Deals one puzzle from each selection, for variety, and then the others in random order. It
/// may leave some to be dealt, if it finds none for long.
pub(crate) fn sweep(
    dealer: &mut Dealer<'_>,
    deck: &mut Deck<'_>,
    seed: u64,
) -> Result<(), DealError> {
    tracing::debug!(dealt = dealer.dealt(), "draws keep failing: going through the selections");
    let mut dice = Dice::new(seed, 1);
    let engine = &mut *DEFAULT_ENGINE.make();
    let lease = dealer.budget.lease();
    let mut spare = Vec::new();
    let mut counted = 0;
    let mut measured = 0;
    let mut is_in_doubt = false;
    deck.sort();
    let mut listed = deck.selections(&lease)?;
    if let Some(selections) = &mut listed {
        dice.shuffle(selections);
    }
    for index in 0..listed.as_ref().map_or(usize::MAX, Vec::len) {
        let mut tiles =
            listed.as_ref().map_or_else(|| deck.draw(&mut dice), |all| all[index].clone());
        dice.shuffle(&mut tiles);
        let work_before = dealer.budget.work();
        let selection = Tiles::new(&tiles[..])?;
        let mut targets = fresh_targets(dealer, engine, &selection, &mut is_in_doubt)?;
        let surveying = dealer.budget.work() - work_before;
        let mut work = SETTING_UP;
        if dealer.recipe.is_choosy() {
            let Some(choosing) = keep_admitted(dealer, &selection, &mut targets)? else {
                return Ok(());
            };
            work += choosing;
        }
        counted += work;
        measured += work + surveying;
        dice.shuffle(&mut targets);
        if let Some(target) = targets.pop() {
            counted = 0;
            measured = 0;
            dealer.deal(&[(target, tiles)])?;
        }
        if dealer.wanted() == 0 {
            return Ok(());
        }
        if listed.is_some() {
            keep(&mut spare, index, &targets, dealer.wanted(), &lease)?;
        }
        if counted >= PATIENCE && spare.is_empty() {
            return Ok(());
        }
        if measured >= MOST_MEASURED && spare.is_empty() {
            if !is_worth_going_on(dealer, seed)? {
                return Err(DealError::TooRare(dealer.dealt()));
            }
            measured = 0;
        }
    }
    dice.shuffle(&mut spare);
    spare.truncate(usize::try_from(dealer.wanted()).unwrap_or(usize::MAX));
    let listed = listed.unwrap_or_default();
    for block in spare.chunks(BLOCK) {
        let draw = |&(index, target): &(usize, u64)| {
            let mut tiles = listed[index].clone();
            dice.shuffle(&mut tiles);
            (target, tiles)
        };
        dealer.deal(&Vec::from_iter(block.iter().map(draw)))?;
    }
    match dealer.wanted() {
        0 => Ok(()),
        _ if is_in_doubt => Err(DealError::TooRare(dealer.dealt())),
        _ => Err(DealError::Exhausted(dealer.dealt())),
    }
}

/// The targets that make a puzzle as asked, and not yet dealt. It notes if a step above
/// 2^64 - 1 might make others.
fn fresh_targets(
    dealer: &Dealer<'_>,
    engine: &mut dyn Engine,
    tiles: &Tiles,
    is_in_doubt: &mut bool,
) -> Result<Vec<u64>, Halt> {
    let recipe = dealer.recipe;
    dealer.budget.check()?;
    let Some(rules) = recipe.rules_for(tiles) else { return Ok(Vec::new()) };
    if dealer.excluded.has_selection(tiles) {
        return Ok(Vec::new());
    }
    let reached = engine.reachable(tiles, rules, recipe.range, &dealer.budget.alone());
    match reached.halt {
        None => {}
        Some(Halt::WideStep) => *is_in_doubt = true,
        Some(halt) => return Err(halt),
    }
    let is_fresh =
        |&target: &u64| recipe.can_draw(target, tiles) && !dealer.is_taken(target, tiles);
    if recipe.unsolvable {
        // Draws have kept failing, so most of the range is reached or taken, and it is not wide.
        let is_missed = |target: &u64| !reached.fewest_tiles.contains_key(target);
        let misses = recipe.range.values().take_while(|_| reached.halt.is_none()).filter(is_missed);
        return Ok(misses.filter(is_fresh).collect());
    }
    let hard = reached.fewest_tiles.into_iter().filter(|&(_, used)| used >= recipe.min_used);
    Ok(hard.map(|(target, _)| target).filter(is_fresh).collect())
}

/// Drops the targets that the recipe does not admit, and gives the work that this counts for.
/// `None` if that is all the patience there is, before any target is admitted.
fn keep_admitted(
    dealer: &Dealer<'_>,
    tiles: &Tiles,
    targets: &mut Vec<u64>,
) -> Result<Option<u64>, DealError> {
    let recipe = dealer.recipe;
    let Some(rules) = recipe.rules_for(tiles) else { return Ok(Some(0)) };
    let puzzle = Puzzle::new(1, &tiles[..])?.with_rules(rules);
    let alone = dealer.budget.alone();
    let each = effort(recipe, tiles.len()) / EFFORT_PER_UNIT;
    let bearable = PATIENCE.div_ceil(each) as usize;
    let candidates = std::mem::take(targets);
    for block in candidates.chunks(bearable) {
        let answers = dealer.budget.map_with(
            block,
            || DEFAULT_ENGINE.make(),
            |engine, &target| {
                alone.check()?;
                Ok::<_, Halt>(
                    recipe
                        .answer(&mut **engine, &puzzle.aimed_at(target), tiles, &alone)?
                        .is_some(),
                )
            },
        );
        for (&target, is_admitted) in block.iter().zip(answers) {
            targets.extend(is_admitted?.then_some(target));
        }
        if block.len() == bearable && targets.is_empty() {
            return Ok(None);
        }
    }
    Ok(Some(each * candidates.len() as u64))
}

/// Sets aside as many of a selection's targets as could be `wanted`.
fn keep(
    spare: &mut Vec<(usize, u64)>,
    index: usize,
    targets: &[u64],
    wanted: u64,
    lease: &Lease,
) -> Result<(), Halt> {
    let useful = &targets[..wanted.min(targets.len() as u64) as usize];
    lease.reserve(spare, useful.len())?;
    spare.extend(useful.iter().map(|&target| (index, target)));
    Ok(())
}
