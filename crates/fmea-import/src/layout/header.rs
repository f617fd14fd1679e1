//! Finds the rows of a header and puts each column's title together.

use std::collections::BTreeMap;
use std::ops::Range;

use fmea_model::quantity::Unit;
use fmea_model::{Field, Text, words};
use foldhash::{HashMap, HashSet};

use crate::grid::{Cell, Row};
use crate::vocabulary::{self, Concept, Meaning, RateTitle, RateWords, Values};

const MOST_ROWS: usize = 12;

pub(super) struct Header {
    /// Positions in the sheet's rows.
    pub(super) rows: Range<usize>,
    /// The row with the most titles.
    pub(super) anchor: usize,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Title {
    /// The column's own words, from all rows of the header.
    pub(crate) text: Text,
    /// The titles above it that it shares with its neighbours.
    pub(crate) group: Text,
    /// The group is not merged over the column, it only stands to the left with blanks after it.
    pub(crate) is_loosely_grouped: bool,
}

/// The numbers 1, 2, 3… that Russian forms put under their titles, or the keys a1, a2, b… of AIAG's.
pub(super) fn is_numbering(row: &Row) -> bool {
    let keys = || {
        row.own_cells().map(|cell| {
            cell.value.as_str().filter(|key| key.len() <= 2 && key.starts_with(char::is_lowercase))
        })
    };
    if keys().next().flatten().is_some_and(|first| first.starts_with('a'))
        && keys().flatten().count() >= keys().count().max(6)
    {
        return true;
    }
    let number = |cell: &Cell| {
        cell.value.number().or_else(|| cell.value.as_str()?.trim_matches(['(', ')']).parse().ok())
    };
    let numbers: Option<Vec<f64>> = row.own_cells().map(|cell| number(cell).map(f64::abs)).collect();
    numbers
        .is_some_and(|numbers| numbers.len() >= 4 && numbers.windows(2).all(|pair| pair[1] == pair[0] + 1.0))
}

/// "FIT" or "10⁻⁶/ч" under a title, as opposed to a figure with its unit.
fn is_unit(text: &str) -> bool {
    let is_figure = text.starts_with(|c: char| c.is_ascii_digit())
        && !["1/", "10", "1e", "1E"].iter().any(|start| text.starts_with(start));
    text.chars().count() <= 24 && !is_figure && Unit::of_rate(text).is_some()
}

/// "Mode 7" is made of title words, but names one failure.
fn is_numbered(text: &str) -> bool {
    text.ends_with(|c: char| c.is_ascii_digit())
}

fn is_wordy(row: &Row) -> bool {
    let (cells, numbers) = row.own_cells().fold((0, 0), |(cells, numbers), cell| {
        (cells + 1, numbers + usize::from(cell.value.as_str().is_none() || cell.value.number().is_some()))
    });
    cells >= 2 && numbers * 4 <= cells && !is_numbering(row)
}

/// How much of a header a row is: the number of concepts that it names, by how plainly it names them.
fn quality(row: &Row) -> f32 {
    let mut concepts = HashMap::<Result<Concept, String>, f32>::default();
    for text in row.own_cells().take(100).filter_map(|cell| cell.value.prose()) {
        let meaning = Meaning::of(text);
        let named = meaning.signs.first().map(|sign| Ok(sign.concept));
        // Labels of the title block, guiding questions and letters of words written downward look like titles too.
        let trust = match text.chars().count() {
            _ if text.ends_with(':') => 0.7,
            61.. => 0.4,
            _ if text.ends_with('?') => 0.5,
            _ if meaning.signs.is_empty() => 0.6,
            _ => 1.0,
        };
        if let Some(concept) = named.or(meaning.letter.filter(|_| meaning.is_letter).map(Err)) {
            let weight = concepts.entry(concept).or_default();
            *weight = weight.max((0.3 + meaning.coverage).min(1.0) * trust);
        }
    }
    concepts.values().sum()
}

/// Whether nearly all of a row is known titles, which no row of data is.
fn is_plain_header(row: &Row) -> bool {
    let cells = row.own_cells().count();
    let is_title = |text: &str| vocabulary::is_title(text) || text.len() > 3 && RateTitle::is_plain(text);
    let mut misses = row.own_cells().filter(|cell| !cell.value.as_str().is_some_and(is_title));
    cells >= 3 && is_wordy(row) && misses.nth(cells / 3).is_none()
}

impl Header {
    pub(super) fn given(rows: &[Row], first: u32, last: u32) -> Option<Self> {
        let range =
            rows.partition_point(|row| row.number < first)..rows.partition_point(|row| row.number <= last);
        let header = Self { anchor: range.start, rows: range };
        (!header.rows.is_empty()).then(|| if first == last { header.extended_down(rows) } else { header })
    }

