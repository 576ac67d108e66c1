//! A puzzle that is only in the words of a prompt.

use super::fields::Fields;
use super::pattern::Match;
use super::setting::Setting;
use super::{answers, numbers};
use crate::RecordError;
use crate::row::{Dialect, Value};

/// Lists and messages are followed this far into one another.
const MOST_LEVELS: usize = 6;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Asked {
    pub(super) target: Option<i128>,
    pub(super) numbers: Vec<i128>,
}

/// The puzzle in a string or a list of messages, if the pattern finds one.
pub(super) fn read(prompt: &Value<'_>, fields: &Fields) -> Result<Option<Asked>, RecordError> {
    let mut texts = Vec::new();
    gather(prompt, 0, &mut texts);
    let mut first: Option<Asked> = None;
    for found in texts.iter().flat_map(|text| fields.pattern.find(text)) {
        let asked = Asked::read(found)?;
        if first.get_or_insert_with(|| asked.clone()).sorted() != asked.sorted() {
            let pattern = fields.name_of(Setting::Pattern);
            return Err(RecordError::Malformed(format!(
                "the prompt holds two different puzzles; give a {pattern} that fits only one"
            )));
        }
    }
    Ok(first)
}

impl Asked {
    fn read(found: Match<'_>) -> Result<Self, RecordError> {
        let text = |text: &str| Value::Text(text.to_owned().into(), Dialect::Unknown);
        Ok(Self {
            target: found.target.map(|target| numbers::target(&text(target))).transpose()?,
            numbers: numbers::tiles(
                &text(&found.numbers.to_lowercase().replace("and", " ")),
                false,
            )?,
        })
    }

    fn sorted(&self) -> Self {
        let mut sorted = self.clone();
        sorted.numbers.sort_unstable();
        sorted
    }
}

/// Adds each text of the prompt. What the assistant wrote does not set its own puzzle.
fn gather(value: &Value<'_>, level: usize, texts: &mut Vec<String>) {
    if level == MOST_LEVELS {
        return;
    }
    if let Some(text) = value.text() {
        if let Some(messages) = answers::messages_in(&text) {
            gather(&messages, level + 1, texts);
        } else {
            texts.push(text.to_string());
        }
        return;
    }
    let opened = value.opened();
    match opened.as_ref().unwrap_or(value) {
        Value::List(items) => items.iter().for_each(|item| gather(item, level + 1, texts)),
        message if message.entry("role").and_then(Value::text).as_deref() == Some("assistant") => {}
        message => {
            if let Some(content) = message.entry("content").or_else(|| message.entry("text")) {
                gather(content, level + 1, texts);
            }
        }
    }
}
