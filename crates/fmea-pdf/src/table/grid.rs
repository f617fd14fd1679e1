//! Chooses the size of a table's type and the widths of its columns.

use fmea_document::{Column, Paper, Table, Tone, Value};
use fmea_locale::{Catalogue, Message};

use crate::failure::Result;
use crate::pages::Pages;
use crate::words;

/// Down to this size the type shrinks so that words stay whole. Then they are hyphenated.
const SMALL: f64 = 5.5;
pub(super) const SMALLEST: f64 = 3.0;
/// The size of the header's type against that of the rows.
pub(super) const TITLE: f64 = 0.9;

// The lengths below are in em.
const SIGN: f64 = 0.53;
/// A longer word does not widen its column.
const LONG_WORD: f64 = 7.5;
/// A longer run with digits is not a number or a date, and may break.
const LONG_NUMBER: f64 = 7.0;
/// What hyphenated text needs at the least.
const SYLLABLE: f64 = 3.4;
/// A shorter word is not hyphenated. A narrower column has its title upright, unless the title's words fit.
const NARROW: f64 = 4.5;
/// The length of the lines of an upright title.
const UPRIGHT: f64 = 10.0;

pub(super) struct Grid {
    pub(super) size: f64,
    /// Between a rule and the text beside it.
    pub(super) pad: f64,
    /// One more than there are columns.
    pub(super) edges: Vec<f64>,
    pub(super) is_upright: Vec<bool>,
}

/// How far the titles give way to the rows.
#[derive(Clone, Copy, PartialEq)]
enum Titles {
    Level,
    /// Their words stay whole, but over narrow columns they stand upright.
    Whole,
    Hyphenated,
}

/// The widths that would serve a column, in em and with its padding.
struct Needs {
    /// Numbers stay whole.
    least: f64,
    /// So do all but the longest words.
    fair: f64,
    /// No text wraps.
    most: f64,
    share: f64,
    is_upright: bool,
}

impl Grid {
    pub(super) fn new(table: &Table, words: &Catalogue, pages: &Pages) -> Result<Self> {
        let usual = if table.is_worksheet && pages.paper == Paper::A4 { 8.0 } else { 8.5 };
        let pad = if table.is_worksheet || table.columns.len() > 10 { 0.35 } else { 0.6 };
        let bodies: Vec<Body> =
            (0..table.columns.len()).map(|column| Body::of(table, column, words)).collect();
        let needs = |titles: Titles| -> Vec<Needs> {
            let columns = table.columns.iter().zip(&bodies);
            columns.map(|(column, body)| Needs::of(column, body, pad, titles)).collect()
        };
        let total = |needs: &[Needs], of: fn(&Needs) -> f64| needs.iter().map(of).sum::<f64>();
        let needs = ([Titles::Level, Titles::Whole].into_iter().skip(table.is_worksheet.into()).map(needs))
            .find(|needs| total(needs, |need| need.fair) * usual * 0.9 <= pages.width)
            .unwrap_or_else(|| needs(Titles::Hyphenated));
        let (least, fair) = (total(&needs, |need| need.least), total(&needs, |need| need.fair));

        let size = (pages.width / fair).clamp(SMALL, usual).min(pages.width / least);
        let size = (size * 10.0).floor() / 10.0;
        if size < SMALLEST {
            return Err(Message::new("pdf-too-many-columns").with("columns", table.columns.len()));
        }
        let room = pages.width / size;
        let widths: Vec<f64> = if fair > room {
            let part = (room - least) / (fair - least);
            needs.iter().map(|need| need.least + part * (need.fair - need.least)).collect()
        } else {
            share(&needs, room, table.is_worksheet)
        };
        let mut edges = vec![0.0];
        for width in &widths {
            edges.push(edges[edges.len() - 1] + width * size);
        }
        let is_upright = (table.columns.iter().zip(&needs).zip(&widths))
            .map(|((column, need), width)| need.is_upright && widest_word(column) + 2.0 * pad > *width)
            .collect();
        Ok(Self { size, pad: pad * size, edges, is_upright })
    }

