//! Lines that are no rows.

/// Whether a line holds no row in any format: it is empty, or the edge of a code fence.
pub(crate) fn is_blank(line: &str) -> bool {
    let content = line.trim_start_matches(|c: char| c.is_whitespace() || c == ',' || c == ';');
    let language = content.strip_prefix("```").or_else(|| content.strip_prefix("~~~"));
    let is_word = |text: &str| text.chars().all(|c| c.is_alphanumeric() || "`~".contains(c));
    content.is_empty() || language.is_some_and(|language| is_word(language.trim()))
}
