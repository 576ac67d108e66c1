//! Lines, and blocks of them.

use memchr::{memchr2, memmem, memrchr2};

use crate::wrappers::{FENCE, QUOTES};

/// What opens and closes an answer that is set on lines of its own.
const BLOCKS: [(&str, &str); 4] = [(FENCE, FENCE), (QUOTES, QUOTES), ("$$", "$$"), (r"\[", r"\]")];

/// The text before its first line end, and the rest.
pub(super) fn split_first(text: &str) -> (&str, &str) {
    text.split_at(memchr2(b'\n', b'\r', text.as_bytes()).unwrap_or(text.len()))
}

/// The text after its last line end.
pub(super) fn last(text: &str) -> &str {
    &text[memrchr2(b'\n', b'\r', text.as_bytes()).map_or(0, |end| end + 1)..]
}

/// The first line with text or, if that opens a block, all of the block.
pub(super) fn next_with_text(text: &str) -> &str {
    let text = text.trim_start();
    let (line, rest) = split_first(text);
    for (open, close) in BLOCKS {
        if let Some(inside) = line.strip_prefix(open)
            && !inside.contains(close)
            && let Some(end) = memmem::find(rest.as_bytes(), close.as_bytes())
        {
            return &text[..line.len() + end + close.len()];
        }
    }
    line
}

/// What is in the code fence that ends the text, or else its last line with text.
pub(super) fn ending(text: &str) -> Option<&str> {
    let text = text.trim_end();
    if let Some(before) = text.strip_suffix(FENCE)
        && let Some(start) = memmem::rfind(before.as_bytes(), FENCE.as_bytes())
    {
        return Some(crate::wrappers::without_language(&before[start + FENCE.len()..]));
    }
    Some(last(text))
}
