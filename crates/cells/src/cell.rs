//! One value of a table.

use std::borrow::Cow;

/// A row, or a part of one.
#[derive(Clone, Debug, PartialEq)]
pub enum Cell<'a> {
    /// Nothing, or a float that is not a number.
    Null,
    /// A whole number, however it is stored.
    Integer(i128),
    /// Any other number, or a truth value, as JSON writes it.
    Literal(Cow<'a, str>),
    /// A string. Bytes and UUIDs are their usual text.
    Text(Cow<'a, str>),
    /// A string that its column says is JSON.
    Json(Cow<'a, str>),
    /// A date or a time, as ISO 8601 has it.
    Time(String),
    /// A list of any kind.
    List(Vec<Cell<'a>>),
    /// A struct or a map, or a whole row.
    Object(Vec<(Cow<'a, str>, Cell<'a>)>),
    /// In a shape: whatever the column with this number holds.
    Column(usize),
}
