//! Unfinished working: the table after each step, up to the first that is illegal.

use countdown_game::{Game, Reason};

use crate::grammar::{Statement, steps};
use crate::undress::undressed;
use crate::working::play;
use crate::wrappers;

/// A game has at most 63 steps, so what cannot be read is looked for among this many pieces.
const MOST_PIECES: usize = 256;

/// A game through some working.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct History {
    /// The game at the start, and after each legal step.
    pub games: Vec<Game>,
    /// Why the next step is illegal, if there is one.
    pub fault: Option<Reason>,
}

impl History {
    /// Plays working that may be unfinished or empty. Each step needs its true result.
    pub fn of(game: Game, working: &str) -> Self {
        let history = Self::as_it_stands(game, working);
        let Some(bare) = history.fault.as_ref().and_then(|_| undressed(working)) else {
            return history;
        };
        let other = Self::as_it_stands(history.games[0].clone(), &bare);
        if other.games.len() >= history.games.len() { other } else { history }
    }

    fn as_it_stands(mut game: Game, working: &str) -> Self {
        let mut games = vec![game.clone()];
        let (steps, unreadable) = readable_steps(working);
        for step in &steps {
            if let Err(fault) = play(&mut game, step) {
                return Self { games, fault: Some(fault) };
            }
            games.push(game.clone());
        }
        Self { games, fault: unreadable }
    }
}

/// The steps before the first that cannot be read, and why that cannot.
fn readable_steps(working: &str) -> (Vec<Statement<'_>>, Option<Reason>) {
    if working.trim().is_empty() {
        return (Vec::new(), None);
    }
    let bare = match wrappers::remove(working) {
        Ok(bare) => bare,
        Err(fault) => return (Vec::new(), Some(fault)),
    };
    match steps(bare) {
        Ok(all) => (all, None),
        Err(fault) => {
            let ends = bare.match_indices(['\n', '\r', ',', ';']).take(MOST_PIECES);
            let longest = ends.filter_map(|(end, _)| steps(&bare[..end]).ok()).last();
            (longest.unwrap_or_default(), Some(fault))
        }
    }
}
