//! The rows of a table, and where the pages end among them.
//!
//! A cell of ordinary height is never divided. A taller one runs on, beside the rows that it spans. Whatever
//! a page break cuts off from its cell is named again on the next page.

use fmea_document::{Align, Table, Tone, Value};

use super::grid::Grid;
use crate::draw::{self, FIRM, INK, MUTED, THIN};
use crate::frame::Frame;
use crate::pages::Pages;
use crate::text::{Lines, Setter, Style};

/// The share of a page that a cell may take and still be kept whole.
const ORDINARY: f64 = 0.35;

/// A cell, or the part of one that is on this page.
#[derive(Clone, Default)]
struct Part {
    row: usize,
    /// Its upper edge, as an index into `Body::edges`.
    top: usize,
    lines: Lines,
}

pub(super) struct Body<'a> {
    table: &'a Table,
    grid: &'a Grid,
    setter: &'a Setter<'a>,
    header: Frame,
    pitch: f64,
    /// Above and below a cell's text together.
    padding: f64,
    /// The most lines of a cell that is kept whole.
    ordinary: usize,
    tail: f64,
    /// The upper edge of the header on this page.
    top: f64,
    /// The edges of the rows on this page.
    edges: Vec<f64>,
    /// The latest cell of each column.
    open: Vec<Part>,
    /// The cells that have ended on this page, with their column and their lower edge.
    closed: Vec<(usize, Part, usize)>,
    /// The least height at which the page may end, for the sake of the cells that go on.
    floor: f64,
}

impl<'a> Body<'a> {
    pub(super) fn new(
        table: &'a Table,
        grid: &'a Grid,
        setter: &'a Setter<'a>,
        header: Frame,
        page: f64,
        tail: f64,
    ) -> Self {
        let pitch = Style::plain(grid.size).pitch();
        let room = page - header.height;
        let ordinary = (room * ORDINARY / pitch) as usize;
        Self {
            table,
            grid,
            setter,
            header,
            pitch,
            padding: 0.6 * grid.size,
            ordinary,
            // What is too high to share a page with a row cannot be kept with one.
            tail: if tail + (ordinary + 3) as f64 * pitch < room { tail } else { 0.0 },
            top: 0.0,
            edges: Vec::new(),
            open: vec![Part::default(); table.columns.len()],
            closed: Vec::new(),
            floor: 0.0,
        }
    }

    /// The height that the table would like on its first page, and the height that it must have there.
    /// A short table stays whole, and another begins with two rows.
    pub(super) fn opening(&self) -> (f64, f64) {
        const SHORT: usize = 12;
        let mut heights = Vec::new();
        for row in 0..self.table.rows.len().min(SHORT) {
            let mut most = 0;
            for column in (0..self.open.len()).filter(|column| self.begins(row, *column)) {
                most = most.max(self.text(row, column).len());
            }
            heights.push(self.height(most.min(self.ordinary + 1)));
        }
        let first = |rows: usize| self.header.height + heights.iter().take(rows).sum::<f64>();
        let is_short = self.table.rows.len() <= SHORT && first(SHORT) <= self.height(self.ordinary) * 1.3;
        let needed = first(1) + if self.table.rows.len() <= 1 { self.tail } else { 0.0 };
        (if is_short { first(SHORT) + self.tail } else { first(2).max(needed) }, needed)
    }

    pub(super) fn start(&mut self, pages: &Pages) {
        self.top = pages.y;
        self.floor = pages.y + self.header.height;
        self.edges = vec![self.floor];
    }

    pub(super) fn add(&mut self, row: usize, pages: &mut Pages) {
        let columns = 0..self.open.len();
        for column in columns.clone() {
            if self.begins(row, column) {
                self.open[column] = Part { row, top: self.edges.len() - 1, lines: self.text(row, column) };
            }
        }
        let is_last = row + 1 == self.table.rows.len();
        let ending: Vec<usize> =
            columns.clone().filter(|column| is_last || self.begins(row + 1, *column)).collect();
        let limit = pages.height - if is_last { self.tail } else { 0.0 };
        loop {
            let y = self.edges[self.edges.len() - 1];
            let reach = |column: usize, most: usize| {
                self.edges[self.open[column].top] + self.height(self.open[column].lines.len().min(most))
            };
            let least = y + self.height(1);
            let floor = columns.clone().map(|column| reach(column, self.ordinary + 1)).fold(least, f64::max);
            let bottom = ending.iter().map(|column| reach(*column, usize::MAX)).fold(least, f64::max);
            if floor > limit && self.edges.len() > 1 {
                *self.edges.last_mut().expect("an edge") = y.max(self.floor);
            } else if bottom > limit.max(floor) {
                self.edges.push(if bottom > pages.height { pages.height } else { limit.max(floor) });
            } else {
                self.edges.push(bottom);
                self.floor = floor;
                for column in ending {
                    let part = Part { top: self.edges.len() - 1, ..Part::default() };
                    self.closed.push((
                        column,
                        std::mem::replace(&mut self.open[column], part),
                        self.edges.len() - 1,
                    ));
                }
                return;
            }
            self.end(pages);
            pages.turn();
            self.start(pages);
        }
    }

