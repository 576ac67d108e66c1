//! Answers after a label, such as `Answer:` or `the answer is`.

use std::ops::Range;

use countdown_game::MOST_BYTES;

use super::lines;
use crate::turns::before_mark;
use crate::wrappers::{FENCE, QUOTES};

/// What Markdown puts around words.
const MARKS: [char; 3] = ['*', '_', '`'];

/// The most marks and spaces that may stand between the parts of a label.
const LONGEST_GAP: usize = 8;

/// A word that may be a label, in small letters.
struct Keyword {
    word: &'static str,
    takes_colon: bool,
    takes_is: bool,
    /// It is [formal](Label::is_formal) at the start of a line.
    can_be_formal: bool,
}

const KEYWORDS: [Keyword; 4] = [
    Keyword { word: "answer", takes_colon: true, takes_is: true, can_be_formal: true },
    Keyword { word: "答案", takes_colon: true, takes_is: false, can_be_formal: true },
    Keyword { word: "solution", takes_colon: false, takes_is: true, can_be_formal: false },
    Keyword { word: "final", takes_colon: true, takes_is: false, can_be_formal: false },
];

pub(super) struct Label {
    pub(super) span: Range<usize>,
    /// It starts its line and ends in a colon, or is a heading. Any other may be only prose.
    pub(super) is_formal: bool,
}

/// The labels that start `within` a text, from the last to the first.
pub(super) fn backward(text: &str, within: Range<usize>) -> impl Iterator<Item = Label> {
    // Setting this bit in each of four bytes makes capitals small.
    let small = |four: &[u8; 4]| u32::from_ne_bytes(*four) | 0x2020_2020;
    let beginnings = KEYWORDS.map(|keyword| keyword.word.as_bytes().first_chunk().map_or(0, small));
    let fours = text.as_bytes()[within.clone()].array_windows().zip(within).rev();
    fours.filter_map(move |(four, start)| {
        let keyword = beginnings.iter().position(|&beginning| beginning == small(four))?;
        KEYWORDS[keyword].label_at(text, start)
    })
}

impl Keyword {
    fn label_at(&self, text: &str, start: usize) -> Option<Label> {
        let (before, from) = text.split_at_checked(start)?;
        let (word, after) = from.split_at_checked(self.word.len())?;
        // `finalAnswer` has a label in it, but `resolution` has none.
        let is_whole_word = self.can_be_formal || !before.ends_with(char::is_alphabetic);
        if !word.eq_ignore_ascii_case(self.word) || !is_whole_word {
            return None;
        }
        let next = after_gap(after);
        let is_formal = self.can_be_formal && starts_line(before);
        let (rest, is_formal) = match after_colon(next).filter(|_| self.takes_colon) {
            Some(rest) => (rest, is_formal),
            None if is_formal && next.starts_with(['\n', '\r']) => (next, true),
            None if self.takes_is && next.len() < after.len() => (after_is(next)?, false),
            None => return None,
        };
        Some(Label { span: start..text.len() - rest.len(), is_formal })
    }
}

impl Label {
    /// The rest of its line, or else the next line or block with text, without Markdown marks.
    pub(super) fn content<'a>(&self, text: &'a str) -> &'a str {
        let after = &text[self.span.end..];
        let (rest, below) = lines::split_first(after);
        let rest = before_mark(rest);
        let words = rest.trim_start_matches(is_gap).trim_end();
        let opens_block = words == QUOTES
            || rest
                .trim()
                .strip_prefix(FENCE)
                .is_some_and(|name| name.chars().all(char::is_alphabetic));
        if rest.len() > MOST_BYTES {
            rest
        } else if opens_block {
            lines::next_with_text(after.trim_start_matches([' ', '\t', '*', '_']))
        } else if !words.is_empty() {
            without_marks(lines::last(&text[..self.span.end + rest.len()]), rest)
        } else {
            let next = lines::next_with_text(below);
            let is_block = next.contains(['\n', '\r']) || next.starts_with(FENCE);
            if is_block || next.len() > MOST_BYTES {
                next
            } else {
                without_marks(before_mark(next), before_mark(next))
            }
        }
    }
}

/// Whether only Markdown marks, and perhaps `Final`, stand `before` a word on its line.
fn starts_line(before: &str) -> bool {
    const FINAL: &str = "final";
    let is_indent = |sign: char| {
        is_gap(sign) || sign == '#' || (sign.is_whitespace() && !"\n\r".contains(sign))
    };
    let mut start = before.trim_end_matches(is_indent);
    if let Some((rest, word)) = start.split_at_checked(start.len().saturating_sub(FINAL.len()))
        && word.eq_ignore_ascii_case(FINAL)
    {
        start = rest.trim_end_matches(is_indent);
    }
    start.is_empty() || start.ends_with(['\n', '\r'])
}

/// The text after `is` or `is:`, if it starts with one of those, and not with `isn't`.
fn after_is(text: &str) -> Option<&str> {
    let rest = crate::wrappers::after_word(text, "is")?;
    Some(after_colon(after_gap(rest)).unwrap_or(rest))
}

fn after_colon(text: &str) -> Option<&str> {
    text.strip_prefix([':', '：'])
}

fn after_gap(text: &str) -> &str {
    &text[text.bytes().take(LONGEST_GAP).take_while(|&byte| is_gap(byte.into())).count()..]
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
