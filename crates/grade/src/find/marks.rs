//! Answers between marks: tags and boxes.

use std::sync::LazyLock;

use memchr::memmem::Finder;

const OPEN: &str = "<answer>";
const BOXED: &str = r"\boxed{";
const END_OF_THINKING: &str = "</think>";

const PLACES_TRIED: usize = 4;
const LONGEST_STRETCH: usize = 16 << 10;

/// They search forwards, because only that way has vector instructions.
struct Finders {
    open: Finder<'static>,
    close: Finder<'static>,
    boxed: Finder<'static>,
    end_of_thinking: Finder<'static>,
}

static FINDERS: LazyLock<Finders> = LazyLock::new(|| Finders {
    open: Finder::new(OPEN),
    close: Finder::new("</answer>"),
    boxed: Finder::new(BOXED),
    end_of_thinking: Finder::new(END_OF_THINKING),
});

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

pub(super) fn after_thinking(text: &str) -> Option<&str> {
    Some(&text[last(&FINDERS.end_of_thinking, text)? + END_OF_THINKING.len()..])
}

pub(super) fn element(text: &str) -> Option<&str> {
    let content = unclosed_element(&text[..last(&FINDERS.close, text)?])?;
    // The last closing tag may be a spare one.
    let has_a_tag = content.as_bytes().contains(&b'<');
    if has_a_tag && let Some(end) = FINDERS.close.find(content.as_bytes()) {
        return Some(&content[..end]);
    }
    Some(content)
}

/// What follows the last opening tag.
pub(super) fn unclosed_element(text: &str) -> Option<&str> {
    Some(&text[last(&FINDERS.open, text)? + OPEN.len()..])
}

pub(super) fn boxed(mut text: &str) -> Option<&str> {
    // Without a closing brace there is no box, however many are opened.
    text = &text[..=memchr::memrchr(b'}', text.as_bytes())?];
    let starts = Vec::from_iter(FINDERS.boxed.find_iter(text.as_bytes()));
    for start in starts.into_iter().rev() {
        let content = &text[start + BOXED.len()..];
        if let Some(end) = closing_brace(content) {
            return Some(&content[..end]);
        }
        // Nothing around an unclosed brace is closed either, so no byte is looked at twice.
        text = &text[..start];
    }
    None
}

fn closing_brace(content: &str) -> Option<usize> {
    let mut depth = 1;
    for (at, byte) in content.bytes().enumerate() {
        match byte {
            b'{' => depth += 1,
            b'}' if depth == 1 => return Some(at),
            b'}' => depth -= 1,
            _ => {}
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_mark_is_found_wherever_the_stretches_meet() {
        for after in 0..2000 {
            let text = format!("{OPEN}é{OPEN}{}", "<".repeat(after));
            assert_eq!(unclosed_element(&text).map(str::len), Some(after));
        }
    }
}
