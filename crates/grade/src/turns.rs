//! The marks with which a model ends its turn. They are no part of an answer.

use countdown_game::MOST_BYTES;

const END_MARKS: [&str; 14] = [
    "<|im_end|>",
    "<|endoftext|>",
    "<|eot_id|>",
    "<|eom_id|>",
    "<|end_of_text|>",
    "<|eot|>",
    "<|end|>",
    "<|return|>",
    "<|END_OF_TURN_TOKEN|>",
    "<｜end▁of▁sentence｜>",
    "<end_of_turn>",
    "<turn|>",
    "<eos>",
    "</s>",
];

pub(crate) const END_OF_TURN: &str = END_MARKS[0];

/// What fills a batch after a turn has ended.
const PADDING: [&str; 2] = ["<pad>", "<|pad|>"];

/// The text without the marks at its end.
#[inline]
pub(crate) fn without_final_marks(mut text: &str) -> &str {
    while let trimmed = text.trim_end()
        && trimmed.ends_with('>')
        // The commonest ending is passed over at once.
        && !trimmed.ends_with("</answer>")
        && let Some(start) = trimmed.bytes().rposition(|byte| byte == b'<')
        && (END_MARKS.contains(&&trimmed[start..]) || PADDING.contains(&&trimmed[start..]))
    {
        text = &trimmed[..start];
    }
    text
}

/// The text before its first mark.
#[inline]
pub(crate) fn before_mark(text: &str) -> &str {
    let is_mark = |&at: &usize| END_MARKS.iter().any(|mark| text[at..].starts_with(mark));
    // What is longer is no answer, with a mark or without.
    let mut starts = memchr::memchr_iter(b'<', text.as_bytes()).take_while(|&at| at <= MOST_BYTES);
    &text[..starts.find(is_mark).unwrap_or(text.len())]
}
