//! Finding the answer in a longer text: the last place outside the reasoning.
//!
//! Which place that is depends on the text alone, and only one is judged. So a text that offers two
//! answers is never paid for the better.

mod labels;
mod lines;
mod marks;
pub(crate) mod reasoning;

use std::borrow::Cow;

use countdown_core::{Exact, narrow};
use countdown_game::{Absence, Form};

use crate::Reading;
use crate::answer::{is_readable, lone_number, mentions_none};
use crate::turns::{before_mark, without_final_marks};
use marks::Marked;
use reasoning::END_OF_REASONING;

const MOST_BYTES: usize = 1 << 20;

/// So many lone numbers are taken as results at most, which bounds the labels that are read.
const MOST_RESULTS: usize = 3;

/// Labels that are no place are passed over until they have cost so many bytes. Each costs its
/// length, and some more.
const MOST_BYTES_PASSED: usize = 64 << 10;
const BYTES_PER_LABEL: usize = 128;

/// The answer of a text.
pub(crate) struct Found<'a> {
    pub(crate) form: Form,
    pub(crate) text: Cow<'a, str>,
    /// The lone numbers in the places after it, which state its result.
    pub(crate) results: Vec<Exact>,
}

/// Somewhere that an answer is given.
#[derive(Clone, Copy)]
struct Place<'a> {
    form: Form,
    /// Where its mark or label starts.
    start: usize,
    text: &'a str,
}

impl<'a> Place<'a> {
    fn new(form: Form, start: usize, content: &'a str) -> Self {
        Self { form, start, text: before_mark(content).trim() }
    }

    fn marked(form: Form, marked: &Marked<'a>) -> Self {
        Self::new(form, marked.span.start, marked.content)
    }
}

pub(crate) fn answer(text: &str, reading: Reading) -> Result<Found<'_>, Absence> {
    if text.len() > MOST_BYTES {
        return Err(Absence::TooLong);
    }
    let text = without_final_marks(text);
    match usual_ending(text, reading) {
        Some(text) => Ok(Found { form: Form::Tag, text: text.into(), results: Vec::new() }),
        None => search(text, reading),
    }
}

/// What [`search`] would find, if the text ends as most do: with its reasoning, and then bare
/// arithmetic in a tag. Nothing before can matter then, so the reasoning need not be read.
fn usual_ending(text: &str, reading: Reading) -> Option<&str> {
    let (before, arithmetic) = marks::closing_element(text)?;
    let is_usual = reading.forms.has(Form::Tag)
        && !reading.forms.has(Form::Sos)
        && before.trim_ascii_end().ends_with(END_OF_REASONING)
        && lone_number(arithmetic).is_none();
    is_usual.then_some(arithmetic)
}

fn search(text: &str, reading: Reading) -> Result<Found<'_>, Absence> {
    let reply = reasoning::reply(text, reading.starts_thinking);
    let found = match &reply {
        Cow::Borrowed(reply) => Reply { text: reply, reading }.answer(),
        Cow::Owned(reply) => (Reply { text: reply, reading }.answer())
            .map(|found| Found { text: found.text.into_owned().into(), ..found }),
    };
    found.ok_or_else(|| {
        let absence = if reply.len() < text.len() { Absence::InReply } else { Absence::InText };
        absence(reading.forms.listed())
    })
}

/// The last element before some place, and the boxes after that. They are kept, so that no
/// stretch of the text is searched twice.
struct Marks<'a> {
    element: Option<Marked<'a>>,
    boxes: Vec<Marked<'a>>,
}

/// A text with no reasoning in it.
struct Reply<'a> {
    text: &'a str,
    reading: Reading,
}