    pub(super) fn width(&self) -> f64 {
        self.edges[self.edges.len() - 1]
    }

    /// The width of the text in a column.
    pub(super) fn room(&self, column: usize) -> f64 {
        self.edges[column + 1] - self.edges[column] - 2.0 * self.pad
    }
}

fn widest_word(column: &Column) -> f64 {
    words::widest_piece(&column.title, true) * TITLE * 1.02
}

/// Widths in the columns' proportion, except where that is less than fair or, outside a worksheet, useless.
fn share(needs: &[Needs], room: f64, fills: bool) -> Vec<f64> {
    let widths = |factor: f64| {
        needs.iter().map(move |need| {
            (factor * need.share).min(if fills { f64::INFINITY } else { need.most }).max(need.fair)
        })
    };
    let (mut low, mut high) = (0.0, room);
    for _ in 0..50 {
        let middle = (low + high) / 2.0;
        if widths(middle).sum::<f64>() > room { high = middle } else { low = middle }
    }
    widths(low).collect()
}

/// The widest of each kind among a column's cells, in em.
#[derive(Default)]
struct Body {
    number: f64,
    word: f64,
    line: f64,
    /// The length of its text for each row.
    mean: f64,
}

impl Body {
    fn of(table: &Table, column: usize, words: &Catalogue) -> Self {
        let mut body = Self::default();
        for cell in table.rows.iter().map(|row| &row[column]).filter(|cell| !cell.continues) {
            let (text, is_bold) = (cell.value.show(words), cell.tone == Tone::Alarm);
            if !matches!(cell.value, Value::Text(_)) {
                body.number = body.number.max(words::width(&text, is_bold));
                continue;
            }
            for piece in words::pieces(&text).map(str::trim_end) {
                let width = words::width(piece, is_bold);
                body.word = body.word.max(width);
                let digits = piece.bytes().filter(u8::is_ascii_digit).count();
                if width <= LONG_NUMBER && 2 * digits >= piece.chars().count() {
                    body.number = body.number.max(width);
                }
            }
            for line in text.lines().map(|line| words::width(line, is_bold)) {
                body.line = body.line.max(line);
                body.mean += line / table.rows.len() as f64;
            }
        }
        body
    }
}

impl Needs {
    fn of(column: &Column, body: &Body, pad: f64, titles: Titles) -> Self {
        let wish = column.width.max(1.0) * SIGN;
        let squeezed = |word: f64| if word <= NARROW { word } else { SYLLABLE };
        let least = body.number.max(squeezed(body.word)).max(1.2);
        let fair = least.max(body.word.min(LONG_WORD)).max(body.line.min(0.6 * wish).min(2.0 * LONG_WORD));
        let (title, title_word) = (words::width(&column.title, true) * TITLE, widest_word(column));
        let is_upright =
            titles != Titles::Level && wish.max(fair) < NARROW && title_word > wish.max(fair) + 0.7;
        let (least, fair) = if is_upright {
            let lines = (title / UPRIGHT).ceil().min(3.0) * 1.2 + 0.3 - 2.0 * pad;
            (least.max(lines), fair.max(lines))
        } else {
            let longest = if titles == Titles::Hyphenated { 6.5 } else { 11.0 };
            (least.max(squeezed(title_word)), fair.max(title_word.min(longest)))
        };
        // A column with little or no text keeps room for a hand, and yields the rest to those with much.
        let load = if wish > LONG_WORD { (body.mean / wish).sqrt().clamp(0.65, 1.8) } else { 1.0 };
        let content = if body.line + body.number == 0.0 { wish } else { body.line };
        let most = content.max(title.min(16.0)).max(title / 2.5) * 1.02;
        // A little is added for kerning.
        let [least, fair, most] = [least, fair, most].map(|width| width + 2.0 * pad + 0.05);
        Self { least, fair, most, share: load * wish + 2.0 * pad, is_upright }
    }
}
