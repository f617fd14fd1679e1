//! The picture of a tree: as a whole, or cut into pages.

mod card;
mod sheets;
mod symbol;

use std::collections::BTreeSet;

use fmea_document::Picture;
use fmea_document::canvas::{Anchor, Canvas, Paint, RULE};
use fmea_document::text::{Font, INK, QUIET};
use fmea_locale::Catalogue;

use super::TreeReport;
use crate::pictures::runs;
use card::{Card, Cards};
use sheets::{Sheet, Sheets};
use symbol::Symbol;

const FONT: Font = Font::of(12.0);
const WIRE: Paint = Paint::line(INK, 1.2);

const COLUMN: f64 = card::WIDTH + 22.0;
const MARGIN: f64 = 16.0;
/// From a box to its symbol.
const STEM: f64 = 8.0;
/// From a symbol to the line that joins its inputs, and from there to the inputs.
const DROP: f64 = 12.0;
const LEGEND_COLUMN: f64 = 250.0;

/// The tree is drawn in the pixels of a screen, and this makes points of them.
pub(super) const FULL_SCALE: f64 = 0.75;
/// Below this its text cannot be read on paper.
pub(super) const LEAST_SCALE: f64 = 5.0 / FONT.size;

/// One line of text, with `y` at its baseline.
fn write(canvas: &mut Canvas, (x, y): (f64, f64), text: &str, font: Font, anchor: Anchor) {
    canvas.text((x, y - 0.35 * font.size), text, font, anchor);
}

/// The bands of the picture from the top down. Each is a row of sheets, and the last is the legend.
pub(super) struct Drawing {
    bands: Vec<Canvas>,
}

impl Drawing {
    pub(super) fn of(report: &TreeReport<'_>) -> Self {
        let sheets = Sheets::of(report.tree, report.top);
        let cards = Cards::new(report, &sheets);
        let numbered = sheets.sheets.iter().enumerate();
        // The top stands alone. Further down, narrow sheets share a band.
        let columns = |(number, sheet): &(usize, &Sheet)| {
            (if *number == 0 { sheets::MOST_COLUMNS } else { sheet.columns(0) }) as f64
        };
        let mut symbols = BTreeSet::new();
        let mut bands = Vec::new();
        for row in runs(numbered, sheets::MOST_COLUMNS as f64, columns) {
            let mut band = Band::default();
            row.into_iter().for_each(|(number, sheet)| band.add_sheet(number, sheet, &cards));
            symbols.append(&mut band.symbols);
            bands.push(band.into_canvas());
        }
        let width = bands.iter().map(|band| band.width).fold(2.0 * (LEGEND_COLUMN + MARGIN), f64::max);
        bands.push(legend(&symbols, width, report.words));
        Self { bands }
    }

    pub(super) fn whole(&self) -> Canvas {
        stacked(&self.bands.iter().collect::<Vec<_>>())
    }

    /// Whether the pages of this size would all be easy to read.
    pub(super) fn suits(&self, page: (f64, f64)) -> bool {
        self.bands.iter().all(|band| scale_to_fit(band, page) >= 1.2 * LEAST_SCALE)
    }

    /// Pictures that each fit a page, of this width and height in points. They are not numbered, since
    /// the reader would take their numbers for those of the transfer symbols.
    pub(super) fn pages(&self, title: &str, page: (f64, f64)) -> Vec<Picture> {
        /// Bands share a page as long as it can be drawn at this scale.
        const SHARED_SCALE: f64 = 0.55;
        let pages = runs(&self.bands, page.1 / SHARED_SCALE, |band| band.height);
        let picture = |bands: &Vec<&Canvas>| {
            let canvas = stacked(bands);
            canvas.picture(title.to_owned(), scale_to_fit(&canvas, page))
        };
        pages.iter().map(picture).collect()
    }
}

pub(super) fn scale_to_fit(canvas: &Canvas, (width, height): (f64, f64)) -> f64 {
    (width / canvas.width).min(height / canvas.height).min(FULL_SCALE)
}

/// One under another, with a dashed rule between them.
fn stacked(bands: &[&Canvas]) -> Canvas {
    let mut canvas = Canvas::new(bands.iter().map(|band| band.width).fold(0.0, f64::max), 0.0);
    for (index, band) in bands.iter().enumerate() {
        if index > 0 {
            let rule = [(MARGIN, canvas.height), (canvas.width - MARGIN, canvas.height)];
            canvas.line(&rule, Paint::line(RULE, 1.0).dashed());
        }
        canvas.append(band);
    }
    canvas
}

