//! The header of a table, which every page repeats.

use std::ops::Range;
use std::rc::Rc;

use fmea_document::{Align, Table};
use fmea_locale::Message;

use super::grid::{Grid, SMALLEST, TITLE};
use crate::draw::{self, HEADER_FILL, MUTED, NAVY, THIN};
use crate::failure::Result;
use crate::frame::{Frame, Item};
use crate::text::{Lines, Setter, Style};
use crate::words;

/// The type shrinks until the header is no higher than `most`.
pub(super) fn set(table: &Table, grid: &Grid, setter: &Setter<'_>, most: f64) -> Result<Frame> {
    if !table.is_numbered && table.columns.iter().all(|one| one.title.is_empty() && one.group.is_empty()) {
        return Ok(Frame::new(grid.width(), 0.0));
    }
    let mut size = (grid.size * TITLE).max(SMALLEST);
    while size >= SMALLEST {
        let style = Style::plain(size).bold().coloured(NAVY);
        let frame = Header { table, grid, setter, style, pad: 0.4 * size }.frame();
        if frame.height <= most {
            return Ok(frame);
        }
        size *= 0.9;
    }
    let titles = table.columns.iter().flat_map(|column| [&column.title, &column.group]);
    let longest = titles.max_by_key(|title| title.len()).map_or("", String::as_str);
    Err(Message::new("pdf-header-too-high").with("title", fmea_locale::Argument::excerpt(longest)))
}

struct Header<'a> {
    table: &'a Table,
    grid: &'a Grid,
    setter: &'a Setter<'a>,
    style: Style,
    /// Above and below a title.
    pad: f64,
}

impl Header<'_> {
    fn frame(&self) -> Frame {
        let Self { table, grid, pad, .. } = *self;
        let groups = self.groups();
        let band = groups.iter().map(|(_, lines)| draw::height(lines) + 2.0 * pad).fold(0.0, f64::max);
        let top = |column: usize| if table.columns[column].group.is_empty() { 0.0 } else { band };
        let mut bottom: f64 = 0.0;
        for column in 0..table.columns.len() {
            bottom = bottom.max(top(column) + self.least_height(column) + 2.0 * pad);
        }
        let numbers = Style::plain(self.style.size * 0.9).coloured(MUTED);
        let height = bottom + if table.is_numbered { numbers.pitch() + pad } else { 0.0 };

        let mut frame = Frame::new(grid.width(), height);
        draw::fill(&mut frame, (0.0, 0.0), (grid.width(), height), HEADER_FILL);
        for (columns, lines) in groups {
            let (left, right) = (grid.edges[columns.start], grid.edges[columns.end]);
            let y = (band - draw::height(&lines)) / 2.0;
            draw::lines(&mut frame, lines, (left, y), right - left, Align::Centre);
            draw::rule(&mut frame, (left, band), (right, band), THIN);
        }
        for (index, column) in table.columns.iter().enumerate() {
            self.put_title(&mut frame, index, top(index) + pad..bottom - pad);
            if table.is_worksheet && index > 0 {
                let is_inside = !column.group.is_empty() && column.group == table.columns[index - 1].group;
                let x = grid.edges[index];
                draw::rule(&mut frame, (x, if is_inside { band } else { 0.0 }), (x, height), THIN);
            }
        }
        if table.is_numbered {
            draw::rule(&mut frame, (0.0, bottom), (grid.width(), bottom), THIN);
            for column in 0..table.columns.len() {
                let number = self.setter.line(&(column + 1).to_string(), numbers, grid.room(column));
                let at = (grid.edges[column] + grid.pad, bottom + pad / 2.0);
                draw::lines(&mut frame, vec![number], at, grid.room(column), Align::Centre);
            }
        }
        frame
    }

    fn groups(&self) -> Vec<(Range<usize>, Lines)> {
        let (mut groups, mut start) = (Vec::new(), 0);
        for columns in self.table.groups() {
            let end = start + columns.len();
            if !columns[0].group.is_empty() {
                let room = self.grid.edges[end] - self.grid.edges[start] - 2.0 * self.grid.pad;
                groups.push((start..end, self.setter.wrap(&columns[0].group, self.style, room)));
            }
            start = end;
        }
        groups
    }

    fn title(&self, column: usize, length: f64) -> Lines {
        self.setter.wrap(&self.table.columns[column].title, self.style, length)
    }

    fn least_height(&self, column: usize) -> f64 {
        if !self.grid.is_upright[column] {
            return draw::height(&self.title(column, self.grid.room(column)));
        }
        let title = &self.table.columns[column].title;
        let across = self.grid.edges[column + 1] - self.grid.edges[column];
        let whole = words::width(title, true) * self.style.size * 1.1;
        let mut length = (words::widest_piece(title, true) + 0.1).min(20.0) * self.style.size;
        while length < whole && draw::height(&self.upright(column, length)) > across {
            length *= 1.08;
        }
        length.min(whole)
    }

    fn upright(&self, column: usize, length: f64) -> Lines {
        self.setter.wrap(&self.table.columns[column].title.replace('\n', " "), self.style, length)
    }

    fn put_title(&self, frame: &mut Frame, column: usize, y: Range<f64>) {
        let (left, room, height) =
            (self.grid.edges[column] + self.grid.pad, self.grid.room(column), y.end - y.start);
        if self.grid.is_upright[column] {
            let lines = self.upright(column, height + 0.001);
            let across = draw::height(&lines);
            let mut turned = Frame::new(height, across);
            draw::lines(&mut turned, lines, (0.0, 0.0), height, Align::Centre);
            frame.push((left + (room - across) / 2.0, y.end), Item::Upright(Rc::new(turned)));
        } else {
            let lines = self.title(column, room);
            let spare = height - draw::height(&lines);
            let (align, above) = match self.table.is_worksheet {
                true => (Align::Centre, spare / 2.0),
                false => (self.table.columns[column].align, spare),
            };
            draw::lines(frame, lines, (left, y.start + above), room, align);
        }
    }
}
