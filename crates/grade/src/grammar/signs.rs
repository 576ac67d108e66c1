//! Every spelling of a sign or a number, as one token.

use countdown_core::{Op, narrow};
use countdown_game::{Reason, Unreadable};
use num_integer::Integer;

const POINTS: [char; 2] = ['.', '．'];

/// Which ways of writing are read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Syntax {
    /// Digits, the usual signs, and round or square brackets.
    Plain,
    /// LaTeX, other signs, decimals and implied products too.
    Any,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Token {
    Number(i128),
    /// A decimal that is not whole, in lowest terms.
    Decimal {
        above: i128,
        below: i128,
    },
    /// A number with too many digits to hold.
    Huge,
    Op(Op),
    /// An opening bracket, with the one that must close it.
    Open(char),
    Close(char),
    /// `\frac`, which two groups in braces follow.
    Fraction,
    Equals,
    /// A comma or a semicolon.
    Comma,
    /// A mark such as `✓`.
    Tick,
    LineEnd,
    Space,
    End,
}

impl Token {
    pub(super) fn is_number(self) -> bool {
        matches!(self, Token::Number(_) | Token::Decimal { .. } | Token::Huge)
    }
}

/// A token as it is written.
pub(super) struct Sign {
    pub(super) token: Token,
    pub(super) length: usize,
    /// The narrowest spelling that has it.
    pub(super) syntax: Syntax,
}

/// A short cut to [`first`] for the signs that most answers are made of, which are the same in any
/// spelling. It sets `token`, and gives its length.
#[inline(always)]
pub(super) fn usual(text: &[u8], token: &mut Token) -> Option<usize> {
    match text {
        [] => *token = Token::End,
        [b'0'..=b'9', ..] => return small_number(text, token),
        [b'(', ..] => *token = Token::Open(')'),
        [b')', ..] => *token = Token::Close(')'),
        [b'+', ..] => *token = Token::Op(Op::Add),
        [b'-', ..] => *token = Token::Op(Op::Sub),
        [b'*', b' ' | b'(' | b'0'..=b'9', ..] => *token = Token::Op(Op::Mul),
        [b'/', b' ' | b'(' | b'0'..=b'9', ..] => *token = Token::Op(Op::Div),
        _ => return None,
    }
    Some(text.len().min(1))
}

#[inline(always)]
fn small_number(text: &[u8], token: &mut Token) -> Option<usize> {
    let mut number = 0;
    for length in 0..=u64::MAX.ilog10() as usize {
        match text.get(length) {
            Some(digit @ b'0'..=b'9') => number = number * 10 + i128::from(digit - b'0'),
            Some(b'.' | 0x80..) => break,
            _ => {
                *token = Token::Number(number);
                return Some(length);
            }
        }
    }
    None
}

/// What `text` starts with.
#[inline(always)]
pub(super) fn first(text: &str, allowed: Syntax) -> Result<Sign, Reason> {
    let Some(written) = text.chars().next() else {
        return Ok(Sign { token: Token::End, length: 0, syntax: Syntax::Plain });
    };
    match (plain(written, text), allowed) {
        (Some(sign), Syntax::Plain) => Ok(sign),
        (Some(sign), Syntax::Any) if !goes_on(&sign, text) => Ok(sign),
        (_, Syntax::Any) => other(written, text),
        (None, Syntax::Plain) => Err(Unreadable::UnknownSign(written).into()),
    }
}

#[inline(always)]
fn plain(written: char, text: &str) -> Option<Sign> {
    let mut length = written.len_utf8();
    let token = match written {
        '0'..='9' => {
            length = text.bytes().take_while(u8::is_ascii_digit).count();
            text[..length].parse::<u64>().map_or(Token::Huge, |number| Token::Number(number.into()))
        }
        '(' => Token::Open(')'),
        '[' => Token::Open(']'),
        ')' | ']' => Token::Close(written),
        '\n' | '\r' => Token::LineEnd,
        _ if written.is_whitespace() => Token::Space,
        _ => Token::Op(Op::written(written)?),
    };
    Some(Sign { token, length, syntax: Syntax::Plain })
}

/// Whether a plain sign may be only the start of something else, as in `7.0` and `**`.
#[inline(always)]
fn goes_on(sign: &Sign, text: &str) -> bool {
    let next = || text[sign.length..].chars().next().map(narrow);
    match sign.token {
        Token::Huge => true,
        Token::Number(_) => matches!(next(), Some('0'..='9' | '.')),
        Token::Op(Op::Mul) => text.starts_with('*') && next() == Some('*'),
        Token::Op(Op::Div) => text.starts_with('/') && next() == Some('/'),
        _ => false,
    }
}

