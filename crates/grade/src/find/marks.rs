//! Answers between marks: tags and boxes.

use std::ops::Range;
use std::sync::LazyLock;

use memchr::memmem::Finder;

const OPEN: &str = "<answer>";
const CLOSE: &str = "</answer>";
const BOXED: &str = r"\boxed{";

const PLACES_TRIED: usize = 4;
const LONGEST_STRETCH: usize = 16 << 10;

/// They search forwards, because only that way has vector instructions.
struct Finders {
    open: Finder<'static>,
    close: Finder<'static>,
    boxed: Finder<'static>,
}

static FINDERS: LazyLock<Finders> = LazyLock::new(|| Finders {
    open: Finder::new(OPEN),
    close: Finder::new(CLOSE),
    boxed: Finder::new(BOXED),
});

/// Some text between marks.
pub(super) struct Marked<'a> {
    /// Where it is, with its marks.
    pub(super) span: Range<usize>,
    pub(super) content: &'a str,
}

/// Searches ever longer stretches, from the end, which is where an answer usually is.
fn last(finder: &Finder<'_>, text: &str) -> Option<usize> {
    let mark = finder.needle();
    // Near the end, trying the last few places that start like it is quicker than a search.
    let mut starts = memchr::memrchr_iter(mark[0], text.as_bytes()).take(PLACES_TRIED);
    if let Some(at) = starts.find(|&at| text.as_bytes()[at..].starts_with(mark)) {
        return Some(at);
    }

    let overlap = mark.len() - 1;
    let mut end = text.len();
    let mut stretch = 256;
    loop {
        let start = end.saturating_sub(stretch);
        if let Some(at) = finder.find_iter(&text.as_bytes()[start..end]).last() {
            return Some(start + at);
        }
        if start == 0 {
            return None;
        }
        end = start + overlap;
        stretch = (2 * stretch).min(LONGEST_STRETCH);
    }
}

/// The last complete element that is not empty.
pub(super) fn element(mut text: &str) -> Option<Marked<'_>> {
    loop {
        let end = last(&FINDERS.close, text)?;
        let Marked { span, mut content } = unclosed_element(&text[..end])?;
        // The last closing tag may be a spare one.
        let has_a_tag = content.as_bytes().contains(&b'<');
        if has_a_tag && let Some(end) = FINDERS.close.find(content.as_bytes()) {
            content = &content[..end];
        }
        if !content.trim_start().is_empty() {
            let end = span.start + OPEN.len() + content.len() + CLOSE.len();
            return Some(Marked { span: span.start..end, content });
        }
        text = &text[..span.start];
    }
}

/// If a text ends with an element of digits and signs alone: what stands before it, and those.
pub(super) fn closing_element(text: &str) -> Option<(&str, &str)> {
    let text = text.strip_suffix(CLOSE)?;
    let start =
        text.bytes().rposition(|byte| !matches!(byte, b' ' | b'\n' | b'=' | b'('..=b'9'))? + 1;
    let (before, content) = text.split_at_checked(start)?;
    Some((before.strip_suffix(OPEN)?, content.trim_ascii()))
        .filter(|(_, content)| !content.is_empty())
}

/// What follows the last opening tag.
pub(super) fn unclosed_element(text: &str) -> Option<Marked<'_>> {
    let start = last(&FINDERS.open, text)?;
    Some(Marked { span: start..text.len(), content: &text[start + OPEN.len()..] })
}

/// The complete boxes from `start` on that are not empty, and are not inside another.
pub(super) fn boxes(text: &str, start: usize) -> Vec<Marked<'_>> {
    let bytes = text.as_bytes();
    let mut closed: Vec<Marked<'_>> = Vec::new();
    let Some(first) = FINDERS.boxed.find(&bytes[start..]).map(|at| start + at) else {
        return closed;
    };
    // For each box that is open, its depth in braces and where its content starts.
    let mut open = Vec::new();
    let mut depth = 0isize;
    for (at, &byte) in (first..).zip(&bytes[first..]) {
        if byte == b'{' {
            depth += 1;
            if bytes[..=at].ends_with(BOXED.as_bytes()) {
                open.push((depth, at + 1));
            }
        } else if byte == b'}' {
            if let Some((_, inside)) = open.pop_if(|(own, _)| *own == depth)
                && !text[inside..at].trim_start().is_empty()
            {
                while closed.pop_if(|inner| inner.span.start >= inside).is_some() {}
                closed.push(Marked {
                    span: inside - BOXED.len()..at + 1,
                    content: &text[inside..at],
                });
            }
            depth -= 1;
        }
    }
    closed
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_mark_is_found_wherever_the_stretches_meet() {
        for after in 0..2000 {
            let text = format!("{OPEN}é{OPEN}{}", "<".repeat(after));
            assert_eq!(unclosed_element(&text).map(|open| open.content.len()), Some(after));
        }
    }
}