    /// The first header at or after `from`.
    pub(super) fn next(rows: &[Row], from: usize) -> Option<Self> {
        /// Farther down, only a plain header is looked for, which is quicker.
        const NEAR: usize = 200;
        let is_candidate = |at: &usize| {
            let row = &rows[*at];
            if *at < from + NEAR && from < 10 * NEAR {
                is_wordy(row) && quality(row) >= 1.5
            } else {
                is_plain_header(row)
            }
        };
        let first = (from..rows.len()).find(is_candidate)?;
        let block = (first..rows.len().min(first + 5))
            .take_while(|at| *at == first || !rows[*at].after_gap && is_wordy(&rows[*at]));
        let better = |best: (usize, f32), at: usize| {
            Some((at, quality(&rows[at]))).filter(|(_, q)| *q > best.1 + 0.5).unwrap_or(best)
        };
        let (anchor, _) = block.fold((first, 0.0), better);
        let mut header = Self { rows: anchor..anchor + 1, anchor }.extended_down(rows);
        while header.rows.start > from && header.rows.len() < MOST_ROWS && header.takes_row_above(rows) {
            header.rows.start -= 1;
        }
        Some(header)
    }

    fn extended_down(mut self, rows: &[Row]) -> Self {
        while self.rows.end < rows.len() && self.rows.len() < MOST_ROWS && self.takes_row_below(rows) {
            self.rows.end += 1;
        }
        self
    }

    fn takes_row_below(&self, rows: &[Row]) -> bool {
        let row = &rows[self.rows.end];
        if row.after_gap
            || is_numbering(row)
            || row.own_cells().any(|cell| cell.value.as_str().is_none() || cell.value.number().is_some())
        {
            return false;
        }
        let merged = row.cells.iter().filter(|cell| cell.anchor != row.number).count();
        let is_subtitle = |cell: &Cell| {
            let text = cell.value.as_str().unwrap_or_default();
            let is_remark =
                text.starts_with('(') && text.ends_with(')') || !text.chars().any(char::is_alphabetic);
            is_remark
                || text.chars().count() <= 2
                || Meaning::of(text).coverage >= 0.7
                || RateTitle::is_plain(text)
                || is_unit(text)
        };
        let under_mode = |cell: &Cell| {
            let above = rows[self.anchor].get(cell.column).and_then(|above| above.value.as_str());
            above
                .and_then(|above| Meaning::of(above).best(false))
                .is_some_and(|sign| sign.concept == Concept::Role(Field::Mode))
        };
        let (own, subtitles) =
            (row.own_cells().count(), row.own_cells().filter(|cell| is_subtitle(cell)).count());
        let names_one =
            |cell: &Cell| cell.value.prose().is_some_and(|text| text.len() > 2 && is_numbered(text));
        let has_data =
            row.own_cells().any(|cell| under_mode(cell) && (!is_subtitle(cell) || names_one(cell)));
        let is_section = own == 1 && row.cells[0].column <= rows[self.anchor].cells[0].column;
        // Under a full header, a first row of data may be made of title words too: "Pump | Failure | H".
        let is_complete = rows[self.anchor].own_cells().any(under_mode) && row.own_cells().any(under_mode);
        let enough = if is_complete { subtitles == own } else { subtitles * 10 >= own * 6 };
        !has_data && (merged > 0 || enough && !is_section)
    }

    fn takes_row_above(&self, rows: &[Row]) -> bool {
        let (top, row) = (&rows[self.rows.start], &rows[self.rows.start - 1]);
        if top.after_gap {
            return false;
        }
        if top.cells.iter().filter(|cell| cell.anchor < top.number).count() * 4 >= top.cells.len() {
            return true;
        }
        let names_mode = |text: &str| Meaning::of(text).sign(Field::Mode).is_some_and(|sign| sign.is_sure());
        let is_label = |text: &str| {
            text.contains([':', '：']) && !names_mode(text)
                || Values::get().plan_field(text).is_some()
                || RateWords::get().label(text).is_some() && !text.ends_with(|c: char| c.is_ascii_digit())
        };
        let is_group = |cell: &Cell| {
            cell.value
                .as_str()
                .is_some_and(|text| text.len() <= 160 && !is_label(text) && cell.value.number().is_none())
        };
        // Any words may head a round of titles that repeat, as the safety functions of an FMEDA do.
        let heads_round = |cell: &Cell| {
            let title = top.get(cell.column).and_then(|title| title.value.as_str());
            let count = top.cells.iter().filter(|other| other.value.as_str() == title).count();
            count > 1 && count == row.cells.len() && title.is_some_and(RateTitle::is_plain)
        };
        let is_known = |cell: &Cell| {
            let text = cell.value.as_str().unwrap_or_default();
            text.starts_with('(')
                || text.chars().count() <= 2
                || Meaning::of(text).coverage >= 0.4
                || RateTitle::of(text).coverage >= 0.4
                || heads_round(cell)
                || cell.width > 1
        };
        let is_heading = row.cells.len() == 1 && row.cells[0].column <= rows[self.anchor].cells[0].column + 1;
        !is_heading
            && row.own_cells().all(is_group)
            && row.own_cells().filter(|cell| is_known(cell)).count() * 2 >= row.cells.len()
    }

