//! Parquet, of which only the columns that are needed are read.

mod schema;

use std::fs::File;
use std::sync::Arc;

use parquet::arrow::ProjectionMask;
use parquet::arrow::arrow_reader::ParquetRecordBatchReaderBuilder;
use parquet::file::metadata::{ColumnChunkMetaData, RowGroupMetaData};

use super::fault::{CUT_SHORT, Fallible, Fault, bytes_at, check_alone, check_size};
use super::rows::{BLOCK_BYTES, BLOCK_ROWS, records};
use super::shape::Plan;
use crate::Fields;
use crate::signature::PARQUET;

pub(super) fn read(file: File, fields: Fields) -> Result<Fallible, Fault> {
    if bytes_at(&file, file.metadata()?.len().saturating_sub(4).max(8), 4)? != PARQUET {
        return Err(CUT_SHORT.into());
    }
    let metadata = schema::metadata(&file)?;
    let groups = metadata.metadata().row_groups();
    check_alone(
        &file,
        PARQUET,
        groups.iter().flat_map(|group| group.columns()).map(end_of).max().unwrap_or(0),
    )?;

    let Plan { shape, leaves, .. } = Plan::new(metadata.schema().fields(), &fields)?;
    let row_bytes = groups.iter().map(|group| mean_row_bytes(group, &leaves)).max().unwrap_or(0);
    check_size("a row", row_bytes)?;
    let mut rows_left: i128 = groups.iter().map(|group| i128::from(group.num_rows())).sum();
    let mask = ProjectionMask::leaves(metadata.parquet_schema(), leaves);
    let mut reader = ParquetRecordBatchReaderBuilder::new_with_metadata(file, metadata)
        .with_projection(mask)
        .with_batch_size((BLOCK_BYTES / (row_bytes as usize).max(1)).clamp(1, BLOCK_ROWS))
        .build()?;
    let next = move || match reader.next() {
        Some(Ok(batch)) => {
            rows_left -= batch.num_rows() as i128;
            Some(Ok((batch, Arc::clone(&shape))))
        }
        Some(Err(error)) => Some(Err(error.into())),
        None => (rows_left != 0).then(|| Err("it does not have as many rows as it says".into())),
    };
    Ok(records(std::iter::from_fn(next), fields))
}

fn mean_row_bytes(group: &RowGroupMetaData, leaves: &[usize]) -> u64 {
    let sizes = leaves.iter().map(|&leaf| group.column(leaf).uncompressed_size() as u64);
    sizes.fold(0, u64::saturating_add) / (group.num_rows() as u64).max(1)
}

fn end_of(chunk: &ColumnChunkMetaData) -> u64 {
    let start = chunk.dictionary_page_offset().unwrap_or(chunk.data_page_offset());
    start.saturating_add(chunk.compressed_size()).try_into().unwrap_or(0)
}
