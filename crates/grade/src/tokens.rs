//! Every spelling of a sign, as one token.

use countdown_core::{Illegal, Op, narrow};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Token {
    Number(i128),
    Op(Op),
    /// An opening bracket, with the one that must close it.
    Open(char),
    Close(char),
    /// `\frac`, which two groups in braces follow.
    Fraction,
    Equals,
    /// A comma or a semicolon.
    Comma,
    End,
}

/// A text, read one token ahead.
pub(crate) struct Tokens<'a> {
    text: &'a str,
    pub(crate) next: Token,
    /// Whether a line ends before the next token.
    pub(crate) starts_line: bool,
    /// Where the next token starts and ends, and where the one before it did.
    span: (usize, usize),
    previous: (usize, usize),
}

pub(crate) fn unreadable<T>(problem: String) -> Result<T, Illegal> {
    Err(Illegal::Unreadable(problem))
}

/// A piece of the answer for a message: short, and on one line.
pub(crate) fn quoted(text: &str) -> String {
    let shown = text.chars().take(60).map(|sign| if sign.is_control() { ' ' } else { sign });
    let more = if text.chars().nth(60).is_some() { "..." } else { "" };
    format!("'{}{more}'", shown.collect::<String>())
}

impl<'a> Tokens<'a> {
    pub(crate) fn new(text: &'a str) -> Result<Self, Illegal> {
        let mut tokens =
            Self { text, next: Token::End, starts_line: false, span: (0, 0), previous: (0, 0) };
        tokens.advance()?;
        if tokens.is_finished() { Err(Illegal::Empty) } else { Ok(tokens) }
    }

    pub(crate) fn is_finished(&self) -> bool {
        self.next == Token::End
    }

    /// Where the next token starts.
    pub(crate) fn mark(&self) -> usize {
        self.span.0
    }

    /// The text from a [`Tokens::mark`] to the end of the last token taken.
    pub(crate) fn since(&self, mark: usize) -> &'a str {
        &self.text[mark..self.previous.1]
    }

    /// Where the reader is, for a message: `between '7' and '3'`.
    pub(crate) fn place(&self) -> String {
        match [self.previous, self.span].map(|(start, end)| &self.text[start..end]) {
            ["", after] => format!("before {}", quoted(after)),
            [before, ""] => format!("after the last {}", quoted(before)),
            [before, after] => format!("between {} and {}", quoted(before), quoted(after)),
        }
    }

    /// Takes the next token if it is this one.
    pub(crate) fn take(&mut self, token: Token) -> Result<bool, Illegal> {
        if self.next == token { self.advance().map(|()| true) } else { Ok(false) }
    }

    pub(crate) fn advance(&mut self) -> Result<(), Illegal> {
        (self.previous, self.starts_line) = (self.span, false);
        loop {
            let start = self.span.1;
            let (token, length) = first_token(&self.text[start..])?;
            self.span = (start, start + length);
            self.starts_line |= self.text[start..].starts_with(['\n', '\r']);
            if let Some(token) = token {
                self.next = token;
                return Ok(());
            }
        }
    }

    /// Passes words in brackets, such as `(left: 5 10)`, if they come next on this line.
    pub(crate) fn pass_remark(&mut self) -> Result<bool, Illegal> {
        if self.next != Token::Open(')') || self.starts_line {
            return Ok(false);
        }
        let (mut depth, mut has_word, mut in_command) = (1, false, false);
        for (at, sign) in self.text[self.span.1..].char_indices() {
            in_command = sign == '\\' || (in_command && sign.is_ascii_alphabetic());
            has_word |= !in_command && sign.is_alphabetic() && !matches!(narrow(sign), 'x' | 'X');
            depth += i32::from(narrow(sign) == '(') - i32::from(narrow(sign) == ')');
            if depth == 0 && has_word {
                self.span.1 += at + sign.len_utf8();
                return self.advance().map(|()| true);
            } else if depth == 0 {
                break;
            }
        }
        Ok(false)
    }
}

