//! What workbooks, Word documents and web pages have in common. None of them lays a table out well by itself.

pub(super) mod arial;
mod fit;
mod layout;
mod limits;

use std::ops::Range;

use fmea_locale::{Catalogue, Message};

use super::{Cell, Column, Formula, Table};
pub(super) use fit::{Needs, PADDING, header_lines, lines_in, row_lines};
pub(super) use layout::Layout;
pub(super) use limits::start_of;

pub(super) const FONT: &str = "Arial";
pub(super) const NAVY: u32 = 0x23395B;
pub(super) const GREY: u32 = 0x555E6B;
pub(super) const RULE: u32 = 0x9AA3AF;
pub(super) const HEADER_FILL: u32 = 0xE8ECF2;
pub(super) const LABEL_FILL: u32 = 0xF5F7FA;
/// At the sides of a page, in points.
pub(super) const MARGIN: f64 = 28.0;

pub(super) fn points(millimetres: f64) -> f64 {
    millimetres * 72.0 / 25.4
}

/// In points.
pub(super) fn logo_size(logo: &super::Logo) -> (f64, f64) {
    let (width, height) = (f64::from(logo.width.max(1)), f64::from(logo.height.max(1)));
    let scale = (130.0 / width).min(32.0 / height);
    (width * scale, height * scale)
}

/// "Page N of M", with a format's own codes for the two numbers.
pub(super) fn page_of(words: &Catalogue, page: &str, pages: &str) -> String {
    words.text(&Message::new("page-of").with("page", page).with("pages", pages))
}

/// The colon is what tells a label from a value when the file is read back.
pub(super) fn label(text: &str) -> String {
    format!("{}:", text.trim_end_matches(':'))
}

/// The tables to write in place of one that is too large for a format, or of a form with no row to fill in.
/// Those that go on to the right repeat the first column.
pub(super) fn recut(table: &Table, most_rows: usize, most_columns: usize) -> Option<Vec<Table>> {
    const SPARE_ROWS: usize = 5;
    let (height, width) = (table.rows.len(), table.columns.len());
    if height == 0 && table.is_worksheet && width <= most_columns {
        let rows = vec![vec![Cell::default(); width]; SPARE_ROWS].into();
        return Some(vec![Table { columns: table.columns.clone(), rows, ..*table }]);
    }
    if height <= most_rows && width <= most_columns {
        return None;
    }
    let others: Vec<usize> = (1..width).collect();
    let each = others.len().div_ceil(others.len().div_ceil(most_columns - 1).max(1)).max(1);
    let runs = others.chunks(each).chain(others.is_empty().then_some(&[][..]));
    let parts = runs.flat_map(|run| {
        let tops = (0..height.max(1)).step_by(most_rows);
        tops.map(move |top| part(table, top..height.min(top + most_rows), &[&[0], run].concat()))
    });
    Some(parts.collect())
}

fn part(table: &Table, rows: Range<usize>, kept: &[usize]) -> Table {
    let moved = |operands: &[usize]| -> Option<Vec<usize>> {
        operands.iter().map(|operand| kept.binary_search(operand).ok()).collect()
    };
    let column = |column: &Column| {
        let formula = column.formula.as_ref().and_then(|formula| match formula {
            Formula::Product(operands) => moved(operands).map(Formula::Product),
            Formula::Sum(operands) => moved(operands).map(Formula::Sum),
            Formula::Lookup(operands, lookup) => {
                Some(Formula::Lookup(moved(operands)?.try_into().ok()?, lookup.clone()))
            }
        });
        Column { formula, ..column.clone() }
    };
    let cells = |row: &Vec<Cell>| kept.iter().map(|index| row[*index].clone()).collect();
    let mut rows: Vec<Vec<Cell>> = table.rows[rows].iter().map(cells).collect();
    rows.iter_mut().take(1).flatten().for_each(|cell| cell.continues = false);
    Table {
        columns: kept.iter().map(|index| column(&table.columns[*index])).collect(),
        rows: rows.into(),
        ..*table
    }
}

#[cfg(test)]
mod tests {
    use super::recut;
    use crate::{Cell, Column, Formula, Table, Value};

    #[test]
    fn a_table_that_is_cut_keeps_every_cell() {
        let cell = |number: u8| Cell { value: Value::Number(number.into()), ..Cell::default() };
        let mut rows: Vec<Vec<Cell>> =
            (0..3).map(|row| (0..5).map(|column| cell(10 * row + column)).collect()).collect();
        rows[2][0].continues = true;
        let mut table = Table { columns: vec![Column::default(); 5], rows: rows.into(), ..Table::default() };
        table.columns[2].formula = Some(Formula::Sum(vec![1, 3]));
        table.columns[4].formula = Some(Formula::Sum(vec![0, 3]));
        assert!(recut(&table, 3, 5).is_none());
        let parts = recut(&table, 2, 3).unwrap();
        let rows: Vec<Vec<Cell>> = parts.iter().flat_map(|part| part.rows.to_vec()).collect();
        let expected = [[0, 1, 2], [10, 11, 12], [20, 21, 22], [0, 3, 4], [10, 13, 14], [20, 23, 24]];
        assert_eq!(rows, expected.map(|row| row.map(cell)));
        assert!(parts[0].columns[2].formula.is_none());
        assert!(matches!(&parts[2].columns[2].formula, Some(Formula::Sum(operands)) if *operands == [0, 1]));
    }
}
