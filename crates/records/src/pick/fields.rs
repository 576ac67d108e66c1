//! What is asked of each row, and where to look for it.

use countdown_game::Spelling;
use encoding_rs::{Encoding, UTF_8};
use serde::{Deserialize, Serialize};

use super::field::Field;
use super::path::Path;
use super::pattern::Pattern;
use super::setting::{Naming, Setting};

/// Where the target and the numbers are looked for, in order.
const PLACES: [&str; 4] = ["", "reward_model.ground_truth.", "ground_truth.", "metadata."];

/// Where a record's target comes from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Target {
    /// Its own field, or the first number of a line.
    #[default]
    Own,
    /// The last of its numbers.
    Last,
    /// It is the same for every record.
    Fixed(i128),
    /// Its own field if it has one, and else this. Every number of a line is a tile.
    Usual(i128),
}

/// Whether answers are wanted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Answers {
    /// They are not read, which saves much when they are long.
    Ignored,
    /// They are read where there are any.
    #[default]
    Optional,
    /// A record without the field is a bad record.
    Required,
}

/// Where the fields of a file are. The default finds them by their usual names.
///
/// ```
/// use countdown_records::{Field, Fields, Target, read};
///
/// let fields = Fields::default().with_path(Field::Numbers, "cards").with_target(Target::Fixed(24));
/// let records = Vec::from_iter(read(&b"Rank,Cards\n7,2 3 4 6\n"[..], &fields).flatten());
/// assert_eq!(records[0].numbers(), Ok((24, &[2, 3, 4, 6][..])));
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Fields {
    /// For each field, the places to try in turn, each with the names that it may have there.
    places: [Vec<Vec<Path>>; Field::ALL.len()],
    is_chosen: [bool; Field::ALL.len()],
    pub(super) target: Target,
    pub(crate) spelling: Spelling,
    answers: Answers,
    pub(crate) records: Option<Path>,
    pub(super) pattern: Pattern,
    pub(crate) has_header: bool,
    pub(crate) sheet: Option<String>,
    /// Only text has one, and that is never read by a guard.
    #[serde(skip)]
    pub(crate) encoding: Option<&'static Encoding>,
    #[serde(skip)]
    naming: Naming,
    /// The fields that the folders above the file give to each row that lacks them.
    pub(crate) given: Vec<(String, Option<String>)>,
}

impl Default for Fields {
    fn default() -> Self {
        let under = |places: &[&str], names: &[&str]| {
            let paths =
                |place| names.iter().map(move |name| Path::usual(&format!("{place}{name}")));
            places.iter().map(|place| paths(place).collect()).collect()
        };
        Self {
            places: [
                under(&PLACES, &["target"]),
                under(&PLACES, &["numbers", "nums"]),
                under(&[""], &["answer"]),
                under(&[""], &["id"]),
                under(&[""], &["prompt"]),
                Vec::new(),
            ],
            is_chosen: [false; _],
            target: Target::Own,
            spelling: Spelling::Plain,
            answers: Answers::Optional,
            records: None,
            pattern: Pattern::default(),
            has_header: true,
            sheet: None,
            encoding: None,
            naming: Naming::default(),
            given: Vec::new(),
        }
    }
}

impl Fields {
    /// Looks for `field` in one place alone: a column, or a path such as `info.tiles` or `truth.0`.
    #[must_use]
    pub fn with_path(mut self, field: Field, path: &str) -> Self {
        self.places[field as usize] = vec![vec![Path::chosen(path)]];
        self.is_chosen[field as usize] = true;
        self
    }

    /// Like [`Fields::with_path`], for a field that a record need not have.
    #[must_use]
    pub fn with_optional_path(mut self, field: Field, path: &str) -> Self {
        self.places[field as usize] = vec![vec![Path::usual(path)]];
        self
    }

    /// Sets where the target comes from.
    #[must_use]
    pub fn with_target(self, target: Target) -> Self {
        Self { target, ..self }
    }

