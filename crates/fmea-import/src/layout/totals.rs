//! The rows of totals and results in a table of rates.

use fmea_model::Field;

use super::Table;
use crate::grid::{Cell, Row};
use crate::vocabulary::{Label, RateWords};

pub(super) struct Totals {
    mode: Option<u16>,
    /// The columns that a row of data has words in.
    chain: Vec<u16>,
    /// The columns of figures and classes.
    figure_columns: Vec<u16>,
    /// The number of the last row that is plainly a mode with its figures.
    last_mode: u32,
    /// The numbers of the rows that name the item of the modes below them, such as "Sum amplifier".
    heads: Vec<u32>,
    has_ended: bool,
}

impl Totals {
    pub(super) fn of(table: &Table, body: &[Row]) -> Option<Self> {
        let columns = |test: fn(Field) -> bool| {
            table
                .columns
                .iter()
                .filter(|column| column.role.is_some_and(test))
                .map(|column| column.index)
                .collect()
        };
        let mut totals = Self {
            mode: table.column(Field::Mode).or(table.column(Field::Item)).map(|column| column.index),
            chain: columns(|field| {
                matches!(field, Field::Effect | Field::LocalEffect | Field::Cause | Field::Severity)
            }),
            figure_columns: columns(|field| field.is_figure() || field.is_safety()),
            last_mode: 0,
            heads: Vec::new(),
            has_ended: false,
        };
        totals.last_mode = body.iter().rfind(|row| table.has_figures() && totals.is_mode(row))?.number;
        if let Some(item) = table.columns_of(Field::Item).last().map(|column| column.index) {
            let is_head = |pair: &&[Row]| {
                pair[0].get(item).is_some()
                    && totals.mode(&pair[0]).is_none()
                    && pair[1].get(item).is_none()
                    && totals.is_mode(&pair[1])
            };
            totals.heads = body.windows(2).filter(is_head).map(|pair| pair[0].number).collect();
        }
        Some(totals)
    }

    fn mode<'a>(&self, row: &'a Row) -> Option<&'a Cell> {
        row.own_cells().find(|cell| Some(cell.column) == self.mode && cell.value.prose().is_some())
    }

    fn count(row: &Row, columns: &[u16]) -> usize {
        columns.iter().filter(|column| row.get(**column).is_some()).count()
    }

    /// Whether a row is data beyond doubt. A label with one number, below the table, is not.
    pub(super) fn is_mode(&self, row: &Row) -> bool {
        let figures = Self::count(row, &self.figure_columns);
        self.mode(row).is_some() && figures > 0 && row.cells.len() > 2 && !self.is_labelled(row)
    }

    fn is_labelled(&self, row: &Row) -> bool {
        let Some(label) = row.own_cells().find_map(|cell| cell.value.prose()) else { return false };
        let words = RateWords::get();
        match self.mode(row).and_then(|mode| mode.value.prose()) {
            Some(mode) if Self::count(row, &self.chain) == 0 && words.is_total(mode, true) => true,
            Some(mode) if mode != label || row.cells.len() > 3 => false,
            mode => {
                let name = label.split([':', '=']).next().unwrap_or_default();
                let is_field = words.label(name).is_some_and(|field| field != Label::Type);
                // "Total" under the causes may go on from the row above, as in "Total wear".
                let is_in_chain = row
                    .own_cells()
                    .any(|cell| self.chain.contains(&cell.column) && cell.value.as_str() == Some(label));
                is_field && row.own_cells().count() <= 6
                    || words.is_total(label, mode.is_some() || is_in_chain)
            }
        }
    }

    /// Goes down the rows, and tells those that are no failures.
    pub(super) fn takes(&mut self, row: &Row) -> bool {
        let has_figures = row.own_cells().any(|cell| {
            self.figure_columns.contains(&cell.column)
                && cell.value.number().is_some_and(|number| number != 0.0)
        });
        let is_in_mode = self.mode.is_some_and(|mode| row.get(mode).is_some());
        let is_bare_sum = has_figures
            && !is_in_mode
            && Self::count(row, &self.chain) == 0
            && row.own_cells().all(|cell| cell.value.prose().is_none());
        let is_total = is_bare_sum || self.is_labelled(row) && self.heads.binary_search(&row.number).is_err();
        let is_described = self.mode(row).is_some() && row.cells.len() > 2;
        self.has_ended |= row.number > self.last_mode && (is_total || row.after_gap);
        is_total
            || self.has_ended && !is_described && row.own_cells().any(|cell| cell.value.prose().is_some())
    }
}
