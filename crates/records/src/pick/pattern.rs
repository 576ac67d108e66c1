//! The words around a puzzle in a prompt.
//!
//! The words are found in a copy of the prompt that has no capitals or spaces, and the numbers are
//! read from the prompt itself. A hole takes a bounded stretch, so the time is linear.

use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::holes::{self, Hole};

/// Literal text with a hole `{numbers}`, and perhaps one `{target}`. Letter case and spacing do not
/// matter. The default is that of the published Countdown data sets.
///
/// ```
/// use countdown_records::{Fields, read};
///
/// let fields = Fields::default().with_pattern("get {target} from {numbers}".parse()?);
/// let records = Vec::from_iter(read(&br#"{"prompt":"Get 10 from 5 and 2."}"#[..], &fields).flatten());
/// assert_eq!(records[0].numbers(), Ok((10, &[5, 2][..])));
/// # Ok::<(), countdown_records::BadPattern>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Pattern {
    text: String,
    /// The words before the first hole, squeezed.
    opening: String,
    /// Each hole, and the words after it.
    holes: Vec<(Hole, String)>,
}

/// Why a text is no [`Pattern`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("a pattern has {{numbers}} once, {{target}} at most once, and words between the two")]
#[non_exhaustive]
pub struct BadPattern;

/// What is in the holes at one place in a prompt.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Match<'a> {
    pub(super) numbers: &'a str,
    pub(super) target: Option<&'a str>,
}

impl Default for Pattern {
    fn default() -> Self {
        let usual = "numbers {numbers}, create an equation that equals {target}";
        usual.parse().expect("it has each hole once")
    }
}

impl FromStr for Pattern {
    type Err = BadPattern;

    fn from_str(text: &str) -> Result<Self, BadPattern> {
        let words = Squeezed::of(text).text;
        let mut places = Vec::new();
        for hole in [Hole::Numbers, Hole::Target] {
            match Vec::from_iter(words.match_indices(hole.name()))[..] {
                [(start, name)] => places.push((start, start + name.len(), hole)),
                [] if hole == Hole::Target => {}
                _ => return Err(BadPattern),
            }
        }
        places.sort_unstable_by_key(|&(start, ..)| start);
        let mut holes = Vec::new();
        for (place, &(_, end, hole)) in places.iter().enumerate() {
            let next = places.get(place + 1).map(|&(start, ..)| start);
            if next == Some(end) {
                return Err(BadPattern);
            }
            holes.push((hole, words[end..next.unwrap_or(words.len())].to_owned()));
        }
        Ok(Self { text: text.into(), opening: words[..places[0].0].into(), holes })
    }
}

impl Pattern {
    pub(super) fn text(&self) -> &str {
        &self.text
    }

    pub(super) fn has_target(&self) -> bool {
        self.holes.len() > 1
    }

    /// Each place in the prompt that it fits.
    pub(super) fn find<'a>(&self, prompt: &'a str) -> Vec<Match<'a>> {
        let squeezed = Squeezed::of(prompt);
        let mut matches = Vec::new();
        let mut searched = 0;
        while let Some(before) = squeezed.text.get(searched..).and_then(|rest| self.opens(rest)) {
            let start = searched + before;
            let mut found = Match::default();
            if let Some(end) = fit(&self.holes, prompt, &squeezed, start, &mut found) {
                matches.push(found);
                searched = end;
            } else if self.opening.is_empty() {
                // A list that does not fit must not be tried again from its middle.
                let rest = &prompt[squeezed.origin(start)..];
                let length = self.holes[0].0.ends(rest, true).last().map_or(0, |&end| end);
                searched = squeezed.place(prompt.len() - rest.len() + length).max(start + 1);
            } else {
                searched = start;
            }
        }
        matches
    }

    /// How far into `text` the first hole may start.
    fn opens(&self, text: &str) -> Option<usize> {
        if self.opening.is_empty() {
            text.find(|sign: char| sign.is_ascii_digit() || "-[({".contains(sign))
        } else {
            Some(text.find(&self.opening)? + self.opening.len())
        }
    }
}

