//! One row of Arrow arrays, as a value.

use std::ops::Range;

use arrow_array::cast::AsArray;
use arrow_array::{
    Array, OffsetSizeTrait, StructArray, downcast_dictionary_array, downcast_run_array,
};
use arrow_schema::{DataType, Field};
use serde_json::value::RawValue;

use super::scalar;
use crate::record::MOST_BYTES;
use crate::row::{Dialect, Value};

/// Arrow's name for the type of a string that holds JSON.
pub(super) const JSON_TYPE: &str = "arrow.json";

/// Ours for 16 bytes that are an integer, with the lowest first.
pub(super) const INT128_TYPE: &str = "countdown.int128";

/// It counts what it makes, and makes no more once that is too much.
#[derive(Default)]
pub(super) struct Converter {
    pub(super) bytes: usize,
}

impl Converter {
    pub(super) fn object<'a>(&mut self, array: &'a StructArray, row: usize) -> Value<'a> {
        let columns = array.fields().iter().zip(array.columns());
        let entries =
            columns.map(|(field, column)| (field.name().into(), self.field(field, column, row)));
        Value::Object(entries.collect())
    }

    fn field<'a>(&mut self, field: &Field, array: &'a dyn Array, row: usize) -> Value<'a> {
        match self.value(array, row) {
            Value::Text(..) if field.extension_type_name() == Some(INT128_TYPE) => {
                let bytes = array
                    .as_fixed_size_binary_opt()
                    .and_then(|array| array.value(row).try_into().ok());
                bytes.map_or(Value::Null, |bytes| Value::Integer(i128::from_le_bytes(bytes)))
            }
            Value::Text(json, dialect) if field.extension_type_name() == Some(JSON_TYPE) => {
                match serde_json::from_str::<&RawValue>(&json).map(RawValue::get) {
                    Ok("null") => Value::Null,
                    Ok(valid) => Value::Json(valid.to_owned().into()),
                    Err(_) => Value::Text(json, dialect),
                }
            }
            other => other,
        }
    }

    fn value<'a>(&mut self, array: &'a dyn Array, row: usize) -> Value<'a> {
        self.bytes += 2;
        if array.is_null(row) || self.bytes > MOST_BYTES {
            return Value::Null;
        }
        match array.data_type() {
            DataType::Utf8 => self.text(array.as_string::<i32>().value(row)),
            DataType::LargeUtf8 => self.text(array.as_string::<i64>().value(row)),
            DataType::Utf8View => self.text(array.as_string_view().value(row)),
            DataType::Binary => self.bytes(array.as_binary::<i32>().value(row)),
            DataType::LargeBinary => self.bytes(array.as_binary::<i64>().value(row)),
            DataType::BinaryView => self.bytes(array.as_binary_view().value(row)),
            DataType::FixedSizeBinary(_) => {
                let bytes = array.as_fixed_size_binary().value(row);
                scalar::uuid(bytes).unwrap_or_else(|| self.bytes(bytes))
            }
            DataType::Struct(_) => self.object(array.as_struct(), row),
            DataType::List(item) => self.list::<i32>(item, array, row),
            DataType::LargeList(item) => self.list::<i64>(item, array, row),
            DataType::ListView(item) => self.list_view::<i32>(item, array, row),
            DataType::LargeListView(item) => self.list_view::<i64>(item, array, row),
            DataType::FixedSizeList(item, _) => {
                let list = array.as_fixed_size_list();
                let length = list.value_length() as usize;
                self.items(item, list.values(), row * length..(row + 1) * length)
            }
            DataType::Map(..) => self.map(array, row),
            DataType::Union(..) => {
                let union = array.as_union();
                self.value(union.child(union.type_id(row)), union.value_offset(row))
            }
            DataType::Dictionary(..) => downcast_dictionary_array! {
                array => array.key(row).map_or(Value::Null, |key| self.value(array.values(), key)),
                _ => Value::Null,
            },
            DataType::RunEndEncoded(..) => downcast_run_array! {
                array => self.value(array.values(), array.get_physical_index(row)),
                _ => Value::Null,
            },
            _ => scalar::value(array, row),
        }
    }

    fn text<'a>(&mut self, text: &'a str) -> Value<'a> {
        self.bytes += text.len();
        Value::Text(text.into(), Dialect::Unknown)
    }

    /// Bytes are text, with `\xff` for each that is not UTF-8.
    fn bytes<'a>(&mut self, bytes: &'a [u8]) -> Value<'a> {
        self.bytes += bytes.len();
        if self.bytes > MOST_BYTES {
            return Value::Null;
        }
        if let Ok(text) = str::from_utf8(bytes) {
            return Value::Text(text.into(), Dialect::Unknown);
        }
        let mut text = String::new();
        for chunk in bytes.utf8_chunks() {
            text += chunk.valid();
            text.extend(chunk.invalid().escape_ascii().map(char::from));
        }
        Value::Text(text.into(), Dialect::Unknown)
    }

    fn list<'a, O: OffsetSizeTrait>(
        &mut self,
        item: &Field,
        array: &'a dyn Array,
        row: usize,
    ) -> Value<'a> {
        let list = array.as_list::<O>();
        let offsets = list.value_offsets();
        self.items(item, list.values(), offsets[row].as_usize()..offsets[row + 1].as_usize())
    }

    fn list_view<'a, O: OffsetSizeTrait>(
        &mut self,
        item: &Field,
        array: &'a dyn Array,
        row: usize,
    ) -> Value<'a> {
        let list = array.as_list_view::<O>();
        let start = list.value_offset(row).as_usize();
        self.items(item, list.values(), start..start + list.value_size(row).as_usize())
    }

    fn items<'a>(&mut self, item: &Field, array: &'a dyn Array, rows: Range<usize>) -> Value<'a> {
        Value::List(rows.take(self.room()).map(|row| self.field(item, array, row)).collect())
    }

    fn map<'a>(&mut self, array: &'a dyn Array, row: usize) -> Value<'a> {
        let map = array.as_map();
        let offsets = map.value_offsets();
        let mut entries = Vec::new();
        for row in (offsets[row] as usize..offsets[row + 1] as usize).take(self.room()) {
            let name = match self.value(map.keys(), row) {
                Value::Text(name, _) | Value::Time(name) => name,
                other => other.to_json().into(),
            };
            entries.push((name, self.value(map.values(), row)));
        }
        Value::Object(entries)
    }

    /// So many more items make the row too long, whatever they are.
    fn room(&self) -> usize {
        MOST_BYTES.saturating_add(2).saturating_sub(self.bytes) / 2
    }
}
