//! Exact values in records.

use countdown_core::Exact;
use serde::ser::{Error as _, Serialize, Serializer};
use serde_json::value::RawValue;

/// A whole number of any size as a JSON number, and a fraction as a string.
pub(crate) struct Number<'a>(pub(crate) &'a Exact);

impl Serialize for Number<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.0.as_whole() {
            Some(whole) => serializer.serialize_i128(whole),
            None if self.0.is_whole() => RawValue::from_string(self.0.to_string())
                .map_err(S::Error::custom)?
                .serialize(serializer),
            None => serializer.collect_str(self.0),
        }
    }
}