    /// Draws the table's part of this page, and leaves in `open` what the next page is to show.
    pub(super) fn end(&mut self, pages: &mut Pages) {
        let last = self.edges.len() - 1;
        for column in 0..self.open.len() {
            let Part { row, top, mut lines } = std::mem::take(&mut self.open[column]);
            if top < last {
                let fitting =
                    ((self.edges[last] - self.edges[top] - self.padding) / self.pitch + 0.01) as usize;
                let rest = lines.split_off(fitting.min(lines.len()));
                self.closed.push((column, Part { row, top, lines }, last));
                lines = self.continued(row, column, rest);
            }
            self.open[column] = Part { row, top: 0, lines };
        }
        self.draw(pages.frame());
        pages.y = self.edges[last];
    }

    fn begins(&self, row: usize, column: usize) -> bool {
        row == 0 || !self.table.rows[row][column].continues
    }

    fn height(&self, lines: usize) -> f64 {
        lines.max(1) as f64 * self.pitch + self.padding
    }

    fn text(&self, row: usize, column: usize) -> Lines {
        let cell = &self.table.rows[row][column];
        let style = Style {
            colour: cell.tone.colours().map_or(INK, |(_, text)| text),
            is_bold: cell.tone == Tone::Alarm,
            is_italic: cell.is_forecast,
            ..Style::plain(self.grid.size)
        };
        let room = self.grid.room(column);
        match &cell.value {
            Value::Empty => Lines::new(),
            Value::Text(text) => self.setter.wrap(text, style, room),
            number => vec![self.setter.line(&number.show(self.setter.words), style, room)],
        }
    }

    /// What a cell shows after a page break: the rest of its text or, if there is none, its text again.
    fn continued(&self, row: usize, column: usize, mut rest: Lines) -> Lines {
        let room = self.grid.room(column);
        let style =
            Style { size: self.grid.size * 0.85, is_italic: true, ..Style::plain(0.0).coloured(MUTED) };
        let style = Style { leading: self.pitch / style.size, ..style };
        let mark = self.setter.line(&format!("({})", self.setter.words.label("page-continued")), style, room);
        let is_prose = self.table.columns[column].align == Align::Left && room > 4.0 * self.grid.size;
        if !rest.is_empty() {
            rest.splice(..0, is_prose.then_some(mark));
            return rest;
        }
        let mut lines = self.text(row, column);
        if lines.len() > self.ordinary {
            lines.truncate(3);
            lines.push(self.setter.line("…", style, room));
        }
        lines.extend((is_prose && !lines.is_empty()).then_some(mark));
        lines
    }

    fn draw(&mut self, page: &mut Frame) {
        let (grid, edges, top) = (self.grid, &self.edges, self.top);
        let (width, bottom) = (grid.width(), edges[edges.len() - 1]);
        page.push_frame((0.0, top), self.header.clone());
        // In the order of reading, for those who copy the text or have it read out.
        self.closed.sort_by_key(|(column, part, _)| (part.top, *column));
        let mut is_ruled = vec![vec![false; self.open.len()]; edges.len()];
        for (column, part, lower) in self.closed.drain(..) {
            let (left, upper) = (grid.edges[column], edges[part.top]);
            if let Some((fill, _)) = self.table.rows[part.row][column].tone.colours() {
                draw::fill(page, (left, upper), (grid.edges[column + 1], edges[lower]), fill);
            }
            let at = (left + grid.pad, upper + self.padding / 2.0);
            draw::lines(page, part.lines, at, grid.room(column), self.table.columns[column].align);
            is_ruled[lower][column] = true;
        }
        for (y, columns) in edges.iter().zip(is_ruled) {
            let mut start = 0;
            for run in columns.chunk_by(|a, b| a == b) {
                if run[0] {
                    draw::rule(page, (grid.edges[start], *y), (grid.edges[start + run.len()], *y), THIN);
                }
                start += run.len();
            }
        }
        draw::rule(page, (0.0, edges[0]), (width, edges[0]), FIRM);
        if self.table.is_worksheet {
            for x in &grid.edges[1..grid.edges.len() - 1] {
                draw::rule(page, (*x, edges[0]), (*x, bottom), THIN);
            }
            let corners = [(0.0, top), (width, top), (width, bottom), (0.0, bottom), (0.0, top)];
            corners.windows(2).for_each(|side| draw::rule(page, side[0], side[1], FIRM));
        }
    }
}
