//! Exact values in records.

use serde::ser::{Error as _, Serialize, Serializer};
use serde_json::value::RawValue;

/// A whole number of any size as a JSON number, and a fraction as a string.
pub(crate) struct Number<'a>(pub(crate) &'a str);

impl Serialize for Number<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if self.0.contains('/') {
            return serializer.serialize_str(self.0);
        }
        RawValue::from_string(self.0.into()).map_err(S::Error::custom)?.serialize(serializer)
    }
}
