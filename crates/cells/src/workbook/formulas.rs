//! Whether the formulas of a workbook were ever worked out. A library that writes one cannot do
//! that, and stores a 0 or nothing in place of each result.

use std::fs::File;
use std::io::{BufReader, Read};

use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::size::{Kind, ODS_CONTENT};

/// Whether a formula that shows 0 or nothing has no result yet.
pub(super) fn are_unworked(file: &mut File, kind: Kind) -> bool {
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
    let mut attributes = tag.attributes();
    let mut attributes = attributes.with_checks(false).flatten();
    tag.local_name().as_ref() == "calcPr"
        && attributes.any(|each| {
            each.key.as_ref() == "fullCalcOnLoad" && ["1", "true"].contains(&&*each.value)
        })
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
