//! What the page is told.

use std::fmt::Display;

use countdown_api::Answer;
use serde::Serialize;
use wasm_bindgen::prelude::wasm_bindgen;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = postMessage)]
    fn post_message(json: &str);
}

#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub(crate) enum Reply {
    /// With why it is not proven best, if it is not, and whether the search goes on.
    Best {
        answer: Shown,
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
        line: Option<String>,
    },
    Dealt {
        puzzles: Vec<Shown>,
    },
    Value {
        value: String,
    },
    Verdict {
        verdict: &'static str,
        points: u8,
        value: Option<String>,
        reason: Option<String>,
    },
    Fault(Fault),
    Done,
}

impl Reply {
    pub(crate) fn post(&self) {
        post_message(&serde_json::to_string(self).unwrap_or_default());
    }
}

/// What is wrong, and with which field.
#[derive(Serialize)]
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
pub(crate) struct Shown {
    target: String,
    numbers: Vec<String>,
    value: String,
    distance: String,
    used: usize,
    expression: String,
    steps: Vec<String>,
}

impl From<&Answer> for Shown {
    fn from(answer: &Answer) -> Self {
        Self {
            target: answer.puzzle.target().to_string(),
            numbers: answer.puzzle.tiles().iter().map(u64::to_string).collect(),
            value: answer.value().to_string(),
            distance: answer.distance().to_string(),
            used: answer.used(),
            expression: answer.expression(),
            steps: answer.steps(),
        }
    }
}
