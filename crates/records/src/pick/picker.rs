//! From a row to a record.

use countdown_core::{Request, as_tiles};
use countdown_game::Spelling;

use super::field::Field;
use super::fields::{Fields, Target};
use super::path::{Path, plain};
use super::pattern::Pattern;
use super::{answers, missing, numbers, prompt};
use crate::row::{Dialect, Value};
use crate::{Record, RecordError, Written};

type Outcome<T> = Result<T, RecordError>;

/// What a row has for one field.
enum Found<T> {
    Absent,
    Null,
    Value(T),
}

impl<T> Found<T> {
    fn value(self) -> Option<T> {
        if let Found::Value(value) = self { Some(value) } else { None }
    }
}

impl Fields {
    /// The record for a row that is held in memory, as the `json` text of an object.
    pub fn record(&self, line: u64, json: &str) -> Record {
        let malformed = || Record::bad(line, RecordError::Malformed("the row is not JSON".into()));
        Value::parse_any(json).map_or_else(malformed, |row| self.pick(line, &row))
    }

    /// The record for a row.
    pub(crate) fn pick(&self, line: u64, row: &Value<'_>) -> Record {
        let text = |text: &str| Value::Text(text.to_owned().into(), Dialect::Unknown);
        let whole = self.with_given(row, |value| value.map_or(Value::Null, text));
        let row = whole.as_ref().unwrap_or(row);
        let mut record = Record::bad(line, RecordError::Missing("target"));
        record.request = self
            .fill(&mut record, row)
            .and_then(|(target, tiles)| Ok(Request::new(target, tiles)?));
        record
    }

    /// The columns to read, given a row of [`Value::Column`], or why they make no records.
    pub(crate) fn columns(&self, shape: &Value<'_>) -> Outcome<Vec<usize>> {
        // No file has a column with this number.
        let whole = self.with_given(shape, |_| Value::Column(usize::MAX));
        let shape = whole.as_ref().unwrap_or(shape);
        let prompt = self.columns_of(Field::Prompt, shape)?;
        let mut columns = Vec::new();
        // A prompt is long, so it is read only if it may be needed.
        let mut needs_prompt = self.pattern != Pattern::default();
        for &field in Field::ALL {
            let own = self.columns_of(field, shape)?;
            let may_be_in_prompt = self.may_be_in_prompt(field) && !prompt.is_empty();
            if own.is_empty() && self.needs(field) && !may_be_in_prompt {
                return Err(missing::absent(self, field, shape));
            }
            needs_prompt |= may_be_in_prompt && !self.has(field, &shape.hollow());
            if field != Field::Prompt || needs_prompt || self.needs(field) {
                columns.extend(own);
            }
        }
        Ok(columns)
    }

