//! A row of a table by role, with its dittos resolved and its multi-line ratings split.

use std::borrow::Cow;

use fmea_model::{Field, Origin, Place, Spot, Text};
use strum::IntoEnumIterator;

use crate::cell;
use crate::grid::{Cell, Row, Value};
use crate::layout::Table;
use crate::vocabulary::{Concept, Meaning, Values};

/// The columns of each role.
struct Columns(Vec<Vec<u16>>);

pub(super) struct Line<'a> {
    sheet: u16,
    row: Cow<'a, Row>,
    columns: &'a Columns,
}

impl Line<'_> {
    pub(super) fn columns(&self, field: Field) -> &[u16] {
        &self.columns.0[field as usize]
    }

    pub(super) fn at(&self, column: u16) -> Option<&Cell> {
        self.row.get(column)
    }

    pub(super) fn cells(&self) -> &[Cell] {
        &self.row.cells
    }

    pub(super) fn all(&self, field: Field) -> impl Iterator<Item = &Cell> {
        self.columns(field).iter().filter_map(|column| self.at(*column))
    }

    pub(super) fn get(&self, field: Field) -> Option<&Cell> {
        self.all(field).next()
    }

    pub(super) fn text(&self, field: Field) -> Text {
        self.get(field).map(|cell| cell.value.text()).unwrap_or_default()
    }

    /// The mode, and the cause that a sheet with no column for it may give below it as "Cause: …".
    pub(super) fn mode_and_cause(&self) -> (Text, Text) {
        let text = self.text(Field::Mode);
        let is_cause = |label: &str| {
            let sign = (label.len() <= 40).then(|| Meaning::of(label).best(false)).flatten();
            sign.is_some_and(|sign| sign.is_sure() && sign.concept == Concept::Role(Field::Cause))
        };
        let mut breaks = text.match_indices('\n').take(10).filter(|_| self.columns(Field::Cause).is_empty());
        let parts = breaks.find_map(|(at, _)| {
            let (_, cause) = text[at + 1..]
                .split_once(':')
                .filter(|(label, _)| !label.contains('\n') && is_cause(label))?;
            Some((text[..at].trim().into(), cause.trim().into()))
        });
        parts.unwrap_or_else(|| (text.clone(), Text::default()))
    }

    /// Whether the field is written in this very row. A formula's 0 or error for a blank row is not.
    pub(super) fn has_own(&self, field: Field) -> bool {
        let is_idle =
            |value: &Value| field == Field::Rpn && value.number().is_none_or(|number| number == 0.0);
        self.all(field).any(|cell| {
            cell.anchor == self.row.number && cell.value != Value::Deleted && !is_idle(&cell.value)
        })
    }

    pub(super) fn number(&self) -> u32 {
        self.row.number
    }

    pub(super) fn place(&self, cell: &Cell) -> Place {
        Place { sheet: Some(self.sheet), row: cell.anchor, column: Some(cell.column), field: None }
    }

    pub(super) fn is_hidden(&self) -> bool {
        self.row.hidden
    }

    /// The line without what merges have brought down from above.
    pub(super) fn own_part(&self) -> Line<'_> {
        let row = Row { cells: self.row.own_cells().cloned().collect(), ..*self.row };
        Line { sheet: self.sheet, row: Cow::Owned(row), columns: self.columns }
    }

    pub(super) fn origin(&self, fields: &[Field]) -> Origin {
        let spot = |field: &Field| {
            let column = *self.columns(*field).first()?;
            Some(Spot {
                field: *field,
                row: self.at(column).map_or(self.row.number, |cell| cell.anchor),
                column,
            })
        };
        let mut spots =
            Vec::with_capacity(fields.iter().filter(|field| !self.columns(**field).is_empty()).count());
        spots.extend(fields.iter().filter_map(spot));
        Origin { sheet: Some(self.sheet), row: self.row.number, hidden: self.row.hidden, spots }
    }
}

pub(super) struct Lines {
    columns: Columns,
    /// The last value in each column, for a ditto to repeat.
    above: Vec<Option<Value>>,
}

impl Lines {
    pub(super) fn new(table: &Table) -> Self {
        let of_field = |field| table.columns_of(field).map(|column| column.index).collect();
        Self { columns: Columns(Field::iter().map(of_field).collect()), above: Vec::new() }
    }

    pub(super) fn read(&mut self, sheet: usize, row: &Row, mut visit: impl FnMut(&Line<'_>)) {
        let mut row = Cow::Borrowed(row);
        self.above.resize(
            self.above.len().max(row.cells.last().map_or(0, |last| usize::from(last.column) + 1)),
            None,
        );
        for index in 0..row.cells.len() {
            let cell = &row.cells[index];
            let above = &mut self.above[usize::from(cell.column)];
            match above {
                Some(value) if cell.value.as_str().is_some_and(|text| Values::get().is_ditto(text)) => {
                    row.to_mut().cells[index].value = value.clone();
                }
                _ => *above = Some(cell.value.clone()),
            }
        }
        let line = Line { sheet: sheet as u16, row, columns: &self.columns };
        match split(&line) {
            Some(rows) => rows.into_iter().for_each(|row| visit(&Line { row: Cow::Owned(row), ..line })),
            None => visit(&line),
        }
    }
}

/// The entries of a cell, if it has `count` of them: its lines, its paragraphs, or its numbered points.
pub(super) fn entries(value: &Value, count: usize) -> Option<Vec<Value>> {
    let text = value.as_str().filter(|text| text.contains('\n'))?;
    let mut points: Vec<String> = Vec::new();
    for line in text.lines() {
        match points
            .last_mut()
            .filter(|_| fmea_model::words::unnumbered(line.trim()).len() == line.trim().len())
        {
            Some(point) => *point = format!("{point}\n{line}"),
            None => points.push(line.to_owned()),
        }
    }
    let ways: [Vec<&str>; 3] =
        [text.lines().collect(), text.split("\n\n").collect(), points.iter().map(String::as_str).collect()];
    ways.iter()
        .map(|parts| parts.iter().filter_map(|part| Value::from_text(part)).collect::<Vec<_>>())
        .find(|parts| parts.len() == count)
}

/// One row per line of the rating cells. Several severities alone are several effects of one row.
fn split(line: &Line<'_>) -> Option<Vec<Row>> {
    const MOST_LINES: usize = 100;
    let lines_in = |field: &Field| {
        Some(cell::rating_lines(&line.get(*field).filter(|_| line.has_own(*field))?.value)?.len())
    };
    let count = [Field::Occurrence, Field::Detection, Field::Rpn, Field::Share]
        .iter()
        .filter_map(lines_in)
        .max()
        .filter(|count| *count <= MOST_LINES)?;
    let mut rows = vec![Row { cells: Vec::new(), ..*line.row }; count];
    for cell in line.cells() {
        let is_structure =
            [Field::Item, Field::Function].iter().any(|field| line.columns(*field).contains(&cell.column));
        let parts = entries(&cell.value, count).filter(|_| !is_structure && cell.anchor == line.row.number);
        // One RPN beside several ratings cannot be matched with any of them.
        let is_score = [Field::Rpn, Field::NewRpn, Field::Priority, Field::Criticality]
            .iter()
            .any(|field| line.columns(*field).contains(&cell.column));
        for (index, row) in rows.iter_mut().enumerate() {
            let value =
                parts.as_ref().map(|parts| parts[index].clone()).or((!is_score).then(|| cell.value.clone()));
            row.cells.extend(value.map(|value| Cell { value, ..*cell }));
        }
    }
    Some(rows)
}
