//! Answers after a label, such as `Answer:` or `the answer is`.

use std::sync::LazyLock;

use countdown_core::written::MOST_BYTES;
use memchr::memmem::Finder;

use super::lines;

const LABEL: &str = "Answer:";
const WORD: &[u8] = b"answer";
const COLONS: [char; 2] = [':', '：'];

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
    let (rest, below) = lines::split_first(&text[start + LABEL.len()..]);
    Some(if rest.trim().is_empty() { lines::next_with_text(below) } else { rest })
}

/// What follows the last `answer:` or `answer is`, without the Markdown marks around it.
pub(super) fn anywhere(text: &str) -> Option<&str> {
    let mut words = text.as_bytes().windows(WORD.len()).enumerate().rev();
    let after = words.find_map(|(start, word)| {
        // Setting this bit makes a capital small.
        let is_word = word[0] | 0x20 == WORD[0] && word.eq_ignore_ascii_case(WORD);
        if is_word { after_label(&text[start + WORD.len()..]) } else { None }
    })?;
    let (rest, below) = lines::split_first(after);
    if rest.len() > MOST_BYTES {
        return None;
    }
    if !rest.trim_start_matches(is_gap).is_empty() {
        let line = lines::last(&text[..text.len() - below.len()]);
        return Some(without_marks(line, rest));
    }
    let next = lines::next_with_text(below);
    let is_block = next.contains(['\n', '\r']) || next.starts_with(crate::wrappers::FENCE);
    Some(if is_block || next.len() > MOST_BYTES { next } else { without_marks(next, next) })
}

/// The text after `:`, `is` or `is:`, if it starts with one of those.
fn after_label(text: &str) -> Option<&str> {
    let next = after_gap(text);
    if let Some(rest) = next.strip_prefix(COLONS) {
        return Some(rest);
    }
    let (verb, rest) = next.split_at_checked(2)?;
    let is_own_word = next.len() < text.len() && !rest.starts_with(char::is_alphabetic);
    if !verb.eq_ignore_ascii_case("is") || !is_own_word {
        return None;
    }
    Some(after_gap(rest).strip_prefix(COLONS).unwrap_or(rest))
}

fn after_gap(text: &str) -> &str {
    &text[text.bytes().take(LONGEST_GAP).take_while(|&byte| is_gap(byte.into())).count()..]
}

fn is_gap(sign: char) -> bool {
    matches!(sign, ' ' | '\t') || MARKS.contains(&sign)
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
