//! One layer of the matrix. Its rows and columns grow with what they hold.

use std::collections::{BTreeMap, BTreeSet};

use fmea_document::canvas::{Anchor, BODY, Canvas, NAVY, NOTE, Paint, Rect, SMALL, WASH, WHITE};
use fmea_document::label::Label;
use fmea_document::text::Font;
use fmea_locale::Message;
use fmea_model::Axis;
use fmea_model::words::capitalised;

use super::Contents;
use super::grid::Grid;
use crate::Report;
use crate::pictures::WIDTH;
use crate::pictures::failures::full_name;

const EDGE: &str = "#9aa3b2";
pub(super) const ALARM_CELL: Paint = Paint::fill("#efb9b2").edged(EDGE, 0.4);

const PADDING: f64 = 3.0;
const LOWEST_ROW: f64 = 15.0;
/// Under the cells: three lines for the names of the columns, and one for that of the axis.
const MOST_FOOT: f64 = 50.0;

pub(super) fn ground(class: usize, count: usize) -> Paint {
    Paint::class(class, count).edged(EDGE, 0.4)
}

/// What a cell shows, from its upper left corner.
type Filling = Canvas;

pub(super) struct Panel<'a> {
    report: &'a Report<'a>,
    grid: &'a Grid<'a>,
    contents: &'a Contents,
    layer: usize,
    row_names: Vec<Label>,
    left: f64,
    top: f64,
    /// What the id of a cell's class takes at its right.
    corner: f64,
}

impl<'a> Panel<'a> {
    pub(super) fn new(
        report: &'a Report<'a>,
        grid: &'a Grid<'a>,
        contents: &'a Contents,
        layer: usize,
    ) -> Self {
        let lines = if grid.rows.len() > 12 { 1 } else { 2 };
        let name = |row| Label::new(84.0).with(&grid.rows.name(report.words, row), BODY, lines);
        let row_names: Vec<Label> = (0..grid.rows.len()).map(name).collect();
        let left = row_names.iter().map(Label::used_width).fold(0.0, f64::max) + 20.0;
        let ids =
            grid.matrix.iter().flat_map(|matrix| &matrix.classes).map(|class| SMALL.width(&class.id) + 2.0);
        let corner = ids.fold(0.0, f64::max).min((WIDTH - left) / grid.columns.len() as f64 / 3.0);
        let top = if grid.layers.is_some() { 15.0 } else { 0.0 };
        Self { report, grid, contents, layer, row_names, left, top, corner }
    }

    fn cells(&self) -> impl Iterator<Item = ((usize, usize), &'a BTreeMap<usize, bool>)> {
        let cells = self.contents.cells.range((self.layer, 0, 0)..(self.layer + 1, 0, 0));
        cells.map(|((_, row, column), modes)| ((*row, *column), modes))
    }

    /// None if the names do not fit whole.
    pub(super) fn with_names(&self, room: f64) -> Option<Canvas> {
        const MOST_LINES: usize = 7;
        let (count, width) = (self.grid.columns.len(), WIDTH - self.left);
        let used: BTreeSet<usize> = self.cells().map(|((_, column), _)| column).collect();
        let names = (0..count).map(|column| BODY.width(&self.grid.columns.name(self.report.words, column)));
        let narrow = (names.fold(22.0, f64::max) + 8.0).min(width / count as f64);
        let wide = ((width - narrow * (count - used.len()) as f64) / used.len() as f64)
            .min(200f64.max(width / count as f64));
        let narrow = (width - wide * used.len() as f64) / (count - used.len()).max(1) as f64;
        let widths: Vec<f64> =
            (0..count).map(|column| if used.contains(&column) { wide } else { narrow }).collect();
        let mut fillings = BTreeMap::new();
        for (place, modes) in self.cells() {
            let mut filling = Filling::default();
            for (number, needs_action) in modes {
                let name = full_name(self.report.study, self.contents.modes[number - 1]);
                let font = SMALL.bold(*needs_action);
                let label = Label::new(wide - 2.0 * PADDING - self.corner).with(&name, font, MOST_LINES + 1);
                if label.height() > (MOST_LINES as f64 + 0.5) * font.leading() {
                    return None;
                }
                let top = filling.height + if filling.height > 0.0 { 3.5 } else { 0.0 };
                label.draw(&mut filling, (0.0, top), Anchor::Start);
                filling.height = top + label.height();
            }
            fillings.insert(place, filling);
        }
        Some(self.draw(&widths, &fillings, room)).filter(|canvas| canvas.height <= room)
    }

    /// The numbers up to `numbered` that there is room for, which it adds to `shown`, and a count of the rest.
    pub(super) fn with_numbers(
        &self,
        room: f64,
        numbered: usize,
        shown: &mut BTreeSet<usize>,
        is_partial: &mut bool,
    ) -> Canvas {
        let width = (WIDTH - self.left) / self.grid.columns.len() as f64;
        let height = (room - self.top - MOST_FOOT) / self.grid.rows.len() as f64;
        let (inner, lines) = (
            width - 2.0 * PADDING - self.corner,
            ((height - 2.0 * PADDING) / SMALL.leading()).max(1.0) as usize,
        );
        let mut fillings = BTreeMap::new();
        for (place, modes) in self.cells() {
            let numbers: Vec<usize> = modes.range(..=numbered).map(|(number, _)| *number).collect();
            let texts = |count: usize| {
                let listed =
                    numbers[..count].iter().map(|number| (number.to_string(), SMALL.bold(modes[number])));
                let rest = (count < modes.len()).then(|| {
                    let is_alarm = modes.values().skip(count).any(|needs_action| *needs_action);
                    (format!("+{}", modes.len() - count), SMALL.bold(is_alarm))
                });
                listed.chain(rest).collect::<Vec<_>>()
            };
            let fits =
                |count: &usize| flow(&texts(*count), inner).last().is_some_and(|(_, line)| *line < lines);
            let count = (1..=numbers.len()).rev().find(fits).unwrap_or(0);
            let (texts, mut filling) = (texts(count), Filling::default());
            for ((text, font), (x, line)) in texts.iter().zip(flow(&texts, inner)) {
                filling.height = (line + 1) as f64 * SMALL.leading();
                filling.text((x, filling.height - SMALL.leading() / 2.0), text, *font, Anchor::Start);
            }
            shown.extend(&numbers[..count]);
            *is_partial |= count < modes.len();
            fillings.insert(place, filling);
        }
        // Low cells leave room for the key.
        self.draw(&vec![width; self.grid.columns.len()], &fillings, room.min(260.0))
    }

