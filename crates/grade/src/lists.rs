//! Answers that come as a list of texts.

use std::borrow::Cow;

use crate::{Reading, find};

/// More than one text of a list holds an answer, so they are separate attempts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the list holds several answers")]
#[non_exhaustive]
pub struct SeveralAnswers;

impl Reading {
    /// The text to judge in a chat, given what the assistant wrote in each of its `turns`.
    ///
    /// A later answer replaces an earlier one, whatever their forms. One that was only thought
    /// counts if none was given.
    pub fn chat<'a>(&self, turns: &'a [impl AsRef<str>]) -> Cow<'a, str> {
        if turns.len() > 1 && self.searches(turns) {
            let latest_first = || turns.iter().rev().map(AsRef::as_ref);
            let given = latest_first().find(|turn| find::spoken_answer(turn, *self).is_some());
            let thought = || latest_first().find(|turn| self.has_answer(turn));
            let empty = || latest_first().find(|turn| find::answer(turn, *self).is_ok());
            if let Some(turn) = given.or_else(thought).or_else(empty) {
                return turn.into();
            }
        }
        joined(turns)
    }

    /// The text to judge in a list of `lines`, such as the steps of some working.
    pub fn list<'a>(&self, lines: &'a [impl AsRef<str>]) -> Result<Cow<'a, str>, SeveralAnswers> {
        if lines.len() > 1 && self.extracts() {
            let mut answers =
                lines.iter().filter(|line| find::answer(line.as_ref(), *self).is_ok());
            if answers.nth(1).is_some() {
                return Err(SeveralAnswers);
            }
        }
        Ok(joined(lines))
    }

    fn has_answer(&self, text: &str) -> bool {
        find::answer(text, *self).is_ok_and(|place| !place.text.is_empty())
    }

    fn searches(&self, texts: &[impl AsRef<str>]) -> bool {
        // Joined turns tell what was final, unless each of them starts inside reasoning.
        (self.starts_thinking || (self.extract && !self.is_final))
            && texts.iter().map(|text| text.as_ref().len()).sum::<usize>() <= find::MOST_BYTES
    }
}

fn joined(texts: &[impl AsRef<str>]) -> Cow<'_, str> {
    match texts {
        [only] => only.as_ref().into(),
        _ => Vec::from_iter(texts.iter().map(AsRef::as_ref)).join("\n").into(),
    }
}
