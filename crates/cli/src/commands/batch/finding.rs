//! The note for a run in which no answer was found at all.

use std::collections::BTreeMap;
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use countdown_api::{Form, Judgement, Reading};
use countdown_core::search::lock;

use crate::console::Console;

#[derive(Default)]
pub(super) struct Finding {
    has_found_one: AtomicBool,
    /// Until then, how many answers each other form would have found.
    missed: Mutex<BTreeMap<Form, u64>>,
}

impl Finding {
    pub(super) fn add(&self, text: &str, judgement: &Judgement, reading: Reading) {
        if !reading.extracts() || self.has_found_one.load(Relaxed) {
            return;
        }
        if judgement.answer.is_some() {
            return self.has_found_one.store(true, Relaxed);
        }
        for form in reading.forms_in(text) {
            *lock(&self.missed).entry(form).or_default() += 1;
        }
    }

    pub(super) fn mention(&self, console: &Console) {
        let missed = lock(&self.missed);
        // Of equals the first is the least loose.
        if let Some((form, count)) = missed.iter().rev().max_by_key(|&(_, count)| count)
            && !self.has_found_one.load(Relaxed)
        {
            let form = form.name();
            console.say(format_args!(
                "note: no answer was found in any record; --find {form} would find {count}"
            ));
        }
    }
}
