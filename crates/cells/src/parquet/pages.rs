//! The pages of one column, expanded within limits.
//!
//! The library would believe whatever size a page claims, so it is told that nothing is compressed.

use std::fs::File;
use std::io::Read;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use bytes::Bytes;
use parquet::basic::{Compression, Encoding, Type};
use parquet::column::page::{Page, PageMetadata, PageReader};
use parquet::errors::{ParquetError, Result};
use parquet::file::metadata::ColumnChunkMetaData;
use parquet::file::reader::Length;
use parquet::file::serialized_reader::SerializedPageReader;

use super::delta;

pub(super) const BATCH_ROWS: usize = 1024;

const MOST_PAGE_BYTES: usize = 256 << 20;

/// A few bytes can stand for any number of list items, so those of a batch of rows are limited.
const MOST_ITEMS: usize = 1 << 24;

/// For all the pages that a batch takes its rows from: twice what its longest records could hold.
const MOST_BATCH_BYTES: usize = 2 << 30;

/// What the pages of the present batch hold.
#[derive(Default)]
pub(super) struct Load {
    /// Of lists.
    items: AtomicUsize,
    bytes: AtomicUsize,
}

impl Load {
    pub(super) fn clear(&self) {
        self.items.store(0, Relaxed);
        self.bytes.store(0, Relaxed);
    }
}

pub(super) struct Pages {
    raw: SerializedPageReader<File>,
    codec: Compression,
    load: Arc<Load>,
    /// How many runs of levels come before the values of a page.
    level_runs: usize,
    is_list: bool,
    /// The length of each value, where that is fixed.
    width: usize,
    /// The fewest bytes that a value takes in a dictionary.
    least_width: usize,
}

impl Pages {
    pub(super) fn open(
        file: &Arc<File>,
        chunk: &ColumnChunkMetaData,
        load: Arc<Load>,
    ) -> Result<Self> {
        // Some writers put 0 for a dictionary that is not there.
        let plain = chunk
            .clone()
            .into_builder()
            .set_compression(Compression::UNCOMPRESSED)
            .set_dictionary_page_offset(chunk.dictionary_page_offset().filter(|&offset| offset > 0))
            .build()?;
        let (start, length) = plain.byte_range();
        if start.saturating_add(length) > file.len() {
            return Err(fault("a column lies beyond its end"));
        }
        let raw = SerializedPageReader::new(Arc::clone(file), &plain, 0, None)?;
        let column = chunk.column_descr();
        let is_list = column.max_rep_level() > 0;
        let level_runs = usize::from(is_list) + usize::from(column.max_def_level() > 0);
        let width = match column.physical_type() {
            Type::FIXED_LEN_BYTE_ARRAY => column.type_length().unsigned_abs() as usize,
            _ => 0,
        };
        let least_width = if (1..4).contains(&width) { width } else { 4 };
        Ok(Self { raw, least_width, codec: chunk.compression(), load, level_runs, is_list, width })
    }

    /// Expands all of `page` but its first `plain` bytes.
    fn expand(&self, page: &mut Bytes, plain: usize) -> Result<()> {
        let (levels, packed) =
            page.split_at_checked(plain).ok_or_else(|| fault("a page is cut short"))?;
        let mut expanded = levels.to_vec();
        let mut stream = |decoder: &mut dyn Read| {
            decoder.take(MOST_PAGE_BYTES as u64 + 1).read_to_end(&mut expanded).map(drop)
        };
        match self.codec {
            _ if packed.is_empty() => return Ok(()),
            Compression::UNCOMPRESSED => return Ok(()),
            Compression::GZIP(_) => {
                stream(&mut flate2::bufread::MultiGzDecoder::new(packed))?;
            }
            Compression::ZSTD(_) => stream(&mut zstd::Decoder::with_buffer(packed)?)?,
            Compression::SNAPPY => {
                let broken = |error: snap::Error| fault(error.to_string());
                let length = snap::raw::decompress_len(packed).map_err(broken)?;
                if length > MOST_PAGE_BYTES {
                    return Err(too_large());
                }
                expanded.try_reserve_exact(length).map_err(|error| fault(error.to_string()))?;
                expanded.resize(plain + length, 0);
                snap::raw::Decoder::new()
                    .decompress(packed, &mut expanded[plain..])
                    .map_err(broken)?;
            }
            other => {
                return Err(fault(format!(
                    "it is compressed with {other}; save it with Snappy, gzip or zstd"
                )));
            }
        }
        if expanded.len() > MOST_PAGE_BYTES {
            return Err(too_large());
        }
        *page = expanded.into();
        Ok(())
    }

