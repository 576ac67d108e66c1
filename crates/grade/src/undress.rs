//! Working as lists and chats dress it: bullets, numbered steps, `then`, `1,500` and the like.
//!
//! This only cuts a text into steps, and never looks at the puzzle. Each step must then have its
//! true result and take its numbers off the table, so no cut can make a wrong answer right.

use countdown_core::{Exact, is_grouped, narrow};
use countdown_game::MOST_BYTES;

use crate::grammar::steps;
use crate::wrappers::{self, after_word};

/// A game has at most 63 steps, and a few pieces of each may be empty.
const MOST_PIECES: usize = 256;

/// No longer step is worked out to tell what a comma in its result means.
const LONGEST_STEP_TRIED: usize = 256;

/// More than eight groups of digits have, with their commas. No tile has as many.
const LONGEST_RUN_TRIED: usize = 40;

/// These start an item of a list when a space follows, and are signs of arithmetic otherwise.
const SIGN_BULLETS: [char; 5] = ['-', '*', '+', '–', '·'];
const BULLETS: [char; 4] = ['•', '◦', '‣', '▪'];

/// Half of a wrapper, whose other half went with the whole answer or with another step.
const EDGES: [&str; 7] = ["$", "`", "**", r"\(", r"\)", r"\[", r"\]"];

/// What parts two steps, beside a line end, a comma and a semicolon.
const JOINERS: [&str; 3] = ["and then", "then", r"\\"];

/// The steps of a text, one on each line, if it is working in some dress.
pub(crate) fn undressed(text: &str) -> Option<String> {
    if text.len() > MOST_BYTES || !text.contains(['=', '＝']) {
        return None;
    }
    let mut cutter = Cutter { rest: wrappers::remove(text).ok()?, is_dressed: false };
    let mut lines = Vec::new();
    for _ in 0..MOST_PIECES {
        if cutter.rest.is_empty() {
            return cutter.is_dressed.then(|| lines.join("\n"));
        }
        cutter.pass_marker();
        let step = cutter.take_step();
        let bare = without_edges(&step);
        cutter.is_dressed |= bare != step.trim().trim_end_matches('.');
        if !bare.is_empty() {
            lines.push(bare.to_owned());
        }
    }
    None
}

/// The same, if all of that can be read as steps.
pub(crate) fn readable(text: &str) -> Option<String> {
    undressed(text).filter(|working| steps(working).is_ok())
}

struct Cutter<'a> {
    rest: &'a str,
    /// Whether anything was met that bare working does not have.
    is_dressed: bool,
}

impl Cutter<'_> {
    /// Passes a bullet, a number or both, as in `- **Step 1:**`.
    fn pass_marker(&mut self) {
        for after in [after_bullet, after_label, after_number] {
            self.rest = self.rest.trim_start();
            if let Some(rest) = after(self.rest) {
                self.rest = rest;
                self.is_dressed = true;
            }
        }
    }

    /// Takes the text up to the next step, without any thousands separators.
    fn take_step(&mut self) -> String {
        let mut step = String::new();
        let mut depth = 0usize;
        // Where its last `=` is.
        let mut equals = None;
        while let Some(written) = self.rest.chars().next() {
            if depth == 0 && equals.is_some() && self.pass_joiner(&step, written) {
                break;
            }
            if let Some(number) = self.take_grouped(&step, equals) {
                step += &number;
                continue;
            }
            self.rest = &self.rest[written.len_utf8()..];
            match narrow(written) {
                '\n' | '\r' => break,
                ',' | ';' if depth == 0 && !step.ends_with('\\') => break,
                // `\(` and `\[` are wrappers.
                '(' | '[' | '{' if !step.ends_with('\\') => depth += 1,
                ')' | ']' | '}' => depth = depth.saturating_sub(1),
                '=' => equals = Some(step.len()),
                _ => {}
            }
            step.push(written);
        }
        step
    }

    /// Whether the next step starts here, after a `step` that has its result.
    fn pass_joiner(&mut self, step: &str, next: char) -> bool {
        let after_word = JOINERS.iter().find_map(|word| after_word(self.rest, word));
        let is_after_gap = step.ends_with([' ', '\t']) && !next.is_whitespace();
        let is_parted = after_word.is_some()
            || (is_after_gap && starts_a_step(self.rest) && ends_a_result(step.trim_end()));
        self.rest = after_word.unwrap_or(self.rest);
        self.is_dressed |= is_parted;
        is_parted
    }

    /// Takes a number such as `1,500`, if that comes next, and gives its digits.
    fn take_grouped(&mut self, step: &str, equals: Option<usize>) -> Option<String> {
        let is_digit = |sign: char| sign.is_ascii_digit();
        if !self.rest.starts_with(is_digit) || step.ends_with(|sign| is_digit(sign) || sign == '.')
        {
            return None;
        }
        let ahead = self.rest.bytes().take(LONGEST_RUN_TRIED);
        let run =
            &self.rest[..ahead.take_while(|&byte| is_digit(byte.into()) || byte == b',').count()];
        let ends = run.match_indices(',').map(|(end, _)| end).chain([run.len()]);
        let mut candidates = ends.take(8).map(|end| &run[..end]);
        let first = candidates.next()?;
        let grouped = Vec::from_iter(candidates.take_while(|number| is_grouped(number, ',')));
        let longest = *grouped.last()?;
        // Before its `=` a step cannot end. After it, a comma may part two steps, as in `3-2=1,500*1=500`.
        let number = match equals {
            None => longest,
            Some(_) => {
                let mut readings = [first].into_iter().chain(grouped);
                readings.find(|result| is_true(step, result)).unwrap_or(longest)
            }
        };
        self.rest = &self.rest[number.len()..];
        self.is_dressed |= number != first;
        Some(number.replace(',', ""))
    }
}