    /// Reads the puzzles of a game: tiles in its `spelling`, and its own target, if it has one, for a
    /// record that has none.
    #[must_use]
    pub fn for_game(self, spelling: Spelling, own_target: Option<u64>) -> Self {
        let target = own_target.map_or(Target::Own, |target| Target::Usual(target.into()));
        Self { spelling, target, ..self }
    }

    /// Sets whether answers are wanted.
    #[must_use]
    pub fn with_answers(self, answers: Answers) -> Self {
        Self { answers, ..self }
    }

    /// Reads a file that is one JSON object, whose records are the array at `path`.
    #[must_use]
    pub fn with_records(self, path: &str) -> Self {
        Self { records: Some(Path::chosen(path)), ..self }
    }

    /// Sets the words around a puzzle that is only in a prompt.
    #[must_use]
    pub fn with_pattern(self, pattern: Pattern) -> Self {
        Self { pattern, ..self }
    }

    /// Reads a table that has no header. Its columns are `A`, `B`, `C` and so on.
    #[must_use]
    pub fn without_header(self) -> Self {
        Self { has_header: false, ..self }
    }

    /// Reads this sheet of a workbook, and not the first.
    #[must_use]
    pub fn with_sheet(self, name: &str) -> Self {
        Self { sheet: Some(name.into()), ..self }
    }

    /// Reads text that has no byte-order mark in this encoding, and not as UTF-8.
    #[must_use]
    pub fn with_encoding(self, encoding: &'static Encoding) -> Self {
        // UTF-8 is not decoded, so that a bad byte in it is known.
        Self { encoding: Some(encoding).filter(|&encoding| encoding != UTF_8), ..self }
    }

    /// Sets what messages call each setting, as the user of a program knows it.
    #[must_use]
    pub fn with_setting_names(self, name: fn(Setting) -> String) -> Self {
        Self { naming: Naming(name), ..self }
    }

    pub(crate) fn name_of(&self, setting: Setting) -> String {
        self.naming.0(setting)
    }

    /// Whether any field is looked for where the user said.
    pub(crate) fn names_a_column(&self) -> bool {
        self.is_chosen.contains(&true)
    }

    pub(crate) fn is_prompt(&self, name: &str) -> bool {
        self.places(Field::Prompt).iter().flatten().any(|path| path.has_step(0, name))
    }

    /// Whether a row that lacks this field may have it in its prompt.
    pub(super) fn may_be_in_prompt(&self, field: Field) -> bool {
        match field {
            _ if self.chosen_path(field).is_some() => false,
            Field::Numbers => true,
            Field::Target => self.target == Target::Own && self.pattern.has_target(),
            _ => false,
        }
    }

    /// Where to look for a field: nowhere, if it is not wanted.
    pub(super) fn places(&self, field: Field) -> &[Vec<Path>] {
        match field {
            Field::Target if !matches!(self.target, Target::Own | Target::Usual(_)) => &[],
            Field::Answer if self.answers == Answers::Ignored => &[],
            _ => &self.places[field as usize],
        }
    }

    /// Whether a line `TARGET NUMBER...` has all that is asked for.
    pub(super) fn is_usual(&self) -> bool {
        let is_plain = self.target == Target::Own && self.spelling == Spelling::Plain;
        is_plain && !self.names_a_column() && self.answers != Answers::Required
    }

    pub(super) fn chosen_path(&self, field: Field) -> Option<&Path> {
        self.places(field).first()?.first().filter(|_| self.is_chosen[field as usize])
    }

    /// Whether a row without this field is a bad record.
    pub(super) fn needs(&self, field: Field) -> bool {
        match field {
            _ if self.chosen_path(field).is_some() => true,
            Field::Target => self.target == Target::Own,
            Field::Numbers => true,
            Field::Answer => self.answers == Answers::Required,
            Field::Id | Field::Prompt | Field::Group => false,
        }
    }
}
