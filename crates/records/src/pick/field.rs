//! The things that a record holds.

use std::fmt;

/// One of the things that a record holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Field {
    /// The number to reach.
    Target,
    /// The tiles.
    Numbers,
    /// A written answer.
    Answer,
    /// What the record is called.
    Id,
    /// The words that set the puzzle, where no other field has it.
    Prompt,
    /// What the record is counted under. It has no usual place.
    Group,
}

impl Field {
    /// Every field.
    pub const ALL: &[Field] =
        &[Field::Target, Field::Numbers, Field::Answer, Field::Id, Field::Prompt, Field::Group];

    /// Its usual name in a file.
    pub fn name(self) -> &'static str {
        match self {
            Field::Target => "target",
            Field::Numbers => "numbers",
            Field::Answer => "answer",
            Field::Id => "id",
            Field::Prompt => "prompt",
            Field::Group => "group",
        }
    }
}

impl fmt::Display for Field {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}
