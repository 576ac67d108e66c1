//! What may stand around a whole answer.
//!
//! Two answers, as in `$a$ or $b$`, lose their outer marks here, and the grammar refuses the inner.

use countdown_game::{MOST_DEPTH, Reason, Unreadable};

use crate::turns::without_final_marks;

pub(crate) const FENCE: &str = "```";
pub(crate) const QUOTES: &str = "\"\"\"";

const PAIRS: [(&str, &str); 10] = [
    ("<answer>", "</answer>"),
    (r"\boxed{", "}"),
    (r"\text{", "}"),
    (r"\(", r"\)"),
    (r"\[", r"\]"),
    ("$", "$"),
    ("**", "**"),
    (FENCE, FENCE),
    ("`", "`"),
    (QUOTES, QUOTES),
];

/// The answer without its wrappers, each of which may be followed by a full stop.
pub(crate) fn remove(mut answer: &str) -> Result<&str, Reason> {
    for _ in 0..=MOST_DEPTH {
        answer = without_final_marks(answer).trim();
        answer = answer.strip_suffix(['.', '。', '．']).unwrap_or(answer).trim_end();
        // Most answers are bare, and no wrapper starts as they do.
        if matches!(answer.as_bytes().first(), Some(b'0'..=b'9' | b'(')) {
            return Ok(answer);
        }
        let inside = |&(open, close): &(&str, &str)| {
            let inner = answer.strip_prefix(open)?.strip_suffix(close)?;
            Some(if open == FENCE { without_language(inner) } else { inner })
        };
        match after_label(answer).or_else(|| PAIRS.iter().find_map(inside)) {
            Some(inner) => answer = inner,
            None => return Ok(answer),
        }
    }
    Err(Unreadable::TooDeep.into())
}

/// What follows `Answer:` or `The answer is`, in any letter case and perhaps in bold.
#[inline]
fn after_label(answer: &str) -> Option<&str> {
    let words = answer.strip_prefix("**").unwrap_or(answer);
    if !words.as_bytes().first()?.is_ascii_alphabetic() {
        return None;
    }
    let is_bold = words.len() < answer.len();
    let named = ["the ", "final "]
        .iter()
        .fold(words, |rest, word| after_prefix(rest, word).unwrap_or(rest));
    let rest = after_prefix(named, "answer")?;
    let verb = after_word(rest, " is");
    let rest = verb.unwrap_or(rest);
    if is_bold {
        // Bold that goes on past the label is a wrapper around it all.
        return rest
            .strip_prefix(":**")
            .or(rest.strip_prefix("**:"))
            .or_else(|| verb?.strip_prefix("**"));
    }
    rest.strip_prefix([':', '：']).or(verb)
}

/// What follows a `prefix` in any letter case.
fn after_prefix<'a>(text: &'a str, prefix: &str) -> Option<&'a str> {
    let (start, rest) = text.split_at_checked(prefix.len())?;
    start.eq_ignore_ascii_case(prefix).then_some(rest)
}

/// The same, unless the `word` is only the start of a longer one.
pub(crate) fn after_word<'a>(text: &'a str, word: &str) -> Option<&'a str> {
    after_prefix(text, word).filter(|rest| !rest.starts_with(char::is_alphabetic))
}

/// What is inside a code fence, without the name of a language on its first line.
pub(crate) fn without_language(code: &str) -> &str {
    let rest = code.trim_start_matches(|sign: char| sign.is_ascii_alphabetic());
    if rest.trim_start_matches(' ').starts_with(['\n', '\r']) { rest } else { code }
}
