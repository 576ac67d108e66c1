//! The end of a Parquet file, which holds its schema and says where its columns are.

use std::fs::File;

use parquet::errors::Result;
use parquet::file::metadata::{ParquetMetaData, ParquetMetaDataReader};
use parquet::file::reader::{ChunkReader, Length};

use super::fault::{fault, guarded};
use super::tree::Node;

const MOST_FIELDS: u64 = 10_000;

/// The library recurses through the schema, which may be as deep as it has fields.
const STACK_PER_FIELD: usize = 4 << 10;
const MOST_FIELDS_ON_ANY_STACK: u64 = 256;

pub(super) fn read(file: &File) -> Result<(ParquetMetaData, Node)> {
    let cut_short = || fault("its end is missing; was it cut short?");
    let tail_start = file.len().checked_sub(8).ok_or_else(cut_short)?;
    let &[a, b, c, d, b'P', b'A', b'R', b'1'] = &file.get_bytes(tail_start, 8)?[..] else {
        return Err(cut_short());
    };
    let length = u32::from_le_bytes([a, b, c, d]);
    let start = tail_start.checked_sub(length.into()).ok_or_else(cut_short)?;
    let footer = file.get_bytes(start, length as usize)?;
    let fields = count_fields(&footer).ok_or_else(|| fault("its schema is damaged"))?;
    if fields > MOST_FIELDS {
        return Err(fault(format!("it has more than {MOST_FIELDS} fields")));
    }
    let parse = || {
        let footer = ParquetMetaDataReader::decode_metadata(&footer)?;
        let root = Node::root(footer.file_metadata().schema())?;
        Ok((footer, root))
    };
    let thread =
        std::thread::Builder::new().stack_size((1 << 20) + fields as usize * STACK_PER_FIELD);
    std::thread::scope(|scope| match thread.spawn_scoped(scope, || guarded(parse)) {
        Ok(parsing) => parsing.join().unwrap_or_else(|_| Err(fault("its schema is damaged"))),
        Err(_) if fields <= MOST_FIELDS_ON_ANY_STACK => guarded(parse),
        Err(error) => Err(error.into()),
    })
}

/// In Thrift's compact encoding a footer starts with its version, and then the list of fields.
fn count_fields(footer: &[u8]) -> Option<u64> {
    let (_version, rest) = varint(footer.strip_prefix(&[0x15])?)?;
    match rest {
        [0x19, 0xFC, long @ ..] => Some(varint(long)?.0),
        [0x19, short, ..] if short >> 4 < 15 => Some((short >> 4).into()),
        _ => None,
    }
}

/// A number of seven bits to a byte, lowest first, and the bytes after it.
pub(super) fn varint(bytes: &[u8]) -> Option<(u64, &[u8])> {
    let (digits, rest) = bytes.split_at(bytes.iter().take(9).position(|&byte| byte < 128)? + 1);
    Some((digits.iter().rev().fold(0, |high, byte| high << 7 | u64::from(byte & 127)), rest))
}
