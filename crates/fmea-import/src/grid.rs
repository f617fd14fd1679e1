//! What every format is read into: sheets of sparse rows.

use fmea_locale::{Message, format_number};
use fmea_model::{Problem, Text, words};

use crate::limits::{self, Budget};

#[derive(Default)]
pub(crate) struct Workbook {
    pub(crate) sheets: Vec<Sheet>,
    /// A document's text outside its tables.
    pub(crate) paragraphs: Vec<Text>,
    /// How the file was read: its format, encoding and delimiter.
    pub(crate) format: Option<Message>,
    /// The first of the cells that had struck-through text, and how many had.
    pub(crate) struck: Option<(Struck, usize)>,
    pub(crate) budget: Budget,
}

#[derive(Clone, Copy)]
pub(crate) struct Struck {
    pub(crate) sheet: usize,
    pub(crate) row: u32,
    pub(crate) column: u16,
}

#[derive(Default)]
pub(crate) struct Sheet {
    pub(crate) name: Text,
    /// For a table of a document: the paragraph before it.
    pub(crate) caption: Option<Text>,
    pub(crate) hidden: bool,
    /// Its rows are lines of text, where a stray delimiter shifts the cells.
    pub(crate) is_text: bool,
    /// Only the rows that hold something, in order.
    pub(crate) rows: Vec<Row>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Row {
    /// As the user sees it, from 1.
    pub(crate) number: u32,
    pub(crate) hidden: bool,
    pub(crate) after_gap: bool,
    pub(crate) cells: Vec<Cell>,
}

#[derive(Clone, Debug)]
pub(crate) struct Cell {
    pub(crate) column: u16,
    /// The number of columns that it is merged over.
    pub(crate) width: u16,
    /// The row in which its value stands: an earlier one if it is the lower part of a merge.
    pub(crate) anchor: u32,
    pub(crate) value: Value,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Value {
    Text(Text),
    Number(f64),
    /// A fraction that is shown as a percentage.
    Percent(f64),
    Date(Text),
    /// `#VALUE!`, or a formula whose result was not saved.
    Error(Text),
    /// All of it was struck through. Unlike a blank, it does not repeat the cell above.
    Deleted,
}

impl Value {
    /// `None` if nothing is left once the padding is gone.
    pub(crate) fn from_text(raw: &str) -> Option<Self> {
        let is_plain = |c: char| !(c.is_control() && c != '\n' || c == '\u{a0}' || words::is_invisible(c));
        let text: Text = if raw.bytes().all(|byte| (b' '..=b'~').contains(&byte)) || raw.chars().all(is_plain)
        {
            raw.trim().into()
        } else {
            let mended =
                raw.replace("\r\n", "\n").replace(['\r', '\u{b}'], "\n").replace(['\t', '\u{a0}'], " ");
            // A joiner is part of the writing after an emoji, or in the scripts of Iran and India.
            let joins = |before: char, c: char| {
                matches!(c, '\u{200c}' | '\u{200d}')
                    && matches!(before, '\u{600}'..='\u{dff}' | '\u{1f000}'..)
            };
            let pairs = " ".chars().chain(mended.chars()).zip(mended.chars());
            pairs
                .filter(|(before, c)| is_plain(*c) || joins(*before, *c))
                .map(|(_, c)| c)
                .collect::<String>()
                .trim()
                .into()
        };
        (!text.is_empty()).then_some(Self::Text(text))
    }

    pub(crate) fn as_str(&self) -> Option<&str> {
        match self {
            Self::Text(text) => Some(text),
            _ => None,
        }
    }

    pub(crate) fn number(&self) -> Option<f64> {
        match self {
            Self::Number(number) | Self::Percent(number) => Some(*number),
            Self::Text(text) if text.ends_with('%') => words::parse_share(text),
            Self::Text(text) => words::parse_number(text),
            _ => None,
        }
    }

    /// Text with letters in it, as opposed to a number, a date or an error.
    pub(crate) fn prose(&self) -> Option<&str> {
        self.as_str().filter(|text| !text.starts_with('#') && text.chars().any(char::is_alphabetic))
    }

