//! Where bytes come from, and the limits on reading them.

use std::fs::{File, Metadata};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use countdown_core::Budget;

use crate::Folder;
use crate::signature::start_of;
use crate::watched::{Stream, watched};

/// Why a file cannot be read at all, or any further.
#[derive(Debug, thiserror::Error)]
#[error("{failure}")]
pub struct ReadError {
    pub(crate) failure: String,
    /// What the system said.
    #[source]
    pub cause: io::Error,
}

/// A file as far as it goes now, so that what is added later, such as our own results, is not read.
#[derive(Clone, Debug)]
pub struct Snapshot {
    path: PathBuf,
    length: u64,
}

impl Snapshot {
    /// Notes the length of a regular file. Anything else is read to its end.
    pub fn of(path: impl Into<PathBuf>) -> Self {
        let path = path.into();
        let file = path.metadata().ok().filter(Metadata::is_file);
        Self { length: file.map_or(u64::MAX, |file| file.len()), path }
    }

    /// Where it is.
    pub fn path(&self) -> &Path {
        &self.path
    }
}

/// What reading may take.
#[derive(Clone)]
#[non_exhaustive]
pub struct Limits {
    /// Reading fails soon after this is cancelled, even on a silent pipe.
    pub budget: Budget,
    /// That of the whole program, in bytes. A window of zstd may take half.
    pub max_memory: usize,
    /// With one, a binary file that lies about its sizes cannot end this process.
    #[cfg(feature = "full")]
    pub guard: Option<crate::Guard>,
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            budget: Budget::default(),
            max_memory: Budget::DEFAULT_MEMORY,
            #[cfg(feature = "full")]
            guard: None,
        }
    }
}

/// A file or a stream, of which nothing is read yet.
pub struct Input {
    stream: Stream,
    pub(crate) name: String,
    /// Its path, if it can be read again from any place.
    pub(crate) regular_file: Option<PathBuf>,
}

impl Input {
    /// Messages call the stream by this `name`.
    pub fn new(stream: impl Read + Send + 'static, name: &str) -> Self {
        Self { stream: Box::new(stream), name: name.into(), regular_file: None }
    }

    /// The same for a file.
    pub fn open(snapshot: &Snapshot) -> Result<Self, ReadError> {
        let path = snapshot.path();
        let name = format!("'{}'", path.display());
        let failure = format!("cannot open {name}");
        // A folder that was not listed says why.
        let listed = if path.is_dir() { Folder::list(path).map(drop) } else { Ok(()) };
        let file =
            listed.and_then(|()| File::open(path)).map_err(|cause| ReadError { failure, cause })?;
        let regular_file = path.is_file().then(|| path.to_owned());
        Ok(Self { regular_file, ..Self::new(file.take(snapshot.length), &name) })
    }

    /// What messages call it.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Its first bytes, and the whole of them, unpacked if they are compressed.
    pub(crate) fn bytes(&mut self, limits: &Limits) -> io::Result<(Vec<u8>, Stream)> {
        let stream = std::mem::replace(&mut self.stream, Box::new(io::empty()));
        #[cfg(feature = "full")]
        let stream = Box::new(crate::unpack::Unpacked::new(stream, limits.max_memory));
        if self.regular_file.is_none() {
            return start_of(watched(stream, &limits.budget, true));
        }
        // Some formats need no more than the start. A slow disk is not waiting for a reply.
        let (start, stream) = start_of(stream)?;
        Ok((start, watched(stream, &limits.budget, false)))
    }

    pub(crate) fn failure(&self, cause: io::Error) -> ReadError {
        ReadError { failure: format!("cannot read {}", self.name), cause }
    }
}
