//! One group of rows, as record batches that the library makes from pages that were checked.

use std::fs::File;
use std::sync::Arc;

use arrow_array::RecordBatch;
use parquet::arrow::FieldLevels;
use parquet::arrow::arrow_reader::{ParquetRecordBatchReader, RowGroups};
use parquet::column::page::{PageIterator, PageReader};
use parquet::errors::Result as ParquetResult;
use parquet::file::metadata::{ParquetMetaData, RowGroupMetaData};

use super::pages::{BATCH_ROWS, Load, Pages};
use crate::Fault;

pub(super) struct Group {
    batches: ParquetRecordBatchReader,
    rows_left: i64,
    load: Arc<Load>,
}

impl Group {
    pub(super) fn open(
        file: &Arc<File>,
        footer: &ParquetMetaData,
        place: usize,
        needed: &FieldLevels,
    ) -> Result<Self, Fault> {
        let group = footer.row_group(place);
        let source = Source { file, footer, group, load: Arc::default() };
        let batches =
            ParquetRecordBatchReader::try_new_with_row_groups(needed, &source, BATCH_ROWS, None);
        Ok(Self {
            batches: batches.map_err(fault)?,
            rows_left: group.num_rows(),
            load: source.load,
        })
    }

    pub(super) fn batch(&mut self) -> Result<Option<RecordBatch>, Fault> {
        if self.rows_left == 0 {
            return Ok(None);
        }
        self.load.clear();
        match self.batches.next().transpose().map_err(fault)? {
            Some(batch) if batch.num_rows() as i64 <= self.rows_left => {
                self.rows_left -= batch.num_rows() as i64;
                Ok(Some(batch))
            }
            _ => Err(Fault::damaged("a column has not as many rows as it should")),
        }
    }
}

/// The cause, without the names of the layers that passed it on.
fn fault(error: impl std::fmt::Display) -> Fault {
    Fault::damaged(error.to_string().rsplit("Parquet error: ").next().unwrap_or_default())
}

struct Source<'a> {
    file: &'a Arc<File>,
    footer: &'a ParquetMetaData,
    group: &'a RowGroupMetaData,
    load: Arc<Load>,
}

impl RowGroups for Source<'_> {
    fn num_rows(&self) -> usize {
        self.group.num_rows().try_into().unwrap_or(0)
    }

    fn column_chunks(&self, leaf: usize) -> ParquetResult<Box<dyn PageIterator>> {
        let pages = Pages::open(self.file, self.group.column(leaf), Arc::clone(&self.load))?;
        Ok(Box::new(OneChunk(Some(Box::new(pages)))))
    }

    fn row_groups(&self) -> Box<dyn Iterator<Item = &RowGroupMetaData> + '_> {
        Box::new(std::iter::once(self.group))
    }

    fn metadata(&self) -> &ParquetMetaData {
        self.footer
    }
}

struct OneChunk(Option<Box<dyn PageReader>>);

impl Iterator for OneChunk {
    type Item = ParquetResult<Box<dyn PageReader>>;

    fn next(&mut self) -> Option<Self::Item> {
        self.0.take().map(Ok)
    }
}

impl PageIterator for OneChunk {}