impl<'a> Reply<'a> {
    fn answer(&self) -> Option<Found<'a>> {
        let mut marks = self.marks_before(self.text.len());
        let mut place = (self.goal_of_trace())
            .or_else(|| self.last_place(&mut marks, self.text.len()))
            .or_else(|| self.last_line())?;
        let mut results = Vec::new();
        while results.len() < MOST_RESULTS
            && let Some(number) = lone_number(place.text)
            && let Some(earlier) = self.last_place(&mut marks, place.start)
        {
            results.push(number);
            place = earlier;
        }
        Some(Found { form: place.form, text: place.text.into(), results })
    }

    fn goal_of_trace(&self) -> Option<Place<'a>> {
        let ending = self.if_wanted(Form::Sos, || crate::sos::ending(self.text))?;
        Some(Place::new(Form::Sos, 0, ending))
    }

    fn last_line(&self) -> Option<Place<'a>> {
        let ending = self.if_wanted(Form::Line, || Some(lines::ending(self.text)))?;
        Some(Place::new(Form::Line, 0, ending))
            .filter(|place| is_readable(place.text, self.reading))
    }

    fn marks_before(&self, end: usize) -> Marks<'a> {
        let before = &self.text[..end];
        let element = self.if_wanted(Form::Tag, || marks::element(before));
        let after_element = element.as_ref().map_or(0, |element| element.span.end);
        let boxes = self.if_wanted(Form::Boxed, || Some(marks::boxes(before, after_element)));
        Marks { element, boxes: boxes.unwrap_or_default() }
    }

    /// The last place that starts before `end`, given the `marks` before that or a later place. Each
    /// form is looked for only after the one before, since what is inside a tag or a box is a part of that.
    fn last_place(&self, marks: &mut Marks<'a>, end: usize) -> Option<Place<'a>> {
        if marks.element.as_ref().is_some_and(|element| element.span.end > end) {
            *marks = self.marks_before(end);
        }
        while marks.boxes.pop_if(|boxed| boxed.span.end > end).is_some() {}
        let (element, boxed) = (marks.element.as_ref(), marks.boxes.last());
        let after_marked = boxed.or(element).map_or(0, |marked| marked.span.end);
        let label = self.if_wanted(Form::Label, || self.last_label(after_marked, end));

        // Beside a complete element, one that is never closed is a repeat that was cut off.
        let unclosed = || {
            let open =
                marks::unclosed_element(self.text).filter(|open| open.span.start >= after_marked);
            Some(Place::marked(Form::Tag, &open?))
                .filter(|place| is_readable(place.text, self.reading))
        };
        let may_be_unclosed = element.is_none() && end == self.text.len();
        let unclosed = self.if_wanted(Form::Tag, || may_be_unclosed.then(unclosed)?);
        let element = element.map(|element| Place::marked(Form::Tag, element));
        let boxed = boxed.map(|boxed| Place::marked(Form::Boxed, boxed));
        [element, boxed, label, unclosed].into_iter().flatten().max_by_key(|place| place.start)
    }

    fn last_label(&self, start: usize, end: usize) -> Option<Place<'a>> {
        let mut cost = 0;
        for label in labels::backward(self.text, start..end) {
            let content = label.content(self.text);
            let place = Place::new(Form::Label, label.span.start, content);
            // One that runs on into a later place may only introduce that.
            let content_end =
                content.as_bytes().as_ptr_range().end.addr() - self.text.as_ptr().addr();
            let is_place = if label.is_formal && content_end <= end {
                self.reading
                    .spelling
                    .numbers(place.text)
                    .chars()
                    .any(|sign| narrow(sign).is_ascii_digit())
                    || mentions_none(place.text)
            } else {
                is_readable(place.text, self.reading)
            };
            cost += content.len() + BYTES_PER_LABEL;
            if is_place || cost > MOST_BYTES_PASSED {
                return is_place.then_some(place);
            }
        }
        None
    }

    fn if_wanted<T>(&self, form: Form, find: impl FnOnce() -> Option<T>) -> Option<T> {
        self.reading.forms.has(form).then(find)?
    }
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

    fn found(text: &str) -> Option<Cow<'_, str>> {
        answer(text, Reading::default()).ok().map(|found| found.text)
    }

    #[test]
    fn the_last_place_that_is_complete_and_not_empty_counts() {
        for text in [
            "<answer>a</answer> <answer> 1+x </answer> <answer>1+2",
            "in <answer> tags: \\boxed{c} <answer>1+x</answer> b </answer>",
            "</answer> \\boxed{a} \\boxed{1+x} \\boxed{b{} \\boxed{ } \nAnswer: c",
            "Answer: 1+a\r\n Answer: 1+x\r\nThe Answer: 1+b",
            "<answer>a</answer></think><answer>b</answer></think>\\boxed{1+x}",
            "<answer>1+x</answer> The answer is 50.",
            "Answer: \n\n 1+x \n 1+2",
            "\\boxed{a}\n## **Final Answer**\n1+x",
        ] {
            assert_eq!(found(text).as_deref(), Some("1+x"), "{text}");
        }
        assert_eq!(found(r"\boxed{\frac{1}{2}}.").as_deref(), Some(r"\frac{1}{2}"));
        assert_eq!(found(r"\boxed{1 or \boxed{2}}").as_deref(), Some(r"1 or \boxed{2}"));
        assert_eq!(found("Answer:\n"), None);
    }

    #[test]
    fn lone_numbers_lead_back_to_the_place_before_them() {
        for text in [
            r"\boxed{a} \boxed{1+x} \boxed{5} <answer>5</answer> \boxed{5}",
            "<answer>1+x</answer> \\boxed{5}\nAnswer: 5\n<answer>5</answer>",
            "\\boxed{a}\nAnswer: 1+x\n\\boxed{5} \\boxed{5} <answer></answer> \\boxed{5}",
        ] {
            let found = answer(text, Reading::default()).ok().unwrap();
            assert_eq!((&*found.text, found.results.len()), ("1+x", 3), "{text}");
        }
        assert_eq!(found(r"\boxed{1 \boxed{2}} \boxed{5}").as_deref(), Some(r"1 \boxed{2}"));
    }

    #[test]
    fn the_usual_ending_is_what_a_search_finds() {
        let pieces = [
            "",
            "<think>",
            "</think>",
            "</think> ",
            "<answer>",
            "</answer>",
            r"\boxed{",
            "Answer: ",
        ];
        let mut usual = 0;
        for [a, b, c] in (0..512).map(|code| [0, 3, 6].map(|shift| pieces[(code >> shift) & 7])) {
            for content in [" 1 + 2 ", "3", "", "1+2[THINK]", "1+assistantfinal2", "1+2</answer>"] {
                let text = format!("{a}4+5{b}{c}<answer>{content}</answer>");
                if let Some(quick) = usual_ending(&text, Reading::default()) {
                    let found = search(&text, Reading::default()).ok().unwrap();
                    assert_eq!(
                        (found.form, &*found.text, found.results.len()),
                        (Form::Tag, quick, 0),
                        "{text}"
                    );
                    usual += 1;
                }
            }
        }
        assert!(usual > 100);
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
            assert_eq!(found(text).as_deref(), Some("1+2"), "{text}");
        }
        assert_eq!(found("The answer is\n\\[\n1+2\n\\]\nDone.").as_deref(), Some("\\[\n1+2\n\\]"));
    }

    #[test]
    fn a_loose_place_must_read_as_an_answer() {
        for text in [
            "The resolution is 1+2",
            "The answer is 1+2*",
            "The answer is 1+2 or 3+4",
            "The answer is 1.5*2",
            "The answer is no",
            "<answer>1+2 <answer> tags",
        ] {
            assert_eq!(found(text), None, "{text}");
        }
        assert_eq!(found("The answer is 1+2\nThat answer is good.").as_deref(), Some("1+2"));
        assert_eq!(found("<answer> 24 = 48/2").as_deref(), Some("24 = 48/2"));
    }

    #[test]
    fn a_flood_of_openings_holds_no_answer() {
        for opening in ["<answer>", "</answer>", r"\boxed{", "</think>", "answer is "] {
            assert_eq!(found(&opening.repeat(100_000)), None);
        }
    }
}
