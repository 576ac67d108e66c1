//! The two things that must be read from a footer before the library can be given it.
//!
//! It is in Thrift's compact encoding: each field has a byte with the step from the last field's
//! number above its type, and numbers take seven bits to a byte.

const STOP: u8 = 0;
const LIST: u8 = 9;
const STRUCT: u8 = 12;

/// The numbers of the fields that lead to the length of a Bloom filter: a row group, a column, its
/// metadata, and the length itself.
const BLOOM_FILTER_LENGTH: [u64; 4] = [4, 1, 3, 15];

const MOST_DEPTH: usize = 16;

/// A number of seven bits to a byte, lowest first, and the bytes after it.
pub(super) fn varint(bytes: &[u8]) -> Option<(u64, &[u8])> {
    let (digits, rest) = bytes.split_at(bytes.iter().take(10).position(|&byte| byte < 128)? + 1);
    Some((digits.iter().rev().fold(0, |high, byte| (high << 7) | u64::from(byte & 127)), rest))
}

/// How many fields the schema has, which the library cannot tell without recursing through them.
/// A footer starts with its version, and then that list.
pub(super) fn count_fields(footer: &[u8]) -> Option<u64> {
    let (_version, rest) = varint(footer.strip_prefix(&[0x15])?)?;
    Some(list_head(rest.strip_prefix(&[0x10 | LIST])?)?.0)
}

/// Dremio keeps a list of its own in the field that has since been given to the length of a Bloom
/// filter, and the library reads it as a number. This gives it a number that the library passes over.
pub(super) fn without_foreign_lists(footer: &[u8]) -> Option<Vec<u8>> {
    let mut walk = Walk { path: Vec::new(), found: Vec::new() };
    walk.pass(STRUCT, footer, 0)?;
    let mut mended = footer.to_vec();
    for &from_end in &walk.found {
        mended[footer.len() - from_end] = 0xF0 | LIST;
    }
    (!walk.found.is_empty()).then_some(mended)
}

/// The length of a list, the type of its items, and the bytes after that.
fn list_head(bytes: &[u8]) -> Option<(u64, u8, &[u8])> {
    let (&head, rest) = bytes.split_first()?;
    let (length, rest) = if head >> 4 == 15 { varint(rest)? } else { ((head >> 4).into(), rest) };
    Some((length, head & 15, rest))
}

struct Walk {
    path: Vec<u64>,
    /// How far from the end each foreign list starts.
    found: Vec<usize>,
}

impl Walk {
    /// The bytes after a value of this type.
    fn pass<'a>(&mut self, kind: u8, bytes: &'a [u8], depth: usize) -> Option<&'a [u8]> {
        match kind {
            _ if depth > MOST_DEPTH => None,
            // A truth value in a list, and a byte.
            1..=3 => bytes.get(1..),
            4..=6 => Some(varint(bytes)?.1),
            7 => bytes.get(size_of::<f64>()..),
            8 => varint(bytes).and_then(|(length, rest)| rest.get(length.try_into().ok()?..)),
            LIST => {
                let (length, item, rest) = list_head(bytes)?;
                (0..length).try_fold(rest, |rest, _| self.pass(item, rest, depth + 1))
            }
            STRUCT => self.pass_fields(bytes, depth),
            _ => None,
        }
    }

    fn pass_fields<'a>(&mut self, mut bytes: &'a [u8], depth: usize) -> Option<&'a [u8]> {
        let mut number = 0;
        loop {
            let (&head, rest) = bytes.split_first()?;
            if head == STOP {
                return Some(rest);
            }
            // No writer of such lists gives a field's number in full.
            number += u64::from(Some(head >> 4).filter(|&step| step > 0)?);
            self.path.push(number);
            if head & 15 == LIST && self.path == BLOOM_FILTER_LENGTH {
                self.found.push(bytes.len());
            }
            // A field that is a truth value has that in its type.
            bytes = if matches!(head & 15, 1 | 2) {
                rest
            } else {
                self.pass(head & 15, rest, depth + 1)?
            };
            self.path.pop();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_list_in_that_very_field_is_renumbered() {
        let footer =
            |field: u8| [0x49, 0x1C, 0x19, 0x1C, 0x3C, 0xD5, 0x02, field, 0x00, 0, 0, 0, 0];
        let with_list = |head: u8| {
            let mut bytes = footer(head).to_vec();
            bytes[8] = 0x05;
            bytes
        };
        assert_eq!(without_foreign_lists(&with_list(0x29)), Some(with_list(0xF9)));
        assert_eq!(without_foreign_lists(&with_list(0x39)), None);
        assert_eq!(without_foreign_lists(&footer(0x25)), None);
    }
}
