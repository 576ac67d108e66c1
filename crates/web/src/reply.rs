//! What the page is told.

use countdown_api::play::{self, Game};
use countdown_api::{Answer, Judgement, Options, Rating, SolvedHand, Verdict};
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::explaining::Explanation;
use crate::problem::{Fault, Problem};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = postMessage)]
    fn post_message(json: &str);
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "lowercase", rename_all_fields = "camelCase")]
pub(crate) enum Reply {
    /// With why it is not proven best, if it is not, and whether the search goes on.
    Best {
        answer: Shown,
        /// An answer that is as close with fewer tiles.
        shortest: Option<Box<Shown>>,
        doubt: Option<Problem>,
        searching: bool,
    },
    Solutions {
        first: Vec<Shown>,
        count: u64,
        complete: bool,
    },
    /// The tiles needed for each target from `low` on; 0 if it was not reached.
    Map {
        low: String,
        needed: Vec<usize>,
        complete: bool,
    },
    Line {
        line: Option<Shown>,
    },
    Dealt {
        puzzles: Vec<Shown>,
    },
    Standing(Standing),
    Advice {
        steps: Vec<String>,
        spare: Vec<String>,
        lost_at: Option<usize>,
        /// That of the solution that the steps finish.
        #[cfg_attr(test, ts(type = "Method | null"))]
        method: Option<&'static str>,
    },
    Verdict {
        judged: Judged,
        /// The steps that were read, if all are legal.
        steps: Vec<String>,
        /// What they leave, if the working is unfinished.
        table: Option<Vec<String>>,
        #[cfg_attr(test, ts(type = "Method | null"))]
        method: Option<&'static str>,
    },
    /// Typed text is steps that go on from the table, as these moves, or else a whole answer.
    Typed {
        taps: Vec<Tap>,
        judged: Judged,
    },
    Fault(Fault),
    Done,
}

impl Reply {
    pub(crate) fn post(&self) {
        post_message(&serde_json::to_string(self).unwrap_or_default());
    }
}

/// What an answer is worth.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[cfg_attr(test, ts(rename = "Verdict"))]
#[serde(tag = "verdict", rename_all = "lowercase")]
pub(crate) enum Judged {
    Legal {
        value: String,
        /// Near enough to say which of two misses is closer. It is 0 for the target alone.
        distance: f64,
        points: u8,
    },
    Illegal {
        problem: Problem,
    },
}

impl Judged {
    /// The verdict on a game that ends where it stands.
    pub(crate) fn of_game(game: &Game, options: &Options) -> Self {
        match game.answer() {
            Ok(value) => {
                Self::legal(value.to_string(), &play::verdict(game), play::points(game, options))
            }
            Err(reason) => Self::Illegal { problem: reason.into() },
        }
    }

    /// The verdict on this `text`.
    pub(crate) fn of_text(judgement: &Judgement, text: &str) -> Self {
        let value = judgement.value().map(|value| value.to_string()).unwrap_or_default();
        match judgement.reason().cloned() {
            Some(reason) => Self::Illegal { problem: Problem::of_answer(reason, text) },
            None => Self::legal(value, &judgement.verdict, judgement.points()),
        }
    }

    fn legal(value: String, verdict: &Verdict, points: u8) -> Self {
        let distance = match verdict {
            Verdict::Miss(miss) => miss.distance().max(f64::MIN_POSITIVE),
            _ => 0.0,
        };
        Self::Legal { value, distance, points }
    }
}

/// A game after some moves.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Standing {
    /// Those that were legal.
    pub(crate) moves: Vec<Played>,
    /// Why the next was not, if there was one.
    pub(crate) refusal: Option<Problem>,
    /// What lies in each place of the table.
    pub(crate) places: Vec<Option<String>>,
    /// The place that the next move must start from, if there is no choice.
    pub(crate) bound: Option<usize>,
    pub(crate) can_move: bool,
    /// The verdict if the game ended here.
    pub(crate) judged: Judged,
}

/// A move by the places of its two numbers.
#[derive(Deserialize, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Tap {
    pub(crate) from: usize,
    pub(crate) sign: char,
    pub(crate) to: usize,
}

/// A move, and the step that it made.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Played {
    pub(crate) from: usize,
    pub(crate) sign: char,
    pub(crate) to: usize,
    pub(crate) step: String,
    pub(crate) value: String,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[cfg_attr(test, ts(rename = "Answer"))]
pub(crate) struct Shown {
    target: String,
    numbers: Vec<String>,
    value: String,
    distance: String,
    used: usize,
    expression: String,
    steps: Vec<String>,
    proven: bool,
    rating: Option<Rated>,
    explanation: Option<Explanation>,
    /// Its score, where signs score.
    points: Option<u8>,
}

/// How hard people find a puzzle that has an exact answer.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[cfg_attr(test, ts(rename = "Rating"))]
pub(crate) struct Rated {
    difficulty: u8,
    /// The chance that they solve it.
    chance: f64,
    /// Whether the name of the difficulty fits that.
    named: bool,
}

impl Rated {
    fn new(rating: Rating) -> Option<Self> {
        let chance = rating.chance();
        Some(Self { difficulty: rating.difficulty()?, chance, named: rating.fits_its_name() })
    }
}

impl From<&Answer> for Shown {
    fn from(answer: &Answer) -> Self {
        Self {
            target: answer.target().to_string(),
            numbers: answer.numbers().iter().map(u64::to_string).collect(),
            value: answer.value().to_string(),
            distance: answer.distance().to_string(),
            used: answer.used(),
            expression: answer.expression(),
            steps: answer.steps(),
            proven: answer.halt.is_none(),
            rating: answer.rating.and_then(Rated::new),
            explanation: Explanation::of(answer),
            points: answer.points,
        }
    }
}

impl From<SolvedHand> for Shown {
    fn from(hand: SolvedHand) -> Self {
        Self {
            target: hand.target.to_string(),
            numbers: hand.cards.iter().map(u64::to_string).collect(),
            value: hand.target.to_string(),
            distance: 0.to_string(),
            used: hand.cards.len(),
            expression: hand.line,
            steps: hand.steps,
            proven: true,
            rating: None,
            explanation: None,
            points: None,
        }
    }
}
