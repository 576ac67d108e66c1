//! Reading files in a second process, whose memory is capped. Whatever ends that process is only a
//! fault of the file that it was reading.
//!
//! The two exchange messages, each after its length. An empty one says that the process is ready:
//! it then takes an [`Order`], and answers with blocks of records.

use std::ffi::OsString;
use std::io::{self, ErrorKind, Read, Write};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::sync::{Arc, Mutex};

use countdown_core::search::lock;
use countdown_core::{Budget, Request};
use serde::{Deserialize, Serialize};

use crate::watched::{Stream, watched};
use crate::{Fields, Record, RecordError, Written};

const MOST_MEBIBYTES: u64 = 1536;

/// The argument that tells the second process what it is.
pub(crate) const FLAG: &str = "--read-as-guard";

/// A second process, in which Parquet, Arrow and workbooks are read. It is started when it is
/// first needed, and again after a file has ended it.
///
/// It is this program again, whose `main` must begin with [`serve_if_asked`](crate::serve_if_asked).
#[derive(Clone, Default)]
pub struct Guard {
    idle: Arc<Mutex<Option<Process>>>,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Order {
    pub(crate) fields: Fields,
    pub(crate) name: String,
    pub(crate) max_memory: usize,
    /// Without one, the file itself follows the order.
    pub(crate) path: Option<OsString>,
}

/// A [`Record`] between the two processes.
#[derive(Serialize, Deserialize)]
struct Sent<Tiles> {
    line: u64,
    id: Option<String>,
    numbers: Result<(i128, Tiles), String>,
    answer: Option<String>,
    written: Option<Written>,
    group: Option<String>,
}

impl Guard {
    /// A process that is ready for an order.
    pub(crate) fn process(&self, budget: &Budget) -> io::Result<Process> {
        if let Some(process) = lock(&self.idle).take() {
            return Ok(process);
        }
        let mut command = Command::new(std::env::current_exe()?);
        command.arg(FLAG);
        // Ctrl-C is for the program, which then ends this process.
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut command, 0);
        let mut child =
            command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null()).spawn()?;
        let output =
            watched(Box::new(child.stdout.take().ok_or(ErrorKind::BrokenPipe)?), budget, false);
        let mut process = Process { child, output, feeding_errors: channel().1 };
        receive(&mut process.output).map(|_| process)
    }

    /// The blocks of the file in the `order`, whose unpacked bytes are the `stream`. Nothing
    /// follows an error.
    pub(crate) fn read(
        &self,
        mut process: Process,
        order: &Order,
        stream: Stream,
    ) -> io::Result<impl Iterator<Item = io::Result<Vec<Record>>> + use<>> {
        send(process.child.stdin.as_mut().ok_or(ErrorKind::BrokenPipe)?, order)?;
        if order.path.is_none() {
            process.feed(stream)?;
        }
        let idle = Arc::clone(&self.idle);
        let mut busy = Some(process);
        Ok(std::iter::from_fn(move || {
            let mut process = busy.take()?;
            let block = process.block().transpose();
            match block {
                Some(Ok(_)) => busy = Some(process),
                None if process.child.stdin.is_some() => *lock(&idle) = Some(process),
                _ => {}
            }
            block
        }))
    }
}

pub(crate) struct Process {
    child: Child,
    output: Stream,
    /// Why the stream that it is fed ended early.
    feeding_errors: Receiver<io::Error>,
}

impl Process {
    /// It takes no order after this.
    fn feed(&mut self, mut stream: Stream) -> io::Result<()> {
        let mut input = self.child.stdin.take().ok_or(ErrorKind::BrokenPipe)?;
        let report;
        (report, self.feeding_errors) = channel();
        std::thread::Builder::new().spawn(move || match io::copy(&mut stream, &mut input) {
            Err(error) if error.kind() != ErrorKind::BrokenPipe => _ = report.send(error),
            _ => {}
        })?;
        Ok(())
    }

    fn block(&mut self) -> io::Result<Option<Vec<Record>>> {
        let message = receive(&mut self.output).map_err(|error| match error.kind() {
            ErrorKind::UnexpectedEof => io::Error::other(format!(
                "it is damaged, nests too deep, or needs more than {MOST_MEBIBYTES} MiB"
            )),
            _ => error,
        })?;
        if message.is_empty() {
            return self.feeding_errors.try_recv().map_or(Ok(None), Err);
        }
        let record = |Sent::<Vec<u64>> { line, id, numbers, answer, written, group }| {
            let numbers = numbers.map_err(RecordError::Malformed);
            let request = numbers.and_then(|(target, tiles)| Ok(Request::new(target, tiles)?));
            Record { line, id, request, answer, written, group }
        };
        let block: Vec<_> = postcard::from_bytes(&message).map_err(io::Error::other)?;
        let records = Vec::from_iter(block.into_iter().map(record));
        // If the stream broke off, that is the reason for a last error, and needs no second one.
        if records.last().is_some_and(|last| last.request.is_err()) {
            self.feeding_errors.try_iter().for_each(drop);
        }
        Ok(Some(records))
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        // It may have ended already.
        let _ = self.child.kill().and_then(|()| self.child.wait());
    }
}

/// Is that process. It answers each order with the blocks that `read` gives.
pub(crate) fn serve<B: Iterator<Item = Vec<Record>>>(read: impl Fn(Order) -> B) -> io::Result<()> {
    cap_memory();
    let mut output = io::stdout().lock();
    send(&mut output, &())?;
    while let Ok(message) = receive(&mut io::stdin()) {
        let order: Order = postcard::from_bytes(&message).map_err(io::Error::other)?;
        let is_last = order.path.is_none();
        for mut block in read(order) {
            send(&mut output, &Vec::from_iter(block.iter_mut().map(sent)))?;
        }
        send(&mut output, &())?;
        if is_last {
            break;
        }
    }
    Ok(())
}

fn sent(record: &mut Record) -> Sent<&[u64]> {
    Sent {
        line: record.line,
        id: record.id.take(),
        answer: record.answer.take(),
        written: record.written.take(),
        group: record.group.take(),
        numbers: record.numbers().map_err(ToString::to_string),
    }
}

fn send(output: &mut impl Write, content: &impl Serialize) -> io::Result<()> {
    let mut message = postcard::to_extend(content, vec![0; 4]).map_err(io::Error::other)?;
    let length = message.len() as u32 - 4;
    message[..4].copy_from_slice(&length.to_le_bytes());
    output.write_all(&message)?;
    output.flush()
}

fn receive(input: &mut impl Read) -> io::Result<Vec<u8>> {
    let mut length = [0; 4];
    input.read_exact(&mut length)?;
    let mut message = vec![0; u32::from_le_bytes(length) as usize];
    input.read_exact(&mut message)?;
    Ok(message)
}

/// Only Linux keeps to such a cap.
fn cap_memory() {
    #[cfg(target_os = "linux")]
    for (resource, most) in [
        (rustix::process::Resource::As, MOST_MEBIBYTES << 20),
        (rustix::process::Resource::Core, 0),
    ] {
        let mut limit = rustix::process::getrlimit(resource);
        limit.current = Some(limit.current.map_or(most, |current| current.min(most)));
        // A limit can always be lowered.
        let _ = rustix::process::setrlimit(resource, limit);
    }
}
