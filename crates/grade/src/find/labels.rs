//! Answers after a label, such as `Answer:` or `the answer is`.

use std::sync::LazyLock;

use countdown_core::written::MOST_BYTES;
use memchr::memmem::Finder;

use super::lines;

const LABEL: &str = "Answer:";
const WORD: &[u8] = b"answer";

/// What Markdown puts around words.
const MARKS: [char; 3] = ['*', '_', '`'];

/// The most marks and spaces that may stand between the parts of a label.
const LONGEST_GAP: usize = 8;

/// What follows the last `Answer:` that starts a line.
pub(super) fn at_line_start(text: &str) -> Option<&str> {
    static FINDER: LazyLock<Finder<'static>> = LazyLock::new(|| Finder::new(LABEL));
    let starts_line = |&start: &usize| {
        let is_indent = |sign: char| sign.is_whitespace() && !matches!(sign, '\n' | '\r');
        let before = text[..start].trim_end_matches(is_indent);
        before.is_empty() || before.ends_with(['\n', '\r'])
    };
    let start = FINDER.find_iter(text.as_bytes()).filter(starts_line).last()?;
    Some(lines::next_with_text(&text[start + LABEL.len()..]))
}

/// What follows the last `answer:` or `answer is`, without the Markdown marks around it.
pub(super) fn anywhere(text: &str) -> Option<&str> {
    let after = after_last_label(text)?;
    let (rest, below) = lines::split_first(after);
    if rest.len() > MOST_BYTES {
        return None;
    }
    if rest.trim_start_matches(is_gap).trim_end() == crate::wrappers::QUOTES {
        return Some(lines::next_with_text(after.trim_start_matches(is_gap)));
    }
    if !rest.trim_start_matches(is_gap).is_empty() {
        let line = lines::last(&text[..text.len() - below.len()]);
        return Some(without_marks(line, rest));
    }
    let next = lines::next_with_text(below);
    let is_block = next.contains(['\n', '\r']) || next.starts_with(crate::wrappers::FENCE);
    Some(if is_block || next.len() > MOST_BYTES { next } else { without_marks(next, next) })
}

fn after_last_label(text: &str) -> Option<&str> {
    // Setting this bit in each of four bytes makes capitals small.
    const SMALL: u32 = 0x2020_2020;
    for (start, word) in text.as_bytes().array_windows::<{ WORD.len() }>().enumerate().rev() {
        let &[first @ .., e, r] = word;
        let is_word = (u32::from_ne_bytes(first) | SMALL) == u32::from_ne_bytes(*b"answ")
            && [e | 0x20, r | 0x20] == *b"er";
        if is_word && let Some(rest) = after_label(&text.as_bytes()[start + WORD.len()..]) {
            return Some(&text[text.len() - rest.len()..]);
        }
    }
    None
}

/// The text after `:`, `is` or `is:`, if it starts with one of those.
fn after_label(text: &[u8]) -> Option<&[u8]> {
    match after_gap(text) {
        // `answeris` and `answer isn't` are no labels.
        next if next.len() == text.len() => after_colon(next),
        [b'i' | b'I', b's' | b'S', letter, ..] if letter.is_ascii_alphabetic() => None,
        [b'i' | b'I', b's' | b'S', rest @ ..] => Some(after_colon(after_gap(rest)).unwrap_or(rest)),
        next => after_colon(next),
    }
}

fn after_colon(text: &[u8]) -> Option<&[u8]> {
    text.strip_prefix(b":").or_else(|| text.strip_prefix("：".as_bytes()))
}

fn after_gap(text: &[u8]) -> &[u8] {
    let gap = text.iter().take(LONGEST_GAP).take_while(|&&byte| is_gap(byte.into())).count();
    &text[gap..]
}

fn is_gap(sign: char) -> bool {
    matches!(sign, ' ' | '\t' | '*' | '_' | '`')
}

/// The `end` of a line without the marks before it, and without those after it that close one.
/// Any other `*` there is a sign, in an answer that was cut short.
fn without_marks<'a>(line: &str, end: &'a str) -> &'a str {
    let mut answer = end.trim_start_matches(is_gap);
    let before = &line[..line.len() - answer.len()];
    for _ in MARKS {
        let marked = answer.trim_end().strip_suffix('.').unwrap_or(answer.trim_end());
        let Some(mark) = marked.chars().next_back().filter(|last| MARKS.contains(last)) else {
            break;
        };
        let unmarked = marked.trim_end_matches(mark);
        let nearby = &before[before.ceil_char_boundary(before.len().saturating_sub(MOST_BYTES))..];
        let is_open = nearby.matches(&marked[unmarked.len()..]).count() % 2 == 1;
        // The `_` of `final_answer` opens nothing, and no sum ends in one.
        if !is_open && mark == '*' {
            break;
        }
        answer = unmarked;
    }
    answer
}
