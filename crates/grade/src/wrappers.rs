//! What may stand around a whole answer.
//!
//! Two answers, as in `$a$ or $b$`, lose their outer marks here, and the grammar refuses the inner.

use countdown_core::Illegal;
use countdown_core::written::MOST_DEPTH;

pub(crate) const FENCE: &str = "```";

const PAIRS: [(&str, &str); 8] = [
    ("<answer>", "</answer>"),
    (r"\boxed{", "}"),
    (r"\(", r"\)"),
    (r"\[", r"\]"),
    ("$", "$"),
    ("**", "**"),
    (FENCE, FENCE),
    ("`", "`"),
];

/// The answer without its wrappers, each of which may be followed by a full stop.
pub(crate) fn remove(mut answer: &str) -> Result<&str, Illegal> {
    for _ in 0..=MOST_DEPTH {
        answer = answer.trim();
        answer = answer.strip_suffix(['.', '。', '．']).unwrap_or(answer).trim_end();
        let inside = |&(open, close): &(&str, &str)| {
            let inner = answer.strip_prefix(open)?.strip_suffix(close)?;
            Some(if open == FENCE { without_language(inner) } else { inner })
        };
        match PAIRS.iter().find_map(inside) {
            Some(inner) => answer = inner,
            None => return Ok(answer),
        }
    }
    Err(Illegal::TooDeep)
}

/// What is inside a code fence, without the name of a language on its first line.
pub(crate) fn without_language(code: &str) -> &str {
    let rest = code.trim_start_matches(|sign: char| sign.is_ascii_alphabetic());
    if rest.trim_start_matches(' ').starts_with(['\n', '\r']) { rest } else { code }
}
