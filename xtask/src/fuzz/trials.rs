//! What must hold of each parser, whatever its input. Beyond that, it must not panic.

use std::io::{Cursor, Read};
use std::sync::LazyLock;

use anyhow::{Result, ensure};
use countdown_api::{Options, Rules, Verdict, check, hint};
use countdown_records::{
    Field, Fields, Guard, Input, Limits, Record, RecordError, Snapshot, Source, Target,
};

/// The puzzle of the samples.
const TARGET: u64 = 50;
const TILES: [u64; 3] = [7, 3, 5];

/// A few bytes can stand for any number of rows.
const MOST_BLOCKS: usize = 8;

/// An answer wins no other puzzle than its own, and is found in the same place for each.
pub(super) fn answer(input: &[u8]) -> Result<()> {
    let text = String::from_utf8_lossy(input);
    for style in 0..6 {
        let mut options = Options::default();
        options.rules = Rules::default().with_fractions(style % 2 == 1);
        options.details = true;
        options.reading.accept_none = true;
        options.reading.extract = style >= 2;
        options.reading.starts_thinking = style >= 4;
        options.reading.forms = "tag,boxed,label,line,sos".parse()?;
        let judged = check(TARGET.into(), &TILES, &text, &options)?;
        let beside = check(i128::from(TARGET) + 2, &TILES, &text, &options)?;
        ensure!(judged.answer == beside.answer, "the puzzle has a say in what is found");
        if judged.verdict == Verdict::Exact {
            ensure!(beside.verdict != Verdict::Exact || beside.unsolvable, "it is exact twice");
            let mut plain = options.clone();
            plain.reading = Default::default();
            plain.reading.strict = true;
            let solution = judged.solution.unwrap_or_default();
            let verdict = check(TARGET.into(), &TILES, &solution, &plain)?.verdict;
            ensure!(verdict == Verdict::Exact, "it is exact, but '{solution}' is not");
        }
        if !options.reading.extract {
            hint(TARGET, &TILES, &text, &options)?;
        }
    }
    Ok(())
}

/// A file gives the same records in whatever pieces it comes.
pub(super) fn text(input: &[u8]) -> Result<()> {
    for fields in [
        Fields::default(),
        Fields::default().with_records("rows").with_target(Target::Last),
        Fields::default()
            .without_header()
            .with_path(Field::Target, "A")
            .with_path(Field::Numbers, "B"),
    ] {
        let read = |size: usize| -> Vec<Record> {
            let pieces = Pieces(Cursor::new(input.to_vec()), size);
            countdown_records::read(pieces, &fields).flatten().collect()
        };
        let whole = Vec::from_iter(read(usize::MAX).into_iter().map(without_message));
        let in_pieces = Vec::from_iter(read(1 + input.len() % 50).into_iter().map(without_message));
        let difference = whole.iter().zip(&in_pieces).find(|(one, other)| one != other);
        ensure!(whole == in_pieces, "its pieces give other records: {difference:?}");
    }
    Ok(())
}

/// A stream that gives at most so many bytes at a time.
struct Pieces(Cursor<Vec<u8>>, usize);

impl Read for Pieces {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        (&mut self.0).take(self.1 as u64).read(buffer)
    }
}

/// Which of its faults a bad record names may depend on how much of it was seen at once.
fn without_message(mut record: Record) -> Record {
    record.request = record.request.map_err(|_| RecordError::Malformed(String::new()));
    record
}

/// Whatever a library does with a file, its guard gives records.
pub(super) fn binary(input: &[u8]) -> Result<()> {
    static KEPT: LazyLock<Guard> = LazyLock::new(Guard::default);
    let mut limits = Limits::default();
    limits.guard = Some(KEPT.clone());
    let file = tempfile::NamedTempFile::new()?;
    std::fs::write(&file, input)?;
    for fields in columns() {
        let source = Source::new(Input::open(&Snapshot::of(file.path()))?, fields, limits.clone());
        source.take(MOST_BLOCKS).try_for_each(|block| block.map(drop))?;
    }
    Ok(())
}

/// Only the columns that are asked for are read.
fn columns() -> [Fields; 2] {
    let odd = Fields::default().with_path(Field::Id, "counts").with_path(Field::Answer, "price");
    [Fields::default(), odd]
}
