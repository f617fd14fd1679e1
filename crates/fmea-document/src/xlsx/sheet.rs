//! A sheet that is written from the top down, because a row that is left cannot be changed again.

use std::borrow::Cow;
use std::ops::Range;

use foldhash::HashMap;
use rust_xlsxwriter::utility::row_col_to_cell;
use rust_xlsxwriter::{Format, Formula, Workbook, Worksheet, XlsxError};

use super::grid::Grid;
use super::style::Style;
use crate::office::{self, FONT, MARGIN, PADDING, arial, start_of};
use crate::{Document, Paper};

/// The codes of the paper sizes.
const A3: u8 = 8;
const A4: u8 = 9;
const LONGEST_CELL: usize = 32_000;
/// Excel's limit, in points.
pub(super) const TALLEST_ROW: f64 = 409.0;
/// What a row has beyond its lines.
pub(super) const LEADING: f64 = 3.0;

pub(super) struct Sheet<'a> {
    pub(super) cells: &'a mut Worksheet,
    pub(super) document: &'a Document,
    pub(super) grid: Grid,
    /// The row that is being written, and the points above it.
    pub(super) row: u32,
    pub(super) top: f64,
    pub(super) long: Vec<LongText>,
    formats: HashMap<(Style, bool), Format>,
}

/// A text that its cell cannot hold or cannot show in full.
pub(super) struct LongText {
    pub(super) sheet: String,
    pub(super) cell: String,
    pub(super) text: String,
}

pub(super) enum Entry<'a> {
    Text(&'a str),
    Number(f64),
    Formula(Formula),
}

impl<'a> Sheet<'a> {
    pub(super) fn new(
        workbook: &'a mut Workbook,
        name: &str,
        document: &'a Document,
        grid: Grid,
    ) -> Result<Self, XlsxError> {
        let cells = workbook.add_worksheet_with_constant_memory()?.set_name(name)?;
        for column in grid.all() {
            cells.set_column_width_pixels(column as u16, pixels(grid.span(&(column..column + 1))))?;
        }
        cells.set_screen_gridlines(false).set_formula_result_default("");
        set_up_printing(cells, document);
        Ok(Self { cells, document, grid, row: 0, top: 0.0, long: Vec::new(), formats: HashMap::default() })
    }

    /// Fills these columns of so many rows, from the current one down, as one cell.
    pub(super) fn put(
        &mut self,
        columns: &Range<usize>,
        rows: usize,
        entry: Entry<'_>,
        style: Style,
    ) -> Result<(), XlsxError> {
        let is_quoted = matches!(entry, Entry::Text(text) if looks_like_formula(text));
        let new = || if is_quoted { style.format().set_quote_prefix() } else { style.format() };
        let format = &*self.formats.entry((style, is_quoted)).or_insert_with(new);
        let (row, column) = (self.row, columns.start as u16);
        if rows > 1 || columns.len() > 1 {
            self.cells.merge_range(row, column, row + rows as u32 - 1, columns.end as u16 - 1, "", format)?;
        }
        match entry {
            Entry::Text(text) => self.cells.write_string_with_format(row, column, within_limit(text), format),
            Entry::Number(number) => self.cells.write_number_with_format(row, column, number, format),
            Entry::Formula(formula) => self.cells.write_formula_with_format(row, column, formula, format),
        }
        .map(drop)
    }

    /// Keeps a text for the sheet of long texts, if it needs more points than its cell has or is cut.
    pub(super) fn keep_if_long(&mut self, column: usize, text: &str, is_clipped: bool) {
        if is_clipped || start_of(text, LONGEST_CELL).len() < text.len() {
            let cell = row_col_to_cell(self.row, column as u16);
            self.long.push(LongText { sheet: self.cells.name(), cell, text: text.to_owned() });
        }
    }

    /// The ems that a text has in these columns.
    pub(super) fn room(&self, columns: &Range<usize>, style: Style) -> f64 {
        self.grid.span(columns) / style.em() - PADDING
    }

    /// Writes a text into the current row, and returns the height that it needs.
    pub(super) fn text(
        &mut self,
        columns: &Range<usize>,
        text: &str,
        style: Style,
    ) -> Result<f64, XlsxError> {
        let height = arial::lines(text, self.room(columns, style), style.is_bold()) * style.line() + LEADING;
        self.keep_if_long(columns.start, text, height > TALLEST_ROW);
        self.put(columns, 1, Entry::Text(text), style)?;
        Ok(height)
    }

    /// LibreOffice does not fit a row to its text by itself, and Excel does not where cells are merged.
    pub(super) fn end_row(&mut self, height: f64) -> Result<(), XlsxError> {
        let height = height.min(TALLEST_ROW);
        // The library leaves a row of the default height, 17 pixels, to the reader's program.
        self.cells
            .set_row_height_pixels(self.row, Some(pixels(height)).filter(|px| *px != 17).unwrap_or(18))?;
        (self.row, self.top) = (self.row + 1, self.top + height);
        Ok(())
    }
}

/// Without the quote prefix in its format, Excel would take such a text for a formula once it is edited.
pub(super) fn looks_like_formula(text: &str) -> bool {
    text.starts_with(['=', '+', '-', '@', '\''])
}

/// Excel refuses a file with a longer cell, so the cut is made here and marked.
pub(super) fn within_limit(text: &str) -> Cow<'_, str> {
    match start_of(text, LONGEST_CELL) {
        kept if kept.len() < text.len() => format!("{kept} […]").into(),
        _ => text.into(),
    }
}

pub(super) fn pixels(points: f64) -> u32 {
    (points / 0.75).round() as u32
}

pub(super) fn set_up_printing(cells: &mut Worksheet, document: &Document) {
    /// Excel drops a running head of more than 255 characters, its codes among them.
    const LONGEST: usize = 220;
    let running = document.running.replace(['\n', '\t', '\u{fffe}', '\u{ffff}'], " ").replace('&', "&&");
    let running = match start_of(&running, LONGEST) {
        start if start.len() < running.len() => format!("{}…", start.trim_end_matches('&')),
        _ => running,
    };
    // The size stands before the font, or digits at the start of the text would be added to it.
    let font = format!("&8&\"{FONT},Regular\"");
    cells
        .set_paper_size(if document.paper == Paper::A3 { A3 } else { A4 })
        .set_landscape()
        .set_print_fit_to_pages(1, 0)
        .set_margins(MARGIN / 72.0, MARGIN / 72.0, 0.6, 0.6, 0.3, 0.3)
        .set_header_footer_scale_with_doc(false)
        .set_header(format!("&L{font}{running}"))
        .set_footer(format!("&R{font}{}", office::page_of(document.words, "&P", "&N")));
}
