//! Finding the answer in a longer text.
//!
//! Which place is judged depends on the text alone, and only one is. So a text that offers two
//! answers is never paid for the better.

mod labels;
mod lines;
mod marks;

use countdown_core::Illegal;

use crate::answer::is_attempt;
use crate::reading::{Form, Reading};
use crate::turns::{before_mark, without_final_marks};

pub(crate) const MOST_BYTES: usize = 1 << 20;

/// An answer that was found.
#[derive(Clone, Copy)]
pub(crate) struct Place<'a> {
    pub(crate) form: Form,
    pub(crate) text: &'a str,
    /// It follows an `<answer>` that is never closed.
    is_unclosed: bool,
}

impl<'a> Place<'a> {
    fn new(row: &Row, text: &'a str) -> Self {
        let is_unclosed = row.form == Form::Tag && row.is_loose;
        Self { form: row.form, text: before_mark(text).trim(), is_unclosed }
    }
}

/// One way to find an answer.
struct Row {
    form: Form,
    /// The last place in a text.
    last: fn(&str) -> Option<&str>,
    /// Prose has such places too, so one counts only if it reads as an answer.
    is_loose: bool,
}

const COMPLETE_ELEMENT: Row = Row { form: Form::Tag, last: marks::element, is_loose: false };

/// The first that finds something wins.
const ROWS: [Row; 7] = [
    Row { form: Form::Sos, last: crate::sos::ending, is_loose: false },
    COMPLETE_ELEMENT,
    Row { form: Form::Boxed, last: marks::boxed, is_loose: false },
    Row { form: Form::Label, last: labels::at_line_start, is_loose: false },
    Row { form: Form::Label, last: labels::anywhere, is_loose: true },
    Row { form: Form::Tag, last: marks::unclosed_element, is_loose: true },
    Row { form: Form::Line, last: lines::ending, is_loose: true },
];

/// The answer after the thinking or, if there is none, in the whole text.
pub(crate) fn answer(text: &str, reading: Reading) -> Result<Place<'_>, Illegal> {
    if text.len() > MOST_BYTES {
        return Err(Illegal::NotFound("the text is longer than 1 MiB".into()));
    }
    let text = without_final_marks(text);
    if reading.takes_only_final() {
        return final_answer(text, reading);
    }
    let spoken = marks::after_thinking(text).and_then(|spoken| {
        let place = within(spoken, reading)?;
        // An element that is never closed may be a repeat that the token limit cut off.
        let earlier = || marks::element_between_thoughts(&text[..text.len() - spoken.len()]);
        let complete = if place.is_unclosed { earlier() } else { None };
        Some(complete.map_or(place, |content| Place::new(&COMPLETE_ELEMENT, content)))
    });
    let found = match spoken {
        Some(place) if !place.text.is_empty() => Some(place),
        empty => within(text, reading).or(empty),
    };
    found.ok_or_else(|| Illegal::NotFound(reading.forms.lack()))
}

/// The last place outside any reasoning.
fn final_answer(text: &str, reading: Reading) -> Result<Place<'_>, Illegal> {
    let after = match marks::after_thinking(text) {
        Some(after) => after,
        None if reading.starts_thinking => {
            return Err(Illegal::NotFound("the reasoning never ends with </think>".into()));
        }
        None => text,
    };
    let spoken = marks::before_thinking(after);
    latest(spoken, reading).ok_or_else(|| {
        let place = if spoken.len() < text.len() { "outside the reasoning " } else { "" };
        Illegal::NotFound(format!("{place}{}", reading.forms.lack()))
    })
}

/// The place that starts last, whatever its form. One inside a tag or a box is a part of that.
fn latest(text: &str, reading: Reading) -> Option<Place<'_>> {
    let mut found: Option<Place<'_>> = None;
    let mut has_element = false;
    for place in places(text, reading) {
        let is_later = |earlier: Place<'_>| {
            let span = earlier.text.as_bytes().as_ptr_range();
            let is_marked = matches!(earlier.form, Form::Tag | Form::Boxed);
            place.text.as_ptr() > if is_marked { span.end } else { span.start }
        };
        let is_cut_off = place.is_unclosed && has_element;
        let displaces = |earlier: Place<'_>| {
            !place.text.is_empty()
                && (earlier.text.is_empty() || (is_later(earlier) && !is_cut_off))
        };
        if found.is_none_or(displaces) {
            found = Some(place);
        }
        if place.form == Form::Tag && !place.is_unclosed && !place.text.is_empty() {
            has_element = true;
            // Usually nothing follows, and the other forms need no search.
            let end = place.text.as_bytes().as_ptr_range().end.addr() - text.as_ptr().addr();
            if text[end..].trim() == "</answer>" {
                break;
            }
        }
    }
    found
}

