//! Finding the answer in a longer text.

use std::sync::LazyLock;

use countdown_core::Illegal;
use memchr::memmem::FinderRev;

const MOST_BYTES: usize = 1 << 20;

const OPEN: &str = "<answer>";
const CLOSE: &str = "</answer>";
const BOXED: &str = r"\boxed{";

static FINDERS: LazyLock<[FinderRev<'static>; 3]> =
    LazyLock::new(|| [OPEN, CLOSE, BOXED].map(FinderRev::new));

/// The last complete `<answer>` element, else the last `\boxed{}`, else the last `Answer:` line.
pub(crate) fn answer(text: &str) -> Result<&str, Illegal> {
    if text.len() > MOST_BYTES {
        return Err(Illegal::NotFound("the text is longer than 1 MiB".into()));
    }
    let line =
        || text.rsplit(['\n', '\r']).find_map(|line| line.trim_start().strip_prefix("Answer:"));
    let missing =
        r"there is no <answer></answer>, no \boxed{} and no line that starts with 'Answer:'";
    let found = element(text).or_else(|| boxed(text)).or_else(line);
    found.map(str::trim).ok_or_else(|| Illegal::NotFound(missing.into()))
}

fn element(text: &str) -> Option<&str> {
    let [open, close, _] = &*FINDERS;
    let before = &text[..close.rfind(text)?];
    let content = &before[open.rfind(before)? + OPEN.len()..];
    // The last closing tag may be a spare one.
    let end =
        memchr::memchr_iter(b'<', content.as_bytes()).find(|&at| content[at..].starts_with(CLOSE));
    Some(&content[..end.unwrap_or(content.len())])
}

fn boxed(mut text: &str) -> Option<&str> {
    loop {
        let start = FINDERS[2].rfind(text)?;
        let (content, mut depth) = (&text[start + BOXED.len()..], 1);
        let end = content.bytes().position(|byte| {
            depth += i32::from(byte == b'{') - i32::from(byte == b'}');
            depth == 0
        });
        if let Some(end) = end {
            return Some(&content[..end]);
        }
        // Nothing around an unclosed brace is closed either, so no byte is looked at twice.
        text = &text[..start];
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_last_complete_one_of_the_best_kind_counts() {
        for text in [
            "<answer>a</answer> <answer> x </answer> <answer>b",
            "in <answer> tags: <answer>x</answer> b </answer> \\boxed{c}",
            "</answer> \\boxed{a} \\boxed{x} \\boxed{b{} \nAnswer: c",
            "Answer: a\r\n Answer: x\r\nThe Answer: b",
        ] {
            assert_eq!(answer(text), Ok("x"), "{text}");
        }
        assert_eq!(answer(r"\boxed{\frac{1}{2}}."), Ok(r"\frac{1}{2}"));
    }

    #[test]
    fn a_flood_of_openings_holds_no_answer() {
        for opening in [OPEN, CLOSE, BOXED] {
            assert!(matches!(answer(&opening.repeat(100_000)), Err(Illegal::NotFound(_))));
        }
    }
}
