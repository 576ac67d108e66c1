//! The engine of the page. It only translates between the page's messages and `countdown-api`.
//!
//! Numbers cross as text in both directions, so those above 2^53 stay exact. The page's types
//! for these messages are made from the ones here. No message has words: those are the page's.

mod dealing;
#[cfg(test)]
mod declarations;
mod explaining;
mod form;
mod playing;
mod problem;
mod reply;
mod solving;
mod typed;

use wasm_bindgen::prelude::wasm_bindgen;

use form::{Form, Job};
use problem::{Fault, Problem};
use reply::{Reply, Tap};

/// Does one job, given as JSON: its name, its fields and any moves. Replies are posted as they are ready.
#[wasm_bindgen]
pub fn work(request: &str) {
    let parsed = serde_json::from_str::<(Job, Form, Vec<Tap>)>(request);
    let parsed = parsed.map_err(|_| Fault::of("")(Problem::Impossible));
    let outcome = parsed.and_then(|(job, form, moves)| match job {
        Job::Solve => solving::solve(&form),
        Job::Cards => solving::cards(&form),
        Job::Deal => dealing::deal(&form),
        Job::Play => playing::play(&form, &moves),
        Job::Hint => playing::hint(&form, &moves),
        Job::Judge => typed::judge(&form),
        Job::Submit => typed::submit(&form, &moves),
    });
    if let Err(fault) = outcome {
        Reply::Fault(fault).post();
    }
    Reply::Done.post();
}
