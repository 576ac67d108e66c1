//! The end of a Parquet file, which holds its schema and says where its columns are.

use std::fs::File;

use parquet::file::metadata::{
    ColumnChunkMetaData, FooterTail, ParquetMetaData, ParquetMetaDataOptions,
    ParquetMetaDataReader, ParquetStatisticsPolicy,
};
use parquet::file::reader::{ChunkReader, Length};
use parquet::schema::types::Type;

use super::thrift::{count_fields, without_foreign_lists};
use crate::Fault;
use crate::fault::caught;

const MOST_DEPTH: usize = 128;
const MOST_FIELDS: u64 = 10_000;

/// The library recurses through the schema, which may be as deep as it has fields.
const STACK_PER_FIELD: usize = 8 << 10;
const MOST_FIELDS_ON_ANY_STACK: u64 = 256;

pub(super) fn read(file: &File) -> Result<ParquetMetaData, Fault> {
    let cut_short = || Fault::damaged("its end is missing; was it cut short?");
    let tail_start = file.len().checked_sub(8).ok_or_else(cut_short)?;
    let tail = file.get_bytes(tail_start, 8).map_err(Fault::damaged)?;
    let length = FooterTail::try_from(&tail[..]).map_err(|_| cut_short())?.metadata_length();
    let start = tail_start.checked_sub(length as u64).ok_or_else(cut_short)?;
    let bytes = file.get_bytes(start, length).map_err(Fault::damaged)?;
    let footer =
        parse(&bytes).or_else(|fault| parse(&without_foreign_lists(&bytes).ok_or(fault)?))?;
    if is_last_of_several(file, &footer, start)? {
        return Err(Fault::damaged("it is several files joined; name each, or their folder"));
    }
    Ok(footer)
}

fn parse(footer: &[u8]) -> Result<ParquetMetaData, Fault> {
    let damaged = || Fault::damaged("its schema is damaged");
    let fields = count_fields(footer).ok_or_else(damaged)?;
    if fields > MOST_FIELDS {
        return Err(Fault::damaged(format_args!("it has more than {MOST_FIELDS} fields")));
    }
    // No statistics are used, so they need take no memory.
    let options = ParquetMetaDataOptions::new()
        .with_column_stats_policy(ParquetStatisticsPolicy::SkipAll)
        .with_encoding_stats_policy(ParquetStatisticsPolicy::SkipAll)
        .with_size_stats_policy(ParquetStatisticsPolicy::SkipAll);
    let parse = || {
        let footer = ParquetMetaDataReader::decode_metadata_with_options(footer, Some(&options))
            .map_err(Fault::damaged)?;
        if depth(footer.file_metadata().schema()) > MOST_DEPTH {
            return Err(Fault::damaged(format_args!("its fields are more than {MOST_DEPTH} deep")));
        }
        Ok(footer)
    };
    let stack = (1 << 20) + fields as usize * STACK_PER_FIELD;
    let thread = std::thread::Builder::new().stack_size(stack);
    std::thread::scope(|scope| match thread.spawn_scoped(scope, || caught(parse)) {
        Ok(parsing) => parsing.join().unwrap_or_else(|_| Err(damaged())),
        Err(_) if fields <= MOST_FIELDS_ON_ANY_STACK => parse(),
        Err(error) => Err(Fault::damaged(error)),
    })
}

fn depth(field: &Type) -> usize {
    let inner = if field.is_group() { field.get_fields() } else { &[] };
    1 + inner.iter().map(|field| depth(field)).max().unwrap_or(0)
}

/// Whether another file ends before the one that has this footer, which starts at `start`.
///
/// Any such file is no longer than the bytes that the footer does not account for.
fn is_last_of_several(file: &File, footer: &ParquetMetaData, start: u64) -> Result<bool, Fault> {
    const SEAM: &[u8] = b"PAR1PAR1";
    /// With the length of the footer before it.
    const WHOLE_SEAM: u64 = 12;
    const STRETCH: u64 = 1 << 20;

    let chunks = footer.row_groups().iter().flat_map(|group| group.columns());
    let accounted = chunks.map(end_of).max().unwrap_or(0);
    let end = start.min(start.saturating_sub(accounted) + WHOLE_SEAM);
    for first in (0..end).step_by(STRETCH as usize) {
        let length = (end - first).min(STRETCH + WHOLE_SEAM);
        let bytes = file.get_bytes(first, length as usize).map_err(Fault::damaged)?;
        for at in memchr::memmem::find_iter(&bytes, SEAM) {
            let footer_length = bytes[..at].last_chunk().map(|&length| u32::from_le_bytes(length));
            if footer_length.is_some_and(|length| (8..first + at as u64).contains(&length.into())) {
                return Ok(true);
            }
        }
    }
    Ok(false)
}

fn end_of(chunk: &ColumnChunkMetaData) -> u64 {
    let start = chunk.dictionary_page_offset().unwrap_or(chunk.data_page_offset());
    start.saturating_add(chunk.compressed_size()).try_into().unwrap_or(0)
}
