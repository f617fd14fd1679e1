//! A table on a sheet of its own, where formulas look values up.

use rust_xlsxwriter::utility::worksheet_range_absolute;
use rust_xlsxwriter::{Workbook, XlsxError};

use super::grid::{Grid, Placing};
use super::sheet::Sheet;
use super::style::Style;
use super::{blocks, table};
use crate::{Align, Cell, Column, Document, Lookup, Table, Value};

/// In points.
const COLUMN_WIDTH: f64 = 48.0;

/// The names of two ranges: the words, and the numbers that an operand may have.
fn range_names(lookup: &Lookup) -> [String; 2] {
    ["Table", "Steps"].map(|part| format!("{}_{part}", lookup.name))
}

/// `MATCH` fails on anything but a step of the scale, which `INDEX` alone would round or look up elsewhere.
pub(super) fn formula(lookup: &Lookup, operands: [String; 3]) -> String {
    let [words, steps] = range_names(lookup);
    let [first, second, third] = operands.map(|cell| format!("MATCH({cell},{steps},0)"));
    format!("IFERROR(INDEX({words},{}*({first}-1)+{second},{third}),\"\")", lookup.steps)
}

/// A row for each pair of the first two operands, and a column for each step of the third.
fn table_of(lookup: &Lookup) -> Table {
    let steps = || (1..=lookup.steps).map(f64::from);
    let column = |title: String| Column { title, align: Align::Centre, ..Column::default() };
    let pair = lookup.titles[..2].iter().map(|title| column(title.to_string()));
    let by_third = steps()
        .map(|third| Column { alarm: lookup.alarm, ..column(format!("{} = {third}", lookup.titles[2])) });
    let row = |first: f64, second: f64| {
        let word = |third| Value::from((lookup.word)([first, second, third]).unwrap_or_default());
        let values = [first, second].map(Value::Number).into_iter().chain(steps().map(word));
        values.map(|value| Cell { value, ..Cell::default() }).collect()
    };
    Table {
        columns: pair.chain(by_third).collect(),
        rows: steps().flat_map(|first| steps().map(move |second| row(first, second))).collect(),
        ..Table::default()
    }
}

pub(super) fn add_sheet(
    workbook: &mut Workbook,
    name: &str,
    lookup: &Lookup,
    document: &Document,
) -> Result<(), XlsxError> {
    let table = table_of(lookup);
    let width = table.columns.len();
    let mut sheet = Sheet::new(workbook, name, document, Grid::of(vec![COLUMN_WIDTH; width]))?;
    blocks::prose(&mut sheet, name, Style::Heading)?;
    blocks::prose(&mut sheet, &lookup.note, Style::Note)?;
    let spans = (0..width).map(|column| column..column + 1).collect();
    table::write(&mut sheet, &table, &Placing { spans, upright: vec![false; width], is_main: true })?;
    let first = sheet.row - table.rows.len() as u32;
    let words = worksheet_range_absolute(name, first, 2, sheet.row - 1, lookup.steps + 1);
    let steps = worksheet_range_absolute(name, first, 1, first + u32::from(lookup.steps) - 1, 1);
    for (range_name, range) in range_names(lookup).into_iter().zip([words, steps]) {
        workbook.define_name(range_name, &format!("={range}"))?;
    }
    Ok(())
}
