//! Messages that show the user what a row has, and which setting would pick from it.

use super::field::Field;
use super::fields::Fields;
use super::setting::Setting;
use crate::RecordError;
use crate::row::Value;

pub(crate) const MOST_NAMES: usize = 500;

pub(crate) fn no_header_advice(fields: &Fields) -> String {
    let setting = fields.name_of(Setting::NoHeader);
    format!("; if the table has no header, use {setting}, and its columns are A, B, C and so on")
}

pub(super) fn absent(fields: &Fields, field: Field, row: &Value<'_>) -> RecordError {
    let sought = match (fields.chosen_path(field), field) {
        (Some(path), _) => format!("'{path}'"),
        (None, Field::Numbers) => "'numbers', 'nums' or 'n1'".into(),
        (None, _) => format!("'{field}'"),
    };
    let mut advice = fields.name_of(Setting::Path(field));
    if field == Field::Target {
        let fixed = fields.name_of(Setting::FixedTarget);
        advice += &format!(", {fixed} or {}", fields.name_of(Setting::LastTarget));
    }
    if holds_records(row) {
        let records = fields.name_of(Setting::RecordsPath);
        advice += &format!("; if a field holds the records, name it with {records}");
    }
    if matches!(row, Value::Line(_)) {
        advice += &no_header_advice(fields);
    } else if fields.may_be_in_prompt(field) && has_sentences(row) {
        let prompt = fields.name_of(Setting::Path(Field::Prompt));
        let pattern = fields.name_of(Setting::Pattern);
        advice += &format!("; for a puzzle in a prompt, use {prompt} and {pattern}");
    }
    RecordError::Fields(format!("there is no field {sought}: {}; use {advice}", listed(row)))
}

/// The `error` of a row whose prompt did not help either.
pub(super) fn unmatched(fields: &Fields, error: RecordError) -> RecordError {
    let setting = fields.name_of(Setting::Pattern);
    let pattern = fields.pattern.text();
    RecordError::Fields(format!("the prompt does not fit the {setting} '{pattern}', and {error}"))
}

/// Advice for a row that is a whole data frame, as `to_json` writes one unless told otherwise.
pub(super) fn whole_frame(row: &Value<'_>) -> Option<RecordError> {
    let Value::Object(entries) = row else { return None };
    // Each column has the labels of all the rows, or each row the names of all the columns.
    let names = |value: &Value<'_>| {
        if !value.is_object() {
            return None;
        }
        let Value::Object(inner) = value.opened()? else { return None };
        Some(Vec::from_iter(inner.iter().map(|(name, _)| name.to_string())))
    };
    let first = names(&entries.first()?.1).filter(|names| !names.is_empty());
    let is_grid = first.as_ref().is_some_and(|labels| {
        let is_labelled = entries.len() > 1 || labels[0] == "0" || entries[0].0 == "0";
        is_labelled && entries.iter().all(|(_, value)| names(value) == first)
    });
    let is_split = ["columns", "index", "data"].iter().all(|name| row.entry(name).is_some());
    let advice = "this looks like a whole pandas table; save it with to_json(orient=\"records\")";
    (is_grid || is_split).then(|| RecordError::Fields(advice.into()))
}

/// Advice for a row that is itself a list of records.
pub(super) fn nested(fields: &Fields, row: &Value<'_>) -> Option<RecordError> {
    let Value::List(items) = row else { return None };
    let is_record = |item: &Value<'_>| match item {
        Value::Json(json) => json.starts_with(['[', '{']) || json.trim_matches('"').contains(' '),
        _ => false,
    };
    let is_nested = !items.is_empty() && items.iter().all(is_record) && !fields.names_a_column();
    is_nested.then(|| {
        let records = fields.name_of(Setting::RecordsPath);
        RecordError::Fields(format!(
            "this is a list of records, and not one; name it with {records}, where the first list is 0"
        ))
    })
}

pub(super) fn twice(fields: &Fields, field: Field, row: &Value<'_>) -> RecordError {
    let listed = listed(row);
    let path = fields.name_of(Setting::Path(field));
    RecordError::Fields(format!(
        "the record gives the {field} twice: {listed}; choose one with {path}"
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

/// Whether a field that is not called `prompt` could be one.
fn has_sentences(row: &Value<'_>) -> bool {
    let Value::Object(entries) = row else { return false };
    let is_sentence =
        |text: &str| text.contains(char::is_alphabetic) && text.split(' ').nth(3).is_some();
    row.entry("prompt").is_none()
        && entries.iter().any(|(_, value)| value.text().is_some_and(|text| is_sentence(&text)))
}

/// Whether some field is a list of objects or lists, and the row may so be a whole file.
fn holds_records(row: &Value<'_>) -> bool {
    let is_array = |value: &Value<'_>| match value {
        Value::Json(json) => {
            json.strip_prefix('[').is_some_and(|rest| rest.trim_start().starts_with(['{', '[']))
        }
        _ => false,
    };
    matches!(row, Value::Object(entries) if entries.iter().any(|(_, value)| is_array(value)))
}
