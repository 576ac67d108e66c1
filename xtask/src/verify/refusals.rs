//! A refusal is an answer too: that nothing meets the conditions. The reference must agree.

use anyhow::{Context, Result, ensure};
use countdown_api::{self as api, Conditions, Rules, Verdict};
use countdown_contract::{Case, all_rules};
use countdown_core::Puzzle;

use super::options::Options;
use crate::samples::{dice, random_conditions};

/// Tiles whose sums and products overflow, unless they first cancel.
const HUGE: [u64; 6] = [10u64.pow(19), 1 << 63, u64::MAX, 3 << 62, 1 << 32, 5 << 31];

pub(super) fn check(options: &Options) -> Result<usize> {
    let mut roll = dice(options.seed);
    let mut refused = 0;
    for rules in all_rules().flat_map(|rules| vec![rules; options.cases(1000)]) {
        let huge = [(); 2].map(|()| HUGE[roll(HUGE.len() as u64) as usize - 1]);
        let count = 1 + roll(3);
        let tile = |_| if roll(3) == 1 { roll(7) } else { huge[roll(3) as usize / 3] };
        let tiles = Vec::from_iter((0..count).map(tile));
        let mut asked = api::Options::default();
        asked.rules = rules;
        asked.conditions = random_conditions(&tiles, &mut roll);
        let target = if roll(4) == 1 { tiles[0] } else { roll(7) };
        let is_refused = agrees(target, &tiles, &asked).with_context(|| {
            format!("{target} from {tiles:?}, {rules:?}, {:?}", asked.conditions)
        })?;
        refused += usize::from(is_refused);
    }
    ensure!(refused > 0, "no refusal was tried");
    Ok(4 * options.cases(1000))
}

/// Says whether the puzzle was refused.
fn agrees(target: u64, tiles: &[u64], asked: &api::Options) -> Result<bool> {
    let wanted = reference(target, tiles, asked.rules, &asked.conditions)?;
    let best = api::solve(target, tiles, asked).ok();
    let got = best.as_ref().map(|best| (best.distance(), best.used()));
    ensure!(got == wanted, "(distance, tiles) is {got:?}, not {wanted:?}");
    let is_solvable =
        api::Solver::default().is_solvable(api::Request::new(target, tiles)?, asked) == Ok(true);
    ensure!(is_solvable == matches!(wanted, Some((0, _))), "is_solvable is {is_solvable}");
    if let Some(best) = &best {
        let judged = api::check(best.value().into(), tiles, &best.expression(), asked)?;
        ensure!(judged.verdict == Verdict::Exact, "{best} is judged {judged}");
    }
    Ok(best.is_none())
}

/// The distance and the tiles of the best answer, over each choice of tiles that is permitted.
pub(super) fn reference(
    target: u64,
    tiles: &[u64],
    rules: Rules,
    conditions: &Conditions,
) -> Result<Option<(u64, usize)>> {
    let mut operations = Conditions::default();
    operations.ops = conditions.ops;
    // A lone 1 meets any operations, so the code that is being checked cannot refuse it.
    let arithmetic = rules.under(&operations, &[1])?.for_all_tiles();
    let copies = |all: &[u64], tile: &u64| all.iter().filter(|&other| other == tile).count();
    let mut answers = Vec::new();
    for choice in 1..1usize << tiles.len() {
        let places = (0..tiles.len()).filter(|at| (choice >> at) & 1 == 1);
        let chosen = Vec::from_iter(places.map(|at| tiles[at]));
        let required = &conditions.require;
        let is_permitted = (chosen.len() == tiles.len() || !rules.use_all)
            && conditions.min_tiles.is_none_or(|least| chosen.len() >= least)
            && conditions.max_tiles.is_none_or(|most| chosen.len() <= most)
            && required.iter().all(|tile| copies(&chosen, tile) >= copies(required, tile));
        if is_permitted {
            let puzzle = Puzzle::new(target, chosen)?.with_rules(arithmetic);
            answers.extend(Case::from(puzzle).best(target));
        }
    }
    Ok(answers.into_iter().min())
}
