//! gzip and zstd around a file of any format.

use std::io::{self, BufReader, Cursor, Read};

use flate2::bufread::MultiGzDecoder;

use crate::signature::{self, Kind};

type Stream = Box<dyn Read + Send>;

const BUFFER: usize = 64 << 10;

/// The bytes of a stream, unpacked as they come if it is gzip or zstd, in flat memory.
///
/// ```
/// use std::io::read_to_string;
///
/// let packed = zstd::encode_all(&b"10 5 2"[..], 0)?;
/// let unpacked = countdown_records::Unpacked::new(std::io::Cursor::new(packed));
/// assert_eq!(read_to_string(unpacked)?, "10 5 2");
/// # Ok::<(), std::io::Error>(())
/// ```
pub struct Unpacked {
    stream: Stream,
    packing: Packing,
}

#[derive(Clone, Copy)]
enum Packing {
    /// Nothing is read until it is asked for, since that may wait.
    Unknown,
    Plain,
    Packed(&'static str),
}

impl Unpacked {
    /// Reads nothing yet.
    pub fn new(stream: impl Read + Send + 'static) -> Self {
        Self { stream: Box::new(stream), packing: Packing::Unknown }
    }

    fn recognise(&mut self) -> io::Result<()> {
        let mut start = Vec::new();
        // No more is waited for than it takes to tell.
        while signature::is_unfinished(&start)
            && (&mut self.stream).take(1).read_to_end(&mut start)? > 0
        {}
        let rest = std::mem::replace(&mut self.stream, Box::new(io::empty()));
        let whole = Cursor::new(start.clone()).chain(rest);
        match Kind::of(&start) {
            Some(Kind::Gzip) => {
                self.stream =
                    Box::new(MultiGzDecoder::new(BufReader::with_capacity(BUFFER, whole)));
                self.packing = Packing::Packed("gzip");
            }
            Some(Kind::Zstd) => {
                self.stream = Box::new(zstd::Decoder::new(whole)?);
                self.packing = Packing::Packed("zstd");
            }
            _ => {
                self.stream = Box::new(whole);
                self.packing = Packing::Plain;
            }
        }
        Ok(())
    }
}

impl Read for Unpacked {
    /// Damage to the packing is an error of the kind [`io::ErrorKind::InvalidData`].
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if let Packing::Unknown = self.packing {
            self.recognise()?;
        }
        self.stream.read(buffer).map_err(|error| match self.packing {
            Packing::Packed(name) if error.raw_os_error().is_none() => {
                let problem = format!("the {name} file is damaged or cut short: {error}");
                io::Error::new(io::ErrorKind::InvalidData, problem)
            }
            _ => error,
        })
    }
}
