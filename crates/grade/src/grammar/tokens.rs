//! A text, read one token ahead.

use std::ops::Range;

use countdown_core::{excerpt, narrow};
use countdown_game::{Reason, Spot};

use super::signs::{self, Syntax, Token};

pub(super) struct Tokens<'a> {
    text: &'a str,
    pub(super) allowed: Syntax,
    /// The narrowest spelling that has all that was taken so far.
    pub(super) needed: Syntax,
    pub(super) next: Token,
    /// Whether a line ends before the next token.
    pub(super) starts_line: bool,
    /// How many numbers have been read.
    pub(super) numbers: usize,
    /// Where the next token is, and where the one before it was.
    span: Range<usize>,
    previous: Range<usize>,
}

impl<'a> Tokens<'a> {
    pub(super) fn new(text: &'a str, allowed: Syntax) -> Result<Self, Reason> {
        let mut tokens = Self {
            text,
            allowed,
            needed: Syntax::Plain,
            next: Token::End,
            starts_line: false,
            numbers: 0,
            span: 0..0,
            previous: 0..0,
        };
        tokens.advance()?;
        if tokens.next == Token::End { Err(Reason::Empty) } else { Ok(tokens) }
    }

    /// Where the next token starts.
    pub(super) fn mark(&self) -> usize {
        self.span.start
    }

    /// The text from a [`Tokens::mark`] to the end of the last token taken.
    pub(super) fn since(&self, mark: usize) -> &'a str {
        &self.text[mark..self.previous.end]
    }

    /// The next token, as it is written.
    pub(super) fn written(&self) -> &'a str {
        &self.text[self.span.clone()]
    }

    /// The text after the next token.
    pub(super) fn beyond(&self) -> &'a str {
        &self.text[self.span.end..]
    }

    /// Where the reader is.
    pub(super) fn spot(&self) -> Box<Spot> {
        Box::new(Spot {
            before: excerpt(&self.text[self.previous.clone()]),
            after: excerpt(self.written()),
        })
    }

    /// Takes the next token if it is this one.
    pub(super) fn take(&mut self, token: Token) -> Result<bool, Reason> {
        let is_next = self.next == token;
        if is_next {
            self.advance()?;
        }
        Ok(is_next)
    }

    pub(super) fn advance(&mut self) -> Result<(), Reason> {
        self.previous = self.span.clone();
        self.starts_line = false;
        let rest = self.beyond();
        let rest = rest.strip_prefix(' ').unwrap_or(rest);
        let start = self.text.len() - rest.len();
        // Written straight to its place: copying a token that was just made stalls the processor.
        match signs::usual(rest.as_bytes(), &mut self.next) {
            Some(length) => self.span = start..start + length,
            None => self.advance_over(rest)?,
        }
        Ok(())
    }

    /// Makes the first token of `rest` the next, whatever its spelling.
    #[inline(never)]
    fn advance_over(&mut self, mut rest: &str) -> Result<(), Reason> {
        loop {
            // Until it is replaced, the next token is the one before.
            let result =
                (self.next == Token::Equals).then(|| signs::dressed_result(rest)).flatten();
            let sign = result.map_or_else(|| signs::first(rest, self.allowed), Ok)?;
            // A plain answer may have a claim after its `=`.
            if sign.syntax == Syntax::Any && !rest.starts_with('=') {
                self.needed = Syntax::Any;
            }
            match sign.token {
                Token::Space => {}
                Token::LineEnd => self.starts_line = true,
                token => {
                    let start = self.text.len() - rest.len();
                    self.span = start..start + sign.length;
                    self.next = token;
                    return Ok(());
                }
            }
            rest = &rest[sign.length..];
        }
    }

    /// Passes a tick, or words in brackets such as `(left: 5 10)`, if they come next on this line.
    pub(super) fn pass_remark(&mut self) -> Result<bool, Reason> {
        match self.next {
            _ if self.starts_line => return Ok(false),
            Token::Tick => {}
            Token::Open(')') => match bracket_length(self.beyond()) {
                Some((length, true)) => self.span.end += length,
                _ => return Ok(false),
            },
            _ => return Ok(false),
        }
        self.advance()?;
        self.take(Token::Tick)?;
        Ok(true)
    }
}

/// What each outermost bracket of an answer holds, if it has words in it.
pub(crate) fn remarks(mut answer: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        loop {
            let (at, open) = answer.char_indices().find(|&(_, sign)| narrow(sign) == '(')?;
            let is_wrapper = answer[..at].ends_with('\\');
            answer = &answer[at + open.len_utf8()..];
            if is_wrapper {
                continue;
            }
            let (length, has_word) = bracket_length(answer)?;
            let (inside, rest) = answer.split_at(length);
            answer = rest;
            if has_word {
                return inside.strip_suffix(|sign| narrow(sign) == ')');
            }
        }
    })
}

/// How far the bracket that was opened before `text` goes, and whether it has words in it.
fn bracket_length(text: &str) -> Option<(usize, bool)> {
    let mut depth = 1;
    let mut has_word = false;
    let mut in_command = false;
    for (at, written) in text.char_indices() {
        in_command = written == '\\' || (in_command && written.is_ascii_alphabetic());
        match narrow(written) {
            '(' => depth += 1,
            ')' => depth -= 1,
            'x' | 'X' => {}
            _ => has_word |= !in_command && written.is_alphabetic(),
        }
        if depth == 0 {
            return Some((at + written.len_utf8(), has_word));
        }
    }
    None
}
