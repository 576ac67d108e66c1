//! Finding rare puzzles selection by selection.

use countdown_core::search::Lease;
use countdown_core::{Engine, Halt, Puzzle, Tiles};
use countdown_solvers::DEFAULT_ENGINE;

use crate::DealError;
use crate::dealer::{BLOCK, Dealer, effort};
use crate::deck::Deck;
use crate::dice::Dice;

/// The work that barren selections in a row may waste: a few seconds, on any machine the same.
const PATIENCE: u64 = 400_000_000;

/// What a selection costs before its search begins, in the same unit.
const SETTING_UP: u64 = 2000;

/// The [`effort`] of trying a puzzle is so many times its cost in that unit.
const EFFORT_PER_UNIT: u64 = 16;

/// Deals one puzzle from each selection, for variety, and then the others in random order.
pub(crate) fn sweep(dealer: &mut Dealer<'_>, mut deck: Deck, seed: u64) -> Result<(), DealError> {
    tracing::debug!(dealt = dealer.dealt(), "draws keep failing: going through the selections");
    let mut dice = Dice::new(seed, 1);
    let engine = &mut *DEFAULT_ENGINE.make();
    let lease = dealer.budget.lease();
    let mut spare = Vec::new();
    let mut wasted = 0u64;
    let mut listed = deck.selections();
    if let Some(selections) = &mut listed {
        dice.shuffle(selections);
    }
    for index in 0..listed.as_ref().map_or(usize::MAX, Vec::len) {
        let mut tiles =
            listed.as_ref().map_or_else(|| deck.draw(&mut dice), |all| all[index].clone());
        dice.shuffle(&mut tiles);
        let work_before = dealer.budget.work();
        let selection = Tiles::new(&tiles[..])?;
        let mut targets = fresh_targets(dealer, engine, &selection)?;
        let mut work = SETTING_UP + dealer.budget.work() - work_before;
        if dealer.recipe.is_choosy() {
            work += keep_admitted(dealer, engine, &selection, &mut targets)?;
        }
        dice.shuffle(&mut targets);
        if let Some(target) = targets.pop() {
            wasted = 0;
            dealer.deal(vec![(target, tiles)])?;
        } else {
            wasted += work;
        }
        if dealer.wanted() == 0 {
            return Ok(());
        }
        if listed.is_some() {
            keep(&mut spare, index, &targets, dealer.wanted(), &lease)?;
        }
        if wasted >= PATIENCE && spare.is_empty() {
            return Err(DealError::TooRare(dealer.dealt()));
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
        dealer.deal(block.iter().map(draw).collect())?;
    }
    if dealer.wanted() == 0 { Ok(()) } else { Err(DealError::Exhausted(dealer.dealt())) }
}

/// The targets that make a puzzle as asked, and not yet dealt.
fn fresh_targets(
    dealer: &Dealer<'_>,
    engine: &mut dyn Engine,
    tiles: &Tiles,
) -> Result<Vec<u64>, Halt> {
    let recipe = dealer.recipe;
    dealer.budget.check()?;
    let Some(rules) = recipe.rules_for(tiles) else { return Ok(Vec::new()) };
    if dealer.excluded.has_selection(tiles) {
        return Ok(Vec::new());
    }
    let reached = engine.reachable(tiles, rules, recipe.range, dealer.budget);
    if let Some(halt) = reached.halt {
        return Err(halt);
    }
    let hard = reached.fewest_tiles.into_iter().filter(|&(_, used)| used >= recipe.min_used);
    Ok(hard.map(|(target, _)| target).filter(|&target| !dealer.is_taken(target, tiles)).collect())
}

/// Drops the targets that the recipe does not admit, and gives the work that this counts for.
///
/// Each puzzle counts the same, since the true work of a listing depends on what came before it.
fn keep_admitted(
    dealer: &Dealer<'_>,
    engine: &mut dyn Engine,
    tiles: &Tiles,
    targets: &mut Vec<u64>,
) -> Result<u64, DealError> {
    let recipe = dealer.recipe;
    let Some(rules) = recipe.rules_for(tiles) else { return Ok(0) };
    let each = effort(recipe, recipe.tiles) / EFFORT_PER_UNIT;
    let mut work = 0;
    for target in std::mem::take(targets) {
        let puzzle = Puzzle::new(target, &tiles[..])?.with_rules(rules);
        if let Some(best) = engine.exact(&puzzle, dealer.budget)?
            && recipe.admits(engine, &puzzle, &best, dealer.budget)?
        {
            targets.push(target);
        }
        work += each;
        if work >= PATIENCE && targets.is_empty() {
            return Err(DealError::TooRare(dealer.dealt()));
        }
    }
    Ok(work)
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
