//! Messages that show the user what a row has, and which option would pick from it.

use super::fields::{Field, Fields};
use crate::RecordError;
use crate::row::Value;

const MOST_NAMES: usize = 30;

pub(super) fn absent(fields: &Fields, field: Field, row: &Value<'_>) -> RecordError {
    let sought = match (fields.chosen_path(field), field) {
        (Some(path), _) => format!("'{path}'"),
        (None, Field::Numbers) => "'numbers', 'nums' or 'n1'".into(),
        (None, _) => format!("'{field}'"),
    };
    let mut advice = format!("--field {field}=PATH");
    if field == Field::Target {
        advice += ", --target N or --target last";
    }
    if holds_records(row) {
        advice += "; if a field holds the records, name it with --records PATH";
    }
    RecordError::Fields(format!("there is no field {sought}: {}; use {advice}", listed(row)))
}

pub(super) fn twice(field: Field, row: &Value<'_>) -> RecordError {
    let listed = listed(row);
    RecordError::Fields(format!(
        "the record gives the {field} twice: {listed}; choose one with --field {field}=PATH"
    ))
}

fn listed(row: &Value<'_>) -> String {
    let mut names = Vec::new();
    gather(row, "", 3, &mut names);
    if names.len() > MOST_NAMES {
        names.splice(MOST_NAMES.., ["...".into()]);
    }
    match row {
        Value::List(items) => format!("it is a list of {}, at places from 0", items.len()),
        Value::Object(_) if !names.is_empty() => format!("the fields are {}", names.join(", ")),
        _ => "it has no named fields".into(),
    }
}

/// Adds the path of each field, down to `depth` levels.
fn gather(value: &Value<'_>, prefix: &str, depth: usize, names: &mut Vec<String>) {
    let opened = value.opened();
    match opened.as_ref().unwrap_or(value) {
        Value::Object(entries) if depth > 0 && !entries.is_empty() => {
            for (name, inner) in entries {
                if names.len() <= MOST_NAMES {
                    gather(inner, &format!("{prefix}{name:.40}."), depth - 1, names);
                }
            }
        }
        _ => names.extend(prefix.strip_suffix('.').map(|path| format!("'{path}'"))),
    }
}

/// Whether some field is a list of objects, and the row may so be a whole file.
fn holds_records(row: &Value<'_>) -> bool {
    let is_array = |value: &Value<'_>| match value {
        Value::Json(json) => {
            json.strip_prefix('[').is_some_and(|rest| rest.trim_start().starts_with('{'))
        }
        _ => false,
    };
    matches!(row, Value::Object(entries) if entries.iter().any(|(_, value)| is_array(value)))
}
