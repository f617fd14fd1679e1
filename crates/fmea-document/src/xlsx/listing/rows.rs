//! The XML of a listing's rows (ECMA-376, 18.3.1.73).

use std::fmt::Write;
use std::ops::Range;

use rust_xlsxwriter::Format;
use rust_xlsxwriter::utility::column_number_to_name;
use unicode_width::UnicodeWidthStr;

use super::Listing;
use crate::xlsx::sheet::{looks_like_formula, within_limit};
use crate::xlsx::style::{Digits, listing_cell};
use crate::{Align, Cell, Tone, Value};

#[derive(Clone, Copy)]
enum Kind {
    General,
    Rounded,
    Share,
    /// A text that must not turn into a formula when it is edited.
    Quoted,
}

/// All that the format of a cell depends on.
#[derive(Clone, Copy)]
pub(super) struct Look {
    align: Align,
    tone: Tone,
    kind: Kind,
}

// Each in the order of its declaration.
const ALIGNS: [Align; 3] = [Align::Left, Align::Centre, Align::Right];
const TONES: [Tone; 4] = [Tone::Plain, Tone::Calm, Tone::Caution, Tone::Alarm];
const KINDS: [Kind; 4] = [Kind::General, Kind::Rounded, Kind::Share, Kind::Quoted];

impl Look {
    pub(super) fn plain(align: Align) -> Self {
        Self { align, tone: Tone::Plain, kind: Kind::General }
    }

    fn of(cell: &Cell, align: Align) -> Self {
        let kind = match &cell.value {
            Value::Rounded(_) => Kind::Rounded,
            Value::Share(_) => Kind::Share,
            Value::Text(text) if looks_like_formula(text) => Kind::Quoted,
            _ => Kind::General,
        };
        Self { align, tone: cell.tone, kind }
    }

    pub(super) fn all() -> impl Iterator<Item = Self> {
        let with =
            |align| TONES.into_iter().flat_map(move |tone| KINDS.map(|kind| Self { align, tone, kind }));
        ALIGNS.into_iter().flat_map(with)
    }

    /// Its position in `all`.
    fn index(self) -> usize {
        (self.align as usize * TONES.len() + self.tone as usize) * KINDS.len() + self.kind as usize
    }

    pub(super) fn format(self) -> Format {
        let with = |digits| listing_cell(self.align, self.tone, digits);
        match self.kind {
            Kind::General => with(Digits::General),
            Kind::Rounded => with(Digits::Exponent),
            Kind::Share => with(Digits::Percent(2)),
            Kind::Quoted => with(Digits::General).set_quote_prefix(),
        }
    }
}

/// About how many lines a text takes in a column of so many characters, with some room for the words
/// that do not fit at the ends of lines. Measuring each letter would take longer than writing it.
pub(super) fn lines(text: &str, width: usize) -> usize {
    let length = |line: &str| if line.is_ascii() { line.len() } else { line.width() * 11 / 10 };
    let wrapped = |length: usize| if length < width { 1 } else { (length * 6).div_ceil(width * 5) };
    text.lines().map(length).map(wrapped).sum()
}

/// Of a row, in points. LibreOffice does not fit a row to its text by itself.
pub(super) fn height(lines: usize) -> usize {
    const LINE: usize = 15;
    /// Excel allows no taller row.
    const MOST_LINES: usize = 27;
    LINE * lines.clamp(1, MOST_LINES)
}

pub(super) struct RowWriter<'a> {
    listing: &'a Listing<'a>,
    /// The number of each look's format.
    formats: &'a [&'a str],
    letters: Vec<String>,
    /// Of the batch before, by which the next is sized.
    length: usize,
}

impl<'a> RowWriter<'a> {
    pub(super) fn new(listing: &'a Listing<'a>, formats: &'a [&'a str]) -> Self {
        let letters = (0..listing.widths.len() as u16).map(column_number_to_name).collect();
        Self { listing, formats, letters, length: 0 }
    }

    /// Of these rows of the table.
    pub(super) fn xml(&mut self, rows: Range<usize>) -> String {
        let mut xml = String::with_capacity(self.length + self.length / 8);
        let mut cells = Vec::new();
        for index in rows {
            cells.clear();
            self.listing.table.rows.append_row(index, &mut cells);
            // Rows count from 1, and that is the row of titles.
            self.push_row(&mut xml, &(index - self.listing.rows.start + 2).to_string(), &cells);
        }
        self.length = xml.len();
        xml
    }

    fn push_row(&self, xml: &mut String, number: &str, cells: &[Cell]) {
        let lines = cells.iter().zip(&self.listing.widths).map(|(cell, width)| match &cell.value {
            Value::Text(text) => lines(text, *width),
            _ => 1,
        });
        let height = height(lines.max().unwrap_or(1));
        push_formatted(xml, format_args!(r#"<row r="{number}" ht="{height}" customHeight="1">"#));
        for ((cell, column), letters) in cells.iter().zip(&self.listing.table.columns).zip(&self.letters) {
            if matches!((&cell.value, cell.tone), (Value::Empty, Tone::Plain)) {
                continue;
            }
            xml.push_str(r#"<c r=""#);
            xml.push_str(letters);
            xml.push_str(number);
            xml.push_str(r#"" s=""#);
            xml.push_str(self.formats[Look::of(cell, column.align).index()]);
            xml.push('"');
            match &cell.value {
                Value::Empty => xml.push_str("/>"),
                Value::Number(number) | Value::Rounded(number) | Value::Share(number) => {
                    push_number(xml, *number)
                }
                Value::Text(text) => push_text(xml, &within_limit(text)),
            }
        }
        xml.push_str("</row>");
    }
}

fn push_formatted(xml: &mut String, text: std::fmt::Arguments<'_>) {
    xml.write_fmt(text).expect("a string has room for anything");
}

/// The rest of a cell, from the end of its attributes.
fn push_number(xml: &mut String, number: f64) {
    if !number.is_finite() {
        return push_text(xml, &number.to_string());
    }
    xml.push_str("><v>");
    // Most are ratings, and a whole number is written far sooner.
    let whole = number as i32;
    if f64::from(whole) == number {
        push_formatted(xml, format_args!("{whole}"));
    } else {
        push_formatted(xml, format_args!("{number}"));
    }
    xml.push_str("</v></c>");
}

/// The rest of a cell, from the end of its attributes.
fn push_text(xml: &mut String, text: &str) {
    let has_outer_space = text.starts_with([' ', '\n']) || text.ends_with([' ', '\n']);
    xml.push_str(r#" t="inlineStr"><is>"#);
    xml.push_str(if has_outer_space { r#"<t xml:space="preserve">"# } else { "<t>" });
    let mut start = 0;
    for (at, byte) in text.bytes().enumerate() {
        let escape = match byte {
            b'&' => "&amp;",
            b'<' => "&lt;",
            b'>' => "&gt;",
            b'_' if starts_with_code(&text[at..]) => "_x005F_",
            _ => continue,
        };
        xml.push_str(&text[start..at]);
        xml.push_str(escape);
        start = at + 1;
    }
    xml.push_str(&text[start..]);
    xml.push_str("</t></is></c>");
}

/// A spreadsheet reads `_x0041_` as the character of that number.
fn starts_with_code(text: &str) -> bool {
    matches!(text.as_bytes().get(..7), Some([b'_', b'x', digits @ .., b'_']) if digits.iter().all(u8::is_ascii_hexdigit))
}

#[cfg(test)]
mod tests {
    use super::Look;

    #[test]
    fn every_look_knows_its_position() {
        assert!(Look::all().enumerate().all(|(index, look)| look.index() == index));
    }
}
