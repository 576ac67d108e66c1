//! The engine of the page. It only translates between the page's messages and `countdown-api`.
//!
//! Numbers cross as text in both directions, so those above 2^53 stay exact. The page's types
//! for these messages are made from the ones here.

mod dealing;
#[cfg(test)]
mod declarations;
mod form;
mod playing;
mod reply;
mod solving;

use wasm_bindgen::prelude::wasm_bindgen;

use form::{Form, Job};
use playing::Tap;
use reply::{Fault, Reply};

/// Does one job, given as JSON: its name, its fields and any moves. Replies are posted as they are ready.
#[wasm_bindgen]
pub fn work(request: &str) {
    let parsed = serde_json::from_str::<(Job, Form, Vec<Tap>)>(request).map_err(Fault::of(""));
    let outcome = parsed.and_then(|(job, form, moves)| match job {
        Job::Solve => solving::solve(&form),
        Job::Cards => solving::cards(&form),
        Job::Deal => dealing::deal(&form),
        Job::Play => playing::play(&form, &moves),
        Job::Hint => playing::hint(&form, &moves),
        Job::Judge => playing::judge(&form),
    });
    if let Err(fault) = outcome {
        Reply::Fault(fault).post();
    }
    Reply::Done.post();
}