/// Whether a step, which ends where its `result` starts, is true with that.
fn is_true(step: &str, result: &str) -> bool {
    let check = || {
        let whole = format!("{}{}", without_edges(step), result.replace(',', ""));
        let [statement] = &steps(&whole).ok()?[..] else { return None };
        let value = Exact::of_words(&statement.expression.words)?;
        value.is_value_of(&statement.restatements.last()?.words)
    };
    step.len() <= LONGEST_STEP_TRIED && check() == Some(true)
}

fn ends_a_result(step: &str) -> bool {
    let is_end = |sign: char| narrow(sign).is_ascii_digit() || ")}$`✓✔✅.".contains(narrow(sign));
    step.ends_with(is_end) && !step.trim_end_matches(['$', '`']).trim_end().ends_with('=')
}

fn starts_a_step(text: &str) -> bool {
    let inside = text.trim_start_matches(['(', '[', '$', '`']);
    let unsigned = if inside.len() < text.len() { inside.trim_start_matches('-') } else { inside };
    unsigned.starts_with(|sign: char| narrow(sign).is_ascii_digit())
        || text.starts_with(BULLETS)
        || [r"\(", r"\[", r"\boxed{"].iter().any(|wrapper| text.starts_with(wrapper))
        || after_label(text).is_some()
}

fn after_bullet(text: &str) -> Option<&str> {
    let after_sign = text.strip_prefix(SIGN_BULLETS).filter(|rest| rest.starts_with([' ', '\t']));
    after_sign.or(text.strip_prefix(BULLETS))
}

/// After `Step 1:`, perhaps in bold, or `then`.
fn after_label(text: &str) -> Option<&str> {
    if let Some(rest) = JOINERS.iter().find_map(|word| after_word(text, word)) {
        return Some(rest.strip_prefix(',').unwrap_or(rest));
    }
    let numbered = after_word(text.trim_start_matches('*'), "step")?.trim_start();
    let marked = after_digits(numbered)?.trim_start_matches('*');
    Some(marked.strip_prefix([':', '：', '.', ')'])?.trim_start_matches('*'))
}

/// After `1)`, or `1.` and a space, without which it would start a decimal.
fn after_number(text: &str) -> Option<&str> {
    let marked = after_digits(text)?;
    marked.strip_prefix(')').or(marked.strip_prefix(". "))
}

fn after_digits(text: &str) -> Option<&str> {
    let digits = text.bytes().take_while(u8::is_ascii_digit).count();
    (1..=2).contains(&digits).then(|| &text[digits..])
}

fn without_edges(step: &str) -> &str {
    let mut bare = wrappers::remove(step).unwrap_or(step);
    while let Some(inner) =
        EDGES.iter().find_map(|edge| bare.strip_prefix(edge).or(bare.strip_suffix(edge)))
    {
        bare = inner.trim();
    }
    bare
}
