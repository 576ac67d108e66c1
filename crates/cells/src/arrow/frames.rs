//! Cutting bytes into Arrow's messages. The library would do this too, but would expand each batch
//! before its size could be looked at.

use arrow_buffer::Buffer;
use arrow_ipc::{Message, root_as_message};

use crate::Fault;
use crate::marks::{ARROW_FILE as FILE_MARK, ARROW_MESSAGE as MESSAGE_MARK};

pub(super) const MOST_BATCH_BYTES: usize = 512 << 20;

/// For the head of a message, and the footer of a file.
const MOST_METADATA_BYTES: usize = 64 << 20;

/// A schema may hold the bytes of a mark by chance, but not this often.
const MOST_FALSE_MARKS: usize = 64;

/// Everything starts at a multiple of this.
const ALIGNMENT: usize = 8;

pub(super) fn too_large() -> Fault {
    let most = MOST_BATCH_BYTES >> 20;
    Fault::damaged(format_args!("a batch expands to more than {most} MiB; write smaller batches"))
}

pub(super) fn message(head: &[u8]) -> Result<Message<'_>, Fault> {
    root_as_message(head).map_err(|_| Fault::damaged("a message is damaged"))
}

/// One message.
pub(super) struct Frame {
    pub(super) head: Vec<u8>,
    pub(super) body: Buffer,
}

impl Frame {
    pub(super) fn len(&self) -> usize {
        self.head.len() + self.body.len()
    }
}

#[derive(Default)]
enum State {
    /// At the start, or after a stream, to which another may be joined.
    #[default]
    Start,
    /// Among the zeros after a file's mark.
    Padding,
    Head,
    /// After this head, before a body of this length.
    Body(Vec<u8>, usize),
    /// After the last message of a file.
    Footer,
    Ended,
}

#[derive(Default)]
pub(super) struct Frames {
    state: State,
    bytes: Vec<u8>,
    /// Where the bytes not yet taken start.
    start: usize,
    is_file: bool,
    is_complete: bool,
    is_out_of_memory: bool,
}

impl Frames {
    pub(super) fn push(&mut self, bytes: &[u8], is_last: bool) {
        self.bytes.drain(..std::mem::take(&mut self.start));
        self.is_out_of_memory |= self.bytes.try_reserve(bytes.len()).is_err();
        if !self.is_out_of_memory {
            self.bytes.extend_from_slice(bytes);
        }
        self.is_complete = is_last;
    }

    /// Whether a dictionary that a batch needs may still follow it, as only one in a file may.
    pub(super) fn may_have_more_dictionaries(&self) -> bool {
        self.is_file && !matches!(self.state, State::Footer | State::Ended)
    }

    /// The next message, if all of it has come.
    pub(super) fn next(&mut self) -> Result<Option<Frame>, Fault> {
        if self.is_out_of_memory {
            return Err(Fault::damaged("there is not enough memory for a batch"));
        }
        loop {
            let rest = &self.bytes[self.start..];
            match &mut self.state {
                State::Ended => return Ok(None),
                State::Footer => return self.footer().map(|()| None),
                State::Body(head, length) if rest.len() >= *length => {
                    let head = std::mem::take(head);
                    let length = *length;
                    self.state = State::Head;
                    return Ok(Some(Frame { head, body: self.take_body(length) }));
                }
                State::Body(..) => return self.wait(),
                _ if rest.len() < ALIGNMENT => return self.wait(),
                State::Start => {
                    self.is_file = rest.starts_with(FILE_MARK);
                    self.start += if self.is_file { ALIGNMENT } else { 0 };
                    self.state = if self.is_file { State::Padding } else { State::Head };
                }
                State::Padding if rest.starts_with(&[0; ALIGNMENT]) => self.start += ALIGNMENT,
                State::Padding | State::Head => match self.head()? {
                    Some(state) => self.state = state,
                    None => return self.wait(),
                },
            }
        }
    }

    /// Takes the head of a message, if all of it has come, and gives the state after it.
    fn head(&mut self) -> Result<Option<State>, Fault> {
        let rest = &self.bytes[self.start..];
        let Some((&length, after)) =
            rest.strip_prefix(MESSAGE_MARK).and_then(<[u8]>::split_first_chunk)
        else {
            return self.unmarked_schema();
        };
        let length = u32::from_le_bytes(length) as usize;
        if length > MOST_METADATA_BYTES {
            return Err(Fault::damaged("a message is damaged"));
        }
        let Some(head) = after.get(..length) else { return Ok(None) };
        self.start += ALIGNMENT + length;
        if length == 0 {
            return Ok(Some(if self.is_file { State::Footer } else { State::Start }));
        }
        match usize::try_from(message(head)?.bodyLength()) {
            Ok(body @ ..=MOST_BATCH_BYTES) => Ok(Some(State::Body(head.to_vec(), body))),
            _ => Err(too_large()),
        }
    }

    /// Polars writes the schema of a file with no mark or length. It ends where a mark follows.
    fn unmarked_schema(&mut self) -> Result<Option<State>, Fault> {
        let rest = &self.bytes[self.start..];
        if !matches!(self.state, State::Padding) || rest.len() > MOST_METADATA_BYTES / 16 {
            return Err(Fault::damaged("a message is damaged"));
        }
        let is_end = |&end: &usize| message(&rest[..end]).is_ok();
        let mut ends = memchr::memmem::find_iter(rest, MESSAGE_MARK).take(MOST_FALSE_MARKS);
        let Some(end) = ends.find(is_end) else { return Ok(None) };
        self.start += end;
        Ok(Some(State::Body(rest[..end].to_vec(), 0)))
    }

    fn take_body(&mut self, length: usize) -> Buffer {
        let start = self.start;
        if length < self.bytes.len() / 2 {
            self.start += length;
            return Buffer::from(&self.bytes[start..self.start]);
        }
        // A large body is not copied, but the little that follows it.
        let after = self.bytes.split_off(start + length);
        self.start = 0;
        Buffer::from_vec(std::mem::replace(&mut self.bytes, after)).slice(start)
    }

    /// Checks that a file ends with its own footer, and so is neither cut short nor one of two.
    fn footer(&mut self) -> Result<(), Fault> {
        let rest = &self.bytes[self.start..];
        if !self.is_complete && rest.len() <= MOST_METADATA_BYTES {
            return Ok(());
        }
        self.state = State::Ended;
        match rest.strip_suffix(FILE_MARK).and_then(<[u8]>::split_last_chunk) {
            Some((footer, &length))
                if footer.len().abs_diff(u32::from_le_bytes(length) as usize) < 64 =>
            {
                Ok(())
            }
            None if self.is_complete => Err(cut_short()),
            _ => {
                Err(Fault::damaged("more follows its end; name files that were joined one by one"))
            }
        }
    }

    fn wait(&self) -> Result<Option<Frame>, Fault> {
        // A stream need not say that it ends.
        let may_end = match self.state {
            State::Start => true,
            State::Head => !self.is_file,
            _ => false,
        };
        let is_whole = may_end && self.start == self.bytes.len();
        if self.is_complete && !is_whole { Err(cut_short()) } else { Ok(None) }
    }
}

fn cut_short() -> Fault {
    Fault::damaged("its end is missing; was it cut short?")
}
