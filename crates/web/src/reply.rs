//! What the page is told.

use std::fmt::Display;

use countdown_api::{Answer, Rating, SolvedHand, Verdict};
use serde::Serialize;
use wasm_bindgen::prelude::wasm_bindgen;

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
        doubt: Option<String>,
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
    },
    Verdict(Judged),
    Fault(Fault),
    Done,
}

impl Reply {
    pub(crate) fn post(&self) {
        post_message(&serde_json::to_string(self).unwrap_or_default());
    }
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[cfg_attr(test, ts(rename = "Verdict"))]
pub(crate) struct Judged {
    #[cfg_attr(test, ts(type = r#""exact" | "miss" | "illegal""#))]
    verdict: &'static str,
    points: u8,
    value: Option<String>,
    /// Near enough to say which of two misses is closer.
    distance: f64,
    reason: Option<String>,
}

impl Judged {
    pub(crate) fn new(verdict: &Verdict, target: i128) -> Self {
        let (value, distance, reason) = match verdict {
            Verdict::Exact => (Some(target.to_string()), 0.0, None),
            Verdict::Miss(miss) => (Some(miss.to_string()), miss.distance(), None),
            Verdict::Illegal(reason) => (None, 0.0, Some(reason.to_string())),
        };
        Self { verdict: verdict.name(), points: verdict.points(), value, distance, reason }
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
    pub(crate) refusal: Option<String>,
    /// What lies in each place of the table.
    pub(crate) places: Vec<Option<String>>,
    /// The place that the next move must start from, if there is no choice.
    pub(crate) bound: Option<usize>,
    pub(crate) can_move: bool,
    /// The verdict if the game ended here.
    pub(crate) judged: Judged,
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

/// What is wrong, and with which field.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Fault {
    field: &'static str,
    message: String,
}

impl Fault {
    pub(crate) fn of<E: Display>(field: &'static str) -> impl Fn(E) -> Self {
        move |error| Self { field, message: error.to_string() }
    }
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
    /// How hard people find it, as a sentence.
    rating: Option<String>,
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
            rating: answer
                .rating
                .filter(|&rating| rating != Rating::UNSOLVABLE)
                .map(|rating| rating.to_string()),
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
        }
    }
}
