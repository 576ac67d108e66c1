//! Staging a search: the winning path, with dead ends along it.

use countdown_core::{Exact, Expr, Request, Step};
use countdown_game::Game;

use crate::backtracks::Backtracks;
use crate::dice::Dice;
use crate::events::{Event, Search};
use crate::path::{self, Guide, after};
use crate::temptation::{Doubt, Temptation};

/// Few moves lose a larger table, and it is slow to prove one that does. So such tables come last.
const MOST_NUMBERS_PREFERRED: usize = 7;

/// Nobody tries much else with the winning move in plain sight.
const DOUBT_BEFORE_THE_WIN: Doubt = 500;

/// A dead end is given up after at most so many steps beyond the wrong one, unless one more ends it.
const LONGEST_DEAD_END: u64 = 3;

/// A step that loses the target from the table after so many steps of the path.
struct WrongTurn {
    depth: usize,
    game: Game,
}

impl Search {
    /// The search for a puzzle, unless it has no exact answer. It depends on the `seed`, and on the
    /// order of the tiles.
    ///
    /// The `guide` must refuse a negative target, and conditions on the tiles.
    pub fn stage<G: Guide>(
        request: &Request,
        backtracks: Backtracks,
        seed: u64,
        guide: &mut G,
    ) -> Result<Option<Self>, G::Error> {
        let target = request.target() as u64;
        let mut dice = Dice::new([seed, target].into_iter().chain(request.tiles().iter().copied()));
        let temptation = Temptation::new(target);
        let start = Game::from(request);
        let Some(steps) = path::winning_steps(&start, &temptation, &mut dice, guide)? else {
            return Ok(None);
        };
        let tiles = table_of(&start);
        let mut games = Vec::with_capacity(steps.len() + 1);
        games.push(start);
        for (depth, step) in steps.iter().enumerate() {
            games.push(after(&games[depth], step));
        }
        let wanted = backtracks.draw(&mut dice);
        let turns = wrong_turns(&games[..steps.len()], wanted, &temptation, &mut dice, guide)?;
        let mut turns = turns.into_iter().peekable();
        let mut events = Vec::with_capacity(steps.len() + turns.len() * (tiles.len() + 1));
        for depth in 0..steps.len() {
            while let Some(turn) = turns.next_if(|turn| turn.depth == depth) {
                follow(turn.game, &temptation, &mut dice, &mut events);
                events.push(Event::Back { depth, table: table_of(&games[depth]) });
            }
            events.extend(last_step(&games[depth + 1]));
        }
        let answer = Expr::of_steps(&steps, true).unwrap_or(Expr::tile(target));
        Ok(Some(Self { target, tiles, use_all: request.rules().use_all, events, answer, dice }))
    }
}

/// The most tempting moves that lose from the `games` of the path, from the first game to the last.
fn wrong_turns<G: Guide>(
    games: &[Game],
    wanted: usize,
    temptation: &Temptation,
    dice: &mut Dice,
    guide: &mut G,
) -> Result<Vec<WrongTurn>, G::Error> {
    let large = games.partition_point(|game| game.table().len() > MOST_NUMBERS_PREFERRED);
    let one_by_one = (0..large).rev().map(|depth| depth..depth + 1);
    let mut turns = Vec::new();
    for depths in std::iter::once(large..games.len()).chain(one_by_one) {
        if turns.len() == wanted {
            break;
        }
        let mut moves: Vec<(Doubt, usize, Step)> = Vec::new();
        for depth in depths {
            let more = if depth + 1 == games.len() { DOUBT_BEFORE_THE_WIN } else { 0 };
            let own = temptation.moves(&games[depth], dice);
            moves.extend(own.map(|(doubt, step)| (doubt + more, depth, step)));
        }
        let mut order = Vec::from_iter(moves.iter().zip(0usize..).map(|(each, at)| (each.0, at)));
        order.sort_unstable();
        for (_, at) in order {
            let (_, depth, step) = &moves[at];
            let game = after(&games[*depth], step);
            if guide.is_in_reach(&game)? == Some(false) {
                turns.push(WrongTurn { depth: *depth, game });
            }
            if turns.len() == wanted {
                break;
            }
        }
    }
    turns.sort_by_key(|turn| turn.depth);
    Ok(turns)
}

/// Adds the wrong step that the game has just made, and the tempting ones that follow it.
fn follow(mut game: Game, temptation: &Temptation, dice: &mut Dice, events: &mut Vec<Event>) {
    events.extend(last_step(&game));
    let steps_left = game.table().len() as u64 - 1;
    // Nobody stops one step short of the end.
    let length = match 1 + dice.below(LONGEST_DEAD_END) {
        length if length + 1 >= steps_left => steps_left,
        length => length,
    };
    for _ in 0..length {
        let best = temptation.moves(&game, dice).min_by_key(|&(doubt, _)| doubt);
        if best.is_some_and(|(_, step)| game.play((&step).into()).is_ok()) {
            events.extend(last_step(&game));
        }
    }
}

fn last_step(game: &Game) -> Option<Event> {
    Some(Event::Step { step: game.steps().last()?.clone(), table: table_of(game) })
}

fn table_of(game: &Game) -> Vec<Exact> {
    game.table().cloned().collect()
}
