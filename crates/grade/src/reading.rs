//! The settings for reading a text.

use std::str::FromStr;

use countdown_game::{Form, Spelling};

/// How a text is read. The default takes all of it as the answer, in any known spelling.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// Only a plain expression is read.
    pub strict: bool,
    /// The answer is the last place outside the reasoning of a longer text. It implies `true_results`.
    pub extract: bool,
    /// The forms in which it is looked for.
    pub forms: Forms,
    /// How an answer may write its tiles.
    pub spelling: Spelling,
    /// Words such as `no solution` are an answer.
    pub accept_none: bool,
    /// The text starts inside reasoning, as when a prompt ends with `<think>`. It implies `extract`.
    pub starts_thinking: bool,
    /// Every result that the answer states must be true, and no remark may hold another expression.
    /// Without this `50 + 7 = 58` is worth 57.
    pub true_results: bool,
}

impl Reading {
    /// Whether the answer is looked for in a longer text.
    pub fn extracts(self) -> bool {
        self.extract || self.starts_thinking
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

    pub(crate) fn listed(self) -> Vec<Form> {
        Form::ALL.into_iter().filter(|&form| self.has(form)).collect()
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