/// Fills the `holes` from `start` on, and gives where their last words end.
fn fit<'a>(
    holes: &[(Hole, String)],
    prompt: &'a str,
    squeezed: &Squeezed,
    start: usize,
    found: &mut Match<'a>,
) -> Option<usize> {
    let Some(((hole, words), later)) = holes.split_first() else { return Some(start) };
    let origin = squeezed.origin(start);
    if holes::is_inside_a_number(prompt, origin) {
        return None;
    }
    let rest = &prompt[origin..];
    for length in hole.ends(rest, !words.is_empty()).into_iter().rev() {
        let after = squeezed.place(origin + length);
        if squeezed.text[after..].starts_with(words)
            && !holes::is_inside_a_number(prompt, squeezed.origin(after + words.len()))
            && let Some(end) = fit(later, prompt, squeezed, after + words.len(), found)
        {
            match hole {
                Hole::Numbers => found.numbers = &rest[..length],
                Hole::Target => found.target = Some(&rest[..length]),
            }
            return Some(end);
        }
    }
    None
}

/// A text without capitals, spaces or full-width forms.
struct Squeezed {
    text: String,
    /// For each byte, and for the end, where it is in the original.
    origins: Vec<usize>,
}

impl Squeezed {
    fn of(original: &str) -> Self {
        let mut text = String::with_capacity(original.len());
        let mut origins = Vec::with_capacity(original.len() + 1);
        for (origin, sign) in original.char_indices().filter(|(_, sign)| !sign.is_whitespace()) {
            text.extend(countdown_core::narrow(sign).to_lowercase());
            origins.resize(text.len(), origin);
        }
        origins.push(original.len());
        Self { text, origins }
    }

    fn origin(&self, place: usize) -> usize {
        self.origins[place]
    }

    /// The first place that is at or after `origin` in the original.
    fn place(&self, origin: usize) -> usize {
        self.origins.partition_point(|&earlier| earlier < origin)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn found(pattern: &str, prompt: &str) -> String {
        let show = |found: Match<'_>| format!("{}>{}", found.numbers, found.target.unwrap_or("?"));
        Vec::from_iter(pattern.parse::<Pattern>().unwrap().find(prompt).into_iter().map(show))
            .join("|")
    }

    #[test]
    fn a_hole_takes_a_whole_number_or_list_and_no_more() {
        for (pattern, prompt, wanted) in [
            ("get {target} from {numbers}", "GET\n10 from 5, 2, and 1. 3 tries", "5, 2, and 1>10"),
            ("from {numbers} get {target}", "from 5\n2 get 27.4.\n1. Think", "5\n2>27.4"),
            (
                "from {numbers} get {target}",
                "from [5 2] get 1,250, from (1) get -3",
                "[5 2]>1,250|(1)>-3",
            ),
            (
                "from {numbers} get {target}",
                "from 5 get 1 250 now, from 5 get 3/4",
                "5>1 250|5>3/4",
            ),
            ("Input: {numbers}", "Input: 4 5 6 10\n1. Add", "4 5 6 10>?"),
            ("Input: {numbers}", "Input: {numbers}. Input: [a, b]", ""),
            ("{numbers} and {target}", "Use 1 and 2 and 3!", "1 and 2>3"),
            ("{numbers} -> {target}", "1 2 3 then 14 5 -> 19", "14 5>19"),
            ("make 24 from [{numbers}]", "make 24 from [4, 6]", "4, 6>?"),
            ("{numbers} make 2", "4 6 make 24", ""),
            ("用{numbers},得{target}", "İ用５、２，得１０。", "５、２>１０"),
        ] {
            assert_eq!(found(pattern, prompt), wanted, "{prompt}");
        }
    }

    #[test]
    fn the_holes_are_checked() {
        for text in ["", "{target}", "{numbers} {numbers}", "{numbers} {target}"] {
            assert_eq!(text.parse::<Pattern>(), Err(BadPattern), "{text}");
        }
    }
}
