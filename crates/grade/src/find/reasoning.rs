//! Telling a model's reasoning from its reply.

use std::borrow::Cow;
use std::sync::LazyLock;

use memchr::memmem::Finder;

/// Each mark that opens reasoning, and one that closes it. All start with `<` or `[`.
const MARKS: [(&str, &str); 6] = [
    ("<think>", "</think>"),
    ("<thinking>", "</thinking>"),
    ("<reasoning>", "</reasoning>"),
    ("[THINK]", "[/THINK]"),
    ("<|channel|>analysis", "<|channel|>final<|message|>"),
    ("<|channel>thought", "<channel|>"),
];

/// What is left of gpt-oss's marks where special tokens are stripped. The first is a plain word, so
/// it opens reasoning only at the start of a text that has the second.
const BARE_MARKS: (&str, &str) = ("analysis", "assistantfinal");

/// A text that starts with this is past its reasoning, wherever it was said to start.
pub(crate) const END_OF_REASONING: &str = MARKS[0].1;

/// So many bytes from a bracket on are looked at one by one.
const NEARBY: usize = 16;

struct Mark {
    start: usize,
    end: usize,
    opens: bool,
}

/// All that stands outside the reasoning, with a line end where any was cut out.
pub(crate) fn reply(text: &str, starts_inside: bool) -> Cow<'_, str> {
    static BARE_CLOSING: LazyLock<Finder<'static>> = LazyLock::new(|| Finder::new(BARE_MARKS.1));
    let closing = |start| Mark { start, end: start + BARE_MARKS.1.len(), opens: false };
    let mut bare = BARE_CLOSING.find_iter(text.as_bytes()).map(closing).peekable();
    let is_opened_bare = bare.peek().is_some() && text.trim_start().starts_with(BARE_MARKS.0);
    let mut bracketed = bracketed_marks(text).peekable();
    let mut marks = std::iter::from_fn(|| {
        let next = bracketed.peek().map_or(text.len(), |mark| mark.start);
        bare.next_if(|mark| mark.start < next).or_else(|| bracketed.next())
    })
    .peekable();

    let is_inside =
        starts_inside || is_opened_bare || marks.peek().is_some_and(|first| !first.opens);
    let mut reply = Cow::Borrowed("");
    let mut stretch_start = (!is_inside).then_some(0);
    for mark in marks.chain([Mark { start: text.len(), end: text.len(), opens: true }]) {
        match stretch_start.and_then(|start| text.get(start..mark.start)) {
            Some(stretch) if reply.trim_start().is_empty() => reply = stretch.into(),
            Some(stretch) => reply.to_mut().extend(["\n", stretch]),
            None => {}
        }
        stretch_start = (!mark.opens).then_some(mark.end);
    }
    reply
}

fn bracketed_marks(text: &str) -> impl Iterator<Item = Mark> {
    let bytes = text.as_bytes();
    let mut from = 0;
    std::iter::from_fn(move || {
        loop {
            // Brackets may come so thick that a search for each would be slow.
            from += memchr::memchr2(b'<', b'[', bytes.get(from..)?)?;
            let nearby = bytes[from..].array_windows().zip(from..from + NEARBY);
            let mut starts = nearby.filter(|(four, _)| may_start_mark(four));
            if let Some(mark) = starts.find_map(|(_, start)| mark_at(bytes, start)) {
                from = mark.end;
                return Some(mark);
            }
            from += NEARBY;
        }
    })
}

fn may_start_mark(four: &[u8; 4]) -> bool {
    let starts_so = |mark: &str| mark.as_bytes().first_chunk() == Some(four);
    matches!(four[0], b'<' | b'[')
        && MARKS.map(|(opening, closing)| starts_so(opening) | starts_so(closing)).contains(&true)
}

fn mark_at(bytes: &[u8], start: usize) -> Option<Mark> {
    let mark = |written: &str, opens| {
        let is_there = bytes[start..].starts_with(written.as_bytes());
        is_there.then(|| Mark { start, end: start + written.len(), opens })
    };
    MARKS.iter().find_map(|(opening, closing)| mark(opening, true).or(mark(closing, false)))
}

/// Whether a prompt ends with a mark that opens reasoning, so that its completion starts inside.
///
/// ```
/// assert!(countdown_grade::opens_reasoning("Assistant: <think>\n"));
/// assert!(!countdown_grade::opens_reasoning("Reason in <think> tags."));
/// ```
pub fn opens_reasoning(prompt: &str) -> bool {
    let end = prompt.trim_end().trim_end_matches("<|message|>");
    MARKS.iter().any(|(opening, _)| end.ends_with(opening))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_mark_of_the_table_is_found() {
        for (opening, closing) in MARKS {
            assert_eq!(reply(&format!("a{opening}b{closing}c"), false), "a\nc");
        }
    }
}
