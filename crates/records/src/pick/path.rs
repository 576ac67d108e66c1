//! Paths into a row, such as `info.tiles`, `truth.0` or `tries.*.text`.

use std::borrow::Cow;
use std::fmt;

use serde::{Deserialize, Serialize};

use crate::row::Value;

const EVERY_ITEM: &str = "*";

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Path {
    steps: Vec<String>,
    /// The user wrote it, so of `Answer` and `answer` it means the one that is spelled alike.
    is_chosen: bool,
}

/// How closely a name is spelled like a step, from best to worst.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Likeness {
    Exact,
    OtherCase,
    OtherSpacing,
}

impl Path {
    pub(crate) fn chosen(text: &str) -> Self {
        Self { is_chosen: true, ..Self::usual(text) }
    }

    pub(super) fn usual(text: &str) -> Self {
        Self { steps: text.split('.').map(str::to_owned).collect(), is_chosen: false }
    }

    /// Whether `name` is the step at `depth`.
    pub(crate) fn has_step(&self, depth: usize, name: &str) -> bool {
        self.steps.get(depth).is_some_and(|step| self.likeness(name, step).is_some())
    }

    pub(crate) fn depth(&self) -> usize {
        self.steps.len()
    }

    /// Passes `take` what is at this path in `row`: more than one value if a name is repeated.
    pub(super) fn find(&self, row: &Value<'_>, take: &mut dyn FnMut(&Value<'_>)) {
        self.descend(row, &self.steps, take);
    }

    fn descend(&self, value: &Value<'_>, steps: &[String], take: &mut dyn FnMut(&Value<'_>)) {
        let Some((step, deeper)) = steps.split_first() else { return take(value) };
        match value {
            Value::Object(entries) => self.enter(entries, steps, take),
            Value::List(items) if step == EVERY_ITEM => self.gather(items, deeper, take),
            Value::List(items) => {
                let Ok(place) = step.parse::<isize>() else { return };
                let place = match items[..] {
                    // In a row of columns, one item stands for them all.
                    [ref only] if only.is_shape() => 0,
                    _ if place < 0 => items.len().wrapping_add_signed(place),
                    _ => place.unsigned_abs(),
                };
                if let Some(item) = items.get(place) {
                    self.descend(item, deeper, take);
                }
            }
            Value::Column(_) => take(value),
            _ => {
                if let Some(inner) = value.opened() {
                    self.descend(&inner, steps, take);
                }
            }
        }
    }

    /// Goes into the entries whose names are spelled most like the next steps.
    fn enter(
        &self,
        entries: &[(Cow<'_, str>, Value<'_>)],
        steps: &[String],
        take: &mut dyn FnMut(&Value<'_>),
    ) {
        let matches = entries.iter().filter_map(|(name, value)| {
            let (likeness, deeper) = self.after(name, steps)?;
            Some((likeness, deeper, value))
        });
        let mut others = matches.clone();
        let Some((first, deeper, value)) = others.next() else { return };
        let Some(best_other) = others.map(|(likeness, ..)| likeness).min() else {
            return self.descend(value, deeper, take);
        };
        let best = first.min(best_other);
        for (_, deeper, value) in matches.filter(|&(likeness, ..)| likeness == best) {
            self.descend(value, deeper, take);
        }
    }

    /// Passes `take` a list of what each item has, unless there are items and none has it.
    fn gather(&self, items: &[Value<'_>], steps: &[String], take: &mut dyn FnMut(&Value<'_>)) {
        let mut gathered = Vec::with_capacity(items.len());
        let mut is_found = items.is_empty();
        for item in items {
            let mut found = Value::Null;
            self.descend(item, steps, &mut |value| {
                found = value.clone().into_owned();
                is_found = true;
            });
            gathered.push(found);
        }
        if is_found {
            take(&Value::List(gathered));
        }
    }

    /// The steps left after those that `name` spells. A flattened column spells several.
    fn after<'a>(&self, name: &str, steps: &'a [String]) -> Option<(Likeness, &'a [String])> {
        let (step, deeper) = steps.split_first()?;
        if differ_at_once(name, step) {
            return None;
        }
        if name == step || !name.bytes().any(|byte| byte == b'.') {
            return Some((self.likeness(name, step)?, deeper));
        }
        let mut worst = Likeness::Exact;
        let mut left = steps;
        for part in name.split('.') {
            let (step, deeper) = left.split_first()?;
            worst = worst.max(self.likeness(part, step)?);
            left = deeper;
        }
        Some((worst, left))
    }

    fn likeness(&self, name: &str, step: &str) -> Option<Likeness> {
        if name == step {
            Some(if self.is_chosen { Likeness::Exact } else { Likeness::OtherCase })
        } else if name.eq_ignore_ascii_case(step) {
            Some(Likeness::OtherCase)
        } else {
            plain(name).eq(plain(step)).then_some(Likeness::OtherSpacing)
        }
    }
}

/// Most names are not the one sought, and their first letter shows it.
#[inline]
fn differ_at_once(name: &str, step: &str) -> bool {
    let first = |text: &str| text.bytes().next().filter(u8::is_ascii_alphanumeric);
    first(name).zip(first(step)).is_some_and(|(a, b)| !a.eq_ignore_ascii_case(&b))
}

/// A name without letter case or spacing.
pub(crate) fn plain(name: &str) -> impl Iterator<Item = char> {
    name.chars().filter(|&c| !c.is_whitespace() && c != '_').flat_map(char::to_lowercase)
}

impl fmt::Display for Path {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.steps.join("."))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn found(path: &str, json: &str) -> Vec<String> {
        let mut all = Vec::new();
        Path::chosen(path)
            .find(&Value::parse(json).unwrap(), &mut |value| all.push(value.to_json()));
        all
    }

    #[test]
    fn a_path_goes_through_objects_lists_flattened_names_and_json_in_strings() {
        for json in [
            r#"{"a":{"b":[1,7]}}"#,
            r#"{"A. B":[1,7]}"#,
            r#"{"a":"{\"b\":[1,7]}"}"#,
            r#"{"a":"{'b': [1, 7]}"}"#,
        ] {
            assert_eq!([found("a.b.1", json), found("a.b.-1", json)], [["7"], ["7"]], "{json}");
            assert!(found("a.b.2", json).is_empty() && found("a.b.-3", json).is_empty());
        }
    }

    #[test]
    fn a_star_makes_a_list_of_every_item() {
        let json = r#"{"a":[{"b":1},{"c":2},{"b":[3]}]}"#;
        assert_eq!(found("a.*.b", json), ["[1,null,[3]]"]);
        assert!(found("a.*.d", json).is_empty());
    }

    #[test]
    fn the_closest_spelling_wins() {
        assert_eq!(found("Id", r#"{"_id":1,"id":2,"Id":3}"#), ["3"]);
        assert_eq!(found("Id", r#"{"_id":1,"id":2,"ID":3}"#), ["2", "3"]);
    }
}
