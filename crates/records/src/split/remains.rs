//! The lines after a JSON record that broke off, which may be pieces of it.

use crate::decode::Text;
use crate::record::MOST_BYTES;

pub(super) struct Remains {
    pub(super) is_line_start: bool,
    /// The record has more than one line, so a line of numbers may be part of it.
    pub(super) is_indented: bool,
}

impl Remains {
    /// Passes the pieces of a record that started `indent` bytes in. `false` if more may come.
    pub(super) fn pass(&mut self, text: &mut Text, indent: usize, in_array: bool) -> bool {
        loop {
            let rest = text.rest().as_bytes();
            let is_space = |byte: &&u8| matches!(byte, b' ' | b'\t');
            let spaces = rest.iter().take(MOST_BYTES).take_while(is_space).count();
            let is_next = match rest.get(spaces) {
                _ if !self.is_line_start => false,
                None => return false,
                Some(b'{' | b'[') => spaces <= indent,
                Some(b']') => in_array && spaces < indent,
                Some(b'\n' | b'"' | b'}') => false,
                Some(_) => !self.is_indented && !in_array && spaces == 0,
            };
            if is_next {
                return true;
            }
            self.is_line_start = text.take_line().is_some();
            if !self.is_line_start {
                return false;
            }
            self.is_indented |= spaces > indent;
        }
    }
}
