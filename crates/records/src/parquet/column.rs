//! One column of one group of rows, decoded a block at a time.

use std::cell::Cell;
use std::fs::File;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use parquet::basic::{ConvertedType, SortOrder};
use parquet::column::reader::{ColumnReader, ColumnReaderImpl, get_column_reader};
use parquet::data_type::{ByteArray, DataType};
use parquet::errors::Result;
use parquet::file::metadata::ColumnChunkMetaData;
use parquet::schema::types::ColumnDescPtr;

use super::fault::fault;
use super::pages::Pages;
use crate::row::{Dialect, Value};

enum Datum {
    Integer(i128),
    /// With how many bits of precision it was stored.
    Float(f64, u32),
    Truth(bool),
    Bytes(ByteArray),
}

/// Each entry has two levels. Its *definition* says how many of the optional fields above it are
/// there, and its *repetition* in which list it is a further item. Only full entries have a datum.
pub(super) struct Column {
    reader: ColumnReader,
    kind: ColumnDescPtr,
    items: Arc<AtomicUsize>,
    /// Definitions and repetitions. Either is empty if all would be 0.
    levels: [Vec<i16>; 2],
    data: Vec<Datum>,
    next_entry: Cell<usize>,
    next_datum: Cell<usize>,
}

impl Column {
    pub(super) fn open(file: &Arc<File>, chunk: &ColumnChunkMetaData) -> Result<Self> {
        let (kind, items) = (chunk.column_descr_ptr(), Arc::default());
        let pages = Pages::open(file, chunk, Arc::clone(&items))?;
        let reader = get_column_reader(Arc::clone(&kind), Box::new(pages));
        let (levels, data, next_entry, next_datum) = Default::default();
        Ok(Self { reader, kind, items, levels, data, next_entry, next_datum })
    }

    /// Replaces the decoded entries with those of the next `rows`.
    pub(super) fn decode(&mut self, rows: usize) -> Result<()> {
        self.items.store(0, Relaxed);
        (self.next_entry, self.next_datum) = Default::default();
        let is_signed = self.kind.sort_order() != SortOrder::UNSIGNED;
        let integer = |value: i64, bits: u32| {
            Datum::Integer(if is_signed {
                value.into()
            } else {
                i128::from(value).rem_euclid(1 << bits)
            })
        };
        let levels = &mut self.levels;
        self.data = match &mut self.reader {
            ColumnReader::Int32ColumnReader(reader) => {
                read(reader, rows, levels, |n| integer(n.into(), 32))
            }
            ColumnReader::Int64ColumnReader(reader) => {
                read(reader, rows, levels, |n| integer(n, 64))
            }
            ColumnReader::FloatColumnReader(reader) => {
                read(reader, rows, levels, |x| Datum::Float(x.into(), f32::MANTISSA_DIGITS))
            }
            ColumnReader::DoubleColumnReader(reader) => {
                read(reader, rows, levels, |x| Datum::Float(x, f64::MANTISSA_DIGITS))
            }
            ColumnReader::BoolColumnReader(reader) => read(reader, rows, levels, Datum::Truth),
            ColumnReader::ByteArrayColumnReader(reader) => read(reader, rows, levels, Datum::Bytes),
            ColumnReader::FixedLenByteArrayColumnReader(reader) => {
                read(reader, rows, levels, |bytes| Datum::Bytes(bytes.into()))
            }
            ColumnReader::Int96ColumnReader(reader) => read(reader, rows, levels, |time| {
                Datum::Bytes(time.to_string().into_bytes().into())
            }),
        }?;
        Ok(())
    }

    pub(super) fn definition(&self) -> i16 {
        self.levels[0].get(self.next_entry.get()).copied().unwrap_or(0)
    }

    pub(super) fn repetition(&self) -> i16 {
        self.levels[1].get(self.next_entry.get()).copied().unwrap_or(0)
    }

    /// Passes an entry that has no datum.
    pub(super) fn pass(&self) {
        self.next_entry.update(|entry| entry + 1);
    }

    /// Takes a full entry, and adds its size to `bytes`.
    pub(super) fn take(&self, bytes: &mut usize) -> Result<Value<'_>> {
        self.pass();
        let datum = self.data.get(self.next_datum.replace(self.next_datum.get() + 1));
        let is_decimal = self.kind.converted_type() == ConvertedType::DECIMAL;
        let decimal =
            |digits: i128| Value::Json(format!("{digits}e-{}", self.kind.type_scale()).into());
        Ok(match datum.ok_or_else(|| fault("a column is cut short"))? {
            &Datum::Integer(digits) if is_decimal => decimal(digits),
            &Datum::Integer(number) => Value::Integer(number),
            Datum::Float(number, _) if !number.is_finite() => Value::Null,
            &Datum::Float(number, bits) if number.abs() > f64::from(bits).exp2() => {
                Value::Text(format!("{number:e}, a rounded float").into(), Dialect::Unknown)
            }
            &Datum::Float(number, _) if number.fract() == 0.0 => Value::Integer(number as i128),
            Datum::Float(number, _) => Value::Json(number.to_string().into()),
            Datum::Truth(truth) => Value::Json(truth.to_string().into()),
            Datum::Bytes(digits) if is_decimal && (1..=16).contains(&digits.len()) => {
                let sign = i128::from(digits.data()[0] as i8 >> 7);
                decimal(digits.data().iter().fold(sign, |high, &byte| high << 8 | i128::from(byte)))
            }
            Datum::Bytes(text) => {
                *bytes += text.len();
                Value::Text(String::from_utf8_lossy(text.data()), Dialect::Unknown)
            }
        })
    }
}

fn read<T: DataType>(
    reader: &mut ColumnReaderImpl<T>,
    rows: usize,
    [definitions, repetitions]: &mut [Vec<i16>; 2],
    datum: impl Fn(T::T) -> Datum,
) -> Result<Vec<Datum>> {
    definitions.clear();
    repetitions.clear();
    let mut values = Vec::new();
    if reader.read_records(rows, Some(definitions), Some(repetitions), &mut values)?.0 != rows {
        return Err(fault("a column is cut short"));
    }
    Ok(values.into_iter().map(datum).collect())
}
