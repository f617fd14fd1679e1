//! The tree as SVG, in plain elements and attributes that any converter can set.

mod card;
mod sheets;
mod symbol;

use std::collections::BTreeSet;

use fmea_document::text::{ALARM, FAMILY, Font, INK, QUIET, clean};
use maud::{Markup, html};

use super::TreeReport;
use card::{Card, Cards};
use sheets::{Sheet, Sheets};
use symbol::Symbol;

const FONT: Font = Font::of(12.0);

const COLUMN: usize = card::WIDTH + 22;
const MARGIN: usize = 16;
/// From a box to its symbol.
const STEM: usize = 8;
/// From a symbol to the line that joins its inputs, and from there to the inputs.
const DROP: usize = 12;
const LEGEND_COLUMN: usize = 250;

pub(super) fn svg(report: &TreeReport<'_>) -> Markup {
    sized(report).0
}

/// With its width and height.
pub(super) fn sized(report: &TreeReport<'_>) -> (Markup, usize, usize) {
    let sheets = Sheets::of(report.tree, report.top);
    let cards = Cards::new(report, &sheets);
    let mut canvas = Canvas::default();
    // Narrow sheets share a row.
    let (mut column, mut widest, mut row_top) = (0, 0, MARGIN);
    for (number, sheet) in sheets.sheets.iter().enumerate() {
        if number == 1 || column + sheet.columns(0) > sheets::MOST_COLUMNS {
            (column, row_top) = (0, canvas.bottom + 2 * MARGIN);
            canvas.rules.push(row_top - MARGIN);
        }
        let cards: Vec<Card> = sheet.entries.iter().map(|entry| cards.card(entry)).collect();
        let top = row_top + if number > 0 { symbol::HEIGHT + STEM } else { 0 };
        let x = canvas.branch(sheet, &cards, 0, MARGIN + column * COLUMN, top);
        if number > 0 {
            canvas.lines += &format!("M{x} {row_top}V{top}");
            canvas.symbol(Symbol::Transfer, x, row_top, Some(&number.to_string()));
        }
        column += sheet.columns(0);
        widest = widest.max(column);
    }
    let width = (widest * COLUMN).max(2 * LEGEND_COLUMN) + 2 * MARGIN;
    canvas.legend(report, width);
    let height = canvas.bottom + MARGIN;
    let svg = html! {
        svg xmlns="http://www.w3.org/2000/svg" width=(width) height=(height) viewBox={ "0 0 " (width) " " (height) }
            role="img" font-family=(FAMILY) font-size=(FONT.size)
            text-anchor="middle" fill=(INK) {
            title { (clean(&report.title())) }
            rect width=(width) height=(height) fill="#fff" {}
            @for y in canvas.rules { path d={ "M" (MARGIN) " " (y) "H" (width - MARGIN) } stroke="#c5cad4" stroke-dasharray="4 4" {} }
            path d=(canvas.lines) fill="none" stroke=(INK) stroke-width="1.2" {}
            @for shape in canvas.shapes { "\n" (shape) }
        }
    };
    (svg, width, height)
}

#[derive(Default)]
struct Canvas {
    /// One path, which lies under the shapes.
    lines: String,
    shapes: Vec<Markup>,
    rules: Vec<usize>,
    symbols: BTreeSet<Symbol>,
    bottom: usize,
}

impl Canvas {
    /// Draws an entry and all below it in the columns from `left` on. Gives the middle of its box.
    fn branch(&mut self, sheet: &Sheet, cards: &[Card], index: usize, left: usize, top: usize) -> usize {
        let joint = top + cards[index].height() + STEM + symbol::HEIGHT + DROP;
        let (mut next, mut joints) = (left, Vec::new());
        for stack in sheet.stacks(index) {
            if let [only] = stack[..] {
                let x = self.branch(sheet, cards, only, next, joint + DROP);
                self.lines += &format!("M{x} {joint}v{DROP}");
                joints.push(x);
            } else {
                joints.push(self.stack(stack.iter().map(|input| &cards[*input]), next, joint));
            }
            next += sheet.columns(stack[0]) * COLUMN;
        }
        let mut x = left + COLUMN / 2;
        if let (Some(&first), Some(&last)) = (joints.first(), joints.last()) {
            x = first.midpoint(last).clamp(x, next - COLUMN / 2);
            self.lines += &format!("M{x} {top}V{joint}M{} {joint}H{}", first.min(x), last.max(x));
        }
        self.card(&cards[index], x, top);
        x
    }

    /// Cards one under another, on a rail to their left. Gives the place of the rail.
    fn stack<'a>(&mut self, cards: impl Iterator<Item = &'a Card>, left: usize, joint: usize) -> usize {
        let (rail, mut top, mut from) = (left + 1, joint + DROP, joint);
        for card in cards {
            let middle = top + card.height() / 2;
            self.lines += &format!("M{rail} {from}V{middle}h{}", COLUMN / 2);
            self.card(card, left + COLUMN / 2, top);
            (from, top) = (middle, top + card.height() + STEM + symbol::HEIGHT + STEM);
        }
        rail
    }

    fn card(&mut self, card: &Card, x: usize, top: usize) {
        let foot = top + card.height();
        self.shapes.push(card.draw(x, top));
        if let Some(symbol) = card.symbol {
            self.lines += &format!("M{x} {foot}v{STEM}");
            self.symbol(symbol, x, foot + STEM, card.mark.as_deref());
        }
    }

    fn symbol(&mut self, symbol: Symbol, x: usize, y: usize, mark: Option<&str>) {
        self.shapes.push(symbol.draw(x, y, mark));
        self.symbols.insert(symbol);
        self.bottom = self.bottom.max(y + symbol::HEIGHT);
    }

    /// Explains the symbols that were used.
    fn legend(&mut self, report: &TreeReport<'_>, width: usize) {
        let (top, across) = (self.bottom + 2 * MARGIN, (width - 2 * MARGIN) / LEGEND_COLUMN);
        self.rules.push(top - MARGIN);
        for (index, symbol) in self.symbols.clone().into_iter().enumerate() {
            let x = MARGIN + 26 + index % across * LEGEND_COLUMN;
            let y = top + index / across * (symbol::HEIGHT + STEM);
            self.symbol(symbol, x, y, None);
            let lines = FONT.wrap(&report.words.label(symbol.meaning()), (LEGEND_COLUMN - 62) as f64, 2);
            let first = y + if lines.len() == 1 { 20 } else { 13 };
            self.shapes.push(html! {
                @for (index, line) in lines.iter().enumerate() {
                    text x=(x + 32) y=(first + index * card::LINE) text-anchor="start" fill=(QUIET) { (line) }
                }
            });
        }
    }
}
