//! A schema, even with Polars' 128-bit integers, for which the library has no type.
//!
//! They are stored as decimals with no decimal places are. So the library is given the schema with
//! 64 bits in their place, and those fields are then made decimals.

use arrow_ipc::convert::try_fb_to_schema;
use arrow_schema::{DataType, FieldRef, Schema};

use crate::binary::fault::Fault;

const WIDE: DataType = DataType::Decimal128(38, 0);

pub(super) fn footer(bytes: &[u8]) -> Result<arrow_ipc::Footer<'_>, Fault> {
    arrow_ipc::root_as_footer(bytes).map_err(|_| "its footer is damaged".into())
}

/// The schema in the footer of a file.
pub(super) fn schema(bytes: &[u8]) -> Result<Schema, Fault> {
    let stored = schema_of(bytes)?;
    if !stored.endianness().equals_to_target_endianness() {
        return Err("its bytes are in the other order".into());
    }
    let mut narrowed = bytes.to_vec();
    stored.fields().into_iter().flatten().for_each(|field| narrow(field, &mut narrowed));
    let schema = try_fb_to_schema(schema_of(&narrowed)?)?;
    let fields = stored.fields().into_iter().flatten().zip(schema.fields());
    Ok(Schema::new(Vec::from_iter(fields.map(|(stored, field)| widened(stored, field)))))
}

fn schema_of(bytes: &[u8]) -> Result<arrow_ipc::Schema<'_>, Fault> {
    Ok(footer(bytes)?.schema().ok_or("it has no schema")?)
}

/// Where the width of a field is in the footer, if that is 128 bits.
fn wide_place(field: arrow_ipc::Field<'_>) -> Option<usize> {
    let kind = field.type_as_int().filter(|kind| kind.bitWidth() == 128)?;
    let place = kind._tab.loc() + usize::from(kind._tab.vtable().get(arrow_ipc::Int::VT_BITWIDTH));
    field.dictionary().is_none().then_some(place)
}

/// This goes only where [`widened`] does, so the library still refuses any other.
fn narrow(field: arrow_ipc::Field<'_>, bytes: &mut [u8]) {
    use arrow_ipc::Type;
    if let Some(width) = wide_place(field).and_then(|place| bytes.get_mut(place)) {
        *width = 64;
    }
    let parents = [Type::Struct_, Type::List, Type::LargeList, Type::FixedSizeList];
    if parents.contains(&field.type_type()) && field.dictionary().is_none() {
        field.children().into_iter().flatten().for_each(|child| narrow(child, bytes));
    }
}

fn widened(stored: arrow_ipc::Field<'_>, field: &FieldRef) -> FieldRef {
    let mut children = stored.children().into_iter().flatten();
    let mut inner = |field| {
        children.next().map_or_else(|| FieldRef::clone(field), |child| widened(child, field))
    };
    let kind = match field.data_type() {
        _ if wide_place(stored).is_some() => WIDE,
        DataType::Struct(fields) => DataType::Struct(fields.iter().map(inner).collect()),
        DataType::List(item) => DataType::List(inner(item)),
        DataType::LargeList(item) => DataType::LargeList(inner(item)),
        DataType::FixedSizeList(item, size) => DataType::FixedSizeList(inner(item), *size),
        other => other.clone(),
    };
    field.as_ref().clone().with_data_type(kind).into()
}
