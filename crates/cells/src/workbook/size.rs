//! How large a workbook would be in memory. calamine believes whatever a file asks it to hold.

use std::fs::File;
use std::io::{self, BufReader, Read};

use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use crate::Fault;

/// For the XML of a workbook, and again for the text of its cells.
pub(super) const MOST_BYTES: usize = 256 << 20;

/// Rows times columns.
pub(super) const MOST_CELLS: usize = 1 << 23;

pub(super) const ODS_CONTENT: &str = "content.xml";

pub(super) enum Kind {
    Xlsx,
    Ods,
}

pub(super) fn too_large() -> Fault {
    let most = MOST_BYTES >> 20;
    Fault::damaged(format_args!(
        "it expands to more than {most} MiB or {MOST_CELLS} cells; save the sheet as CSV"
    ))
}

/// What kind of workbook it is, unless it is none, or is too large.
pub(super) fn check(file: &mut File) -> Result<Kind, Fault> {
    let archive = ZipArchive::new(BufReader::new(file));
    let mut archive =
        archive.map_err(|_| Fault::damaged("its end is missing; was it cut short?"))?;
    let is_ods = archive.index_for_name(ODS_CONTENT).is_some();
    if !is_ods && archive.index_for_name("[Content_Types].xml").is_none() {
        return Err(Fault::NotAWorkbook);
    }
    let mut room = MOST_BYTES as u64;
    for place in 0..archive.len() {
        // What cannot be opened here cannot be by calamine, which says so if it needs that part.
        let Ok(part) = archive.by_index(place) else { continue };
        // The size that a part claims may be false, so it is counted too.
        if part.size() > MOST_BYTES as u64 {
            return Err(too_large());
        }
        let mut counted = part.take(room + 1);
        let _ = io::copy(&mut counted, &mut io::sink());
        room = counted.limit().checked_sub(1).ok_or_else(too_large)?;
    }
    if !is_ods {
        return Ok(Kind::Xlsx);
    }
    check_repeats(archive.by_name(ODS_CONTENT).map_err(Fault::damaged)?)?;
    Ok(Kind::Ods)
}

/// An `.ods` file may say that a cell or a row is repeated, and calamine makes every copy.
fn check_repeats(content: impl Read) -> Result<(), Fault> {
    let mut reader = quick_xml::Reader::from_reader(BufReader::new(content));
    reader.config_mut().check_end_names = false;
    let mut extent = Extent::default();
    let mut buffer = Vec::new();
    loop {
        match reader.read_event_into(&mut buffer).map_err(Fault::damaged)? {
            Event::Eof => return Ok(()),
            Event::Start(tag) | Event::Empty(tag) => extent.open(&tag),
            _ => {}
        }
        extent.add_text(buffer.len());
        if extent.cells() > MOST_CELLS || extent.bytes > 2 * MOST_BYTES {
            return Err(too_large());
        }
        buffer.clear();
    }
}

/// The sheets so far, each as the rectangle that holds its filled cells.
#[derive(Default)]
struct Extent {
    earlier_cells: usize,
    /// Up to the end of the present row, and of the present cell.
    rows: usize,
    columns: usize,
    height: usize,
    width: usize,
    row_copies: usize,
    /// How often the present cell is copied, if it is filled.
    copies: usize,
    bytes: usize,
}

impl Extent {
    fn open(&mut self, tag: &BytesStart<'_>) {
        match tag.name().as_ref() {
            "table:table" => {
                *self = Self { earlier_cells: self.cells(), bytes: self.bytes, ..Self::default() };
            }
            "table:table-row" => {
                self.row_copies = count(tag, "table:number-rows-repeated");
                self.rows = self.rows.saturating_add(self.row_copies);
                self.columns = 0;
                self.copies = 0;
            }
            "table:table-cell" | "table:covered-table-cell" => self.open_cell(tag),
            "text:s" => self.add_text(count(tag, "text:c")),
            _ => {}
        }
    }

    fn open_cell(&mut self, tag: &BytesStart<'_>) {
        let repeats = count(tag, "table:number-columns-repeated");
        self.columns = self.columns.saturating_add(repeats);
        self.copies = 0;
        if ["office:", "table:formula"].iter().any(|name| tag.attributes_raw().contains(name)) {
            self.copies = repeats.saturating_mul(self.row_copies.max(1));
            self.height = self.rows;
            self.width = self.width.max(self.columns);
        }
    }

    fn add_text(&mut self, bytes: usize) {
        self.bytes = self.bytes.saturating_add(bytes.saturating_mul(self.copies));
    }

    fn cells(&self) -> usize {
        self.earlier_cells.saturating_add(self.height.saturating_mul(self.width))
    }
}

fn count(tag: &BytesStart<'_>, name: &str) -> usize {
    let mut attributes = tag.attributes();
    let named = attributes.with_checks(false).flatten().filter(|each| each.key.as_ref() == name);
    // What cannot be read here might be by calamine, so it counts as too many.
    named.map(|each| each.value.parse().unwrap_or(usize::MAX)).max().unwrap_or(1).max(1)
}
