//! The one kind of row that every format yields.

use std::borrow::Cow;
use std::fmt;

use serde::de::{Deserialize, Deserializer, Error as _, MapAccess, Visitor};
use serde_json::value::RawValue;

/// A row, or a field of one.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Value<'a> {
    Null,
    /// A line of text: numbers, and perhaps a comment.
    Line(&'a str),
    /// A cell of a table, or a string.
    Text(Cow<'a, str>, Dialect),
    /// Valid JSON, kept as text so that no number passes through floating point, and no long
    /// prompt is copied.
    Json(Cow<'a, str>),
    /// A date or a time, in a format that tells those from text.
    Time(Cow<'a, str>),
    Integer(i128),
    List(Vec<Value<'a>>),
    Object(Vec<(Cow<'a, str>, Value<'a>)>),
    /// Whatever the column with this number may hold. A row of these shows, before any is read,
    /// whether a file has the fields.
    Column(usize),
}

/// Where a text was found, which settles what the punctuation of a number means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Dialect {
    /// A point marks decimals, and a comma thousands.
    Commas,
    /// A point or a comma may each mark decimals or thousands.
    Semicolons,
    /// A point may mark either.
    Unknown,
}

impl<'a> Value<'a> {
    /// Reads the outermost level of JSON, in which `NaN` and `Infinity` count as null.
    pub(crate) fn parse(json: &'a str) -> Result<Self, serde_json::Error> {
        Self::parse_strictly(json).or_else(|error| {
            let mended = without_nan(json).ok_or(error)?;
            Value::parse_strictly(&mended).map(Value::into_owned)
        })
    }

    fn parse_strictly(json: &'a str) -> Result<Self, serde_json::Error> {
        let lazy = |raw: &'a RawValue| match raw.get() {
            "null" => Value::Null,
            other => Value::Json(other.into()),
        };
        Ok(match json.trim_start().as_bytes().first() {
            Some(b'{') => {
                let Entries(entries) = serde_json::from_str(json)?;
                Value::Object(entries.into_iter().map(|(name, raw)| (name, lazy(raw))).collect())
            }
            Some(b'[') => {
                Value::List(serde_json::from_str::<Vec<_>>(json)?.into_iter().map(lazy).collect())
            }
            Some(b'"') => Value::Text(serde_json::from_str::<Lossy<'_>>(json)?.0, Dialect::Unknown),
            _ => lazy(serde_json::from_str(json)?),
        })
    }

    /// The list or object that a text spells, as JSON or as Python prints it.
    pub(crate) fn opened(&self) -> Option<Value<'_>> {
        match self {
            Value::Json(json) if json.starts_with(['{', '[', '"']) => Value::parse(json).ok(),
            Value::Text(text, _) if text.starts_with(['{', '[']) => Value::parse_any(text),
            _ => None,
        }
    }

    /// Reads JSON, or a value as Python prints it.
    pub(crate) fn parse_any(text: &'a str) -> Option<Self> {
        let python = || Some(Value::parse(&crate::python::to_json(text)?).ok()?.into_owned());
        Value::parse(text).ok().or_else(python)
    }

    pub(crate) fn is_object(&self) -> bool {
        match self {
            Value::Json(json) => json.starts_with('{'),
            other => matches!(other, Value::Object(_)),
        }
    }

    /// The field of an object that has just this name, unless it is null.
    pub(crate) fn entry(&self, name: &str) -> Option<&Self> {
        let Value::Object(entries) = self else { return None };
        let (_, value) = entries.iter().rfind(|(key, _)| key == name)?;
        (*value != Value::Null).then_some(value)
    }

    /// The text of a cell or a string.
    pub(crate) fn text(&self) -> Option<Cow<'_, str>> {
        match self {
            Value::Text(text, _) => Some(Cow::Borrowed(text)),
            Value::Json(json) if json.starts_with('"') => {
                serde_json::from_str::<Lossy<'_>>(json).ok().map(|text| text.0)
            }
            _ => None,
        }
    }

    /// Whether this is made of [`Value::Column`].
    pub(crate) fn is_shape(&self) -> bool {
        let mut columns = Vec::new();
        self.add_columns(&mut columns);
        !columns.is_empty()
    }

    /// The same names, with null for each column. Only the paths that it spells lead into this.
    pub(crate) fn hollow(&self) -> Self {
        match self {
            Value::List(items) => Value::List(items.iter().map(Value::hollow).collect()),
            Value::Object(entries) => Value::Object(
                entries.iter().map(|(name, value)| (name.clone(), value.hollow())).collect(),
            ),
            _ => Value::Null,
        }
    }

    pub(crate) fn add_columns(&self, columns: &mut Vec<usize>) {
        match self {
            Value::Column(column) => columns.push(*column),
            Value::List(items) => items.iter().for_each(|item| item.add_columns(columns)),
            Value::Object(entries) => {
                entries.iter().for_each(|(_, item)| item.add_columns(columns));
            }
            _ => {}
        }
    }

    pub(crate) fn to_json(&self) -> String {
        let quoted = |text: &str| serde_json::Value::from(text).to_string();
        match self {
            Value::Null | Value::Column(_) => "null".into(),
            Value::Line(text) => quoted(text),
            Value::Text(text, _) | Value::Time(text) => quoted(text),
            // A line end can only be white space, and the record must stay on one line.
            Value::Json(json) => json.lines().map(str::trim).collect(),
            Value::Integer(number) => number.to_string(),
            Value::List(items) => {
                format!("[{}]", items.iter().map(Value::to_json).collect::<Vec<_>>().join(","))
            }
            Value::Object(entries) => {
                let entry = |(name, value): &(Cow<'_, str>, Value<'_>)| {
                    format!("{}:{}", quoted(name), value.to_json())
                };
                format!("{{{}}}", entries.iter().map(entry).collect::<Vec<_>>().join(","))
            }
        }
    }

    pub(crate) fn into_owned(self) -> Value<'static> {
        let owned = |text: Cow<'_, str>| Cow::Owned(text.into_owned());
        match self {
            Value::Null => Value::Null,
            Value::Line(text) => Value::Text(text.to_owned().into(), Dialect::Unknown),
            Value::Text(text, dialect) => Value::Text(owned(text), dialect),
            Value::Json(json) => Value::Json(owned(json)),
            Value::Time(time) => Value::Time(owned(time)),
            Value::Integer(number) => Value::Integer(number),
            Value::List(items) => Value::List(items.into_iter().map(Value::into_owned).collect()),
            Value::Object(entries) => Value::Object(
                entries
                    .into_iter()
                    .map(|(name, value)| (owned(name), value.into_owned()))
                    .collect(),
            ),
            Value::Column(column) => Value::Column(column),
        }
    }
}

