//! A stream that can be waited for without missing a signal.

use std::cell::LazyCell;
use std::io::{self, Cursor, ErrorKind, Read};
use std::sync::mpsc::{Receiver, RecvTimeoutError, SendError, sync_channel};
use std::time::Duration;

use countdown_core::Budget;

pub(crate) type Stream = Box<dyn Read + Send>;

pub(crate) const CHUNK: usize = 64 << 10;

/// How long a writer must be silent to count as waiting for a reply.
const PAUSE: Duration = Duration::from_millis(200);

/// The same bytes, which from the first read on a thread reads a little ahead. A read fails once
/// the `budget` is spent.
///
/// If it `tells_pauses`, a read that finds the writer silent is [`ErrorKind::Interrupted`].
/// Libraries just try again after that, and the reader of text first answers what it can.
pub(crate) fn watched(stream: Stream, budget: &Budget, tells_pauses: bool) -> Stream {
    if cfg!(fuzzing) {
        // The timing of a thread would steer the fuzzer, and a seed would not repeat its run.
        return stream;
    }
    let budget = budget.clone();
    Box::new(Deferred(LazyCell::new(move || read_ahead(stream, budget, tells_pauses))))
}

struct Deferred<F>(LazyCell<Stream, F>);

impl<F: FnOnce() -> Stream> Read for Deferred<F> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(buffer)
    }
}

fn read_ahead(stream: Stream, budget: Budget, tells_pauses: bool) -> Stream {
    let (sender, chunks) = sync_channel(2);
    let (handover, taken) = sync_channel::<Stream>(0);
    // If this fails it drops `taken`, and the stream comes back from the handover.
    let _ = std::thread::Builder::new().spawn(move || {
        let Ok(mut stream) = taken.recv() else { return };
        loop {
            let mut bytes = vec![0; CHUNK];
            let count = patiently(|| stream.read(&mut bytes));
            let is_last = !matches!(count, Ok(1..));
            let chunk = count.map(|count| {
                bytes.truncate(count);
                bytes
            });
            if sender.send(chunk).is_err() || is_last {
                break;
            }
        }
    });
    match handover.send(stream) {
        Ok(()) => Box::new(Watched { chunks, chunk: Cursor::default(), budget, tells_pauses }),
        Err(SendError(stream)) => stream,
    }
}

/// Tries again after each pause.
pub(crate) fn patiently<T>(mut attempt: impl FnMut() -> io::Result<T>) -> io::Result<T> {
    loop {
        match attempt() {
            Err(error) if is_pause(&error) => {}
            outcome => return outcome,
        }
    }
}

pub(crate) fn is_pause(error: &io::Error) -> bool {
    error.kind() == ErrorKind::Interrupted
}

struct Watched {
    chunks: Receiver<io::Result<Vec<u8>>>,
    chunk: Cursor<Vec<u8>>,
    budget: Budget,
    tells_pauses: bool,
}

impl Read for Watched {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.chunk.position() == self.chunk.get_ref().len() as u64 {
            self.budget.check().map_err(io::Error::other)?;
            match self.chunks.recv_timeout(PAUSE) {
                Ok(chunk) => self.chunk = Cursor::new(chunk?),
                Err(RecvTimeoutError::Timeout) if self.tells_pauses => {
                    return Err(ErrorKind::Interrupted.into());
                }
                Err(RecvTimeoutError::Timeout) => {}
                Err(RecvTimeoutError::Disconnected) => break,
            }
        }
        self.chunk.read(buffer)
    }
}
