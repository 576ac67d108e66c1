//! Standard output, standard error and the progress bar, which must not write over each other.

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use anstream::{AutoStream, ColorChoice};
use countdown_core::search::lock;

use crate::layout::printable;
use crate::progress::Progress;
use crate::signals::Signals;
use crate::status::Status;

/// Results wait for a write until there are this many bytes, or for one tick.
const BUFFER: usize = 32 << 10;
const TICK: Duration = Duration::from_millis(40);

/// Shorter work shows no progress.
const QUIET: Duration = Duration::from_millis(500);

/// Goes back to the start of the line, and erases it.
const ERASE: &str = "\r\x1b[K";

/// A terminal then cuts a line that is too long, where it would wrap it out of the reach of `ERASE`.
const NO_WRAP: &str = "\x1b[?7l";
const WRAP: &str = "\x1b[?7h";

#[derive(Default)]
struct Output {
    pending: Vec<u8>,
    has_paragraphs: bool,
    has_colours: bool,
    failure: Option<io::Error>,
    shows_progress: bool,
    is_closed: bool,
}

#[derive(Default)]
struct Shared {
    output: Mutex<Output>,
    signals: Signals,
    /// Set by a signal, and when nothing more can be written.
    cancel: Arc<AtomicBool>,
}

#[derive(Clone)]
pub(crate) struct Console(Arc<Shared>);

impl Console {
    pub(crate) fn new() -> Self {
        Self(Arc::default())
    }

    /// The flag that ends every search. From now on, a signal sets it.
    pub(crate) fn cancel_flag(&self) -> io::Result<Arc<AtomicBool>> {
        self.0.signals.catch(&self.0.cancel)?;
        Ok(Arc::clone(&self.0.cancel))
    }

    /// Prints one result. A failure to write sets the cancel flag, and is kept for `close`.
    pub(crate) fn print(&self, line: impl Display) {
        self.print_bytes(line.to_string().as_bytes());
    }

    pub(crate) fn print_bytes(&self, line: &[u8]) {
        self.append(&mut lock(&self.0.output), line);
    }

    /// Prints for each item the line that `write` appends.
    pub(crate) fn print_each<T>(&self, items: &[T], write: impl Fn(&T, &mut Vec<u8>)) {
        let mut output = lock(&self.0.output);
        for item in items {
            write(item, &mut output.pending);
            self.append(&mut output, &[]);
        }
    }

    /// Prints the line that `write` writes, which may be too long to hold in memory.
    pub(crate) fn print_long<T>(&self, write: impl FnOnce(&mut dyn Write) -> T) {
        let output = &mut *lock(&self.0.output);
        write(&mut LongLine { console: self, output });
        self.append(output, &[]);
    }

    /// Prints a result of several lines, with an empty line between it and any before.
    pub(crate) fn print_paragraph(&self, text: &str) {
        let mut output = lock(&self.0.output);
        if std::mem::replace(&mut output.has_paragraphs, true) {
            output.pending.push(b'\n');
        }
        self.append(&mut output, text.as_bytes());
    }

    fn append(&self, output: &mut Output, line: &[u8]) {
        output.pending.extend_from_slice(line);
        output.pending.push(b'\n');
        if output.pending.len() >= BUFFER {
            self.write(output);
        }
    }

    /// Prints a result, with its colours only where they are wanted.
    pub(crate) fn print_styled(&self, text: &str) {
        if AutoStream::choice(&io::stdout()) == ColorChoice::Never {
            return self.print(anstream::adapter::strip_str(text));
        }
        let mut output = lock(&self.0.output);
        output.has_colours = true;
        self.append(&mut output, text.as_bytes());
    }

    pub(crate) fn flush(&self) {
        self.write(&mut lock(&self.0.output));
    }

    /// Writes a line to standard error, after the results so far, if those could be written.
    /// It may quote a user's text, so its control characters are escaped.
    pub(crate) fn say(&self, message: impl Display) {
        let mut output = lock(&self.0.output);
        self.write(&mut output);
        if output.failure.is_none() {
            output.erase_progress();
            to_stderr(&(printable(&message.to_string()) + "\n"));
        }
    }

    /// Starts the thread that shows progress, and writes results out while a search `streams`.
    pub(crate) fn watch(&self, progress: Progress, streams: bool) {
        let is_terminal = io::stderr().is_terminal()
            && std::env::var_os("TERM").is_none_or(|term| term != "dumb");
        let console = self.clone();
        let started = Instant::now();
        let tick = move || {
            loop {
                std::thread::sleep(TICK);
                console.0.signals.exit_on_second_signal();
                let mut output = lock(&console.0.output);
                console.write(&mut output);
                if is_terminal && started.elapsed() >= QUIET && !output.is_closed {
                    let line = progress.line(started.elapsed());
                    to_stderr(&format!("{ERASE}{NO_WRAP}{line}{WRAP}"));
                    output.shows_progress = true;
                }
            }
        };
        if (is_terminal || streams)
            && let Err(error) = std::thread::Builder::new().spawn(tick)
        {
            tracing::warn!("results will be written late: {error}");
        }
    }

    /// Writes what is left, and dies of any signal that came. A closed pipe is no failure, but a
    /// full disk is.
    pub(crate) fn close(&self, status: Status) -> Status {
        let mut output = lock(&self.0.output);
        output.is_closed = true;
        output.erase_progress();
        self.write(&mut output);
        let status = match &output.failure {
            None => status,
            Some(error) if error.kind() == io::ErrorKind::BrokenPipe => Status::Done,
            Some(error) => {
                to_stderr(&format!("error: cannot write the results: {error}\n"));
                Status::CannotWrite
            }
        };
        self.0.signals.die_if_caught(status)
    }

    fn write(&self, output: &mut Output) {
        if output.failure.is_none() && !output.pending.is_empty() {
            if !output.is_closed {
                self.0.signals.exit_on_second_signal();
            }
            if output.shows_progress && io::stdout().is_terminal() {
                output.erase_progress();
            }
            output.failure = to_stdout(&output.pending, output.has_colours).err();
            self.0.cancel.fetch_or(output.failure.is_some(), Relaxed);
        }
        output.pending.clear();
    }
}

/// Never fails: the console keeps any failure.
struct LongLine<'a> {
    console: &'a Console,
    output: &'a mut Output,
}

impl Write for LongLine<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.output.pending.extend_from_slice(bytes);
        if self.output.pending.len() >= BUFFER {
            self.flush()?;
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.console.write(self.output);
        Ok(())
    }
}

impl Output {
    fn erase_progress(&mut self) {
        if std::mem::take(&mut self.shows_progress) {
            to_stderr(ERASE);
        }
    }
}

fn to_stdout(bytes: &[u8], has_colours: bool) -> io::Result<()> {
    let mut stdout = io::stdout().lock();
    if has_colours {
        // On Windows this makes the console understand escape codes, or else translates them.
        AutoStream::always(&mut stdout).write_all(bytes)?;
    } else {
        stdout.write_all(bytes)?;
    }
    stdout.flush()
}

fn to_stderr(text: &str) {
    // If standard error is closed there is nobody to tell.
    let _ = AutoStream::always(io::stderr()).write_all(text.as_bytes());
}