/// The token that `text` starts with, or `None` for a space, and its length.
fn first_token(text: &str) -> Result<(Option<Token>, usize), Illegal> {
    let mut signs = text.chars().map(narrow);
    let Some(written) = text.chars().next() else { return Ok((Some(Token::End), 0)) };
    let token = match (signs.next().unwrap_or(written), signs.next()) {
        ('0'..='9', _) => return number(text),
        ('\\', _) if written.is_ascii() => return command(text),
        ('^', _) | ('*', Some('*')) => {
            return unreadable("powers are not allowed, only + - * /".into());
        }
        ('/', Some('/')) => {
            return unreadable("'//' is not allowed: a division must be exact".into());
        }
        ('+', _) => Token::Op(Op::Add),
        ('-' | '−' | '–', _) => Token::Op(Op::Sub),
        ('*' | '×' | 'x' | 'X' | '·' | '⋅' | '∗', _) => Token::Op(Op::Mul),
        ('/' | '÷' | ':', _) => Token::Op(Op::Div),
        ('(', _) => Token::Open(')'),
        ('[', _) => Token::Open(']'),
        ('{', _) => Token::Open('}'),
        (close @ (')' | ']' | '}'), _) => Token::Close(close),
        ('=', _) => Token::Equals,
        (',' | ';', _) => Token::Comma,
        (space, _) if space.is_whitespace() => return Ok((None, written.len_utf8())),
        _ => return unreadable(format!("{written:?} is not a digit, a bracket or one of + - * /")),
    };
    Ok((Some(token), written.len_utf8()))
}

fn number(text: &str) -> Result<(Option<Token>, usize), Illegal> {
    let end = text.find(|sign| !matches!(narrow(sign), '0'..='9' | '.')).unwrap_or(text.len());
    let written = &text[..end];
    let mut signs = written.chars().map(narrow);
    let mut digits = signs.by_ref().map_while(|sign| sign.to_digit(10));
    let value =
        digits.try_fold(0i128, |high, digit| high.checked_mul(10)?.checked_add(digit.into()));
    let value = value.ok_or_else(|| Illegal::NotATile(quoted(written)))?;
    let ends_in_point = written.ends_with(['.', '．']);
    match signs.try_fold(0, |zeros, sign| (sign == '0').then_some(zeros + 1)) {
        Some(3) => Err(Illegal::Ambiguous(format!(
            "{} is ambiguous: write it without a point",
            quoted(written)
        ))),
        // A full stop may end a line of working, but `7.(3)` is no product.
        Some(_)
            if !ends_in_point || text[end..].trim_start_matches(' ').starts_with(['\n', '\r']) =>
        {
            Ok((Some(Token::Number(value)), end))
        }
        _ => unreadable(format!(
            "{} is not a whole number; write a fraction as (7/2)",
            quoted(written)
        )),
    }
}

/// A LaTeX command: a backslash, then a word or one sign.
fn command(text: &str) -> Result<(Option<Token>, usize), Illegal> {
    let letters = text[1..].bytes().take_while(u8::is_ascii_alphabetic).count();
    let end = text.ceil_char_boundary(1 + letters.max(1));
    let token = match &text[1..end] {
        "times" | "cdot" => Some(Token::Op(Op::Mul)),
        "div" => Some(Token::Op(Op::Div)),
        "frac" | "dfrac" | "tfrac" => Some(Token::Fraction),
        "{" => Some(Token::Open('}')),
        "}" => Some(Token::Close('}')),
        "left" | "right" | "," | ";" | "!" | " " | "quad" => None,
        "boxed" => {
            return unreadable(r"\boxed{} must be around the whole answer, and only one".into());
        }
        _ => return unreadable(format!("{} is not a sign for + - * /", quoted(&text[..end]))),
    };
    Ok((token, end))
}

/// Refuses `0x32`, which is a product to a pupil and 50 to a program.
pub(crate) fn refuse_hexadecimal(answer: &str) -> Result<(), Illegal> {
    let padded = [b" ", answer.as_bytes()].concat();
    let is_hexadecimal = |four: &[u8]| matches!(four, [before, b'0', b'x' | b'X', b'0'..=b'9'] if !before.is_ascii_digit());
    if padded.windows(4).any(is_hexadecimal) {
        return Err(Illegal::Ambiguous(
            "'0x' could start a hexadecimal number: write 0 * instead".into(),
        ));
    }
    Ok(())
}
