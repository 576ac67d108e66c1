//! Unfinished working: the table after each step, up to the first that is illegal.

use countdown_core::written::{Exact, Statement, steps};
use countdown_core::{Illegal, Question, Reason};
use countdown_game::Game;

use crate::undress::undressed;
use crate::working::play;
use crate::wrappers;

/// A game has at most 63 steps, so what cannot be read is looked for among this many pieces.
const MOST_PIECES: usize = 256;

/// How far some working got: a [`History`] as its tables, with the reason in English.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// What is on the table at the start, and after each legal step. Results come last.
    pub tables: Vec<Vec<Exact>>,
    /// Why the next step is illegal, if there is one.
    pub fault: Option<Illegal>,
}

/// Follows working that may be unfinished or empty. Each step needs its true result.
///
/// ```
/// use countdown_core::{Question, Rules};
///
/// let question = Question::new(50, &[7, 3, 5], Rules::default())?;
/// let progress = countdown_grade::follow(&question, "7 + 3 = 10, 10 * 5 = 55");
/// assert_eq!(progress.tables[1], [5.into(), 10.into()]);
/// assert_eq!(progress.fault.unwrap().to_string(), "'10 * 5' is 50, not '55'");
/// # Ok::<(), countdown_core::InputError>(())
/// ```
pub fn follow(question: &Question<'_>, working: &str) -> Progress {
    let History { games, fault } = History::of(Game::from(question), working);
    let tables = games.iter().map(|game| game.table().cloned().collect()).collect();
    Progress { tables, fault: fault.map(Illegal::from) }
}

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
        Self { games, fault: unreadable.map(Reason::from) }
    }
}

/// The steps before the first that cannot be read, and why that cannot.
fn readable_steps(working: &str) -> (Vec<Statement<'_>>, Option<Illegal>) {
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
