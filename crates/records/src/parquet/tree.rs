//! The schema as a tree, along which a row is put together from its columns.

use parquet::basic::{ConvertedType, Repetition};
use parquet::errors::Result;
use parquet::schema::types::Type;

use super::column::Column;
use super::fault::fault;
use crate::record::{MOST_BYTES, MOST_DEPTH};
use crate::row::Value;

pub(super) struct Node {
    kind: Kind,
    /// The definition level from which it is not null.
    defined: i16,
    /// The columns below it.
    columns: Vec<usize>,
}

enum Kind {
    Leaf,
    Struct(Vec<(String, Node)>),
    /// Its item, and the repetition level of each item after the first.
    List(Box<Node>, i16),
}

/// The levels of a place in the schema.
#[derive(Clone, Copy, Default)]
struct Levels {
    defined: i16,
    repeated: i16,
    depth: usize,
}

impl Node {
    pub(super) fn root(schema: &Type) -> Result<Self> {
        Self::content(schema, Levels::default(), &mut 0)
    }

    fn field(field: &Type, above: Levels, next_column: &mut usize) -> Result<Self> {
        let present = Levels { defined: above.defined + 1, ..above };
        match field.get_basic_info().repetition() {
            Repetition::REQUIRED => Self::content(field, above, next_column),
            Repetition::OPTIONAL => Self::content(field, present, next_column),
            Repetition::REPEATED => {
                let inner = Levels { repeated: above.repeated + 1, ..present };
                // Writers wrap each item of a list in a group of one field.
                let item = match fields(field) {
                    [only] if ["list", "bag"].contains(&field.name()) => {
                        Self::field(only, Levels { depth: inner.depth + 1, ..inner }, next_column)?
                    }
                    _ => Self::content(field, inner, next_column)?,
                };
                let columns = item.columns.clone();
                Ok(Self {
                    kind: Kind::List(item.into(), inner.repeated),
                    defined: above.defined,
                    columns,
                })
            }
        }
    }

    /// A field that is known to be there.
    fn content(field: &Type, mut levels: Levels, next_column: &mut usize) -> Result<Self> {
        levels.depth += 1;
        if levels.depth > MOST_DEPTH {
            return Err(fault(format!("its fields are more than {MOST_DEPTH} deep")));
        }
        let first = *next_column;
        let is_list = field.get_basic_info().converted_type() == ConvertedType::LIST;
        let kind = match fields(field) {
            _ if field.is_primitive() => {
                *next_column += 1;
                Kind::Leaf
            }
            [items] if is_list => return Self::field(items, levels, next_column),
            all => {
                let named = |field: &Type| {
                    Ok((field.name().to_owned(), Self::field(field, levels, next_column)?))
                };
                Kind::Struct(all.iter().map(|field| &**field).map(named).collect::<Result<_>>()?)
            }
        };
        Ok(Self { kind, defined: levels.defined, columns: (first..*next_column).collect() })
    }

    /// A row that has the number of each column in place of its value.
    pub(super) fn shape(&self) -> Value<'_> {
        match &self.kind {
            Kind::Leaf => Value::Column(self.columns[0]),
            Kind::Struct(fields) => Value::Object(
                fields.iter().map(|(name, node)| (name.into(), node.shape())).collect(),
            ),
            Kind::List(item, _) => Value::List(vec![item.shape()]),
        }
    }

    /// Forgets all columns but the `needed`, and numbers those by their places in that list.
    pub(super) fn keep(&mut self, needed: &[usize]) {
        self.columns =
            self.columns.iter().filter_map(|column| needed.binary_search(column).ok()).collect();
        match &mut self.kind {
            Kind::Leaf => {}
            Kind::Struct(fields) => {
                fields.iter_mut().for_each(|(_, node)| node.keep(needed));
                fields.retain(|(_, node)| !node.columns.is_empty());
            }
            Kind::List(item, _) => item.keep(needed),
        }
    }

    /// Takes its next value from the columns, and adds the size of that to `bytes`.
    pub(super) fn read<'a>(
        &'a self,
        columns: &'a [Column],
        bytes: &mut usize,
    ) -> Result<Value<'a>> {
        let first = &columns[self.columns[0]];
        let pass = |value| {
            self.columns.iter().for_each(|&column| columns[column].pass());
            Ok(value)
        };
        *bytes += 2;
        match &self.kind {
            _ if first.definition() < self.defined => pass(Value::Null),
            Kind::Leaf => first.take(bytes),
            Kind::Struct(fields) => {
                let read = |(name, node): &'a (String, Node)| {
                    Ok((name.into(), node.read(columns, bytes)?))
                };
                fields.iter().map(read).collect::<Result<_>>().map(Value::Object)
            }
            Kind::List(..) if first.definition() == self.defined => pass(Value::List(Vec::new())),
            Kind::List(item, repeated) => {
                let mut items = vec![item.read(columns, bytes)?];
                while first.repetition() == *repeated {
                    let next = item.read(columns, bytes)?;
                    items.extend((*bytes <= MOST_BYTES).then_some(next));
                }
                Ok(Value::List(items))
            }
        }
    }
}

fn fields(field: &Type) -> &[parquet::schema::types::TypePtr] {
    if field.is_group() { field.get_fields() } else { &[] }
}