    /// Each row as high as its fullest cell; the low ones are then raised alike while there is room.
    fn heights(&self, fillings: &BTreeMap<(usize, usize), Filling>, room: f64) -> Vec<f64> {
        let mut needed: Vec<f64> = self.row_names.iter().map(|name| name.height().max(LOWEST_ROW)).collect();
        for ((row, _), filling) in fillings {
            needed[*row] = needed[*row].max(filling.height + 2.0 * PADDING);
        }
        let raised = |least: u8| needed.iter().map(|height| height.max(f64::from(least))).collect::<Vec<_>>();
        (0..=40)
            .rev()
            .map(raised)
            .find(|heights| heights.iter().sum::<f64>() <= room)
            .unwrap_or(needed.clone())
    }

    fn draw(&self, widths: &[f64], fillings: &BTreeMap<(usize, usize), Filling>, room: f64) -> Canvas {
        let (words, grid) = (self.report.words, self.grid);
        let name = |(column, width): (usize, &f64)| {
            Label::new(width - 2.0).with(&grid.columns.name(words, column), BODY, 3)
        };
        let column_names: Vec<Label> = widths.iter().enumerate().map(name).collect();
        let foot = column_names.iter().map(Label::height).fold(0.0, f64::max) + 20.0;
        let heights = self.heights(fillings, room - self.top - foot);
        let bottom = self.top + heights.iter().sum::<f64>();
        let mut canvas = Canvas::new(WIDTH, bottom + foot);
        let left_of = |column: usize| self.left + widths[..column].iter().sum::<f64>();
        let mut y = self.top;
        for (row, height) in heights.iter().enumerate().rev() {
            let name = &self.row_names[row];
            name.draw(&mut canvas, (self.left - 4.0, y + (height - name.height()) / 2.0), Anchor::End);
            for (column, width) in widths.iter().enumerate() {
                self.cell(
                    &mut canvas,
                    (row, column),
                    Rect::new(left_of(column), y, *width, *height),
                    fillings.get(&(row, column)),
                );
            }
            y += height;
        }
        for (column, name) in column_names.iter().enumerate() {
            name.draw(&mut canvas, (left_of(column) + widths[column] / 2.0, bottom + 2.0), Anchor::Middle);
        }
        let title = |axis: Axis| format!("{} →", capitalised(&words.argument(&axis.into())));
        canvas.text(
            (self.left.midpoint(WIDTH), bottom + foot - 11.0),
            &title(Axis::Severity),
            NOTE,
            Anchor::Middle,
        );
        canvas.upright_text((5.0, self.top.midpoint(bottom)), &title(Axis::Occurrence), NOTE);
        if let Some(layers) = &grid.layers {
            let name = Message::new("chart-matrix-layer").with("value", layers.name(words, self.layer));
            let font = BODY.bold(true).coloured(NAVY);
            canvas.text(
                (self.left, 6.0),
                &font.cut(&words.text(&name), WIDTH - self.left),
                font,
                Anchor::Start,
            );
        }
        canvas
    }

    fn cell(
        &self,
        canvas: &mut Canvas,
        (row, column): (usize, usize),
        rect: Rect,
        filling: Option<&Filling>,
    ) {
        let (words, grid, position) = (self.report.words, self.grid, (self.layer, row, column));
        let class = grid.class(position).zip(grid.matrix);
        let paint = match (class, self.contents.cells.get(&position)) {
            (Some((class, matrix)), _) => ground(class, matrix.classes.len()),
            (None, Some(modes)) if modes.values().any(|needs_action| *needs_action) => ALARM_CELL,
            (None, Some(_)) => Paint::fill(WASH).edged(EDGE, 0.4),
            (None, None) => Paint::fill(WHITE).edged(EDGE, 0.4),
        };
        let title = format!("S {}, O {}", grid.columns.name(words, column), grid.rows.name(words, row));
        canvas.titled(&title, |canvas| {
            canvas.rect(rect, paint);
            if let Some((class, matrix)) = class {
                let id = SMALL.cut(&matrix.classes[class].id, self.corner);
                canvas.text((rect.right() - 2.0, rect.y + 6.0), &id, SMALL, Anchor::End);
            }
            if let Some(filling) = filling {
                canvas.put((rect.x + PADDING, rect.y + (rect.height - filling.height) / 2.0), filling);
            }
        });
    }
}

/// The indent and the line of each text, when they are set like words.
fn flow(texts: &[(String, Font)], width: f64) -> Vec<(f64, usize)> {
    let (mut x, mut line) = (0.0, 0);
    let place = |(text, font): &(String, Font)| {
        if x > 0.0 && x + font.width(text) > width {
            (x, line) = (0.0, line + 1);
        }
        let start = x;
        x += font.width(text) + 4.0;
        (start, line)
    };
    texts.iter().map(place).collect()
}