/// The JSON with `null` for what Python writes for floats that are not numbers, if it has any.
fn without_nan(json: &str) -> Option<String> {
    let mut mended = String::new();
    let mut copied = 0;
    let (mut is_in_string, mut is_escaped) = (false, false);
    for (at, byte) in json.bytes().enumerate() {
        is_in_string ^= byte == b'"' && !is_escaped;
        is_escaped = byte == b'\\' && !is_escaped;
        if !is_in_string && at >= copied && matches!(byte, b'N' | b'I' | b'-') {
            let words = ["NaN", "Infinity", "-Infinity"];
            if let Some(word) = words.iter().find(|&word| json[at..].starts_with(word)) {
                mended.extend([&json[copied..at], "null"]);
                copied = at + word.len();
            }
        }
    }
    (copied > 0).then(|| mended + &json[copied..])
}

/// A JSON string, even one with half a surrogate pair, as a cut-off completion may have.
struct Lossy<'a>(Cow<'a, str>);

impl<'a> Deserialize<'a> for Lossy<'a> {
    fn deserialize<D: Deserializer<'a>>(input: D) -> Result<Self, D::Error> {
        struct Bytes;
        impl<'a> Visitor<'a> for Bytes {
            type Value = Lossy<'a>;

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("a string")
            }

            fn visit_borrowed_bytes<E>(self, bytes: &'a [u8]) -> Result<Lossy<'a>, E> {
                Ok(Lossy(String::from_utf8_lossy(bytes)))
            }

            fn visit_bytes<E>(self, bytes: &[u8]) -> Result<Lossy<'a>, E> {
                Ok(Lossy(String::from_utf8_lossy(bytes).into_owned().into()))
            }
        }
        input.deserialize_bytes(Bytes)
    }
}

/// The fields of a JSON object, in order and with any that is repeated.
struct Entries<'a>(Vec<(Cow<'a, str>, &'a RawValue)>);

impl<'a> Deserialize<'a> for Entries<'a> {
    fn deserialize<D: Deserializer<'a>>(input: D) -> Result<Self, D::Error> {
        input.deserialize_map(Entries(Vec::with_capacity(8)))
    }
}

impl<'a> Visitor<'a> for Entries<'a> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<M: MapAccess<'a>>(mut self, mut map: M) -> Result<Self, M::Error> {
        // As bytes, a name would be let through with a control character in it.
        while let Some((name, raw)) = map.next_entry::<&RawValue, _>()? {
            let name = match name.get() {
                escaped if escaped.contains('\\') => {
                    serde_json::from_str::<Lossy<'_>>(escaped).map_err(M::Error::custom)?.0
                }
                quoted => quoted.trim_matches('"').into(),
            };
            self.0.push((name, raw));
        }
        Ok(self)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nan_is_null_except_in_a_string() {
        let value = Value::parse(r#"{"a":NaN,"b":"\"NaN","c":[-Infinity,-1]}"#).unwrap();
        assert_eq!(value.to_json(), r#"{"a":null,"b":"\"NaN","c":[null,-1]}"#);
    }

    #[test]
    fn half_a_surrogate_pair_spoils_only_itself() {
        let text = Value::Json(r#""\ud83d 5 \u00d7 2""#.into()).text().unwrap().into_owned();
        assert!(text.ends_with("\u{FFFD} 5 × 2"), "{text}");
    }
}