    /// As a spreadsheet would show it.
    pub(crate) fn text(&self) -> Text {
        match self {
            Self::Text(text) | Self::Date(text) | Self::Error(text) => text.clone(),
            // A part number must keep all of its digits.
            Self::Number(number) if number.abs() >= 1e9 && number.abs() < 1e21 => number.to_string().into(),
            Self::Number(number) => format_number(*number).into(),
            Self::Percent(share) => format!("{}%", format_number(share * 100.0)).into(),
            Self::Deleted => Text::default(),
        }
    }

    fn text_bytes(&self) -> usize {
        match self {
            Self::Text(text) | Self::Date(text) | Self::Error(text) => text.len(),
            _ => 0,
        }
    }
}

impl Row {
    pub(crate) fn get(&self, column: u16) -> Option<&Cell> {
        match self.cells.get(usize::from(column)) {
            Some(cell) if cell.column == column => Some(cell),
            _ => self.cells.binary_search_by_key(&column, |cell| cell.column).ok().map(|at| &self.cells[at]),
        }
    }

    /// The cells whose values stand in this very row.
    pub(crate) fn own_cells(&self) -> impl Iterator<Item = &Cell> {
        self.cells.iter().filter(|cell| cell.anchor == self.number && cell.value != Value::Deleted)
    }

    /// Its own cells on one line.
    pub(crate) fn joined(&self) -> String {
        self.own_cells().map(|cell| cell.value.text().to_string()).collect::<Vec<_>>().join(" | ")
    }
}

/// The text of a cell as its runs come in, without those that are struck through.
#[derive(Default)]
pub(crate) struct Runs {
    pub(crate) kept: String,
    pub(crate) has_struck: bool,
}

impl Runs {
    pub(crate) fn push(&mut self, text: &str, is_struck: bool) -> Result<(), Problem> {
        if is_struck {
            self.has_struck |= !text.trim().is_empty();
            // The lines of a cell are matched with those of its neighbours, so breaks stay.
            self.kept.extend(text.matches('\n'));
        } else {
            self.kept.push_str(text);
        }
        limits::check_megabytes(self.kept.len() as u64, limits::MOST_CELL_BYTES as u64, "limit-cell")
    }

    pub(crate) fn value(&self) -> Option<Value> {
        Value::from_text(&self.kept).or(self.has_struck.then_some(Value::Deleted))
    }

    pub(crate) fn clear(&mut self) {
        self.kept.clear();
        self.has_struck = false;
    }
}

/// A merged range. Both ends are inside it.
#[derive(Clone, Copy)]
pub(crate) struct Merge {
    pub(crate) rows: (u32, u32),
    pub(crate) columns: (usize, usize),
}

/// Collects the cells of one sheet.
#[derive(Default)]
pub(crate) struct SheetBuilder {
    pub(crate) sheet: Sheet,
    pub(crate) merges: Vec<Merge>,
    /// Ranges of row numbers, in order.
    pub(crate) hidden_rows: Vec<(u32, u32)>,
    is_disordered: bool,
}

impl Workbook {
    pub(crate) fn put(
        &mut self,
        to: &mut SheetBuilder,
        row: u32,
        column: usize,
        value: Value,
    ) -> Result<(), Problem> {
        limits::check(column + 1, limits::MOST_COLUMNS, "limit-columns")?;
        self.budget.cell(value.text_bytes())?;
        let (rows, column) = (&mut to.sheet.rows, column as u16);
        if rows.last().is_none_or(|last| last.number != row) {
            self.budget.row()?;
            to.is_disordered |= rows.last().is_some_and(|last| last.number > row);
            let expected = rows.last_mut().map_or(0, |last| {
                last.cells.shrink_to_fit();
                last.cells.len()
            });
            rows.push(Row { number: row, cells: Vec::with_capacity(expected), ..Row::default() });
        }
        let cells = &mut rows.last_mut().expect("a row was just added").cells;
        to.is_disordered |= cells.last().is_some_and(|last| last.column >= column);
        cells.push(Cell { column, width: 1, anchor: row, value });
        Ok(())
    }

