//! Whether the formulas of a workbook were ever worked out. A library that writes one cannot do
//! that, and stores a 0 or nothing in place of each result.

use std::borrow::Cow;
use std::fs::File;
use std::io::{BufReader, Read};

use calamine::Dimensions;
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

pub(super) const ODS_CONTENT: &str = "content.xml";

pub(super) enum Kind {
    Xlsx,
    Ods,
}

/// Whether a formula that shows 0 or nothing has no result yet.
pub(super) fn are_unworked(file: &File, kind: Kind) -> bool {
    let Ok(mut archive) = ZipArchive::new(BufReader::new(file)) else { return false };
    match kind {
        Kind::Xlsx => {
            archive.by_name("xl/workbook.xml").is_ok_and(|part| any_tag(part, asks_for_all))
        }
        Kind::Ods => archive.by_name(ODS_CONTENT).is_ok_and(has_formula_without_text),
    }
}

/// Such a library asks the program that opens the file to work everything out.
fn asks_for_all(tag: &BytesStart<'_>) -> bool {
    tag.local_name().as_ref() == "calcPr"
        && matches!(attribute(tag, "fullCalcOnLoad").as_deref(), Some("1" | "true"))
}

/// The ranges that the array formulas of an `.xlsx` workbook fill from any of the sorted `corners`.
/// Only the first cell of such a range has the formula, and calamine does not give its extent.
pub(super) fn arrays_from(file: &File, corners: &[(u32, u32)]) -> Vec<Dimensions> {
    let mut arrays = Vec::new();
    let Ok(mut archive) = ZipArchive::new(BufReader::new(file)) else { return arrays };
    for place in 0..archive.len() {
        let Ok(part) = archive.by_index(place) else { continue };
        if part.name().is_ok_and(|name| name.starts_with("xl/worksheets/")) {
            any_tag(part, |tag| {
                let range = array_range(tag);
                arrays.extend(range.filter(|range| corners.binary_search(&range.start).is_ok()));
                false
            });
        }
    }
    arrays
}

fn array_range(tag: &BytesStart<'_>) -> Option<Dimensions> {
    if tag.local_name().as_ref() != "f" || attribute(tag, "t")? != "array" {
        return None;
    }
    let range = attribute(tag, "ref")?;
    let (first, last) = range.split_once(':')?;
    let start = place_of(first)?;
    let end = place_of(last)?;
    (start.1 <= end.1).then(|| Dimensions::new(start, end))
}

/// The row and the column, each from 0, of a cell such as `B7`.
fn place_of(name: &str) -> Option<(u32, u32)> {
    let (letters, digits) = name.split_at(name.find(|letter: char| !letter.is_ascii_uppercase())?);
    let mut column: u32 = 0;
    for letter in letters.bytes() {
        column = column.checked_mul(26)?.checked_add(u32::from(letter - b'A') + 1)?;
    }
    Some((digits.parse::<u32>().ok()?.checked_sub(1)?, column.checked_sub(1)?))
}

fn attribute<'a>(tag: &'a BytesStart<'_>, name: &str) -> Option<Cow<'a, str>> {
    let mut attributes = tag.attributes();
    let named = attributes.with_checks(false).flatten().find(|each| each.key.as_ref() == name);
    Some(named?.value)
}

/// A spreadsheet gives each result a paragraph, even one that is empty.
fn has_formula_without_text(content: impl Read) -> bool {
    let mut lacks_text = false;
    let is_passed = any_tag(content, |tag| match tag.name().as_ref() {
        "table:table-cell" | "table:covered-table-cell" => {
            std::mem::replace(&mut lacks_text, tag.attributes_raw().contains("table:formula"))
        }
        name => {
            lacks_text &= name != "text:p";
            false
        }
    });
    is_passed || lacks_text
}

fn any_tag(xml: impl Read, mut test: impl FnMut(&BytesStart<'_>) -> bool) -> bool {
    let mut reader = quick_xml::Reader::from_reader(BufReader::new(xml));
    let mut buffer = Vec::new();
    loop {
        match reader.read_event_into(&mut buffer) {
            Ok(Event::Start(tag) | Event::Empty(tag)) if test(&tag) => return true,
            Ok(Event::Eof) | Err(_) => return false,
            Ok(_) => buffer.clear(),
        }
    }
}
