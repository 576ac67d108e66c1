//! The types in which the library is asked for the columns.

use std::fs::File;

use arrow_schema::extension::EXTENSION_TYPE_NAME_KEY;
use arrow_schema::{DataType, FieldRef, Schema, TimeUnit};
use parquet::arrow::arrow_reader::{ArrowReaderMetadata, ArrowReaderOptions};
use parquet::arrow::parquet_to_arrow_schema;
use parquet::basic::{ConvertedType, Type as Physical};
use parquet::errors::Result as ParquetResult;
use parquet::file::metadata::ParquetStatisticsPolicy::SkipAll;
use parquet::schema::types::{ColumnDescPtr, SchemaDescriptor, Type, TypePtr};

use crate::binary::value::{INT128_TYPE, JSON_TYPE};

/// Reads the footer for its schema, and again with the types that are wanted.
pub(super) fn metadata(file: &File) -> ParquetResult<ArrowReaderMetadata> {
    // No statistics are used, so they need take no memory.
    let options = ArrowReaderOptions::new()
        .with_skip_arrow_metadata(true)
        .with_column_stats_policy(SkipAll)
        .with_encoding_stats_policy(SkipAll)
        .with_size_stats_policy(SkipAll);
    let first = ArrowReaderMetadata::load(file, options.clone())?;
    let writer = first.metadata().file_metadata().created_by().unwrap_or_default();
    let stored =
        SchemaDescriptor::new(with_bytes_for_text(&first.parquet_schema().root_schema_ptr())?);
    let usual = parquet_to_arrow_schema(&stored, None)?;
    let mut leaves = first.parquet_schema().columns().iter();
    let wanted = Schema::new(Vec::from_iter(
        usual.fields().iter().map(|field| preferred(field, &mut leaves, writer)),
    ));
    ArrowReaderMetadata::load(
        file,
        options.with_parquet_schema(stored.into()).with_schema(wanted.into()),
    )
}

fn with_bytes_for_text(field: &TypePtr) -> ParquetResult<TypePtr> {
    let info = field.get_basic_info();
    Ok(match &**field {
        Type::GroupType { fields, .. } => {
            let fields = fields.iter().map(with_bytes_for_text).collect::<ParquetResult<_>>()?;
            Type::GroupType { basic_info: info.clone(), fields }
        }
        // The library would refuse a whole column of text for one byte that is not UTF-8.
        _ if matches!(info.converted_type(), ConvertedType::UTF8 | ConvertedType::JSON) => {
            Type::primitive_type_builder(field.name(), Physical::BYTE_ARRAY)
                .with_repetition(info.repetition())
                .build()?
        }
        other => other.clone(),
    }
    .into())
}

fn preferred(
    field: &FieldRef,
    leaves: &mut dyn Iterator<Item = &ColumnDescPtr>,
    writer: &str,
) -> FieldRef {
    let mut wanted = field.as_ref().clone();
    let kind = match field.data_type() {
        DataType::Struct(fields) => {
            DataType::Struct(fields.iter().map(|field| preferred(field, leaves, writer)).collect())
        }
        DataType::List(item) => DataType::List(preferred(item, leaves, writer)),
        DataType::Map(entries, is_sorted) => {
            DataType::Map(preferred(entries, leaves, writer), *is_sorted)
        }
        leaf => {
            let stored = leaves.next();
            if stored.is_some_and(|stored| stored.converted_type() == ConvertedType::JSON) {
                wanted = wanted.with_metadata([(EXTENSION_TYPE_NAME_KEY, JSON_TYPE)]);
            }
            // Polars has no other use for so many bytes, and does not say what they are.
            if *leaf == DataType::FixedSizeBinary(16)
                && writer.starts_with("Polars")
                && stored.is_some_and(|stored| stored.logical_type_ref().is_none())
            {
                wanted = wanted.with_metadata([(EXTENSION_TYPE_NAME_KEY, INT128_TYPE)]);
            }
            match (leaf, stored.map(|stored| stored.physical_type())) {
                // A view points into its page, so a long value in a dictionary is not copied for each row.
                (DataType::Binary, _) => DataType::BinaryView,
                // In nanoseconds, a date after 2262 would wrap around.
                (_, Some(Physical::INT96)) => DataType::Timestamp(TimeUnit::Microsecond, None),
                _ => leaf.clone(),
            }
        }
    };
    wanted.with_data_type(kind).into()
}
