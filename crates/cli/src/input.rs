//! Input that can be waited for without missing Ctrl-C.

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::{Path, PathBuf};
use std::sync::mpsc::{Receiver, RecvTimeoutError, sync_channel};
use std::time::Duration;

use anyhow::Context;

const CHUNK: usize = 64 << 10;

/// How long a writer must be silent to count as waiting for a reply.
const PAUSE: Duration = Duration::from_millis(200);

pub(crate) enum Event {
    Bytes(Vec<u8>),
    /// Nothing has come for a while.
    Pause,
    End,
}

/// Reads a little ahead on a thread of its own.
pub(crate) struct Input {
    chunks: Receiver<io::Result<Vec<u8>>>,
    pub(crate) name: String,
    /// Its path, if it can be read again from any place.
    regular_file: Option<PathBuf>,
    /// Somebody is typing it, and a progress bar would write over that.
    pub(crate) is_typed: bool,
}

impl Input {
    /// A file, or standard input for `None` and `-`.
    pub(crate) fn open(path: Option<&Path>) -> anyhow::Result<Self> {
        let path = path.filter(|path| path.as_os_str() != "-");
        let name = path.map_or("standard input".into(), |path| format!("'{}'", path.display()));
        let mut source: Box<dyn Read + Send> = match path {
            Some(path) => {
                Box::new(File::open(path).with_context(|| format!("cannot open {name}"))?)
            }
            None => Box::new(io::stdin()),
        };
        let (sender, chunks) = sync_channel(2);
        std::thread::Builder::new().spawn(move || {
            let mut buffer = vec![0; CHUNK];
            loop {
                match source.read(&mut buffer) {
                    Ok(0) => return,
                    Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                    outcome => {
                        if sender.send(outcome.map(|count| buffer[..count].to_vec())).is_err() {
                            return;
                        }
                    }
                }
            }
        })?;
        let regular_file = path.filter(|path| path.is_file()).map(Path::to_owned);
        Ok(Self {
            chunks,
            name,
            regular_file,
            is_typed: path.is_none() && io::stdin().is_terminal(),
        })
    }

    pub(crate) fn reopen(&self) -> Option<File> {
        File::open(self.regular_file.as_ref()?).ok()
    }

    pub(crate) fn next(&self) -> anyhow::Result<Event> {
        match self.chunks.recv_timeout(PAUSE) {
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
