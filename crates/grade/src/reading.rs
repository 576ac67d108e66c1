//! The settings for reading a text.

use std::str::FromStr;

/// How a text is read. The default takes all of it as the answer, in any known spelling.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// Only a plain expression is read.
    pub strict: bool,
    /// The answer is looked for in a longer text.
    pub extract: bool,
    /// The forms in which it is looked for.
    pub forms: Forms,
    /// Words such as `no solution` are an answer.
    pub accept_none: bool,
    /// Only what the writer stood by counts: the last place outside any reasoning, with true results
    /// and no other expression beside it. It implies `extract`.
    pub is_final: bool,
    /// The text starts inside reasoning, as when a prompt ends with `<think>`. It implies `is_final`.
    pub starts_thinking: bool,
    /// Every result that the answer states must be true, as under `is_final`. Without this
    /// `50 + 7 = 58` is worth 57.
    pub true_results: bool,
}

impl Reading {
    /// Whether the answer is looked for in a longer text.
    pub fn extracts(self) -> bool {
        self.extract || self.takes_only_final()
    }

    pub(crate) fn takes_only_final(self) -> bool {
        self.is_final || self.starts_thinking
    }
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
    pub(crate) const ALL: [Form; 5] = [Form::Tag, Form::Boxed, Form::Label, Form::Line, Form::Sos];

    /// Its name in a record, and in a list of [`Forms`].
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

/// The forms in which an answer is looked for. The default is `tag,boxed,label`.
///
/// ```
/// use countdown_grade::Forms;
///
/// assert_eq!("label, tag, boxed".parse(), Ok(Forms::default()));
/// assert!("tag,last".parse::<Forms>().is_err());
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Forms([bool; Form::ALL.len()]);

impl Default for Forms {
    fn default() -> Self {
        Self(Form::ALL.map(|form| form < Form::Line))
    }
}

impl From<Form> for Forms {
    fn from(only: Form) -> Self {
        Self(Form::ALL.map(|form| form == only))
    }
}

impl Forms {
    /// Whether it is one of them.
    pub fn has(self, form: Form) -> bool {
        self.0[form as usize]
    }

    /// What to say of a text that has none of them.
    pub(crate) fn lack(self) -> String {
        let chosen = Form::ALL.into_iter().filter(|&form| self.has(form));
        match &Vec::from_iter(chosen.map(Form::lack))[..] {
            [others @ .., last] if !others.is_empty() => {
                format!("there is {} and {last}", others.join(", "))
            }
            one => format!("there is {}", one.concat()),
        }
    }
}

/// A word that names none of the [`Forms`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("'{0:.40}' is not a form of answer: list some of tag, boxed, label, line and sos")]
pub struct UnknownForm(String);

impl FromStr for Forms {
    type Err = UnknownForm;

    fn from_str(list: &str) -> Result<Self, UnknownForm> {
        let mut forms = Self([false; Form::ALL.len()]);
        for name in list.split(',').map(str::trim) {
            let form = Form::ALL.into_iter().find(|form| form.name().eq_ignore_ascii_case(name));
            let form = form.ok_or_else(|| UnknownForm(name.into()))?;
            forms.0[form as usize] = true;
        }
        Ok(forms)
    }
}
