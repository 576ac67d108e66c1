//! Answers between marks: tags and boxes.

use std::sync::LazyLock;

use memchr::memmem::Finder;

const OPEN: &str = "<answer>";
const BOXED: &str = r"\boxed{";
const THINKING: &str = "<think>";
const END_OF_THINKING: &str = "</think>";

const PLACES_TRIED: usize = 4;
const LONGEST_STRETCH: usize = 16 << 10;

/// They search forwards, because only that way has vector instructions.
struct Finders {
    open: Finder<'static>,
    close: Finder<'static>,
    boxed: Finder<'static>,
    thinking: Finder<'static>,
    end_of_thinking: Finder<'static>,
}

static FINDERS: LazyLock<Finders> = LazyLock::new(|| Finders {
    open: Finder::new(OPEN),
    close: Finder::new("</answer>"),
    boxed: Finder::new(BOXED),
    thinking: Finder::new(THINKING),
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

/// The text before any thought that it opens.
pub(super) fn before_thinking(text: &str) -> &str {
    &text[..FINDERS.thinking.find(text.as_bytes()).unwrap_or(text.len())]
}

/// The last complete element outside any thinking, in a text that ends with the end of some.
pub(super) fn element_between_thoughts(text: &str) -> Option<&str> {
    let mut stretches = text.rsplit(END_OF_THINKING).peekable();
    while let Some(stretch) = stretches.next() {
        let spoken = match stretch.split_once(THINKING) {
            Some((before, _)) => before,
            // A prompt may have opened the first thought.
            None if stretches.peek().is_none() => "",
            None => stretch,
        };
        if let Some(content) = element(spoken).filter(|content| !is_blank(content)) {
            return Some(content);
        }
    }
    None
}

/// What the last complete element holds. An empty one counts only if all are.
pub(super) fn element(mut text: &str) -> Option<&str> {
    let mut empty = None;
    while let Some(end) = last(&FINDERS.close, text)
        && let Some(mut content) = unclosed_element(&text[..end])
    {
        text = &text[..end - content.len() - OPEN.len()];
        // The last closing tag may be a spare one.
        let has_a_tag = content.as_bytes().contains(&b'<');
        if has_a_tag && let Some(end) = FINDERS.close.find(content.as_bytes()) {
            content = &content[..end];
        }
        if !is_blank(content) {
            return Some(content);
        }
        empty = Some(content);
    }
    empty
}

fn is_blank(content: &str) -> bool {
    content.trim_start().is_empty()
}

/// What follows the last opening tag.
pub(super) fn unclosed_element(text: &str) -> Option<&str> {
    Some(&text[last(&FINDERS.open, text)? + OPEN.len()..])
}

/// What the last complete box holds. An empty one counts only if all are.
pub(super) fn boxed(mut text: &str) -> Option<&str> {
    // Without a closing brace there is no box, however many are opened.
    text = &text[..=memchr::memrchr(b'}', text.as_bytes())?];
    let starts = Vec::from_iter(FINDERS.boxed.find_iter(text.as_bytes()));
    let mut empty = None;
    for start in starts.into_iter().rev() {
        let content = &text[start + BOXED.len()..];
        match closing_brace(content).map(|end| &content[..end]) {
            Some(blank) if is_blank(blank) => {
                empty = Some(blank);
                // It stays in the text, since a box around it may be closed after it.
                continue;
            }
            Some(content) => return Some(content),
            None => {}
        }
        // Nothing around an unclosed brace is closed either, so no byte is looked at twice.
        text = &text[..start];
    }
    empty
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
