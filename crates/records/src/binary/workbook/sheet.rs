//! The filled cells of one sheet of an `.xlsx` or `.ods` workbook.

use std::fs::File;
use std::io::BufReader;
use std::ops::Range;

use calamine::{CellType, Data, DataRef, Ods, Reader as _, SheetType, SheetVisible, Xlsx};
use zip::ZipArchive;

use super::formulas::{self, Kind, ODS_CONTENT};
use super::shown::{self, NOT_CALCULATED};
use crate::RecordError;
use crate::binary::fault::{CUT_SHORT, Fault, check_size};

pub(super) struct Cell {
    pub(super) row: u32,
    pub(super) column: u32,
    pub(super) text: Range<u32>,
}

/// One sheet, as the text that each cell shows.
#[derive(Default)]
pub(super) struct Sheet {
    pub(super) cells: Vec<Cell>,
    /// The text of the cells, end to end.
    pub(super) text: String,
    /// The names of the other sheets, as a message lists them.
    pub(super) others: String,
}

impl Sheet {
    /// Reads the sheet with this name, or else the first that a user would see.
    pub(super) fn read(&mut self, file: &File, name: Option<&str>) -> Result<(), Fault> {
        let archive = ZipArchive::new(BufReader::new(file)).map_err(|_| CUT_SHORT)?;
        check_size("it", archive.decompressed_size().unwrap_or(0).try_into().unwrap_or(u64::MAX))?;
        if archive.index_for_name(ODS_CONTENT).is_some() {
            self.read_ods(file, name)
        } else if archive.index_for_name("[Content_Types].xml").is_some() {
            self.read_xlsx(file, name)
        } else {
            Err(RecordError::Unsupported("a zip archive").into())
        }
    }

    fn read_xlsx(&mut self, file: &File, wanted: Option<&str>) -> Result<(), Fault> {
        let is_unworked = formulas::are_unworked(file, Kind::Xlsx);
        let mut book = Xlsx::new(BufReader::new(file))?;
        let name = self.choose(book.sheets_metadata(), wanted)?;
        let mut cells = book.worksheet_cells_reader(&name)?;
        let mut unworked = Vec::new();
        while let Some(cell) = cells.next_cell_with_formula_metadata()? {
            let text = shown::text(&cell.value);
            let lacks_result = cell.value == DataRef::Empty || (is_unworked && is_stand_in(&text));
            if cell.formula.is_some() && lacks_result {
                unworked.push(cell.pos);
                self.add(cell.pos, NOT_CALCULATED)?;
            } else {
                self.add(cell.pos, &text)?;
            }
        }
        self.mark_arrays(file, unworked)
    }

    /// An array formula with no result has none in the rest of its range either.
    fn mark_arrays(&mut self, file: &File, mut unworked: Vec<(u32, u32)>) -> Result<(), Fault> {
        if unworked.is_empty() {
            return Ok(());
        }
        unworked.sort_unstable();
        for array in formulas::arrays_from(file, &unworked) {
            for row in array.start.0..=array.end.0 {
                for column in array.start.1..=array.end.1 {
                    self.add((row, column), NOT_CALCULATED)?;
                }
            }
        }
        Ok(())
    }

    fn read_ods(&mut self, file: &File, wanted: Option<&str>) -> Result<(), Fault> {
        let mut book = Ods::new(BufReader::new(file))?;
        let name = self.choose(book.sheets_metadata(), wanted)?;
        let range = book.worksheet_range(&name)?;
        let formulas = book.worksheet_formula(&name)?;
        // Telling takes another pass over the whole workbook.
        let is_unworked = !formulas.is_empty() && formulas::are_unworked(file, Kind::Ods);
        // A formula may lie outside the cells that have values.
        let mut places = Vec::from_iter(places_of(&range).chain(places_of(&formulas)));
        places.sort_unstable();
        places.dedup();
        for place in places {
            let text = match range.get_value(place).unwrap_or(&Data::Empty) {
                Data::Float(number) => shown::text(&DataRef::Float(*number)).into_owned(),
                Data::DateTimeIso(time) => shown::iso_time(time),
                other => other.to_string(),
            };
            let is_formula = formulas.get_value(place).is_some_and(|formula| !formula.is_empty());
            let lacks_result = is_formula && is_unworked && is_stand_in(&text);
            self.add(place, if lacks_result { NOT_CALCULATED } else { &text })?;
        }
        Ok(())
    }

    /// The name of the sheet that is asked for, or else of the first that a user would see.
    fn choose(
        &mut self,
        sheets: &[calamine::Sheet],
        wanted: Option<&str>,
    ) -> Result<String, Fault> {
        let tables = || sheets.iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
        let chosen = if let Some(wanted) = wanted {
            let is_alike = |name: &str| name.trim().to_lowercase() == wanted.trim().to_lowercase();
            let exact = tables().find(|sheet| sheet.name == wanted);
            exact.or_else(|| tables().find(|sheet| is_alike(&sheet.name))).ok_or_else(|| {
                RecordError::Fields(format!(
                    "there is no sheet '{wanted}': the sheets are {}",
                    listed(tables())
                ))
            })?
        } else {
            let first = tables().find(|sheet| sheet.visible == SheetVisible::Visible);
            first.or(tables().next()).ok_or("it has no sheet")?
        };
        self.others = listed(tables().filter(|sheet| sheet.name != chosen.name));
        Ok(chosen.name.clone())
    }

    fn add(&mut self, (row, column): (u32, u32), text: &str) -> Result<(), Fault> {
        if text.is_empty() {
            return Ok(());
        }
        check_size(
            "the sheet",
            (self.text.len() + text.len() + self.cells.len() * size_of::<Cell>()) as u64,
        )?;
        let start = self.text.len() as u32;
        self.text += text;
        self.cells.push(Cell { row, column, text: start..self.text.len() as u32 });
        Ok(())
    }
}

/// Whether this is what a library stores in place of a formula's result.
fn is_stand_in(text: &str) -> bool {
    matches!(text, "" | "0")
}

/// The row and the column of each filled cell.
fn places_of<T: CellType>(range: &calamine::Range<T>) -> impl Iterator<Item = (u32, u32)> {
    let (top, left) = range.start().unwrap_or_default();
    range.used_cells().map(move |(row, column, _)| (top + row as u32, left + column as u32))
}

fn listed<'a>(sheets: impl Iterator<Item = &'a calamine::Sheet>) -> String {
    Vec::from_iter(sheets.map(|sheet| format!("'{:.40}'", sheet.name))).join(", ")
}
