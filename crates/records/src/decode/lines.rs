//! Numbered lines, for input that is not puzzles.

use super::text::Text;
use crate::RecordError;

type Take<'a> = &'a mut dyn FnMut(u64, Result<&str, RecordError>);

/// Cuts bytes into lines of text, whatever their encoding and line ends.
#[derive(Default)]
pub struct Lines(Text);

impl Lines {
    /// Passes `take` the number and text of each line that `bytes` complete.
    pub fn feed(&mut self, bytes: &[u8], is_last: bool, take: Take<'_>) {
        if let Err(error) = self.0.push(bytes, is_last) {
            take(1, Err(error));
        }
        while let Some((number, line)) = self.0.take_line() {
            take(number, line);
        }
    }
}
