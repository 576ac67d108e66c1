//! The engine of the page. It only translates between the page's messages and `countdown-api`.
//!
//! Numbers cross as text in both directions, so those above 2^53 stay exact. `page/protocol.ts` has
//! the same messages from the other side.

mod dealing;
mod form;
mod playing;
mod reply;
mod solving;

use serde::Deserialize;
use wasm_bindgen::prelude::wasm_bindgen;

use form::Form;
use reply::{Fault, Reply};

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
enum Job {
    Solve,
    Cards,
    Deal,
    Step,
    Hint,
    Judge,
}

/// Does one job, given as JSON: its name and its fields. Replies are posted as they are ready.
#[wasm_bindgen]
pub fn work(request: &str) {
    let parsed = serde_json::from_str::<(Job, Form)>(request).map_err(Fault::of(""));
    let outcome = parsed.and_then(|(job, form)| match job {
        Job::Solve => solving::solve(&form),
        Job::Cards => solving::cards(&form),
        Job::Deal => dealing::deal(&form),
        Job::Step => playing::step(&form),
        Job::Hint => playing::hint(&form),
        Job::Judge => playing::judge(&form),
    });
    if let Err(fault) = outcome {
        Reply::Fault(fault).post();
    }
    Reply::Done.post();
}