    /// Where the next table, with other titles, begins; or the end of the sheet.
    pub(super) fn next_table(&self, rows: &[Row]) -> usize {
        let own = Repeats::of(&rows[self.rows.clone()]);
        let is_new_header = |at: &usize| {
            let row = &rows[*at];
            let names_mode = || {
                row.own_cells()
                    .filter_map(|cell| cell.value.as_str())
                    .any(|text| !is_numbered(text) && Meaning::of(text).sign(Field::Mode).is_some())
            };
            is_plain_header(row) && !own.is_exact(row) && names_mode() && quality(row) >= 3.0
        };
        let Some(anchor) = (self.rows.end + 1..rows.len()).find(is_new_header) else { return rows.len() };
        let mut next = Self { rows: anchor..anchor + 1, anchor };
        // Only rows that cannot be data go with the next header.
        let is_sparse = |row: &Row| row.own_cells().count() * 2 < rows[anchor].cells.len();
        while next.rows.start > self.rows.end
            && is_sparse(&rows[next.rows.start - 1])
            && next.takes_row_above(rows)
        {
            next.rows.start -= 1;
        }
        next.rows.start
    }

    pub(super) fn titles(&self, rows: &[Row]) -> BTreeMap<u16, Title> {
        let rows = &rows[self.rows.clone()];
        let mut titles = BTreeMap::<u16, Title>::new();
        let is_split = |level: usize, column: u16| {
            rows[level + 1..].iter().any(|row| row.own_cells().any(|cell| cell.column == column))
        };
        let join = |text: &mut Text, more: &Text| *text = format!("{text} {more}").trim().into();
        for (level, row) in rows.iter().enumerate() {
            for (position, cell) in
                row.cells.iter().enumerate().filter(|(_, cell)| level == 0 || cell.anchor == row.number)
            {
                let text = cell.value.text();
                let span = cell.column..cell.column + cell.width.min(200);
                let next =
                    row.cells.get(position + 1).map_or(span.start.saturating_add(30), |next| next.column);
                // Without merges, a group's title stands over the first of its columns.
                let loose = (span.end..next).take_while(|column| {
                    cell.width == 1 && is_split(level, cell.column) && is_split(level, *column)
                });
                let loose: Vec<u16> = loose.collect();
                let is_group = span.clone().skip(1).any(|column| is_split(level, column))
                    || !loose.is_empty() && text.chars().count() > 1;
                for column in span {
                    let title = titles.entry(column).or_default();
                    join(if is_group { &mut title.group } else { &mut title.text }, &text);
                }
                for column in loose.into_iter().filter(|_| is_group) {
                    let title = titles.entry(column).or_default();
                    title.is_loosely_grouped = true;
                    join(&mut title.group, &text);
                }
            }
        }
        titles
    }
}

/// Recognises the rows of a header where they stand again, as on each printed page.
pub(super) struct Repeats(HashSet<(u16, String)>);

impl Repeats {
    pub(super) fn of(header: &[Row]) -> Self {
        let cells = header.iter().flat_map(Row::own_cells);
        Self(cells.filter_map(|cell| Some((cell.column, words::fold(cell.value.as_str()?)))).collect())
    }

    fn has(&self, cell: &Cell) -> bool {
        cell.value.as_str().is_some_and(|text| self.0.contains(&(cell.column, words::fold(text))))
    }

    pub(super) fn is_exact(&self, row: &Row) -> bool {
        row.own_cells().all(|cell| cell.value.as_str().is_some())
            && row.own_cells().all(|cell| self.has(cell))
            && row.own_cells().nth(1).is_some()
    }
}

impl Title {
    /// The unit in its own words, or else in those of its group.
    pub(crate) fn unit(&self, of: fn(&str) -> Option<Unit>) -> Option<Unit> {
        let has_factor = Unit::factor_in(&self.text).is_some();
        of(&self.text).or_else(|| {
            if has_factor { of(&format!("{} {}", self.text, self.group)) } else { of(&self.group) }
        })
    }

    /// On one line, with its group only where it says too little alone.
    pub(crate) fn shown(&self) -> Text {
        let is_vague = Meaning::of(&self.text).signs.is_empty()
            && self.text.chars().count() < 12
            && !self.is_loosely_grouped;
        let words =
            if is_vague || self.text.is_empty() { self.group.as_str() } else { "" }.split_whitespace();
        words.chain(self.text.split_whitespace()).collect::<Vec<_>>().join(" ").into()
    }
}
