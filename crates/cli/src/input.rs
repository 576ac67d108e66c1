//! Input that can be waited for without missing a signal.

use std::cell::RefCell;
use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::{Path, PathBuf};
use std::sync::mpsc::{Receiver, RecvTimeoutError, SendError, sync_channel};
use std::time::Duration;

use anyhow::Context;
use countdown_records::Unpacked;

const CHUNK: usize = 64 << 10;

/// How long a writer must be silent to count as waiting for a reply.
const PAUSE: Duration = Duration::from_millis(200);

pub(crate) enum Event {
    Bytes(Vec<u8>),
    /// Nothing has come for a while.
    Pause,
    End,
}

type Stream = Box<dyn Read + Send>;

enum Chunks {
    /// From a thread that reads a little ahead.
    Ahead(Receiver<io::Result<Vec<u8>>>),
    /// No thread could be started, so a read waits for as long as it takes.
    Direct(RefCell<Stream>),
}

impl Chunks {
    fn of(stream: Stream) -> Self {
        let (sender, chunks) = sync_channel(2);
        let (handover, taken) = sync_channel::<Stream>(1);
        // If this fails it drops `taken`, and the stream comes back from the handover.
        let _ = std::thread::Builder::new().spawn(move || {
            let Ok(mut stream) = taken.recv() else { return };
            while let Some(chunk) = read_chunk(&mut stream).transpose() {
                let is_last = chunk.is_err();
                if sender.send(chunk).is_err() || is_last {
                    break;
                }
            }
        });
        match handover.send(stream) {
            Ok(()) => Chunks::Ahead(chunks),
            Err(SendError(stream)) => Chunks::Direct(stream.into()),
        }
    }
}

/// `None` is the end.
fn read_chunk(stream: &mut Stream) -> io::Result<Option<Vec<u8>>> {
    let mut buffer = vec![0; CHUNK];
    loop {
        match stream.read(&mut buffer) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            count => {
                buffer.truncate(count?);
                return Ok(Some(buffer).filter(|bytes| !bytes.is_empty()));
            }
        }
    }
}

pub(crate) struct Input {
    chunks: Chunks,
    pub(crate) name: String,
    /// Its path, if it can be read again from any place.
    regular_file: Option<PathBuf>,
    /// Somebody is typing it, and a progress bar would write over that.
    pub(crate) is_typed: bool,
}

impl Input {
    /// A file, or standard input for `None` and `-`.
    pub(crate) fn open(path: Option<&Path>) -> anyhow::Result<Self> {
        Self::open_through(path, |stream| stream)
    }

    /// The same, unpacked if it is compressed.
    pub(crate) fn open_unpacked(path: Option<&Path>) -> anyhow::Result<Self> {
        Self::open_through(path, |stream| Box::new(Unpacked::new(stream)))
    }

    fn open_through(path: Option<&Path>, wrap: fn(Stream) -> Stream) -> anyhow::Result<Self> {
        let path = path.filter(|path| path.as_os_str() != "-");
        let name = path.map_or("standard input".into(), |path| format!("'{}'", path.display()));
        let stream: Stream = match path {
            Some(path) => {
                Box::new(File::open(path).with_context(|| format!("cannot open {name}"))?)
            }
            None => Box::new(io::stdin()),
        };
        let regular_file = path.filter(|path| path.is_file()).map(Path::to_owned);
        Ok(Self {
            chunks: Chunks::of(wrap(stream)),
            name,
            regular_file,
            is_typed: path.is_none() && io::stdin().is_terminal(),
        })
    }

    /// The file itself, if it starts with `signature` and so was not unpacked.
    pub(crate) fn reopen(&self, signature: &[u8]) -> Option<File> {
        let mut file = File::open(self.regular_file.as_ref()?).ok()?;
        let mut start = vec![0; signature.len()];
        file.read_exact(&mut start).ok()?;
        (start == signature).then_some(file)
    }

    pub(crate) fn next(&self) -> anyhow::Result<Event> {
        let received = match &self.chunks {
            Chunks::Ahead(chunks) => chunks.recv_timeout(PAUSE),
            Chunks::Direct(stream) => read_chunk(&mut stream.borrow_mut())
                .transpose()
                .ok_or(RecvTimeoutError::Disconnected),
        };
        match received {
            Ok(chunk) => {
                chunk.map(Event::Bytes).with_context(|| format!("cannot read {}", self.name))
            }
            // A slow disk is not waiting for a reply.
            Err(RecvTimeoutError::Timeout) if self.regular_file.is_some() => {
                Ok(Event::Bytes(Vec::new()))
            }
            Err(RecvTimeoutError::Timeout) => Ok(Event::Pause),
            Err(RecvTimeoutError::Disconnected) => Ok(Event::End),
        }
    }
}

pub(crate) fn check_exists(path: &Path) -> anyhow::Result<()> {
    if path.as_os_str() != "-" {
        path.metadata().with_context(|| format!("cannot open '{}'", path.display()))?;
    }
    Ok(())
}
