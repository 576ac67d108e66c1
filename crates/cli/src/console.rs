//! Standard output, standard error and the progress bar, which must not write over each other.

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Mutex, OnceLock};
use std::time::{Duration, Instant};

use anstream::{AutoStream, ColorChoice};
use countdown_core::search::lock;
use indicatif::{ProgressBar, ProgressStyle};

use crate::status::Status;

/// Results wait for a write until there are this many bytes, or for one tick.
const BUFFER: usize = 32 << 10;
const TICK: Duration = Duration::from_millis(40);

/// Shorter work shows no progress.
const QUIET: Duration = Duration::from_millis(500);

#[derive(Default)]
struct Output {
    pending: Vec<u8>,
    has_paragraphs: bool,
    failure: Option<io::Error>,
}

#[derive(Default)]
struct Shared {
    output: Mutex<Output>,
    bar: OnceLock<ProgressBar>,
    is_closed: AtomicBool,
    /// Set by Ctrl-C, and when nothing more can be written.
    cancel: Arc<AtomicBool>,
}

#[derive(Clone)]
pub(crate) struct Console(Arc<Shared>);

/// What the progress bar shows.
pub(crate) struct Progress {
    pub(crate) unit: &'static str,
    pub(crate) total: Option<u64>,
    pub(crate) done: Box<dyn Fn() -> u64 + Send>,
}

impl Console {
    pub(crate) fn new() -> Self {
        Self(Arc::default())
    }

    /// The flag that ends every search. The first Ctrl-C sets it; a second ends the program.
    pub(crate) fn cancel_flag(&self) -> io::Result<Arc<AtomicBool>> {
        use signal_hook::{consts::SIGINT, flag};
        flag::register_conditional_default(SIGINT, Arc::clone(&self.0.cancel))?;
        flag::register(SIGINT, Arc::clone(&self.0.cancel))?;
        Ok(Arc::clone(&self.0.cancel))
    }

    /// Prints one result. A failure to write sets the cancel flag, and is kept for `close`.
    pub(crate) fn print(&self, line: impl Display) {
        self.print_bytes(line.to_string().as_bytes());
    }

    pub(crate) fn print_bytes(&self, line: &[u8]) {
        self.append(&mut lock(&self.0.output), line);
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
        match AutoStream::choice(&io::stdout()) {
            ColorChoice::Never => self.print(anstream::adapter::strip_str(text)),
            _ => self.print(text),
        }
    }

    pub(crate) fn flush(&self) {
        self.write(&mut lock(&self.0.output));
    }

    /// Writes a message to standard error, after the results so far, if those could be written.
    pub(crate) fn say(&self, message: impl Display) {
        let mut output = lock(&self.0.output);
        self.write(&mut output);
        if output.failure.is_none() {
            // If standard error is closed there is nobody to tell.
            let _ = self.behind_bar(|| writeln!(io::stderr(), "{message}"));
        }
    }

    /// Starts the thread that shows progress, and writes results out while a search `streams`.
    pub(crate) fn watch(&self, progress: Progress, streams: bool) {
        let is_terminal = io::stderr().is_terminal();
        let (console, started) = (self.clone(), Instant::now());
        let tick = move || {
            loop {
                std::thread::sleep(TICK);
                let mut output = lock(&console.0.output);
                console.write(&mut output);
                if is_terminal && started.elapsed() >= QUIET && !console.0.is_closed.load(Relaxed) {
                    let bar = console.0.bar.get_or_init(|| new_bar(&progress).with_elapsed(QUIET));
                    bar.set_position((progress.done)());
                }
            }
        };
        if (is_terminal || streams)
            && let Err(error) = std::thread::Builder::new().spawn(tick)
        {
            tracing::warn!("results will be written late: {error}");
        }
    }

    /// Writes what is left. A closed pipe is no failure, but a full disk is.
    pub(crate) fn close(&self, status: Status) -> Status {
        let mut output = lock(&self.0.output);
        self.0.is_closed.store(true, Relaxed);
        self.0.bar.get().inspect(|bar| bar.finish_and_clear());
        self.write(&mut output);
        match &output.failure {
            None => status,
            Some(error) if error.kind() == io::ErrorKind::BrokenPipe => Status::Done,
            Some(error) => {
                let _ = writeln!(io::stderr(), "error: cannot write the results: {error}");
                Status::CannotWrite
            }
        }
    }

    fn write(&self, output: &mut Output) {
        if output.failure.is_none() && !output.pending.is_empty() {
            let mut stdout = io::stdout().lock();
            let is_shared = self.0.bar.get().is_some() && stdout.is_terminal();
            let mut write = || stdout.write_all(&output.pending).and_then(|()| stdout.flush());
            output.failure = if is_shared { self.behind_bar(write) } else { write() }.err();
            self.0.cancel.fetch_or(output.failure.is_some(), Relaxed);
        }
        output.pending.clear();
    }

    fn behind_bar<T>(&self, write: impl FnOnce() -> T) -> T {
        match self.0.bar.get() {
            Some(bar) => bar.suspend(write),
            None => write(),
        }
    }
}

fn new_bar(progress: &Progress) -> ProgressBar {
    let (bar, template) = match progress.total {
        Some(total) => {
            (ProgressBar::new(total), "{elapsed} {wide_bar} {human_pos}/{human_len} {msg}")
        }
        None => (ProgressBar::no_length(), "{elapsed} {spinner} {human_pos} {msg}"),
    };
    let style =
        ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar());
    bar.with_style(style).with_message(progress.unit)
}