    pub(crate) fn put_runs(
        &mut self,
        to: &mut SheetBuilder,
        row: u32,
        column: usize,
        runs: &Runs,
    ) -> Result<(), Problem> {
        if runs.has_struck {
            self.note_struck(row, column);
        }
        runs.value().map_or(Ok(()), |value| self.put(to, row, column, value))
    }

    pub(crate) fn note_struck(&mut self, row: u32, column: usize) {
        let place = Struck { sheet: self.sheets.len(), row, column: column as u16 };
        self.struck.get_or_insert((place, 0)).1 += 1;
    }

    pub(crate) fn add_paragraph(&mut self, runs: &Runs) -> Result<(), Problem> {
        if let Some(Value::Text(text)) = runs.value() {
            self.budget.cell(text.len())?;
            self.paragraphs.push(text);
        }
        Ok(())
    }

    /// A builder for a table of a document, whose caption is the paragraph before it.
    pub(crate) fn document_table(&self) -> SheetBuilder {
        let caption = Some(self.paragraphs.last().cloned().unwrap_or_default());
        SheetBuilder { sheet: Sheet { caption, ..Sheet::default() }, ..SheetBuilder::default() }
    }

    pub(crate) fn add_merge(&mut self, to: &mut SheetBuilder, merge: Merge) -> Result<(), Problem> {
        to.merges.push(merge);
        self.budget.cell(0)
    }

    pub(crate) fn finish(&mut self, builder: SheetBuilder) -> Result<(), Problem> {
        let SheetBuilder { mut sheet, merges, hidden_rows, is_disordered } = builder;
        limits::check(self.sheets.len() + 1, limits::MOST_SHEETS, "limit-sheets")?;
        if is_disordered {
            sheet.rows.sort_by_key(|row| row.number);
            sheet.rows.dedup_by(|later, earlier| {
                let is_same = later.number == earlier.number;
                earlier.cells.extend(later.cells.extract_if(.., |_| is_same));
                is_same
            });
            sheet.rows.iter_mut().for_each(put_in_order);
        }
        let mut previous = 0;
        for row in &mut sheet.rows {
            row.after_gap = row.number - previous > 1;
            previous = row.number;
            let range = hidden_rows.partition_point(|(_, last)| *last < row.number);
            row.hidden = hidden_rows.get(range).is_some_and(|(first, _)| *first <= row.number);
        }
        self.spread(&mut sheet.rows, &merges)?;
        self.sheets.push(sheet);
        Ok(())
    }

    /// Gives each row of a merge the merged value, in the merge's first column.
    fn spread(&mut self, rows: &mut [Row], merges: &[Merge]) -> Result<(), Problem> {
        let mut copies: Vec<(usize, Cell)> = Vec::new();
        for merge in merges {
            let Ok(top) = rows.binary_search_by_key(&merge.rows.0, |row| row.number) else { continue };
            let Ok(at) = rows[top].cells.binary_search_by_key(&merge.columns.0, |cell| cell.column.into())
            else {
                continue;
            };
            let anchor = &mut rows[top].cells[at];
            let last_column = merge.columns.1.clamp(merge.columns.0, limits::MOST_COLUMNS - 1);
            anchor.width = (last_column - merge.columns.0 + 1) as u16;
            let anchor = anchor.clone();
            for (index, row) in rows.iter_mut().enumerate().skip(top + 1) {
                // Rows that the merge covers are not blank rows.
                row.after_gap &= row.number > merge.rows.1.saturating_add(1);
                if row.number > merge.rows.1 {
                    break;
                }
                self.budget.cell(anchor.value.text_bytes())?;
                copies.push((index, anchor.clone()));
            }
        }
        copies.sort_by_key(|(index, _)| *index);
        for of_row in copies.chunk_by(|a, b| a.0 == b.0) {
            // A value left under a merge cannot be seen, so the merged one goes first and wins.
            let row = &mut rows[of_row[0].0];
            row.cells.splice(..0, of_row.iter().map(|(_, cell)| cell.clone()));
            put_in_order(row);
        }
        Ok(())
    }
}

fn put_in_order(row: &mut Row) {
    row.cells.sort_by_key(|cell| cell.column);
    row.cells.dedup_by_key(|cell| cell.column);
    row.cells.shrink_to_fit();
}
