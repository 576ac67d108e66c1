//! The filled cells of one sheet of an `.xlsx` or `.ods` workbook.

mod formulas;
mod shown;
mod size;

use std::collections::VecDeque;
use std::fs::File;
use std::io::BufReader;
use std::ops::Range;

use calamine::{CellType, Data, DataRef, Ods, Reader as _, SheetType, SheetVisible, Xlsx};

use crate::Fault;
use crate::fault::caught;
use shown::NOT_CALCULATED;
use size::{Kind, MOST_BYTES, MOST_CELLS};

struct Cell {
    row: u32,
    column: u32,
    text: Range<u32>,
}

/// One sheet, as the text that each cell shows.
#[derive(Default)]
pub struct Sheet {
    cells: VecDeque<Cell>,
    /// The text of the cells, end to end.
    text: String,
    /// The columns to give, in order.
    columns: Vec<u32>,
    rows: usize,
    fault: Option<Fault>,
}

impl Sheet {
    /// Reads the sheet with this name, or else the first that a user would see. After a
    /// [fault](Sheet::fault), the rows before the last are kept.
    pub fn read(file: File, name: Option<&str>) -> Self {
        let mut sheet = Self::default();
        sheet.fault = caught(|| sheet.read_cells(file, name)).err();
        if let (Some(_), Some(last)) = (&sheet.fault, sheet.cells.back().map(|cell| cell.row)) {
            sheet.cells.retain(|cell| cell.row < last);
        }
        sheet.cells.make_contiguous().sort_by_key(|cell| (cell.row, cell.column));
        sheet.refuse_if_too_large();
        sheet
    }

    fn read_cells(&mut self, mut file: File, name: Option<&str>) -> Result<(), Fault> {
        match size::check(&mut file)? {
            Kind::Xlsx => self.read_xlsx(&file, name),
            Kind::Ods => self.read_ods(&file, name),
        }
    }

    fn read_xlsx(&mut self, file: &File, wanted: Option<&str>) -> Result<(), Fault> {
        let is_unworked = formulas::are_unworked(file, Kind::Xlsx);
        let mut book = Xlsx::new(BufReader::new(file)).map_err(Fault::damaged)?;
        let name = choose(book.sheets_metadata(), wanted)?;
        let mut cells = book.worksheet_cells_reader(&name).map_err(Fault::damaged)?;
        let mut unworked = Vec::new();
        while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(Fault::damaged)? {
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
        let mut book = Ods::new(BufReader::new(file)).map_err(Fault::damaged)?;
        let name = choose(book.sheets_metadata(), wanted)?;
        let range = book.worksheet_range(&name).map_err(Fault::damaged)?;
        let formulas = book.worksheet_formula(&name).map_err(Fault::damaged)?;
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

    fn add(&mut self, (row, column): (u32, u32), text: &str) -> Result<(), Fault> {
        if text.is_empty() {
            return Ok(());
        }
        if self.text.len() + text.len() > MOST_BYTES || self.cells.len() == MOST_CELLS {
            self.cells.clear();
            return Err(size::too_large());
        }
        if let Err(place) = self.columns.binary_search(&column) {
            self.columns.insert(place, column);
        }
        self.rows += usize::from(self.cells.back().is_none_or(|last| last.row != row));
        let start = self.text.len() as u32;
        self.text += text;
        self.cells.push_back(Cell { row, column, text: start..self.text.len() as u32 });
        Ok(())
    }

    /// Gives a place in each row to the columns that are empty all the way down, too.
    pub fn keep_empty_columns(&mut self) {
        if let Some(&last) = self.columns.last() {
            self.columns = (0..=last).collect();
        }
        self.refuse_if_too_large();
    }

    fn refuse_if_too_large(&mut self) {
        if self.rows.saturating_mul(self.columns.len()) > MOST_CELLS {
            self.cells.clear();
            self.fault = Some(size::too_large());
        }
    }

    /// The next row that has a cell: its number, from 1, and the text of each column.
    pub fn next_row(&mut self) -> Option<(u64, Vec<&str>)> {
        let row = self.cells.front()?.row;
        let mut texts = Vec::with_capacity(self.columns.len());
        for &column in &self.columns {
            // Of a cell that was added twice, the later counts.
            let mut text = "";
            while let Some(cell) =
                self.cells.pop_front_if(|cell| (cell.row, cell.column) == (row, column))
            {
                text = &self.text[cell.text.start as usize..cell.text.end as usize];
            }
            texts.push(text);
        }
        Some((u64::from(row) + 1, texts))
    }

    /// What ended the sheet early, if anything did.
    pub fn fault(&self) -> Option<&Fault> {
        self.fault.as_ref()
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

/// The name of the sheet that is asked for, or else of the first that a user would see.
fn choose(sheets: &[calamine::Sheet], wanted: Option<&str>) -> Result<String, Fault> {
    let tables = || sheets.iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
    let Some(wanted) = wanted else {
        let first =
            tables().find(|sheet| sheet.visible == SheetVisible::Visible).or(tables().next());
        return first
            .map(|sheet| sheet.name.clone())
            .ok_or_else(|| Fault::damaged("it has no sheet"));
    };
    let is_alike = |name: &str| name.trim().to_lowercase() == wanted.trim().to_lowercase();
    let exact = tables().find(|sheet| sheet.name == wanted);
    match exact.or_else(|| tables().find(|sheet| is_alike(&sheet.name))) {
        Some(sheet) => Ok(sheet.name.clone()),
        None => {
            let sheets = tables().map(|sheet| sheet.name.clone()).collect();
            Err(Fault::NoSheet { wanted: wanted.into(), sheets })
        }
    }
}
