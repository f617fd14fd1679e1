//! The widths of a table's columns in ems, and the heights of its rows in lines.

use fmea_locale::Catalogue;

use super::arial;
use crate::{Cell, Column, Table, Tone, Value};

/// What a cell keeps free beside its text, both sides together.
pub(crate) const PADDING: f64 = 0.75;
const LINE: f64 = 1.2;
const CHARACTER: f64 = 0.55;
/// A longer word is an address or a code, which may be broken.
const LONGEST_WORD: f64 = 11.0;
/// An upright title wraps at this length.
const UPRIGHT_LENGTH: f64 = 10.5;

struct Need {
    /// Keeps the numbers whole.
    firm: f64,
    /// Keeps the words whole too.
    least: f64,
    liked: f64,
}

pub(crate) struct Needs {
    columns: Vec<Need>,
    /// Whose titles read from the bottom up.
    pub(crate) upright: Vec<bool>,
}

impl Needs {
    pub(crate) fn of(table: &Table, words: &Catalogue) -> Self {
        let mut contents = vec![Content::default(); table.columns.len()];
        for row in &table.rows {
            let own = row.iter().zip(&mut contents).filter(|(cell, _)| !cell.continues);
            own.for_each(|(cell, content)| content.add(cell, table.is_worksheet, words));
        }
        let each = table.columns.iter().zip(contents).map(|(column, content)| content.need(column, table));
        let (mut columns, upright): (Vec<Need>, _) = each.unzip();
        let mut rest = &mut columns[..];
        for group in table.groups() {
            let needs;
            (needs, rest) = rest.split_at_mut(group.len());
            let wanted = arial::longest_word(&group[0].group, true).min(LONGEST_WORD) + PADDING;
            let lack = (wanted - needs.iter().map(|need| need.least).sum::<f64>()).max(0.0);
            needs.iter_mut().for_each(|need| need.least += lack / group.len() as f64);
        }
        Self { columns, upright }
    }

    /// The width of the table if no word is broken and each column has this share of what it would like.
    pub(crate) fn width(&self, share: f64) -> f64 {
        self.columns.iter().map(|need| need.least.max(need.liked * share)).sum()
    }

    /// Divides a width among the columns. Where it is too small, words are broken before numbers are.
    pub(crate) fn divide(&self, total: f64) -> Vec<f64> {
        let firm: f64 = self.columns.iter().map(|need| need.firm).sum();
        let is_tight = total < self.width(0.0);
        let width = |need: &Need, share: f64| match is_tight {
            true if total < firm => need.firm * share,
            true => need.firm.max(need.least * share),
            false => need.least.max(need.liked * share),
        };
        let (mut low, mut high) = (0.0, total);
        for _ in 0..50 {
            let share = f64::midpoint(low, high);
            let fits = self.columns.iter().map(|need| width(need, share)).sum::<f64>() <= total;
            *(if fits { &mut low } else { &mut high }) = share;
        }
        self.columns.iter().map(|need| width(need, low)).collect()
    }
}

/// The longest number, word and line of a column.
#[derive(Clone, Default)]
struct Content {
    number: f64,
    word: f64,
    line: f64,
}

impl Content {
    fn add(&mut self, cell: &Cell, is_worksheet: bool, words: &Catalogue) {
        let (text, is_bold) = (cell.value.show(words), cell.tone == Tone::Alarm);
        if let Value::Text(_) = cell.value {
            self.word = self.word.max(arial::longest_word(&text, is_bold).min(LONGEST_WORD));
            if !is_worksheet {
                self.line = self.line.max(arial::longest_line(&text, is_bold));
            }
        } else {
            // A spreadsheet writes 1e-6 as 1E-06.
            let exponent = if text.contains('e') { 0.7 } else { 0.0 };
            self.number = self.number.max(arial::width(&text, is_bold) + exponent);
        }
    }

    fn need(self, column: &Column, table: &Table) -> (Need, bool) {
        // There has to be room for a rating of 10, and for an RPN of 1000, that is entered later.
        let digits = if column.formula.is_some() { 4.0 } else { 2.0 };
        let firm = self.number.max(digits * arial::width("0", true));
        let (content, mut liked) = (firm.max(self.word), column.width.max(1.0) * CHARACTER);
        let title_word = arial::longest_word(&column.title, true).min(LONGEST_WORD);
        let room = content.max(liked);
        let is_upright = table.is_worksheet
            && room < 5.0
            && (title_word > room + 0.9 || arial::lines(&column.title, room.max(title_word), true) > 4.0);
        let title = if is_upright {
            LINE * arial::lines(&column.title, UPRIGHT_LENGTH, true).min(6.0)
        } else {
            // A long title must not become a tower of single words.
            title_word.max((arial::width(&column.title, true) / 6.0).min(LONGEST_WORD))
        };
        if !table.is_worksheet {
            let title_line = arial::longest_line(&column.title, true);
            liked = liked.max(title_line / 1.7).min(self.line.max(title_line)).max(content) + 0.5;
        }
        let firm = if is_upright { firm.max(title) } else { firm };
        (
            Need { firm: firm + PADDING, least: content.max(title) + PADDING, liked: liked + PADDING },
            is_upright,
        )
    }
}

/// The lines of the row of groups, and of the row of titles.
pub(crate) fn header_lines(table: &Table, widths: &[f64], upright: &[bool]) -> (f64, f64) {
    let (mut start, mut groups) = (0, 0.0_f64);
    for group in table.groups() {
        let room = widths[start..start + group.len()].iter().sum::<f64>() - PADDING;
        if !group[0].group.is_empty() {
            groups = groups.max(arial::lines(&group[0].group, room, true));
        }
        start += group.len();
    }
    let titles = table.columns.iter().zip(widths).zip(upright).map(|((column, width), is_upright)| {
        let lines = if *is_upright {
            let across = ((width - PADDING) / LINE + 1e-6).floor().max(1.0);
            let mut length = arial::longest_word(&column.title, true);
            while arial::lines(&column.title, length, true) > across && length < 2.0 * UPRIGHT_LENGTH {
                length += 0.5;
            }
            (length + PADDING) / LINE
        } else {
            arial::lines(&column.title, width - PADDING, true)
        };
        // A title without a group has both rows.
        if column.group.is_empty() { lines - groups } else { lines }
    });
    (groups, titles.fold(1.0, f64::max))
}

pub(crate) fn lines_in(cell: &Cell, width: f64) -> f64 {
    match &cell.value {
        Value::Text(text) => arial::lines(text, width - PADDING, cell.tone == Tone::Alarm),
        _ => 1.0,
    }
}

/// What a merged cell needs beyond the rows that it covers is spread evenly over them.
pub(crate) fn row_lines(table: &Table, widths: &[f64]) -> Vec<f64> {
    let mut heights = vec![1.0_f64; table.rows.len()];
    // From the bottom up, so that the rows under a merged cell are known when it is met.
    for (row, cells) in table.rows.iter().enumerate().rev() {
        let own = cells.iter().zip(widths).enumerate().filter(|(_, (cell, _))| !cell.continues);
        let mut needs: Vec<(usize, f64)> =
            own.map(|(column, (cell, width))| (table.span(row, column), lines_in(cell, *width))).collect();
        needs.sort_by_key(|(span, _)| *span);
        for (span, lines) in needs {
            let covered = &mut heights[row..row + span];
            let lack = (lines - covered.iter().sum::<f64>()).max(0.0);
            covered.iter_mut().for_each(|height| *height += lack / span as f64);
        }
    }
    heights
}
