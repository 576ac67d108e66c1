//! A file of text, CSV or JSON gives the same records in whatever pieces it comes.
#![no_main]

use std::io::{Cursor, Read};

use countdown_records::{Field, Fields, Record, RecordError, Target};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let nested = Fields::default().with_records("rows").with_target(Target::Last);
    let headless = Fields::default()
        .without_header()
        .with_path(Field::Target, "A")
        .with_path(Field::Numbers, "B");
    for fields in [Fields::default(), nested, headless] {
        let read = |most_bytes: usize| {
            let pieces = Pieces { bytes: Cursor::new(input.to_vec()), most_bytes };
            Vec::from_iter(countdown_records::read(pieces, &fields).flatten().map(without_message))
        };
        assert_eq!(read(usize::MAX), read(1 + input.len() % 50));
    }
});

/// A stream that gives few bytes at a time.
struct Pieces {
    bytes: Cursor<Vec<u8>>,
    most_bytes: usize,
}

impl Read for Pieces {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        (&mut self.bytes).take(self.most_bytes as u64).read(buffer)
    }
}

/// Which of its faults a bad record names may depend on how much of it was seen at once.
fn without_message(mut record: Record) -> Record {
    record.request = record.request.map_err(|_| RecordError::Malformed(String::new()));
    record
}