#[inline(never)]
fn other(written: char, text: &str) -> Result<Sign, Reason> {
    let mut length = written.len_utf8();
    let next = text[length..].chars().next().map(narrow);
    let token = match (narrow(written), next) {
        ('0'..='9', _) => return number(text),
        ('\\', _) if written.is_ascii() => return command(text),
        ('^', _) | ('*', Some('*')) => {
            return Err(Unreadable::Power.into());
        }
        ('/', Some('/')) => {
            return Err(Unreadable::FloorDivision.into());
        }
        ('–', _) => Token::Op(Op::Sub),
        ('·' | '⋅' | '∗', _) => Token::Op(Op::Mul),
        (':', _) => Token::Op(Op::Div),
        ('{', _) => Token::Open('}'),
        ('}', _) => Token::Close('}'),
        ('=', _) => {
            length += usize::from(text.starts_with("=="));
            Token::Equals
        }
        (',' | ';', _) => Token::Comma,
        ('✓' | '✔' | '✅' | '☑', _) => {
            // This asks for the coloured form of the sign before it.
            if let Some(selector @ '\u{FE0F}') = next {
                length += selector.len_utf8();
            }
            Token::Tick
        }
        (usual, _) => plain(usual, text).ok_or(Unreadable::UnknownSign(written))?.token,
    };
    Ok(Sign { token, length, syntax: Syntax::Any })
}

/// A whole number in bold or in a box, as a result may be.
pub(super) fn dressed_result(text: &str) -> Option<Sign> {
    [("**", "**"), (r"\boxed{", "}")].iter().find_map(|(open, close)| {
        let inside = text.strip_prefix(open)?;
        let mut token = Token::End;
        let digits = small_number(inside.as_bytes(), &mut token).filter(|&digits| digits > 0)?;
        let length = open.len() + digits + close.len();
        inside[digits..].starts_with(close).then_some(Sign { token, length, syntax: Syntax::Any })
    })
}

/// A number that has a point, full-width digits, or more digits than a tile.
fn number(text: &str) -> Result<Sign, Reason> {
    let length = text.find(|sign| !matches!(narrow(sign), '0'..='9' | '.')).unwrap_or(text.len());
    let written = &text[..length];
    // A full stop may end a line of working, but `7.(3)` is no product.
    let ends_line = text[length..].trim_start_matches(' ').starts_with(['\n', '\r']);
    let digits = written.strip_suffix(POINTS).filter(|_| ends_line).unwrap_or(written);
    let (whole, decimals) = digits.split_once(POINTS).unwrap_or((digits, ""));
    if decimals.chars().map(narrow).eq(['0'; 3]) {
        return Err(Unreadable::ThousandsPoint(written.into()).into());
    }
    if digits.ends_with(POINTS) || decimals.contains(POINTS) {
        return Err(Unreadable::Decimal(written.into()).into());
    }
    let token = decimal(whole, decimals.trim_end_matches(['0', '０'])).unwrap_or(Token::Huge);
    Ok(Sign { token, length, syntax: Syntax::Any })
}

fn decimal(whole: &str, decimals: &str) -> Option<Token> {
    let mut above: i128 = 0;
    for digit in whole.chars().chain(decimals.chars()) {
        above = above.checked_mul(10)?.checked_add(narrow(digit).to_digit(10)?.into())?;
    }
    if decimals.is_empty() {
        return Some(Token::Number(above));
    }
    let below = 10i128.checked_pow(decimals.chars().count().try_into().ok()?)?;
    let common = above.gcd(&below);
    Some(Token::Decimal { above: above / common, below: below / common })
}

/// A LaTeX command: a backslash, then a word or one sign.
fn command(text: &str) -> Result<Sign, Reason> {
    let letters = text[1..].bytes().take_while(u8::is_ascii_alphabetic).count();
    let length = text.ceil_char_boundary(1 + letters.max(1));
    let token = match &text[1..length] {
        "times" | "cdot" | "ast" | "*" => Token::Op(Op::Mul),
        "div" => Token::Op(Op::Div),
        "frac" | "dfrac" | "tfrac" => Token::Fraction,
        "{" => Token::Open('}'),
        "}" => Token::Close('}'),
        "checkmark" => Token::Tick,
        "left" | "right" | "displaystyle" | "," | ";" | "!" | " " | "quad" => Token::Space,
        "big" | "bigl" | "bigr" | "Big" | "Bigl" | "Bigr" | "bigg" | "biggl" | "biggr" => {
            Token::Space
        }
        "boxed" => {
            return Err(Unreadable::InnerBox.into());
        }
        _ => return Err(Unreadable::UnknownCommand(text[..length].into()).into()),
    };
    Ok(Sign { token, length, syntax: Syntax::Any })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_short_cut_reads_what_the_long_way_does() {
        let nines = "9".repeat(18);
        let pieces =
            ["", "0", "7", &nines, "(", ")", "+", "-", "*", "/", " ", ".", "．", "５", "x"];
        let mut taken = 0;
        for index in 0..pieces.len().pow(3) {
            let piece = |place| pieces[index / pieces.len().pow(place) % pieces.len()];
            let text = [0, 1, 2].map(piece).concat();
            let mut token = Token::Space;
            let Some(length) = usual(text.as_bytes(), &mut token) else { continue };
            for allowed in [Syntax::Plain, Syntax::Any] {
                let sign = first(&text, allowed).unwrap();
                let read = (sign.token, sign.length, sign.syntax);
                assert_eq!(read, (token, length, Syntax::Plain), "{text}");
            }
            taken += 1;
        }
        assert!(taken > 1000);
    }
}