/// Explains the symbols that were used.
fn legend(symbols: &BTreeSet<Symbol>, width: f64, words: &Catalogue) -> Canvas {
    let across = ((width - 2.0 * MARGIN) / LEGEND_COLUMN) as usize;
    let pitch = symbol::HEIGHT + STEM;
    let mut canvas = Canvas::new(width, symbols.len().div_ceil(across) as f64 * pitch - STEM + 2.0 * MARGIN);
    for (index, symbol) in symbols.iter().enumerate() {
        let x = MARGIN + 26.0 + (index % across) as f64 * LEGEND_COLUMN;
        let y = MARGIN + (index / across) as f64 * pitch;
        symbol.draw(&mut canvas, (x, y), None);
        let lines = FONT.wrap(&words.label(symbol.meaning()), LEGEND_COLUMN - 62.0, 2);
        let first = y + if lines.len() == 1 { 20.0 } else { 13.0 };
        for (index, line) in lines.iter().enumerate() {
            let start = (x + 32.0, first + index as f64 * card::LINE);
            write(&mut canvas, start, line, FONT.coloured(QUIET), Anchor::Start);
        }
    }
    canvas
}

/// Sheets side by side.
#[derive(Default)]
struct Band {
    /// They lie under the shapes.
    wires: Canvas,
    shapes: Canvas,
    symbols: BTreeSet<Symbol>,
    /// What the sheets so far take.
    width: f64,
    bottom: f64,
}

impl Band {
    /// Every sheet but the first hangs from a transfer symbol with its number.
    fn add_sheet(&mut self, number: usize, sheet: &Sheet, cards: &Cards<'_>) {
        let cards: Vec<Card> = sheet.entries.iter().map(|entry| cards.card(entry)).collect();
        let top = MARGIN + if number > 0 { symbol::HEIGHT + STEM } else { 0.0 };
        let x = self.branch(sheet, &cards, 0, MARGIN + self.width, top);
        if number > 0 {
            self.wires.line(&[(x, MARGIN), (x, top)], WIRE);
            self.symbol(Symbol::Transfer, (x, MARGIN), Some(&number.to_string()));
        }
        self.width += sheet.columns(0) as f64 * COLUMN;
    }

    fn into_canvas(self) -> Canvas {
        let mut canvas = Canvas::new(self.width + 2.0 * MARGIN, self.bottom + MARGIN);
        canvas.put((0.0, 0.0), &self.wires);
        canvas.put((0.0, 0.0), &self.shapes);
        canvas
    }

    /// Draws an entry and all below it in the columns from `left` on. Gives the middle of its box.
    fn branch(&mut self, sheet: &Sheet, cards: &[Card], index: usize, left: f64, top: f64) -> f64 {
        let joint = top + cards[index].height() + STEM + symbol::HEIGHT + DROP;
        let mut next = left;
        let mut joints = Vec::new();
        for stack in sheet.stacks(index) {
            if let [only] = stack[..] {
                let x = self.branch(sheet, cards, only, next, joint + DROP);
                self.wires.line(&[(x, joint), (x, joint + DROP)], WIRE);
                joints.push(x);
            } else {
                joints.push(self.stack(stack.iter().map(|input| &cards[*input]), next, joint));
            }
            next += sheet.columns(stack[0]) as f64 * COLUMN;
        }
        let mut x = left + COLUMN / 2.0;
        if let (Some(&first), Some(&last)) = (joints.first(), joints.last()) {
            x = first.midpoint(last).floor().clamp(x, next - COLUMN / 2.0);
            self.wires.line(&[(x, top), (x, joint)], WIRE);
            self.wires.line(&[(first.min(x), joint), (last.max(x), joint)], WIRE);
        }
        self.card(&cards[index], x, top);
        x
    }

    /// Cards one under another, on a rail to their left. Gives the place of the rail.
    fn stack<'a>(&mut self, cards: impl Iterator<Item = &'a Card>, left: f64, joint: f64) -> f64 {
        let rail = left + 1.0;
        let x = left + COLUMN / 2.0;
        let mut top = joint + DROP;
        let mut rail_end = joint;
        for card in cards {
            let middle = top + card.height() / 2.0;
            self.wires.line(&[(rail, rail_end), (rail, middle), (x, middle)], WIRE);
            self.card(card, x, top);
            rail_end = middle;
            top += card.height() + STEM + symbol::HEIGHT + STEM;
        }
        rail
    }

    fn card(&mut self, card: &Card, x: f64, top: f64) {
        let foot = top + card.height();
        card.draw(&mut self.shapes, (x, top));
        self.bottom = self.bottom.max(foot);
        if let Some(symbol) = card.symbol {
            self.wires.line(&[(x, foot), (x, foot + STEM)], WIRE);
            self.symbol(symbol, (x, foot + STEM), card.mark.as_deref());
        }
    }

    fn symbol(&mut self, symbol: Symbol, (x, y): (f64, f64), mark: Option<&str>) {
        symbol.draw(&mut self.shapes, (x, y), mark);
        self.symbols.insert(symbol);
        self.bottom = self.bottom.max(y + symbol::HEIGHT);
    }
}
