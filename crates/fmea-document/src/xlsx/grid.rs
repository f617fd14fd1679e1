//! The columns of a sheet, which all of its blocks have to share.

use std::ops::Range;

use super::style::EM;
use crate::office::{MARGIN, Needs, points};
use crate::{Document, Table};

/// The width of the columns that belong to no table.
const FINE: f64 = 12.0;
/// A form is widened until its type would print smaller than this share of its size.
const LEAST_SCALE: f64 = 0.72;

/// Widths are in points.
pub(super) struct Grid {
    /// Where each column begins, and where the last one ends.
    edges: Vec<f64>,
}

/// The columns of the sheet that each column of a table covers.
pub(super) struct Placing {
    pub(super) spans: Vec<Range<usize>>,
    pub(super) upright: Vec<bool>,
    /// The sheet is this table's: its header stays on the screen and on every page.
    pub(super) is_main: bool,
}

/// For each column, the most that any of the tables wants.
fn widest(tables: impl Iterator<Item = Vec<f64>>) -> Vec<f64> {
    let mut widest: Vec<f64> = Vec::new();
    for widths in tables {
        widest.resize(widest.len().max(widths.len()), 0.0);
        widest.iter_mut().zip(widths).for_each(|(most, width)| *most = most.max(width));
    }
    widest
}

impl Grid {
    /// The form, or the only table, has a column for each of its own, and so have listings that share a
    /// sheet. Other tables merge what they need.
    pub(super) fn new(document: &Document, tables: &[&Table]) -> (Self, Vec<Placing>) {
        let page = points(document.paper.size().0) - 2.0 * MARGIN;
        let needs: Vec<Needs> = tables.iter().map(|table| Needs::of(table, document.words)).collect();
        let widths = |index: usize| -> Vec<f64> {
            let (needs, page) = (&needs[index], page / EM);
            let total = if tables[index].is_worksheet {
                needs.width(1.0).clamp(page, page / LEAST_SCALE)
            } else {
                needs.width(1.0).min(page)
            };
            needs.divide(total.max(needs.width(0.5))).iter().map(|width| width * EM).collect()
        };
        let main = tables.iter().position(|table| table.is_worksheet).or((tables.len() == 1).then_some(0));
        let are_listings = tables.iter().all(|table| table.is_listing);
        let own_columns = if are_listings {
            widest((0..tables.len()).map(widths))
        } else {
            main.map(widths).unwrap_or_default()
        };
        let mut grid = Self::of(own_columns);
        while grid.width() + FINE <= page || grid.edges.len() < 3 {
            grid.push(FINE);
        }
        let placings = (0..tables.len()).map(|index| {
            let spans = if are_listings || main == Some(index) {
                (0..tables[index].columns.len()).map(|column| column..column + 1).collect()
            } else {
                grid.place(&widths(index))
            };
            Placing { spans, upright: needs[index].upright.clone(), is_main: main == Some(index) }
        });
        let placings = placings.collect();
        (grid, placings)
    }

    pub(super) fn of(widths: Vec<f64>) -> Self {
        let mut grid = Self { edges: vec![0.0] };
        widths.into_iter().for_each(|width| grid.push(width));
        grid
    }

    /// Excel counts in pixels, and allows 1790 of them.
    fn push(&mut self, width: f64) {
        self.edges.push(self.width() + (width / 0.75).ceil().min(1790.0) * 0.75);
    }

    /// Neighbouring runs of columns of at least these widths.
    fn place(&mut self, widths: &[f64]) -> Vec<Range<usize>> {
        let mut end = 0;
        let span = |width: &f64| {
            let start = end;
            while end == start || self.span(&(start..end)) < *width {
                end += 1;
                if end == self.edges.len() {
                    self.push(FINE.max(width - self.span(&(start..end - 1))));
                }
            }
            start..end
        };
        widths.iter().map(span).collect()
    }

    pub(super) fn all(&self) -> Range<usize> {
        0..self.edges.len() - 1
    }

    pub(super) fn width(&self) -> f64 {
        self.edges[self.edges.len() - 1]
    }

    pub(super) fn span(&self, columns: &Range<usize>) -> f64 {
        self.edges[columns.end] - self.edges[columns.start]
    }

    /// The column that holds a point, and how far into it the point lies.
    pub(super) fn at(&self, x: f64) -> (usize, f64) {
        let column = self.edges.partition_point(|edge| *edge <= x).clamp(1, self.all().end) - 1;
        (column, x - self.edges[column])
    }

    /// Runs of columns that end as near as they can to these points, and are no narrower than `least`.
    pub(super) fn cut(
        &self,
        ends: impl ExactSizeIterator<Item = f64>,
        least: f64,
    ) -> Option<Vec<Range<usize>>> {
        let (mut start, count) = (0, ends.len());
        let run = |(index, x): (usize, f64)| {
            let last = self.edges.len().checked_sub(count - index)?;
            let distance = |edge: &usize| (self.edges[*edge] - x).abs();
            let wide = (start + 1..=last).filter(|end| self.span(&(start..*end)) >= least);
            let end = wide.min_by(|a, b| distance(a).total_cmp(&distance(b)))?;
            Some(std::mem::replace(&mut start, end)..end)
        };
        ends.enumerate().map(run).collect()
    }
}
