//! A pass over the records of an xls file for hidden rows, struck-through text and percentages.

use std::collections::BTreeSet;

use foldhash::{HashMap, HashSet};

use super::number_format::NumberFormat;

const BEGIN: usize = 0x809;
const END: usize = 0x0A;
const PASSWORD: usize = 0x2F;
const FONT: usize = 0x31;
const FORMAT: usize = 0x41E;
const STYLE: usize = 0xE0;
const SHEET: usize = 0x85;
const STRINGS: usize = 0xFC;
const CONTINUE: usize = 0x3C;
const ROW: usize = 0x208;
const SHARED_STRING_CELL: usize = 0xFD;
const NUMBER_CELLS: usize = 0xBD;
/// Formula, number, label, flag or error, short number, and rich label.
const OTHER_CELLS: [usize; 6] = [0x06, 0x203, 0x204, 0x205, 0x27E, 0xD6];

/// A stretch of text from an offset in UTF-16 units.
#[derive(Clone, Copy)]
pub(super) struct Run {
    pub(super) start: usize,
    pub(super) is_struck: bool,
}

/// What one sheet has besides its values. Rows count from 1.
#[derive(Default)]
pub(super) struct Marks {
    pub(super) hidden_rows: BTreeSet<u32>,
    pub(super) struck: HashMap<(u32, usize), Vec<Run>>,
    percentages: HashSet<(u32, usize)>,
    extent: (usize, usize),
}

impl Marks {
    pub(super) fn area(&self) -> usize {
        self.extent.0 * self.extent.1
    }

    pub(super) fn format(&self, row: u32, column: usize) -> NumberFormat {
        if self.percentages.contains(&(row, column)) { NumberFormat::Percent } else { NumberFormat::Plain }
    }
}

fn word(data: &[u8], at: usize) -> usize {
    data.get(at..at + 2).map_or(0, |pair| u16::from_le_bytes([pair[0], pair[1]]).into())
}

fn long(data: &[u8], at: usize) -> usize {
    word(data, at) | word(data, at + 2) << 16
}

/// The records of the part that begins at the start of `stream`.
fn records(mut stream: &[u8]) -> impl Iterator<Item = (usize, &[u8])> {
    let mut depth = 0;
    std::iter::from_fn(move || {
        let (kind, data) = (word(stream, 0), stream.get(4..4 + word(stream, 2))?);
        depth += i32::from(kind == BEGIN) - i32::from(kind == END);
        stream = if depth > 0 { &stream[4 + data.len()..] } else { &[] };
        // Deeper records belong to a chart on the sheet.
        Some(if depth > 1 { (0, data) } else { (kind, data) })
    })
}

#[derive(Default)]
struct Book {
    struck_fonts: Vec<bool>,
    percent_formats: HashSet<usize>,
    /// The font and the number format of each style.
    styles: Vec<(usize, usize)>,
    /// The start and the font of each run, for the shared strings that have runs.
    runs: HashMap<usize, Vec<(usize, usize)>>,
}

/// The marks of each sheet; `None` if the file is encrypted.
pub(super) fn scan(stream: &[u8]) -> Option<Vec<Marks>> {
    let (mut book, mut offsets, mut strings, mut last_kind) = (Book::default(), Vec::new(), Vec::new(), 0);
    for (kind, data) in records(stream) {
        match kind {
            PASSWORD => return None,
            FONT => book.struck_fonts.push(word(data, 2) & 0x08 != 0),
            FORMAT if data.ends_with(b"%") || data.ends_with(b"%\0") => {
                book.percent_formats.insert(word(data, 0));
            }
            STYLE => book.styles.push((word(data, 0), word(data, 2))),
            SHEET if offsets.len() <= crate::limits::MOST_SHEETS => offsets.push(long(data, 0)),
            STRINGS => strings.push(data.get(8..).unwrap_or_default()),
            CONTINUE if last_kind == STRINGS => {
                strings.push(data);
                continue;
            }
            _ => {}
        }
        last_kind = kind;
    }
    let mut table = StringTable { current: &[], rest: strings.iter() };
    book.runs =
        std::iter::from_fn(|| table.next_runs()).enumerate().filter(|(_, runs)| !runs.is_empty()).collect();
    Some(offsets.into_iter().map(|offset| book.sheet(stream.get(offset..).unwrap_or_default())).collect())
}

impl Book {
    fn is_struck(&self, font: usize) -> bool {
        // There is no font 4.
        self.struck_fonts.get(font - usize::from(font > 4)) == Some(&true)
    }

    fn sheet(&self, stream: &[u8]) -> Marks {
        let mut marks = Marks::default();
        for (kind, data) in records(stream) {
            let (row, column) = (word(data, 0) as u32 + 1, word(data, 2));
            match kind {
                ROW if word(data, 12) & 0x20 != 0 => drop(marks.hidden_rows.insert(row)),
                SHARED_STRING_CELL => {
                    self.cell(&mut marks, (row, column), word(data, 4), Some(long(data, 6)))
                }
                NUMBER_CELLS => {
                    for (offset, entry) in data.get(4..).unwrap_or_default().chunks_exact(6).enumerate() {
                        self.cell(&mut marks, (row, column + offset), word(entry, 0), None);
                    }
                }
                _ if OTHER_CELLS.contains(&kind) => self.cell(&mut marks, (row, column), word(data, 4), None),
                _ => {}
            }
        }
        marks
    }

    fn cell(&self, marks: &mut Marks, place: (u32, usize), style: usize, string: Option<usize>) {
        marks.extent = (marks.extent.0.max(place.0 as usize), marks.extent.1.max(place.1 + 1));
        let (font, format) = self.styles.get(style).copied().unwrap_or_default();
        if NumberFormat::built_in(format) == NumberFormat::Percent || self.percent_formats.contains(&format) {
            marks.percentages.insert(place);
        }
        let later = string.and_then(|string| self.runs.get(&string)).into_iter().flatten().copied();
        let runs = [(0, font)]
            .into_iter()
            .chain(later)
            .map(|(start, font)| Run { start, is_struck: self.is_struck(font) });
        if runs.clone().any(|run| run.is_struck) {
            marks.struck.insert(place, runs.collect());
        }
    }
}

/// The shared strings, which may break off anywhere and go on in the next record.
struct StringTable<'a> {
    current: &'a [u8],
    rest: std::slice::Iter<'a, &'a [u8]>,
}

impl StringTable<'_> {
    fn number(&mut self, bytes: usize) -> Option<usize> {
        (0..bytes).try_fold(0, |number, index| {
            while self.current.is_empty() {
                self.current = self.rest.next()?;
            }
            Some(number | usize::from(*self.current.split_off_first()?) << (8 * index))
        })
    }

    fn next_runs(&mut self) -> Option<Vec<(usize, usize)>> {
        let (mut characters, mut flags) = (self.number(2)?, self.number(1)?);
        let run_count = if flags & 0x08 != 0 { self.number(2)? } else { 0 };
        let phonetic_bytes = if flags & 0x04 != 0 { self.number(4)? } else { 0 };
        loop {
            let width = 1 + (flags & 1);
            let here = characters.min(self.current.len() / width);
            (self.current, characters) = (&self.current[here * width..], characters - here);
            if characters == 0 {
                break;
            }
            // Each part of a broken string says anew how wide its characters are.
            self.current = self.rest.next()?;
            flags = self.number(1)?;
        }
        let runs = (0..run_count).map(|_| Some((self.number(2)?, self.number(2)?))).collect::<Option<_>>()?;
        (0..phonetic_bytes).try_for_each(|_| self.number(1).map(drop))?;
        Some(runs)
    }
}