/// The answer, unless it is empty or only in the thinking.
pub(crate) fn spoken_answer(text: &str, reading: Reading) -> Option<Place<'_>> {
    if reading.takes_only_final() {
        return answer(text, reading).ok().filter(|place| !place.text.is_empty());
    }
    let text = without_final_marks(text);
    within(marks::after_thinking(text).unwrap_or(text), reading)
        .filter(|place| !place.text.is_empty())
}

/// What the first row finds. An empty place counts only if no row finds another.
fn within(text: &str, reading: Reading) -> Option<Place<'_>> {
    let mut empty = None;
    for place in places(text, reading) {
        if !place.text.is_empty() {
            return Some(place);
        }
        empty = empty.or(Some(place));
    }
    empty
}

/// The last place that each row finds, in the order of the rows.
#[inline(always)]
fn places(text: &str, reading: Reading) -> impl Iterator<Item = Place<'_>> {
    ROWS.iter().filter(move |row| reading.forms.has(row.form)).filter_map(move |row| {
        let place = Place::new(row, (row.last)(text)?);
        (!row.is_loose || is_attempt(place.text, reading)).then_some(place)
    })
}

impl Reading {
    /// The forms that find an answer in a `text`, each on its own.
    pub fn forms_in(self, text: &str) -> impl Iterator<Item = Form> {
        let finds = move |&form: &Form| answer(text, Self { forms: form.into(), ..self }).is_ok();
        Form::ALL.into_iter().filter(finds)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn found(text: &str) -> Option<&str> {
        answer(text, Reading::default()).ok().map(|place| place.text)
    }

    #[test]
    fn the_last_complete_one_of_the_best_kind_counts() {
        for text in [
            "<answer>a</answer> <answer> x </answer> <answer>b",
            "in <answer> tags: <answer>x</answer> b </answer> \\boxed{c}",
            "</answer> \\boxed{a} \\boxed{x} \\boxed{b{} \nAnswer: c",
            "Answer: a\r\n Answer: x\r\nThe Answer: 1+2",
            "<answer>a</answer></think><answer>b</answer></think>\\boxed{x}",
            "<answer>x</answer></think>The answer is 50.",
            "Answer: \n\n x \n y",
        ] {
            assert_eq!(found(text), Some("x"), "{text}");
        }
        assert_eq!(found(r"\boxed{\frac{1}{2}}."), Some(r"\frac{1}{2}"));
        assert_eq!(found("Answer:\n"), Some(""));
    }

    #[test]
    fn a_label_may_have_markdown_around_it() {
        for text in [
            "**Answer:** 1+2",
            "**Answer**: **1+2**.",
            "So, **the final ANSWER is 1+2**",
            "The *answer* is: _1+2_\nThe answer isn't 3+4",
            "### Final answer：\n\n`1+2`",
            "`final_answer: 1+2`",
            "**The answer is:**\n\n**1+2**",
        ] {
            assert_eq!(found(text), Some("1+2"), "{text}");
        }
        assert_eq!(found("The answer is\n\\[\n1+2\n\\]\nDone."), Some("\\[\n1+2\n\\]"));
    }

    #[test]
    fn a_loose_place_must_read_as_an_answer() {
        for text in [
            "The answer is 1+2\nso the answer is $3$.",
            "The answer is 1+2*",
            "The answer is 1+2 or 3+4",
            "The answer is 3 = 3",
            "The answer is 1.5*2",
            "The answer is no",
            "<answer>1+2 <answer> tags",
        ] {
            assert_eq!(found(text), None, "{text}");
        }
        assert_eq!(found("<answer> 24 = 48/2"), Some("24 = 48/2"));
    }

    #[test]
    fn a_flood_of_openings_holds_no_answer() {
        for opening in ["<answer>", "</answer>", r"\boxed{", "</think>", "answer is "] {
            assert_eq!(found(&opening.repeat(100_000)), None);
        }
    }
}
