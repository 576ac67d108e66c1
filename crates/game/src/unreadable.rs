//! The reasons that are about the text itself. Each holds the piece of it that is at fault.

use std::fmt;

/// The longest answer that is read.
pub const MOST_BYTES: usize = 64 << 10;
/// The most brackets that may be open at once.
pub const MOST_DEPTH: usize = 256;
/// The most numbers in an answer, which the tiles do not bound in working and restatements.
pub const MOST_NUMBERS: usize = 1024;

/// Why a text cannot be read as an answer.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the message of each says what it is")]
pub enum Unreadable {
    #[error("the answer is longer than {} KiB", MOST_BYTES >> 10)]
    TooLong,
    #[error("the answer is more than {MOST_DEPTH} brackets deep")]
    TooDeep,
    #[error("the answer has more than {MOST_NUMBERS} numbers")]
    TooManyNumbers,
    #[error("{} has too many numbers", quoted(.0))]
    LongRestatement(String),

    #[error("{0:?} is not a digit, a bracket or one of + - * /")]
    UnknownSign(char),
    #[error("{} is not a sign for + - * /", quoted(.0))]
    UnknownCommand(String),
    #[error("powers are not allowed, only + - * /")]
    Power,
    #[error("'//' is not allowed: a division must be exact")]
    FloorDivision,
    #[error("negative numbers are not allowed: '-' needs a number before it")]
    LeadingMinus,
    #[error("{} is not a whole number; write a fraction as (7/2)", quoted(.0))]
    Decimal(String),

    #[error("a number is missing {0}")]
    MissingNumber(Box<Spot>),
    #[error("a sign is missing {0}")]
    MissingSign(Box<Spot>),
    #[error("'{0}' has no opening bracket to match it")]
    Unopened(char),
    #[error("a closing '{0}' is missing")]
    Unclosed(char),
    #[error("a closing '{0}' is missing {1}")]
    UnclosedAt(char, Box<Spot>),
    #[error(r"\frac needs two groups in braces, as \frac{{7}}{{2}}")]
    BareFraction,
    #[error(r"\boxed{{}} must be around the whole answer, and only one")]
    InnerBox,
    #[error("write one line with no brackets, such as 4 / 6 * 3")]
    NotOneLine,

    #[error("only the result may follow '='")]
    MoreThanResult,
    #[error("{} may only follow a result", quoted(.0))]
    EarlyTick(String),
    #[error("give one answer, or working with a result for each step; {} has none", quoted(.0))]
    NeitherAnswerNorWorking(String),
    #[error("each step needs its result, but {} has none", quoted(.0))]
    NoResult(String),

    #[error("{} is ambiguous: write it without a point", quoted(.0))]
    ThousandsPoint(String),
    #[error("after the division in {division}, the product {1} is ambiguous: write its sign or add brackets", division = quoted(.0))]
    ProductAfterDivision(String, Box<Spot>),
    #[error("either + or * could be meant {0}: write the sign")]
    MixedNumber(Box<Spot>),
    #[error("the remark {} holds another expression", quoted(.0))]
    AnswerInRemark(String),
}

impl Unreadable {
    pub(crate) fn summary(&self) -> &'static str {
        match self {
            Self::TooLong | Self::TooDeep => "too long or too deep",
            Self::ThousandsPoint(_)
            | Self::ProductAfterDivision(..)
            | Self::MixedNumber(_)
            | Self::AnswerInRemark(_) => "ambiguous",
            _ => "unreadable",
        }
    }
}

/// Somewhere in a text, by the signs on either side. It prints as `between '7' and '3'`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Spot {
    /// It is empty at the start.
    pub before: String,
    /// It is empty at the end.
    pub after: String,
}

impl fmt::Display for Spot {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (&self.before[..], &self.after[..]) {
            ("", after) => write!(f, "before '{after}'"),
            (before, "") => write!(f, "after the last '{before}'"),
            (before, after) => write!(f, "between '{before}' and '{after}'"),
        }
    }
}

/// Why no answer was found in a longer text.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Absence {
    /// It was not searched.
    #[error("the text is longer than 1 MiB")]
    TooLong,
    /// It has none of these forms.
    #[error("there is {}", lacking(.0))]
    InText(Vec<Form>),
    /// It has reasoning, and none of these forms outside that.
    #[error("outside the reasoning there is {}", lacking(.0))]
    InReply(Vec<Form>),
}

/// A way to mark the answer in a longer text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Form {
    /// An `<answer>` element.
    Tag,
    /// A LaTeX box.
    Boxed,
    /// What follows a label such as `Answer:`.
    Label,
    /// The end of the text.
    Line,
    /// The path by which a trace of Stream of Search reaches its goal.
    Sos,
}

impl Form {
    /// Each of them.
    pub const ALL: [Form; 5] = [Form::Tag, Form::Boxed, Form::Label, Form::Line, Form::Sos];

    /// Its name in a record, and in a list of forms.
    pub fn name(self) -> &'static str {
        match self {
            Form::Tag => "tag",
            Form::Boxed => "boxed",
            Form::Label => "label",
            Form::Line => "line",
            Form::Sos => "sos",
        }
    }

    fn lack(self) -> &'static str {
        match self {
            Form::Tag => "no <answer></answer>",
            Form::Boxed => r"no \boxed{}",
            Form::Label => "no expression after 'Answer:' or 'answer is'",
            Form::Line => "no expression on the last line",
            Form::Sos => "no 'Goal Reached'",
        }
    }
}

fn lacking(forms: &[Form]) -> String {
    match &Vec::from_iter(forms.iter().map(|form| form.lack()))[..] {
        [others @ .., last] if !others.is_empty() => format!("{} and {last}", others.join(", ")),
        one => one.concat(),
    }
}

/// A piece of an answer for a message: in quotes, short, and on one line.
pub(crate) fn quoted(text: &str) -> String {
    let shown = text.chars().take(60).map(|sign| if sign.is_control() { ' ' } else { sign });
    let more = if text.chars().nth(60).is_some() { "..." } else { "" };
    format!("'{}{more}'", shown.collect::<String>())
}
