//! gzip and zstd around a file of any format.

use std::io::{self, BufRead, BufReader, Read};

use flate2::bufread::GzDecoder;

use crate::signature::{Kind, start_of};
use crate::watched::{CHUNK, Stream};

/// A zstd window of up to 2^27 bytes is always allowed, as by zstd itself. It has none above 2^31.
const USUAL_WINDOW_BITS: u32 = 27;
const MOST_WINDOW_BITS: u32 = if usize::BITS < 64 { 30 } else { 31 };

/// The bytes of a stream, unpacked as they come if it is gzip or zstd, in flat memory.
pub(crate) struct Unpacked {
    stream: Stream,
    packing: Packing,
    window_bits: u32,
}

#[derive(Clone, Copy)]
enum Packing {
    /// Nothing is read until it is asked for, since that may wait.
    Unknown,
    Plain,
    Packed(&'static str),
}

impl Unpacked {
    /// A window of zstd may take up to half of `max_memory`, as `zstd --long` may need.
    pub(crate) fn new(stream: Stream, max_memory: usize) -> Self {
        let window_bits =
            (max_memory / 2).max(1).ilog2().clamp(USUAL_WINDOW_BITS, MOST_WINDOW_BITS);
        Self { stream, packing: Packing::Unknown, window_bits }
    }

    fn recognise(&mut self) -> io::Result<()> {
        let (start, whole) = start_of(std::mem::replace(&mut self.stream, Box::new(io::empty())))?;
        match Kind::of(&start) {
            Some(Kind::Gzip) => {
                let first = GzDecoder::new(BufReader::with_capacity(CHUNK, whole));
                self.stream = Box::new(GzipMembers(Some(first)));
                self.packing = Packing::Packed("gzip");
            }
            Some(Kind::Zstd) => {
                let mut decoder = zstd::Decoder::new(whole)?;
                decoder.window_log_max(self.window_bits)?;
                self.stream = Box::new(decoder);
                self.packing = Packing::Packed("zstd");
            }
            _ => {
                self.stream = whole;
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
                // The library tells its errors apart only in words.
                let problem = if error.to_string().contains("too much memory") {
                    let most = 1u64 << (self.window_bits - 20);
                    format!("the {name} file needs more than the {most} MiB that the memory limit leaves for its window; raise that limit, or unpack it first")
                } else {
                    format!("the {name} file is damaged or cut short: {error}")
                };
                io::Error::new(io::ErrorKind::InvalidData, problem)
            }
            _ => error,
        })
    }
}

/// The members of a gzip file, one after another. Tapes and some writers pad it with zeros.
struct GzipMembers<R>(Option<GzDecoder<R>>);

impl<R: BufRead> Read for GzipMembers<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while let Some(member) = &mut self.0 {
            let count = member.read(buffer)?;
            if count > 0 || buffer.is_empty() {
                return Ok(count);
            }
            let has_more = pass_zeros(member.get_mut())?;
            let rest = self.0.take().filter(|_| has_more).map(GzDecoder::into_inner);
            self.0 = rest.map(GzDecoder::new);
        }
        Ok(0)
    }
}

/// Says whether anything follows them.
fn pass_zeros(stream: &mut impl BufRead) -> io::Result<bool> {
    loop {
        let bytes = stream.fill_buf()?;
        let zeros = bytes.iter().take_while(|&&byte| byte == 0).count();
        if zeros == 0 {
            return Ok(!bytes.is_empty());
        }
        stream.consume(zeros);
    }
}
