//! A table on a sheet: its header and its merged cells.

use rust_xlsxwriter::XlsxError;

use super::grid::Placing;
use super::live;
use super::sheet::{Entry, LEADING, Sheet, TALLEST_ROW};
use super::style::{Digits, EM, LINE, Style};
use crate::office::{header_lines, lines_in, row_lines};
use crate::{Table, Tone, Value};

/// In points: half of what a window of 1920 by 1080 pixels shows of a sheet.
const MOST_FROZEN: f64 = 300.0;

pub(super) fn write(sheet: &mut Sheet<'_>, table: &Table, placing: &Placing) -> Result<(), XlsxError> {
    let widths: Vec<f64> = placing.spans.iter().map(|span| sheet.grid.span(span) / EM).collect();
    let first = sheet.row;
    header(sheet, table, placing, &widths)?;
    if placing.is_main {
        sheet.cells.set_repeat_rows(first, sheet.row - 1)?;
        if sheet.top <= MOST_FROZEN {
            sheet.cells.set_freeze_panes(sheet.row, 0)?;
        }
    }
    live::add_rules(sheet, table, placing)?;
    body(sheet, table, placing, &widths)
}

fn header(sheet: &mut Sheet<'_>, table: &Table, placing: &Placing, widths: &[f64]) -> Result<(), XlsxError> {
    let (groups, titles) = header_lines(table, widths, &placing.upright);
    let title = |sheet: &mut Sheet<'_>, index: usize, rows: usize| {
        let (span, text) = (&placing.spans[index], &table.columns[index].title);
        let style = if placing.upright[index] { Style::UprightHeader } else { Style::Header };
        sheet.keep_if_long(span.start, text, false);
        sheet.put(span, rows, Entry::Text(text), style)
    };
    let has_groups = table.has_groups();
    if has_groups {
        let mut start = 0;
        for group in table.groups() {
            let columns = placing.spans[start].start..placing.spans[start + group.len() - 1].end;
            match group[0].group.as_str() {
                "" => title(sheet, start, 2)?,
                text => drop(sheet.text(&columns, text, Style::Header)?),
            }
            start += group.len();
        }
        sheet.end_row(groups * LINE + 2.0 * LEADING)?;
    }
    for (index, column) in table.columns.iter().enumerate() {
        if !has_groups || !column.group.is_empty() {
            title(sheet, index, 1)?;
        }
    }
    sheet.end_row(titles * LINE + 2.0 * LEADING)?;
    if table.is_numbered {
        for (number, span) in (1..).zip(&placing.spans) {
            sheet.put(span, 1, Entry::Number(number.into()), Style::ColumnNumber)?;
        }
        sheet.end_row(LINE)?;
    }
    Ok(())
}

fn body(sheet: &mut Sheet<'_>, table: &Table, placing: &Placing, widths: &[f64]) -> Result<(), XlsxError> {
    let heights: Vec<f64> = row_lines(table, widths).iter().map(|lines| lines * LINE + LEADING).collect();
    // Only the top of a merged cell holds its value, so that is where formulas have to look.
    let mut anchors: Vec<(u32, u16)> =
        placing.spans.iter().map(|span| (sheet.row, span.start as u16)).collect();
    for (row, cells) in table.rows.iter().enumerate() {
        let own = || cells.iter().enumerate().filter(|(_, cell)| !cell.continues);
        own().for_each(|(index, _)| anchors[index].0 = sheet.row);
        for (index, cell) in own() {
            let (column, columns, rows) =
                (&table.columns[index], &placing.spans[index], table.span(row, index));
            let formula =
                column.formula.as_ref().and_then(|formula| live::formula(formula, cells, index, &anchors));
            let entry = match (formula, &cell.value) {
                (Some(formula), _) => Entry::Formula(formula),
                (_, Value::Empty) => Entry::Text(""),
                (_, Value::Number(number) | Value::Rounded(number) | Value::Share(number)) => {
                    Entry::Number(*number)
                }
                (_, Value::Text(text)) => {
                    let covered = &heights[row..row + rows];
                    let shown: f64 = covered.iter().map(|height| height.min(TALLEST_ROW)).sum();
                    let is_clipped = shown >= TALLEST_ROW && lines_in(cell, widths[index]) * LINE > shown;
                    sheet.keep_if_long(columns.start, text, is_clipped);
                    Entry::Text(text)
                }
            };
            // A fixed colour would stay when the value changes.
            let is_live = column.alarm.is_some_and(|alarm| live::tone(alarm, &cell.value) == cell.tone);
            let tone = if is_live { Tone::Plain } else { cell.tone };
            let digits = Digits::of(&cell.value);
            let style = Style::Cell { align: column.align, tone, is_forecast: cell.is_forecast, digits };
            sheet.put(columns, rows, entry, style)?;
        }
        sheet.end_row(heights[row])?;
    }
    Ok(())
}
