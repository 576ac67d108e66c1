//! The types in which the library is asked for the columns.

use std::sync::Arc;

use arrow_schema::extension::EXTENSION_TYPE_NAME_KEY;
use arrow_schema::{DataType, FieldRef, Fields as Columns, TimeUnit};
use parquet::arrow::{
    FieldLevels, ProjectionMask, parquet_to_arrow_field_levels, parquet_to_arrow_schema,
};
use parquet::basic::{ConvertedType, Type as Physical};
use parquet::errors::Result as ParquetResult;
use parquet::file::metadata::ParquetMetaData;
use parquet::schema::types::{ColumnDescPtr, SchemaDescriptor, Type, TypePtr};

use crate::Fault;
use crate::batch::JSON_TYPE;

pub(super) struct Schema {
    pub(super) stored: SchemaDescriptor,
    pub(super) columns: Columns,
}

impl Schema {
    pub(super) fn of(footer: &ParquetMetaData) -> Result<Self, Fault> {
        let root = footer.file_metadata().schema_descr().root_schema_ptr();
        let stored = SchemaDescriptor::new(with_bytes_for_text(&root).map_err(Fault::damaged)?);
        let usual = parquet_to_arrow_schema(&stored, None).map_err(Fault::damaged)?;
        let mut leaves = footer.file_metadata().schema_descr().columns().iter();
        let columns = usual.fields().iter().map(|field| preferred(field, &mut leaves)).collect();
        Ok(Self { stored, columns })
    }

    pub(super) fn levels(&self, needed: ProjectionMask) -> Result<FieldLevels, Fault> {
        parquet_to_arrow_field_levels(&self.stored, needed, Some(&self.columns))
            .map_err(Fault::damaged)
    }
}

/// The library would refuse a whole column of text for one byte that is not UTF-8.
fn with_bytes_for_text(field: &TypePtr) -> ParquetResult<TypePtr> {
    let basic_info = field.get_basic_info();
    if field.is_group() {
        let fields =
            field.get_fields().iter().map(with_bytes_for_text).collect::<ParquetResult<_>>()?;
        return Ok(Arc::new(Type::GroupType { basic_info: basic_info.clone(), fields }));
    }
    if !matches!(basic_info.converted_type(), ConvertedType::UTF8 | ConvertedType::JSON) {
        return Ok(Arc::clone(field));
    }
    let bytes = Type::primitive_type_builder(field.name(), Physical::BYTE_ARRAY);
    Ok(bytes.with_repetition(basic_info.repetition()).build()?.into())
}

fn preferred(field: &FieldRef, leaves: &mut dyn Iterator<Item = &ColumnDescPtr>) -> FieldRef {
    let mut wanted = field.as_ref().clone();
    let kind = match field.data_type() {
        DataType::Struct(fields) => {
            DataType::Struct(fields.iter().map(|field| preferred(field, leaves)).collect())
        }
        DataType::List(item) => DataType::List(preferred(item, leaves)),
        DataType::Map(entries, is_sorted) => DataType::Map(preferred(entries, leaves), *is_sorted),
        leaf => {
            let stored = leaves.next();
            if stored.is_some_and(|stored| stored.converted_type() == ConvertedType::JSON) {
                wanted = wanted.with_metadata([(EXTENSION_TYPE_NAME_KEY, JSON_TYPE)]);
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
