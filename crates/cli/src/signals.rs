//! SIGINT and SIGTERM: stop the search, print what was found, and only then die of the signal.

use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::time::Duration;

use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::{flag, low_level};

use crate::system;

/// `timeout` sends its signal twice, so signals this close together count as one.
const ECHO: Duration = Duration::from_millis(100);

#[derive(Default)]
pub(crate) struct Signals {
    /// The number of the signal that came, or 0.
    caught: Arc<AtomicUsize>,
}

impl Signals {
    /// From now on the first signal sets `cancel`, and a second ends the program at once.
    pub(crate) fn catch(&self, cancel: &Arc<AtomicBool>) -> io::Result<()> {
        let is_next_fatal = Arc::new(AtomicBool::new(false));
        let (caught, fatal) = (Arc::clone(&self.caught), Arc::clone(&is_next_fatal));
        let timer = std::thread::Builder::new().stack_size(64 << 10).spawn(move || {
            while caught.load(Relaxed) == 0 {
                std::thread::sleep(ECHO);
            }
            std::thread::sleep(ECHO);
            fatal.store(true, Relaxed);
        });
        let ignored = system::ignored_signals();
        for signal in
            [SIGINT, SIGTERM].into_iter().filter(|signal| ignored >> (signal - 1) & 1 == 0)
        {
            // These run in the order in which they are registered.
            flag::register_conditional_default(signal, Arc::clone(&is_next_fatal))?;
            flag::register_usize(signal, Arc::clone(&self.caught), signal as usize)?;
            flag::register(signal, Arc::clone(cancel))?;
            if timer.is_err() {
                flag::register(signal, Arc::clone(&is_next_fatal))?;
            }
        }
        Ok(())
    }

    /// A shell ends its loop only if the signal itself killed the program, not for an exit code.
    pub(crate) fn die_if_caught(&self) {
        if let signal @ 1.. = self.caught.load(Relaxed) {
            // Where that is not possible, the exit code still tells.
            let _ = low_level::emulate_default_handler(signal as i32);
        }
    }
}
