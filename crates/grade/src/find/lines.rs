//! Lines, and blocks of them.

use memchr::{memchr2, memmem, memrchr2};

use crate::wrappers::{FENCE, QUOTES, without_language};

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

/// The block that ends the text, or else its last line with text.
pub(super) fn ending(text: &str) -> &str {
    let text = text.trim_end();
    let block = |&(open, close): &(&str, &str)| {
        let before = text.strip_suffix(close)?;
        let inside = &before[memmem::rfind(before.as_bytes(), open.as_bytes())? + open.len()..];
        Some(if open == FENCE { without_language(inside) } else { inside })
    };
    BLOCKS.iter().find_map(block).unwrap_or_else(|| last(text))
}
