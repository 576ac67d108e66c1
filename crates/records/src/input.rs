//! Input that can be waited for without missing a signal.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::mpsc::{Receiver, RecvTimeoutError, SendError, sync_channel};
use std::time::Duration;

use crate::Folder;
use crate::signature::Kind;

const CHUNK: usize = 64 << 10;

/// How long a writer must be silent to count as waiting for a reply.
const PAUSE: Duration = Duration::from_millis(200);

/// What an [`Input`] has next.
#[derive(Debug)]
pub enum Event {
    /// More bytes, perhaps none.
    Bytes(Vec<u8>),
    /// Nothing has come for a while.
    Pause,
    /// Nothing more will come.
    End,
}

type Stream = Box<dyn Read + Send>;

enum Chunks {
    /// From a thread that reads a little ahead.
    Ahead(Receiver<io::Result<Vec<u8>>>),
    /// No thread could be started, so a read waits for as long as it takes.
    Direct(Stream),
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
            Err(SendError(stream)) => Chunks::Direct(stream),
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

/// Why a file cannot be read at all, or any further.
#[derive(Debug, thiserror::Error)]
#[error("{failure}")]
pub struct ReadError {
    pub(crate) failure: String,
    /// What the system said.
    #[source]
    pub cause: io::Error,
}

/// The bytes of a file or a stream, as they come.
pub struct Input {
    chunks: Chunks,
    /// Bytes that were taken, and are to be taken again.
    put_back: Vec<u8>,
    name: String,
    /// Its path, if it can be read again from any place.
    pub(crate) regular_file: Option<PathBuf>,
}

impl Input {
    /// A stream, unpacked if it is compressed. Messages call it by the `name`. Unpacking keeps
    /// within the `max_memory` of the whole program, in bytes.
    #[cfg_attr(not(feature = "compressed"), expect(unused_variables))]
    pub fn new(stream: impl Read + Send + 'static, name: &str, max_memory: usize) -> Self {
        #[cfg(feature = "compressed")]
        let stream = crate::Unpacked::new(stream).with_max_memory(max_memory);
        let chunks = Chunks::of(Box::new(stream));
        Self { chunks, put_back: Vec::new(), name: name.into(), regular_file: None }
    }

    /// The same for a file.
    pub fn open(path: &Path, max_memory: usize) -> Result<Self, ReadError> {
        let name = format!("'{}'", path.display());
        let failure = format!("cannot open {name}");
        // A folder that was not listed says why.
        let listed = if path.is_dir() { Folder::list(path).map(drop) } else { Ok(()) };
        let file =
            listed.and_then(|()| File::open(path)).map_err(|cause| ReadError { failure, cause })?;
        let regular_file = path.is_file().then(|| path.to_owned());
        Ok(Self { regular_file, ..Self::new(file, &name, max_memory) })
    }

    /// What messages call it.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// What comes next. This waits for a fifth of a second at most.
    pub fn next_event(&mut self) -> Result<Event, ReadError> {
        if !self.put_back.is_empty() {
            return Ok(Event::Bytes(std::mem::take(&mut self.put_back)));
        }
        let received = match &mut self.chunks {
            Chunks::Ahead(chunks) => chunks.recv_timeout(PAUSE),
            Chunks::Direct(stream) => {
                read_chunk(stream).transpose().ok_or(RecvTimeoutError::Disconnected)
            }
        };
        match received {
            Ok(Ok(bytes)) => Ok(Event::Bytes(bytes)),
            Ok(Err(cause)) => {
                Err(ReadError { failure: format!("cannot read {}", self.name), cause })
            }
            // A slow disk is not waiting for a reply.
            Err(RecvTimeoutError::Timeout) if self.regular_file.is_some() => {
                Ok(Event::Bytes(Vec::new()))
            }
            Err(RecvTimeoutError::Timeout) => Ok(Event::Pause),
            Err(RecvTimeoutError::Disconnected) => Ok(Event::End),
        }
    }

    pub(crate) fn put_back(&mut self, bytes: Vec<u8>) {
        self.put_back = bytes;
    }

    /// The file itself, if it is of this kind, and so was not unpacked.
    pub(crate) fn reopen(&self, kind: Kind) -> Option<File> {
        let file = File::open(self.regular_file.as_ref()?).ok()?;
        let mut start = Vec::new();
        (&file).take(8).read_to_end(&mut start).ok()?;
        (Kind::of(&start) == Some(kind)).then_some(file)
    }
}
