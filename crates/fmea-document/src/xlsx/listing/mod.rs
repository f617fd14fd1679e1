//! A listing on a sheet of its own, which may have a million rows.
//!
//! The library spends several times as long on a cell as it takes to compress it, and compresses only
//! after the last. So it writes the sheet with its titles and its settings, and `package` then puts the
//! rows in: one thread makes their XML while another compresses it.

mod package;
mod rows;

use std::ops::Range;

use rust_xlsxwriter::{Workbook, XlsxError};

use super::sheet::{set_up_printing, within_limit};
use super::style::listing_header;
use crate::{Column, Document, Table};
pub(super) use package::save;
use rows::Look;

/// What the filter's button takes beside a title, in characters.
const BUTTON: usize = 2;

/// A sheet that the library has written without its rows.
pub(super) struct Listing<'a> {
    /// The sheet's place in the workbook, from 1.
    number: usize,
    table: &'a Table,
    rows: Range<usize>,
    /// In characters.
    widths: Vec<usize>,
}

/// No word of the title is broken.
fn width(column: &Column) -> usize {
    let longest_word = column.title.split_whitespace().map(|word| word.chars().count()).max().unwrap_or(0);
    (column.width as usize).max(longest_word.min(20) + 2 + BUTTON)
}

pub(super) fn add_sheet<'a>(
    workbook: &mut Workbook,
    name: &str,
    document: &Document,
    table: &'a Table,
    rows: Range<usize>,
) -> Result<Listing<'a>, XlsxError> {
    let widths: Vec<usize> = table.columns.iter().map(width).collect();
    let sheet = workbook.add_worksheet_with_constant_memory()?.set_name(name)?;
    set_up_printing(sheet, document);
    sheet.set_print_gridlines(true).set_freeze_panes(1, 0)?.set_repeat_rows(0, 0)?;
    let titles = table.columns.iter().zip(&widths);
    let title_lines = titles.clone().map(|(column, width)| rows::lines(&column.title, width - BUTTON));
    sheet.set_row_height(0, rows::height(title_lines.max().unwrap_or(1)) as f64)?;
    let header = listing_header();
    for (index, (column, width)) in (0..).zip(titles) {
        // What the reader types into an empty cell takes the column's format.
        sheet.set_column_format(index, &Look::plain(column.align).format())?;
        sheet.set_column_width(index, *width as f64)?;
        sheet.write_string_with_format(0, index, within_limit(&column.title), &header)?;
    }
    if table.columns.len() > 1 {
        sheet.autofilter(0, 0, rows.len() as u32, table.columns.len() as u16 - 1)?;
    }
    // The rows will take the place of these samples, which tell the number that the library gave each format.
    for (index, look) in (0..).zip(Look::all()) {
        sheet.write_blank(1, index, &look.format())?;
    }
    Ok(Listing { number: workbook.worksheets().len(), table, rows, widths })
}
