//! What an answer field holds: a text, a chat, or a list of either.

use crate::Written;
use crate::row::Value;

/// Lists and messages are followed this far into one another.
const MOST_LEVELS: usize = 6;

/// The values of `type`, in a message without a role or a part of one, that mark the assistant's
/// own words. Its thinking, its tools and its user have others.
const OWN_TYPES: [&str; 5] = ["text", "output_text", "message", "assistant", "ai"];

/// The fields of a message, and the values of `type`, that hold reasoning apart from the reply.
const REASONING: [&str; 3] = ["reasoning_content", "reasoning", "thinking"];

/// An answer as it is written.
pub(super) fn read(answer: &Value<'_>) -> Written {
    // As a text, `2024-03-05` would be a subtraction.
    if let Value::Time(time) = answer {
        return Written::Text(format!("the date or time {time}"));
    }
    let Some(text) = answer.text() else {
        return read_at(answer, 0).unwrap_or_else(|| Written::Unknown(answer.to_json()));
    };
    // pandas saves a list in a cell as Python prints it.
    let spells_strings = text.starts_with("[\"") || text.starts_with("['");
    if let Some(chat) = message_in(&text).and_then(|message| read_at(&message, 0)) {
        chat
    } else if spells_objects(&text) {
        let written = Value::parse_any(&text).and_then(|list| read_at(&list, 0));
        written.unwrap_or_else(|| Written::Unknown(text.into_owned()))
    } else if spells_strings
        && let Some(list) = Value::parse_any(&text).and_then(|list| read_at(&list, 0))
    {
        list
    } else {
        Written::Text(text.into_owned())
    }
}

/// Whether a text starts like `[{"role"`.
fn spells_objects(text: &str) -> bool {
    let inside = text.trim_start_matches(['[', ' ', '\n']).strip_prefix('{');
    text.starts_with('[') && inside.is_some_and(|rest| rest.trim_start().starts_with(['"', '\'']))
}

/// The message, or the part of one, that a text spells. `datasets` stores messages whose fields
/// differ as JSON text.
fn message_in(text: &str) -> Option<Value<'_>> {
    let message = text.starts_with('{').then(|| Value::parse_any(text))??;
    ["role", "type"].iter().any(|name| message.entry(name).is_some()).then_some(message)
}

/// The same, or a list of messages.
pub(super) fn messages_in(text: &str) -> Option<Value<'_>> {
    if spells_objects(text) { Value::parse_any(text) } else { message_in(text) }
}

/// `None` if it holds an object that is no message.
fn read_at(value: &Value<'_>, level: usize) -> Option<Written> {
    if let Some(text) = value.text() {
        let spelled = if level < MOST_LEVELS { messages_in(&text) } else { None };
        let messages = spelled.and_then(|messages| read_at(&messages, level));
        return Some(messages.unwrap_or_else(|| Written::Text(text.to_string())));
    }
    let inner = value.opened();
    match inner.as_ref().unwrap_or(value) {
        Value::Null => Some(Written::Text(String::new())),
        _ if level == MOST_LEVELS => None,
        message @ Value::Object(_) => own_words(message, level).map(Written::Chat),
        Value::List(items) => read_list(items, level),
        other => Some(Written::Text(other.to_json())),
    }
}

fn read_list(items: &[Value<'_>], level: usize) -> Option<Written> {
    let written = items.iter().map(|item| read_at(item, level + 1)).collect::<Option<Vec<_>>>()?;
    // Only another speaker tells a chat from a list of the assistant's attempts.
    let is_from_another = |(item, written): (&Value<'_>, &Written)| {
        let is_message = item.is_object() || item.text().is_some_and(|text| text.starts_with('{'));
        is_message && matches!(written, Written::Chat(turns) if turns.iter().all(Option::is_none))
    };
    if !items.iter().zip(&written).any(is_from_another) {
        return Some(Written::List(written));
    }
    Some(Written::Chat(written.into_iter().flat_map(turns).collect()))
}

fn turns(written: Written) -> Vec<Option<String>> {
    match written {
        Written::Chat(turns) => turns,
        Written::List(parts) => parts.into_iter().flat_map(turns).collect(),
        Written::Text(text) | Written::Unknown(text) => vec![Some(text)],
    }
}

/// What the assistant wrote in a message, or a part of one. That is nothing if it is another's.
fn own_words(message: &Value<'_>, level: usize) -> Option<Vec<Option<String>>> {
    let label = |name| message.entry(name).and_then(Value::text);
    let content = message.entry("content").or_else(|| message.entry("text"));
    let is_reasoning = label("channel").is_some_and(|channel| channel == "analysis")
        || label("type").is_some_and(|kind| REASONING.contains(&&*kind));
    if is_reasoning {
        return Some(vec![None]);
    }
    let is_own = match (label("role"), label("type")) {
        (Some(role), _) => role == "assistant",
        (None, Some(kind)) => OWN_TYPES.contains(&&*kind),
        (None, None) if content.is_some() => true,
        (None, None) => return None,
    };
    if !is_own {
        return Some(Vec::new());
    }
    let parts = turns(read_at(content.unwrap_or(&Value::Null), level + 1)?);
    let has_reasoning = parts.contains(&None)
        || REASONING.into_iter().filter_map(label).any(|text| !text.is_empty());
    let reply = Vec::from_iter(parts.into_iter().flatten()).join("\n");
    Some(has_reasoning.then_some(None).into_iter().chain([Some(reply)]).collect())
}
