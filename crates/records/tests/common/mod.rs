//! Reading a file that comes in pieces.

use std::io::{Cursor, Read};

use countdown_records::{Fields, Record};

/// The records of `bytes`, of which each read gives at most `size`.
pub(crate) fn read_in_pieces(bytes: &[u8], size: usize, fields: &Fields) -> Vec<Record> {
    countdown_records::read(Pieces(Cursor::new(bytes.to_vec()), size), fields)
        .map(Result::unwrap)
        .collect()
}

struct Pieces(Cursor<Vec<u8>>, usize);

impl Read for Pieces {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        (&mut self.0).take(self.1 as u64).read(buffer)
    }
}