    /// How many bytes a batch would copy from a page of delta-encoded strings, each of which may
    /// repeat all of the one before. `None` if it claims more strings than it has.
    fn repeated_bytes(&self, page: &Page, levels: Option<usize>) -> Option<usize> {
        let has_prefixes = page.encoding() == Encoding::DELTA_BYTE_ARRAY;
        if !has_prefixes && page.encoding() != Encoding::DELTA_LENGTH_BYTE_ARRAY {
            return Some(0);
        }
        let after_run = |bytes: &'_ [u8], at: usize| {
            Some(at + 4 + u32::from_le_bytes(*bytes.get(at..)?.first_chunk()?) as usize)
        };
        let bytes = page.buffer();
        let start =
            levels.or_else(|| (0..self.level_runs).try_fold(0, |at, _| after_run(bytes, at)))?;
        let most = MOST_ITEMS.min(page.num_values() as usize);
        let (prefixes, rest) = delta::lengths(bytes.get(start..)?, most)?;
        if !has_prefixes {
            return Some(0);
        }
        delta::lengths(rest, most)?;
        let at_once = if self.is_list { MOST_ITEMS } else { BATCH_ROWS };
        let sum = |prefixes: &[i32]| {
            prefixes.iter().try_fold(0usize, |sum, &next| sum.checked_add(next.try_into().ok()?))
        };
        prefixes.chunks(at_once).try_fold(0, |most: usize, some| Some(most.max(sum(some)?)))
    }
}

impl PageReader for Pages {
    fn get_next_page(&mut self) -> Result<Option<Page>> {
        let Some(mut page) = self.raw.get_next_page()? else { return Ok(None) };
        let count = page.num_values() as usize;
        let mut levels = None;
        match &mut page {
            Page::DataPage { buf, .. } | Page::DictionaryPage { buf, .. } => self.expand(buf, 0)?,
            Page::DataPageV2 {
                buf,
                def_levels_byte_len,
                rep_levels_byte_len,
                is_compressed,
                ..
            } => {
                let plain =
                    *levels.insert(*def_levels_byte_len as usize + *rep_levels_byte_len as usize);
                self.expand(buf, if *is_compressed { plain } else { buf.len() })?;
            }
        }
        if page.is_dictionary_page() && count > page.buffer().len() / self.least_width + 256 {
            return Err(fault("a dictionary is cut short"));
        }
        if self.is_list && self.load.items.fetch_add(count, Relaxed) + count > MOST_ITEMS {
            return Err(fault(format!("a page of lists has more than {MOST_ITEMS} items")));
        }
        // Each value of a fixed length is copied, and a null takes as much room.
        let copies = if self.is_list { self.load.items.load(Relaxed) } else { BATCH_ROWS };
        if copies.saturating_mul(self.width) > MOST_PAGE_BYTES {
            return Err(too_large());
        }
        let repeated = self.repeated_bytes(&page, levels);
        let repeated = repeated.ok_or_else(|| fault("a page of strings is damaged"))?;
        if repeated > MOST_PAGE_BYTES {
            return Err(too_large());
        }
        let bytes = repeated + page.buffer().len();
        if self.load.bytes.fetch_add(bytes, Relaxed).saturating_add(bytes) > MOST_BATCH_BYTES {
            let most = MOST_BATCH_BYTES >> 20;
            return Err(fault(format!("{BATCH_ROWS} rows expand to more than {most} MiB")));
        }
        Ok(Some(page))
    }

    fn peek_next_page(&mut self) -> Result<Option<PageMetadata>> {
        self.raw.peek_next_page()
    }

    fn skip_next_page(&mut self) -> Result<()> {
        self.raw.skip_next_page()
    }
}

impl Iterator for Pages {
    type Item = Result<Page>;

    fn next(&mut self) -> Option<Result<Page>> {
        self.get_next_page().transpose()
    }
}

fn fault(cause: impl Into<String>) -> ParquetError {
    ParquetError::General(cause.into())
}

fn too_large() -> ParquetError {
    fault(format!("a page expands to more than {} MiB", MOST_PAGE_BYTES >> 20))
}
