//! Searching without the GIL, and stopping on Ctrl-C.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::thread;
use std::time::Duration;

use countdown_api::Options;
use pyo3::prelude::*;

use crate::outcome::caught;

/// A search of this many tiles is over before anyone could interrupt it.
pub(crate) const MOST_BRIEF_TILES: usize = 6;

const SIGNAL_INTERVAL: Duration = Duration::from_millis(50);

/// Runs `work`. Python handles signals only on its own thread, so long work goes to another.
pub(crate) fn search<T: Send>(
    py: Python<'_>,
    mut options: Options,
    is_brief: bool,
    work: impl FnOnce(&Options) -> T + Send,
) -> PyResult<T> {
    if is_brief {
        return py.detach(|| caught(|| work(&options)));
    }
    let cancel = Arc::new(AtomicBool::new(false));
    let is_done = AtomicBool::new(false);
    options.budget = Some(options.budget.unwrap_or_default().with_cancel(Arc::clone(&cancel)));
    let caller = thread::current();
    let mut work = Some(work);
    let mut outcome = None;
    let mut run = || outcome = work.take().map(|work| caught(|| work(&options)));
    let signals = thread::scope(|scope| {
        let worker = thread::Builder::new().spawn_scoped(scope, || {
            run();
            is_done.store(true, Relaxed);
            caller.unpark();
        });
        let mut signals = Ok(());
        while worker.is_ok() && !is_done.load(Relaxed) {
            py.detach(|| thread::park_timeout(SIGNAL_INTERVAL));
            signals = signals.and_then(|()| py.check_signals());
            cancel.store(signals.is_err(), Relaxed);
        }
        signals
    });
    signals?;
    if !is_done.load(Relaxed) {
        // No thread could be started. The work is still done, though Ctrl-C must wait.
        py.detach(run);
    }
    outcome.expect("one thread or the other did the work")
}
