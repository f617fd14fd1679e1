//! Tells the user how the sheets were understood, and what was left out.

use fmea_locale::{Argument, Message};
use fmea_model::{ColumnReading, Place, Reading, TableReading, Text, column_letters};

use crate::grid::{Row, Workbook};
use crate::layout::{Layout, RowKind, Skip, Table};

/// Puts the sheet's name before a message, where several were read.
fn on_sheet(workbook: &Workbook, layout: &Layout, sheet: usize, what: impl Into<Argument>) -> Argument {
    let is_needed = layout.tables.iter().any(|table| table.sheet != sheet);
    match workbook.sheets[sheet].name.non_empty().filter(|_| is_needed) {
        Some(name) => Message::new("place-on-sheet").with("sheet", name.trim()).with("place", what).into(),
        None => what.into(),
    }
}

/// "3, 7–9", cut short if there are many.
fn row_ranges(rows: &[&Row]) -> String {
    const SHOWN: usize = 8;
    let runs = rows.chunk_by(|a, b| a.number + 1 == b.number).map(|run| match run {
        [first, .., last] => format!("{}–{}", first.number, last.number),
        _ => run[0].number.to_string(),
    });
    let mut ranges: Vec<String> = runs.take(SHOWN + 1).collect();
    ranges.get_mut(SHOWN).into_iter().for_each(|last| *last = "…".into());
    ranges.join(", ")
}

pub(crate) fn of_layout(workbook: &Workbook, layout: &Layout) -> Vec<Message> {
    let mut assumed = Vec::new();
    let reasons = [
        (Skip::NoTable, "assume-no-table"),
        (Skip::BlankForm, "assume-blank-form"),
        (Skip::Hidden, "assume-hidden-sheet"),
    ];
    for (reason, id) in reasons {
        let label = |sheet: usize| {
            workbook.sheets[sheet]
                .name
                .non_empty()
                .map_or(format!("#{}", sheet + 1), |name| name.trim().to_owned())
        };
        let names: Vec<String> = layout
            .skipped
            .iter()
            .filter(|(_, skip)| *skip == reason)
            .map(|(sheet, _)| label(*sheet))
            .collect();
        if !names.is_empty() {
            assumed.push(Message::new(id).with("sheets", Argument::list(names)));
        }
    }
    for table in &layout.tables {
        of_table(workbook, layout, table, &mut assumed);
    }
    if let Some((first, count)) = workbook.struck {
        let place = Place { sheet: Some(0), row: first.row, column: Some(first.column), field: None };
        let place = on_sheet(workbook, layout, first.sheet.min(workbook.sheets.len() - 1), place.describe());
        assumed.push(Message::new("assume-struck").with("count", count).with("first", place));
    }
    assumed
}

fn of_table(workbook: &Workbook, layout: &Layout, table: &Table, assumed: &mut Vec<Message>) {
    let about = |id: &'static str, rows: &[&Row]| {
        let message = Message::new(id)
            .with("count", rows.len())
            .with("rows", on_sheet(workbook, layout, table.sheet, row_ranges(rows)));
        rows.first().map(|first| message.with("text", &Text::from(first.joined())))
    };
    let outside: Vec<&Row> =
        table.rows(workbook).filter(|(_, kind)| *kind == RowKind::Outside).map(|(row, _)| row).collect();
    assumed.extend(about("assume-outside", &outside));
    let last_title = table
        .columns
        .iter()
        .rfind(|column| !column.title.text.is_empty())
        .map_or(u16::MAX, |column| column.index);
    if workbook.sheets[table.sheet].is_text {
        let overlong: Vec<&Row> =
            table.data_rows(workbook).filter(|row| row.get(last_title.saturating_add(1)).is_some()).collect();
        assumed.extend(about("assume-overlong", &overlong));
    }
    assumed.extend(table.arithmetic.assumed.iter().cloned());
    let guessed = table.guessed.iter().filter_map(|field| {
        Some(
            Message::new("column-role")
                .with("column", column_letters(table.column(*field)?.index))
                .with("role", *field),
        )
    });
    if !table.guessed.is_empty() {
        assumed.push(
            Message::new("assume-guessed")
                .with("columns", on_sheet(workbook, layout, table.sheet, Argument::list(guessed))),
        );
    }
}

pub(crate) fn reading(workbook: &Workbook, layout: &Layout, assumptions: Vec<Message>) -> Reading {
    let table = |table: &Table| {
        let header = &workbook.sheets[table.sheet].rows[table.header.clone()];
        let kept = table.columns.iter().filter(|column| column.role.is_some() || !column.is_empty);
        TableReading {
            sheet: table.sheet as u16,
            header: header.first().zip(header.last()).map(|(first, last)| (first.number, last.number)),
            columns: kept
                .map(|column| ColumnReading {
                    index: column.index,
                    title: column.title.shown(),
                    role: column.role,
                })
                .collect(),
        }
    };
    Reading {
        format: workbook.format.clone(),
        tables: layout.tables.iter().map(table).collect(),
        assumptions,
    }
}
