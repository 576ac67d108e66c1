//! Finding the array at a path in one JSON object, without keeping what comes before it.

use crate::pick::Path;
use crate::quoting::Quoting;
use crate::{Fields, RecordError, Setting};

const LONGEST_NAME: usize = 256;
const MOST_NAMES: usize = 30;

pub(super) struct Seek {
    path: Path,
    depth: usize,
    /// The open brackets that are on the path: for each list, the place of the present item.
    on_path: Vec<Option<usize>>,
    /// The last string, with its quotes.
    string: Vec<u8>,
    quoting: Quoting,
    /// Whether the value that comes next is on the path.
    is_next: bool,
    /// The names in the innermost object on the path, for the message.
    names: Vec<String>,
    names_depth: usize,
}

impl Seek {
    pub(super) fn new(path: Path) -> Self {
        Self {
            path,
            depth: 0,
            on_path: Vec::new(),
            string: Vec::new(),
            quoting: Quoting::Outside,
            is_next: true,
            names: Vec::new(),
            names_depth: 0,
        }
    }

    /// Reads on. If the array opens in `text`, gives how many bytes come before its first item.
    pub(super) fn scan(&mut self, text: &[u8]) -> Option<usize> {
        text.iter().position(|&byte| self.opens_array(byte)).map(|at| at + 1)
    }

    fn opens_array(&mut self, byte: u8) -> bool {
        if self.quoting != Quoting::Outside {
            if self.string.len() < LONGEST_NAME {
                self.string.push(byte);
            }
            self.quoting = self.quoting.after(byte);
            return false;
        }
        let is_on_path = self.depth > 0 && self.depth == self.on_path.len();
        match byte {
            b'"' if self.depth > 0 => {
                self.quoting = Quoting::InString;
                self.string = vec![byte];
            }
            b'[' if self.is_next && self.depth == self.path.depth() => return true,
            b'{' | b'[' => {
                let enters = (self.is_next || self.depth == 0) && self.depth < self.path.depth();
                if enters {
                    self.on_path.push(if byte == b'[' { Some(0) } else { None });
                }
                self.is_next = enters && byte == b'[' && self.path.has_step(self.depth, "0");
                self.depth += 1;
            }
            b'}' | b']' => {
                self.depth = self.depth.saturating_sub(1);
                self.on_path.truncate(self.depth);
                self.is_next = false;
            }
            b':' if is_on_path => self.read_name(),
            b',' if is_on_path => self.next_item(),
            _ => {}
        }
        false
    }

    fn next_item(&mut self) {
        self.is_next = match &mut self.on_path[self.depth - 1] {
            Some(place) => {
                *place += 1;
                self.path.has_step(self.depth - 1, &place.to_string())
            }
            None => false,
        };
    }

    fn read_name(&mut self) {
        let name: String = serde_json::from_slice(&self.string).unwrap_or_default();
        self.is_next = self.path.has_step(self.depth - 1, &name);
        if self.depth > self.names_depth {
            self.names = Vec::new();
            self.names_depth = self.depth;
        }
        if self.depth == self.names_depth && self.names.len() < MOST_NAMES {
            self.names.push(format!("'{name:.40}'"));
        }
    }

    /// The error for a file that has ended without the array.
    pub(super) fn failure(&self, fields: &Fields) -> RecordError {
        let found = match self.names.join(", ") {
            names if names.is_empty() => "the file is not one JSON object".into(),
            names => format!("the nearest fields are {names}"),
        };
        let setting = fields.name_of(Setting::Records);
        RecordError::Fields(format!("there is no array at '{}' for {setting}: {found}", self.path))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_array_on_the_path_is_found() {
        let json =
            br#"{"x":{"run":[[1]]},"n":"\"run\":[","run":[{"rows":[2]},{"a":[],"rows":[3]}]}"#;
        let first_item = |path| Seek::new(Path::chosen(path)).scan(json).map(|at| json[at]);
        assert_eq!(
            ["run.0.rows", "run.1.rows", "x.run.0"].map(first_item),
            [b'2', b'3', b'1'].map(Some)
        );
        assert_eq!(["rows", "n", "x", "run.2.rows"].map(first_item), [None; 4]);
    }
}