    /// A row of named fields with those that its folders give, if they give any.
    fn with_given<'a>(
        &self,
        row: &Value<'a>,
        value: impl Fn(Option<&str>) -> Value<'a>,
    ) -> Option<Value<'a>> {
        let (Value::Object(entries), false) = (row, self.given.is_empty()) else { return None };
        let mut entries = entries.clone();
        for (name, given) in &self.given {
            if !entries.iter().any(|(own, _)| plain(own).eq(plain(name))) {
                entries.push((name.clone().into(), value(given.as_deref())));
            }
        }
        Some(Value::Object(entries))
    }

    fn columns_of(&self, field: Field, shape: &Value<'_>) -> Outcome<Vec<usize>> {
        let mut columns = Vec::new();
        for (rank, paths) in self.places(field).iter().enumerate() {
            let mut count = 0;
            for path in paths {
                path.find(shape, &mut |value| {
                    count += 1;
                    value.add_columns(&mut columns);
                });
            }
            if field == Field::Numbers && rank == 0 {
                let series = self.series(shape)?;
                count += usize::from(!series.is_empty());
                series.iter().for_each(|value| value.add_columns(&mut columns));
            }
            if rank == 0 && count > 1 && field != Field::Prompt {
                return Err(missing::twice(self, field, shape));
            }
        }
        Ok(columns)
    }

    /// Whether a row has a field, even if that is null.
    fn has(&self, field: Field, row: &Value<'_>) -> bool {
        let is_series = field == Field::Numbers && self.series(row) != Ok(Vec::new());
        is_series || !matches!(self.find(field, row, |_| Ok(())), Ok(Found::Absent))
    }

    /// Whether any of a header's names is one that is looked for.
    pub(crate) fn knows_a_name(&self, shape: &Value<'_>) -> bool {
        self.has(Field::Target, shape) || self.has(Field::Numbers, shape)
    }

    /// Sets the id and the answer, which a bad record keeps too, and gives the target and tiles.
    fn fill(&self, record: &mut Record, row: &Value<'_>) -> Outcome<(i128, Vec<u64>)> {
        // Most lines of text are a plain puzzle, and have no fields to look for.
        if let Value::Line(line) = row
            && self.is_usual()
            && let Ok(mut numbers) = countdown_core::parse_numbers(line)
            && !numbers.is_empty()
        {
            return Ok((numbers.remove(0).into(), numbers));
        }
        let id = self.fill_id(record, row);
        let answer = self.fill_answer(record, row);
        let group = self.optional(Field::Group, row, |group| Ok(group.to_json()));
        // A fault of the numbers is the first to be named.
        let numbers = self.numbers(row).or_else(|error| self.numbers_with_prompt(row, error))?;
        id?;
        answer?;
        record.group = group?.value();
        Ok(numbers)
    }

    fn fill_id(&self, record: &mut Record, row: &Value<'_>) -> Outcome<()> {
        record.id = self.optional(Field::Id, row, |id| Ok(id.to_json()))?.value();
        Ok(())
    }

    fn fill_answer(&self, record: &mut Record, row: &Value<'_>) -> Outcome<()> {
        match self.optional(Field::Answer, row, |answer| Ok(answers::read(answer)))? {
            Found::Absent => {}
            Found::Null => record.answer = Some(String::new()),
            Found::Value(Written::Text(text)) => record.answer = Some(text),
            Found::Value(written) => {
                record.answer = Some(written.text());
                record.written = Some(written);
            }
        }
        Ok(())
    }

    /// The target and tiles of a row whose fields gave `error`, if its prompt has what they lack.
    fn numbers_with_prompt(
        &self,
        row: &Value<'_>,
        error: RecordError,
    ) -> Outcome<(i128, Vec<u64>)> {
        if let Some(advice) = missing::whole_frame(row).or_else(|| missing::nested(self, row)) {
            return Err(advice);
        }
        let lacks = |field| {
            let has_series = field == Field::Numbers
                && self
                    .series(row)
                    .is_ok_and(|series| series.iter().any(|value| **value != Value::Null));
            let found = self.find(field, row, |_| Ok(()));
            self.may_be_in_prompt(field)
                && !has_series
                && matches!(found, Ok(Found::Absent | Found::Null))
        };
        let [lacks_target, lacks_numbers] = [Field::Target, Field::Numbers].map(lacks);
        if !lacks_target && !lacks_numbers {
            return Err(error);
        }
        let asked = match self.optional(Field::Prompt, row, |text| prompt::read(text, self))? {
            Found::Value(Some(asked)) => asked,
            Found::Value(None) => return Err(missing::unmatched(self, error)),
            Found::Absent | Found::Null => return Err(error),
        };
        let target = match self.target {
            Target::Fixed(target) => Some(target),
            Target::Usual(usual) => Some(self.target_or(asked.target.unwrap_or(usual), row)?),
            Target::Own if lacks_target => asked.target,
            Target::Own => Some(self.required(Field::Target, row, numbers::target)?),
            Target::Last => None,
        };
        let all = if lacks_numbers { asked.numbers } else { self.tiles(row, false)? };
        self.target_and_tiles(target, &all)
    }

    fn numbers(&self, row: &Value<'_>) -> Outcome<(i128, Vec<u64>)> {
        let is_last = self.target == Target::Last;
        let is_bare = !matches!(row, Value::Object(_))
            && self.chosen_path(Field::Numbers).is_none()
            && self.chosen_path(Field::Prompt).is_none();
        let target = match self.target {
            Target::Fixed(target) => Some(target),
            Target::Usual(usual) => Some(self.target_or(usual, row)?),
            Target::Own if !is_bare || self.chosen_path(Field::Target).is_some() => {
                Some(self.required(Field::Target, row, numbers::target)?)
            }
            _ => None,
        };
        let all = if is_bare && self.chosen_path(Field::Target).is_none() {
            match numbers::respelled(row, self.spelling, Spelling::tiles) {
                Some(plain) => numbers::tiles(&plain, is_last)?,
                None => numbers::bare(row, self.target)?,
            }
        } else {
            self.tiles(row, is_last)?
        };
        self.target_and_tiles(target, &all)
    }

    /// The target in a row's field, or else the `usual` one.
    fn target_or(&self, usual: i128, row: &Value<'_>) -> Outcome<i128> {
        Ok(self.optional(Field::Target, row, numbers::target)?.value().unwrap_or(usual))
    }

    /// Without a `target` of its own, a row has it among `all` its numbers.
    fn target_and_tiles(&self, target: Option<i128>, all: &[i128]) -> Outcome<(i128, Vec<u64>)> {
        let (target, tiles) = match (target, all) {
            (Some(target), tiles) => (target, tiles),
            (None, [tiles @ .., target]) if self.target == Target::Last => (*target, tiles),
            (None, [target, tiles @ ..]) => (*target, tiles),
            (None, []) => return Err(RecordError::Missing("target")),
        };
        Ok((target, as_tiles(tiles)?))
    }

    /// The numbers, from one field or from `n1`, `n2` and so on.
    fn tiles(&self, row: &Value<'_>, has_target: bool) -> Outcome<Vec<i128>> {
        let read = |value: &Value<'_>| {
            let plain = numbers::respelled(value, self.spelling, Spelling::tiles);
            numbers::tiles(plain.as_ref().unwrap_or(value), has_target)
        };
        let read_one = |value: &Value<'_>| {
            let plain = numbers::respelled(value, self.spelling, Spelling::numbers);
            numbers::tile(plain.as_ref().unwrap_or(value))
        };
        let series = self.series(row);
        let has_one_field = || {
            let at_top = &self.places(Field::Numbers)[..1];
            self.find_in(at_top, Field::Numbers, row, |_| Ok(()))
                .map(|found| found.value().is_some())
        };
        if series.as_ref().is_ok_and(Vec::is_empty) || has_one_field()? {
            return self.required(Field::Numbers, row, read);
        }
        let filled = series?.into_iter().filter(|value| !numbers::is_missing(value));
        match filled.map(read_one).collect::<Outcome<Vec<_>>>()? {
            none if none.is_empty() => self.required(Field::Numbers, row, read).or(Ok(none)),
            tiles => Ok(tiles),
        }
    }

    /// The fields `n1`, `n2` and so on, in that order.
    fn series<'a, 'v>(&self, row: &'a Value<'v>) -> Outcome<Vec<&'a Value<'v>>> {
        let (Value::Object(entries), None) = (row, self.chosen_path(Field::Numbers)) else {
            return Ok(Vec::new());
        };
        let mut ranked: Vec<_> =
            entries.iter().filter_map(|(name, value)| Some((rank(name)?, value))).collect();
        ranked.sort_unstable_by_key(|&(rank, _)| rank);
        if ranked.windows(2).any(|pair| pair[0].0 == pair[1].0) {
            return Err(missing::twice(self, Field::Numbers, row));
        }
        Ok(ranked.into_iter().map(|(_, value)| value).collect())
    }

    fn required<T: PartialEq>(
        &self,
        field: Field,
        row: &Value<'_>,
        read: impl Fn(&Value<'_>) -> Outcome<T>,
    ) -> Outcome<T> {
        self.optional(field, row, read)?.value().ok_or(RecordError::Missing(field.name()))
    }

    /// It is an error only if the field is needed and absent.
    fn optional<T: PartialEq>(
        &self,
        field: Field,
        row: &Value<'_>,
        read: impl Fn(&Value<'_>) -> Outcome<T>,
    ) -> Outcome<Found<T>> {
        match self.find(field, row, read)? {
            Found::Absent if self.needs(field) => Err(missing::absent(self, field, row)),
            found => Ok(found),
        }
    }

    fn find<T: PartialEq>(
        &self,
        field: Field,
        row: &Value<'_>,
        read: impl Fn(&Value<'_>) -> Outcome<T>,
    ) -> Outcome<Found<T>> {
        self.find_in(self.places(field), field, row, read)
    }

    /// The value in the first place that has one. Two there must agree.
    fn find_in<T: PartialEq>(
        &self,
        places: &[Vec<Path>],
        field: Field,
        row: &Value<'_>,
        read: impl Fn(&Value<'_>) -> Outcome<T>,
    ) -> Outcome<Found<T>> {
        let mut found = Ok(Found::Absent);
        for paths in places {
            for path in paths {
                path.find(row, &mut |value| match (&found, value) {
                    (Ok(Found::Absent), Value::Null) => found = Ok(Found::Null),
                    (Err(_), _) | (_, Value::Null) => {}
                    (Ok(Found::Value(first)), _) if read(value).as_ref() == Ok(first) => {}
                    (Ok(Found::Value(_)), _) => found = Err(missing::twice(self, field, row)),
                    _ => found = read(value).map(Found::Value),
                });
            }
            if !matches!(found, Ok(Found::Absent | Found::Null)) {
                break;
            }
        }
        found
    }
}

/// The 2 of `n2`.
fn rank(name: &str) -> Option<u32> {
    if !name.trim_end().ends_with(|c: char| c.is_ascii_digit()) {
        return None;
    }
    let mut letters = plain(name);
    if letters.next() != Some('n') {
        return None;
    }
    letters.try_fold(0u32, |rank, digit| rank.checked_mul(10)?.checked_add(digit.to_digit(10)?))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn picked(json: &str) -> Record {
        Fields::default().pick(1, &Value::parse(json).unwrap())
    }

    #[test]
    fn the_usual_places_are_tried_in_turn() {
        for json in [
            r#"{"target":10,"nums":[5,2],"metadata":{"target":1}}"#,
            r#"{"target":null,"nums":[5,2],"numbers":"5 2","ground_truth":{"target":10}}"#,
            r#"{"reward_model":{"ground_truth":"{\"target\":10,\"numbers\":[5,2]}"}}"#,
            r#"{"n2":2,"n1":5,"n3":NaN,"target":10}"#,
            r#"{"n1":9,"nums":[5,2],"target":10}"#,
            "[10,[5,2]]",
        ] {
            assert_eq!(picked(json).numbers(), Ok((10, &[5, 2][..])), "{json}");
        }
    }

    #[test]
    fn zero_and_a_negative_target_are_read() {
        let record = picked(r#"{"target":-5,"nums":[0,5],"answer":["0-5=-5","done"]}"#);
        assert_eq!(record.numbers(), Ok((-5, &[0, 5][..])));
        assert_eq!(record.answer.as_deref(), Some("0-5=-5\ndone"));
        assert!(picked(r#"{"target":5,"nums":[-5]}"#).numbers().is_err());
    }
}
