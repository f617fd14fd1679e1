//! Finds the tables in which an author explains the ratings.

use fmea_model::{Axis, Field, Text};

use crate::cell;
use crate::grid::{Cell, Row, Workbook};
use crate::layout::{Layout, RowKind};
use crate::vocabulary::{Concept, Meaning};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Keys {
    Numbers,
    Letters,
    Classes,
}

pub(super) struct Entry {
    /// The number, or the place of the letter or class from 1.
    pub(super) key: f64,
    pub(super) written: Text,
    pub(super) descriptions: Vec<Text>,
}

pub(super) struct Legend {
    pub(super) axis: Axis,
    pub(super) keys: Keys,
    /// By rising key.
    pub(super) entries: Vec<Entry>,
}

/// A row with the cells that are not part of an FMEA table.
type Line<'a> = (&'a Row, &'a [Cell]);

pub(super) fn find(workbook: &Workbook, layout: &Layout) -> Vec<Legend> {
    const MOST_LINES: usize = 300;
    let mut legends = Vec::new();
    for (index, sheet) in workbook.sheets.iter().enumerate().take(100) {
        let mut first_free = vec![0; sheet.rows.len()];
        for table in layout.tables.iter().filter(|table| table.sheet == index) {
            let end = table
                .columns
                .iter()
                .rfind(|column| column.role.is_some())
                .map_or(0, |column| column.index + 1);
            let inside = table
                .body
                .clone()
                .zip(&table.kinds)
                .filter(|(_, kind)| **kind != RowKind::Outside)
                .map(|(at, _)| at);
            table.header.clone().chain(inside).for_each(|at| first_free[at] = end);
        }
        let lines = sheet.rows.iter().zip(first_free).map(|(row, first)| {
            let free = &row.cells[row.cells.partition_point(|cell| cell.column < first)..];
            (row, &free[..free.len().min(40)])
        });
        let lines: Vec<Line<'_>> = lines.filter(|(_, cells)| !cells.is_empty()).collect();
        let tail = lines.len().saturating_sub(MOST_LINES).max(MOST_LINES.min(lines.len()));
        for part in [&lines[..MOST_LINES.min(lines.len())], &lines[tail..]] {
            for (at, (row, cells)) in part.iter().enumerate() {
                let headings = cells.iter().filter(|cell| cell.anchor == row.number);
                legends.extend(headings.filter_map(|cell| {
                    below(&part[at + 1..], cell.column, axis_named(cell.value.prose()?)?)
                }));
            }
        }
        // A legend may have its heading in the sheet's name, or in the paragraph before it.
        if let Some(axis) = axis_named(sheet.caption.as_ref().unwrap_or(&sheet.name)) {
            legends.extend(lines.first().and_then(|(_, cells)| below(&lines, cells[0].column, axis)));
        }
    }
    legends
}

fn axis_named(text: &str) -> Option<Axis> {
    let sign =
        (text.chars().count() <= 70).then(|| Meaning::of(text))?.best(true).filter(|sign| sign.is_sure())?;
    Axis::ALL.into_iter().find(|axis| sign.concept == Concept::Role(Field::rating(*axis)))
}

/// The run of keys that starts just under a heading, in the nearest column that has one.
fn below(lines: &[Line<'_>], heading: u16, axis: Axis) -> Option<Legend> {
    let columns = [0, 1, -1, 2, -2, -3].into_iter().filter_map(|offset| heading.checked_add_signed(offset));
    let starts = columns.flat_map(|column| (0..lines.len().min(3)).map(move |start| (column, start)));
    let mut tries =
        starts.flat_map(|start| [Keys::Numbers, Keys::Classes, Keys::Letters].map(|keys| (start, keys)));
    tries.find_map(|((column, start), keys)| {
        let mut entries: Vec<Entry> = Vec::new();
        for entry in lines[start..].iter().take(21).map_while(|line| entry(line, column, heading, keys)) {
            let follows = match &entries[..] {
                [] => true,
                [only] => (entry.key - only.key).abs() == 1.0,
                [.., before, last] => entry.key - last.key == last.key - before.key,
            };
            if !follows {
                break;
            }
            entries.push(entry);
        }
        entries.sort_by(|a, b| a.key.total_cmp(&b.key));
        let is_legend = (3..=20).contains(&entries.len()) && entries[0].key <= 1.0 && entries[0].key >= 0.0;
        is_legend.then_some(Legend { axis, keys, entries })
    })
}

fn entry((_, cells): &Line<'_>, column: u16, heading: u16, keys: Keys) -> Option<Entry> {
    let at = |column: u16| cells.iter().find(|cell| cell.column == column);
    let text = at(column)?.value.text();
    let (written, rest) = text.split_once([' ', '=', ':', ')']).unwrap_or((&text, ""));
    let written = written.trim_end_matches('.');
    let key = match (keys, written.as_bytes()) {
        (Keys::Numbers, _) => written.parse::<u8>().ok()?,
        (Keys::Letters, [letter @ b'A'..=b'J']) => letter - b'A' + 1,
        (Keys::Classes, _) => cell::roman_class(written)?,
        (Keys::Letters, _) => return None,
    };
    let beside = [Some(heading), column.checked_add(1), column.checked_sub(1), column.checked_sub(2)];
    let beside = beside
        .into_iter()
        .flatten()
        .filter(|other| *other != column)
        .filter_map(|other| at(other)?.value.prose());
    let own = Some(rest.trim_start_matches(['-', '–', '=', ':', ' ']))
        .filter(|rest| rest.starts_with(char::is_alphabetic));
    let descriptions: Vec<Text> = own.into_iter().chain(beside).map(Text::from).collect();
    (!descriptions.is_empty()).then(|| Entry { key: key.into(), written: written.into(), descriptions })
}
