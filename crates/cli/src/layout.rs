//! Laying text out: lists of numbers, and pictures that fit 80 columns.

use anstyle::Style;

pub(crate) const WIDTH: usize = 80;

pub(crate) fn heading(text: &str) -> String {
    let bold = Style::new().bold();
    format!("{bold}{text}{bold:#}")
}

/// Joins items with `gap` between them, starting a new indented line whenever one is full.
pub(crate) fn wrap(
    indent: &str,
    gap: &str,
    items: impl IntoIterator<Item = impl ToString>,
) -> String {
    let mut text = String::new();
    let mut column = 0;
    for item in items.into_iter().map(|item| item.to_string()) {
        let width = anstream::adapter::strip_str(&item).to_string().chars().count();
        if column > 0 && column + gap.len() + width > WIDTH {
            text.push('\n');
            column = 0;
        }
        let before = if column == 0 { indent } else { gap };
        text.extend([before, &item]);
        column += before.len() + width;
    }
    text
}

/// A user's text with its control characters escaped, so that it cannot command a terminal, nor
/// turn the text after it around.
pub(crate) fn printable(text: &str) -> String {
    let shown = |sign: char| {
        if sign.is_control() || sets_direction(sign) {
            sign.escape_default().collect()
        } else {
            String::from(sign)
        }
    };
    text.chars().map(shown).collect()
}

fn sets_direction(sign: char) -> bool {
    matches!(sign, '\u{61C}' | '\u{200E}' | '\u{200F}' | '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

pub(crate) fn joined(numbers: &[u64], gap: &str) -> String {
    numbers.iter().map(u64::to_string).collect::<Vec<_>>().join(gap)
}

/// `1234567` as `1,234,567`.
pub(crate) fn grouped(count: u64) -> String {
    match count {
        ..1000 => count.to_string(),
        _ => format!("{},{:03}", grouped(count / 1000), count % 1000),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_is_filled_but_never_overfilled() {
        let text = wrap("  ", " ", ["x".repeat(38), heading(&"y".repeat(39)), "z".into()]);
        let widths: Vec<_> =
            anstream::adapter::strip_str(&text).to_string().lines().map(str::len).collect();
        assert_eq!(widths, [80, 3]);
    }
}
