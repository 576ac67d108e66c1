//! What ends a file early.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::panic::{AssertUnwindSafe, catch_unwind};

use crate::record::Blocks;
use crate::{Record, RecordError};

/// A library's error, or one of ours. A [`RecordError`] is the whole message.
pub(super) type Fault = Box<dyn std::error::Error + Send + Sync>;

pub(super) type Fallible = Box<dyn Iterator<Item = Result<Vec<Record>, Fault>> + Send>;

pub(super) const CUT_SHORT: &str = "its end is missing; was it cut short?";

/// The most that one row of Parquet, batch of Arrow or workbook may say that it takes.
const MOST_DECLARED_BYTES: u64 = 512 << 20;

/// The blocks before a fault or a library's panic, and then one bad record that says so after `failure`.
pub(super) fn until_fault(failure: String, blocks: Fallible) -> Blocks {
    let mut blocks = Some(blocks);
    let mut last_line = 0;
    Box::new(std::iter::from_fn(move || {
        let going = blocks.as_mut()?;
        let block = catch_unwind(AssertUnwindSafe(|| going.next()))
            .unwrap_or_else(|_| Some(Err("it is damaged".into())))?;
        let records = block.unwrap_or_else(|fault| {
            blocks = None;
            let error = match fault.downcast::<RecordError>() {
                Ok(error) => *error,
                Err(other) => {
                    RecordError::Malformed(format!("{failure}: {:.200}", other.to_string()))
                }
            };
            vec![Record::bad(last_line + 1, error)]
        });
        last_line = records.last().map_or(last_line, |last| last.line);
        Some(Ok(records))
    }))
}

/// Fails if some `part` of a file says that it takes too many `bytes`.
pub(super) fn check_size(part: &str, bytes: u64) -> Result<(), Fault> {
    if bytes > MOST_DECLARED_BYTES {
        return Err(format!("{part} expands to more than {} MiB", MOST_DECLARED_BYTES >> 20).into());
    }
    Ok(())
}

pub(super) fn bytes_at(mut file: &File, start: u64, length: u64) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    file.seek(SeekFrom::Start(start))?;
    file.take(length).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Fails if files were joined end to end, since a library would read only the last footer.
///
/// Each starts with the `mark`, and ends with the length of its footer and the mark. The earlier
/// ones are no longer than the bytes that the last footer has not `accounted` for.
pub(super) fn check_alone(file: &File, mark: &[u8], accounted: u64) -> Result<(), Fault> {
    const STRETCH: u64 = 1 << 20;
    const OVERLAP: u64 = 16;
    let seam = mark.repeat(2);
    let unaccounted = file.metadata()?.len().saturating_sub(accounted);
    for first in (0..unaccounted).step_by(STRETCH as usize) {
        let bytes = bytes_at(file, first, STRETCH.min(unaccounted - first) + OVERLAP)?;
        let ends_a_file = |at: usize| {
            let footer = bytes[..at].last_chunk().map_or(0, |&length| u32::from_le_bytes(length));
            (8..first + at as u64).contains(&footer.into())
        };
        if memchr::memmem::find_iter(&bytes, &seam).any(ends_a_file) {
            return Err("it is several files joined; name each, or their folder".into());
        }
    }
    Ok(())
}
