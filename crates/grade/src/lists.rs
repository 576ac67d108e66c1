//! Answers that come as a list of texts.

use std::borrow::Cow;

use crate::find::reasoning::{END_OF_REASONING, reply};
use crate::turns::{END_OF_TURN, without_final_marks};
use crate::{Reading, find};

/// More than one text of a list holds an answer, so they are separate attempts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the list holds several answers")]
#[non_exhaustive]
pub struct SeveralAnswers;

impl Reading {
    /// The text to judge in a chat, given what the assistant wrote in each of its `turns`. `None` is
    /// reasoning that was kept apart, so the turn after it does not start inside any.
    pub fn chat(&self, turns: &[Option<impl AsRef<str>>]) -> String {
        if !self.extracts() {
            return Vec::from_iter(turns.iter().flatten().map(AsRef::as_ref)).join("\n");
        }
        let mut replies = String::from(END_OF_REASONING);
        let mut starts_inside = self.starts_thinking;
        for turn in turns {
            if let Some(text) = turn {
                replies.extend([
                    &reply(without_final_marks(text.as_ref()), starts_inside),
                    END_OF_TURN,
                    "\n",
                ]);
            }
            starts_inside = self.starts_thinking && turn.is_some();
        }
        replies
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
}

fn joined(texts: &[impl AsRef<str>]) -> Cow<'_, str> {
    match texts {
        [only] => only.as_ref().into(),
        _ => Vec::from_iter(texts.iter().map(AsRef::as_ref)).join("\n").into(),
    }
}
