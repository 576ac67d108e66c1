//! SIGINT and SIGTERM: stop the search, print what was found, and only then die of the signal.
//!
//! Only Unix can do that last part. On Windows signal-hook's imitation of the default action ends
//! in `abort`, which looks like a crash, so there the program exits with 130. Nor can a container's
//! first process: the kernel drops a signal that it raises. It exits with the code that a shell gives.

use std::io;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Once};
use std::time::Duration;

use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::{flag, low_level};

use crate::status::Status;
use crate::system;

/// `timeout` sends its signal twice, so signals this close together count as one.
const ECHO: Duration = Duration::from_millis(100);

pub(crate) struct Signals {
    /// The number of the signal that came, or 0.
    caught: Arc<AtomicUsize>,
    is_next_fatal: Arc<AtomicBool>,
    timer: Once,
}

impl Default for Signals {
    fn default() -> Self {
        Self { caught: Arc::default(), is_next_fatal: Arc::default(), timer: Once::new() }
    }
}

impl Signals {
    /// From now on a signal sets `cancel`.
    pub(crate) fn catch(&self, cancel: &Arc<AtomicBool>) -> io::Result<()> {
        for signal in system::not_ignored(&[SIGINT, SIGTERM]) {
            // These run in the order in which they are registered.
            let is_fatal = Arc::clone(&self.is_next_fatal);
            if can_die_of_a_signal() {
                flag::register_conditional_default(signal, is_fatal)?;
            } else {
                flag::register_conditional_shutdown(
                    signal,
                    status_of(signal).code().into(),
                    is_fatal,
                )?;
            }
            flag::register_usize(signal, Arc::clone(&self.caught), signal as usize)?;
            flag::register(signal, Arc::clone(cancel))?;
        }
        Ok(())
    }

    /// From now on a second signal ends the program at once. That takes a thread, which costs more
    /// than a small puzzle, so it is for when somebody is watching or a write may block.
    pub(crate) fn exit_on_second_signal(&self) {
        self.timer.call_once(|| {
            let caught = Arc::clone(&self.caught);
            let fatal = Arc::clone(&self.is_next_fatal);
            // Without it, the first signal still works.
            let _ = std::thread::Builder::new().stack_size(64 << 10).spawn(move || {
                while caught.load(Relaxed) == 0 {
                    std::thread::sleep(ECHO);
                }
                std::thread::sleep(ECHO);
                fatal.store(true, Relaxed);
            });
        });
    }

    /// A shell ends its loop only if the signal itself killed the program, not for an exit code.
    /// Where no signal can kill it, this gives the status to exit with.
    pub(crate) fn die_if_caught(&self, status: Status) -> Status {
        let signal = self.caught.load(Relaxed);
        if signal == 0 {
            return status;
        }
        if can_die_of_a_signal() {
            // It returns only for a signal that it does not know.
            let _ = low_level::emulate_default_handler(signal as i32);
        }
        status.max(status_of(signal as i32))
    }
}

fn can_die_of_a_signal() -> bool {
    cfg!(unix) && std::process::id() != 1
}

fn status_of(signal: i32) -> Status {
    if cfg!(unix) && signal == SIGTERM { Status::Terminated } else { Status::Interrupted }
}
