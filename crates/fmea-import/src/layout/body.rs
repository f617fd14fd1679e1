//! Tells the rows of data from the headings, spare rows, legends and signatures among them.

use fmea_model::{Axis, Field};

use super::header::{Repeats, is_numbering};
use super::totals::Totals;
use super::{Column, Table};
use crate::cell;
use crate::grid::{Cell, Row, Value};
use crate::vocabulary::{self, Concept, Meaning, Values};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum RowKind {
    Data,
    /// A heading over the rows that follow.
    Section,
    /// Says nothing: a repeated header, column numbers, or a spare row with only an id or a formula.
    Blank,
    /// Text that is not part of the table: guidance, a legend, totals, signatures.
    Outside,
}

/// "Severity scale", or "Rating | Severity | Description".
pub(super) fn is_legend_heading(row: &Row) -> bool {
    let is_wordy = row.own_cells().count() <= 8 && row.own_cells().all(|cell| cell.value.number().is_none());
    is_wordy && row.own_cells().take(3).any(names_rating)
}

fn names_rating(cell: &Cell) -> bool {
    let Some(text) = cell.value.as_str().filter(|text| text.len() <= 60 && vocabulary::is_title(text)) else {
        return false;
    };
    let sign = Meaning::of(text).best(true).filter(|sign| sign.is_sure());
    sign.is_some_and(|sign| {
        matches!(
            sign.concept,
            Concept::Role(Field::Severity | Field::Occurrence | Field::Detection | Field::Rpn)
        )
    })
}

/// What a row has in the columns that matter.
#[derive(Default)]
struct Contents {
    /// Words in the columns of modes, effects and causes, and numbers that do not belong there.
    failures: usize,
    stray_numbers: usize,
    has_mode: bool,
    structure: usize,
    ratings: usize,
    rating_cells: usize,
    /// Sentences or ranges in the columns of ratings.
    explanations: usize,
    details: usize,
}

struct Columns(Vec<Option<Field>>);

impl Columns {
    fn of(table: &Table) -> Self {
        let mut roles = vec![None; table.columns.last().map_or(0, |last| usize::from(last.index) + 1)];
        table.columns.iter().for_each(|column| roles[usize::from(column.index)] = column.role);
        Self(roles)
    }

    fn role(&self, cell: &Cell) -> Option<Field> {
        self.0.get(usize::from(cell.column)).copied().flatten()
    }

    fn contents(&self, row: &Row) -> Contents {
        let mut contents = Contents::default();
        for cell in row.own_cells().filter(|cell| !matches!(cell.value, Value::Error(_))) {
            let is_text = cell
                .value
                .as_str()
                .is_some_and(|text| !text.starts_with("#") || text.ends_with(char::is_lowercase));
            let role = self.role(cell);
            contents.rating_cells +=
                usize::from(matches!(role, Some(Field::Severity | Field::Occurrence | Field::Detection)));
            match role {
                Some(
                    field @ (Field::Mode
                    | Field::Effect
                    | Field::LocalEffect
                    | Field::NextEffect
                    | Field::Cause),
                ) => {
                    let is_words = is_text && cell.value.prose().is_some();
                    contents.failures += usize::from(is_words);
                    contents.stray_numbers +=
                        usize::from(cell.value.number().is_some_and(|number| number != 0.0));
                    contents.has_mode |= is_words && field == Field::Mode;
                }
                Some(Field::Item | Field::Function | Field::Designator) => {
                    contents.structure += usize::from(is_text)
                }
                Some(Field::Severity | Field::Occurrence | Field::Detection) => match cell.value.as_str() {
                    Some(text)
                        if cell.value.number().is_none()
                            && cell::annotated_number(text).is_none()
                            && cell::rating_lines(&cell.value).is_none() =>
                    {
                        let is_explanation = text.split_whitespace().count() >= 4
                            || text.contains("1-")
                            || text.contains("1–");
                        contents.explanations += usize::from(is_explanation && !cell::is_grade(text));
                        contents.ratings += usize::from(cell::is_grade(text));
                    }
                    _ => contents.ratings += usize::from(cell.value.number() != Some(0.0)),
                },
                Some(Field::Id | Field::Rpn | Field::NewRpn | Field::Priority | Field::NewPriority) => {}
                Some(_) => contents.details += usize::from(cell.value.number() != Some(0.0)),
                None => {}
            }
        }
        contents
    }
}

fn rating_columns(table: &Table) -> usize {
    Axis::ALL
        .into_iter()
        .filter_map(|axis| table.column(Field::rating(axis)))
        .filter(|column| !column.is_empty)
        .count()
}

impl Contents {
    fn is_empty(&self) -> bool {
        self.failures + self.structure + self.ratings + self.details + self.explanations == 0
    }

    fn is_unrated(&self) -> bool {
        self.rating_cells == 0
    }

    /// Whether a row is data beyond doubt, in a table with so many columns of ratings.
    fn is_complete(&self, rating_columns: usize) -> bool {
        let is_rated = self.ratings >= rating_columns.clamp(1, 2) && self.failures + self.structure >= 1;
        let is_described = self.failures >= 2 && self.has_mode && self.explanations == 0;
        self.stray_numbers == 0
            && (is_rated || is_described && (rating_columns == 0 || self.failures + self.structure >= 3))
    }
}

/// Whether most rows of a table that has no header of its own are plainly data.
pub(super) fn is_filled_in(table: &Table, rows: &[Row]) -> bool {
    let (columns, ratings) = (Columns::of(table), rating_columns(table));
    let totals = Totals::of(table, rows);
    let is_complete = |row: &&Row| {
        let contents = columns.contents(row);
        contents.is_complete(ratings) && contents.ratings >= ratings.min(1)
            || totals.as_ref().is_some_and(|totals| totals.is_mode(row))
    };
    rows.iter().filter(is_complete).count() * 2 >= rows.len()
}

/// Goes down the rows of one table.
struct Classifier {
    columns: Columns,
    repeats: Repeats,
    totals: Option<Totals>,
    rating_columns: usize,
    first_role: u16,
    last_title: u16,
    /// The column of the ids, where the rows of data have them.
    ids: Option<u16>,
    /// The number of the last row with a rating. What follows it is more likely to be notes.
    last_rated: u32,
    has_data: bool,
    /// A footer or a legend has begun, and only a plain row of data ends it.
    is_outside: bool,
}

pub(super) fn classify(table: &Table, rows: &[Row]) -> Vec<RowKind> {
    let (columns, rating_columns, body) =
        (Columns::of(table), rating_columns(table), &rows[table.body.clone()]);
    let is_titled = |column: &&Column| column.role.is_some() || !column.title.text.is_empty();
    let last_rated = body.iter().rfind(|row| columns.contents(row).ratings >= rating_columns.clamp(1, 2));
    let mut classifier = Classifier {
        totals: Totals::of(table, body),
        repeats: Repeats::of(&rows[table.header.clone()]),
        first_role: table
            .columns
            .iter()
            .find(|column| column.role.is_some())
            .map_or(0, |column| column.index),
        last_title: table.columns.iter().rfind(is_titled).map_or(0, |column| column.index),
        ids: table.column(Field::Id).filter(|column| !column.is_empty).map(|column| column.index),
        last_rated: last_rated.map_or(u32::MAX, |row| row.number),
        columns,
        rating_columns,
        has_data: false,
        is_outside: false,
    };
    let mut kinds: Vec<RowKind> = body.iter().map(|row| classifier.next(row)).collect();
    demote_idle_headings(&mut kinds);
    kinds
}

/// Whoever signs, "signature" and "date" stand beside the role.
fn is_for_signing(row: &Row) -> bool {
    let is_caption = |text: &&str| !text.contains(' ') && Values::get().is_footer(text);
    row.own_cells().filter_map(|cell| cell.value.prose()).skip(1).filter(is_caption).count() >= 2
}

impl Classifier {
    fn next(&mut self, row: &Row) -> RowKind {
        let contents = self.columns.contents(row);
        let is_rated = contents.ratings >= self.rating_columns.min(2);
        let is_complete = contents.is_complete(self.rating_columns) && (is_rated || !self.is_outside);
        let label = row.own_cells().find(|cell| cell.value.prose().is_some());
        let kind = if self.repeats.is_exact(row) || is_numbering(row) {
            self.is_outside = false;
            RowKind::Blank
        } else if contents.ratings == 0 && (row.after_gap || self.is_outside) && is_for_signing(row) {
            self.is_outside = true;
            RowKind::Outside
        } else if self.totals.as_mut().is_some_and(|totals| totals.takes(row)) {
            RowKind::Outside
        } else if self.totals.as_ref().is_some_and(|totals| totals.is_mode(row))
            && contents.explanations == 0
            && !self.is_guidance(row, &contents)
        {
            RowKind::Data
        } else if self.begins_notes(row, &contents, is_complete) {
            self.is_outside = true;
            RowKind::Outside
        } else if self.is_heading(row, &contents) {
            self.is_outside |= row.after_gap && row.number > self.last_rated;
            RowKind::Section
        } else if !self.has_data && contents.ratings == 0 && self.is_guidance(row, &contents) {
            RowKind::Outside
        } else if is_complete
            || self.is_outside && contents.is_complete(self.rating_columns) && contents.is_unrated()
        {
            RowKind::Data
        } else if contents.is_empty() {
            // Words in the study's own columns go on from the row above, unless they lie beside the table.
            let continues = |label: &Cell| {
                self.has_data && !self.is_outside && !row.after_gap && label.column <= self.last_title
            };
            label.map_or(
                RowKind::Blank,
                |label| if continues(label) { RowKind::Data } else { RowKind::Outside },
            )
        } else {
            let is_adrift =
                row.after_gap && contents.failures + contents.structure == 0 && contents.ratings < 2;
            self.is_outside |= row.after_gap && contents.stray_numbers > 0 && contents.ratings == 0;
            if self.is_outside || is_adrift { RowKind::Outside } else { RowKind::Data }
        };
        if kind == RowKind::Data {
            (self.is_outside, self.has_data) = (false, true);
        }
        kind
    }

    /// Totals, signatures, a legend, or the title block of the next page.
    fn begins_notes(&self, row: &Row, contents: &Contents, is_complete: bool) -> bool {
        let values = Values::get();
        let mut labels = row.own_cells().filter_map(|cell| cell.value.prose());
        let (Some(label), has_more) = (labels.next(), labels.next().is_some()) else { return false };
        // A row into which a rating is merged from above is still within the table.
        let is_rating = |cell: &&Cell| {
            matches!(self.columns.role(cell), Some(Field::Severity | Field::Occurrence | Field::Detection))
        };
        if !self.is_outside && row.cells.iter().filter(is_rating).any(|cell| cell.anchor < row.number) {
            return false;
        }
        let lacks_ratings = self.rating_columns > 0 && contents.ratings == 0;
        let is_after_the_end = lacks_ratings && row.number > self.last_rated;
        let is_labelled = label.contains([':', '：']) && contents.ratings == 0;
        // "Key" may be a part and "Date" a function, so a label's word alone does not decide.
        let may_be_footer = !has_more
            || is_labelled
            || !is_complete && (is_after_the_end || !contents.has_mode)
            || is_after_the_end && row.after_gap;
        let is_key = |text: &str| {
            text.split_once(['=', ':']).is_some_and(|(sign, _)| sign.trim().chars().count() <= 3)
        };
        may_be_footer && values.is_footer(label)
            || is_after_the_end && (is_key(label) || label.starts_with("(") && !is_complete)
            || lacks_ratings && values.names_the_method(label)
            || lacks_ratings
                && self.has_data
                && row.own_cells().filter(|cell| names_rating(cell)).count() >= 2
            || (row.after_gap || self.is_outside) && self.has_data && !is_complete && is_legend_heading(row)
    }

    fn is_heading(&self, row: &Row, contents: &Contents) -> bool {
        let mut labels = row.own_cells().filter(|cell| cell.value.prose().is_some());
        let (Some(label), None, 0) = (labels.next(), labels.next(), contents.ratings) else { return false };
        let (role, is_first) = (self.columns.role(label), label.column <= self.first_role);
        let is_followed = row.number < self.last_rated && self.rating_columns > 0;
        let lacks_id = self.ids.is_some_and(|ids| row.get(ids).is_none()) && role == Some(Field::Mode);
        let is_labelled = is_first
            && role == Some(Field::Effect)
            && label.value.as_str().is_some_and(|text| text.contains(':'));
        is_first && matches!(role, None | Some(Field::Id))
            || label.width >= 3 && row.cells.len() <= 2
            || is_followed && row.cells.len() == 1 && (lacks_id || is_labelled)
    }

    /// A template's row of advice under its titles.
    fn is_guidance(&self, row: &Row, contents: &Contents) -> bool {
        let questions =
            row.own_cells().filter(|cell| cell.value.as_str().is_some_and(|text| text.contains(['?', '？'])));
        contents.explanations >= self.rating_columns.clamp(1, 2)
            || questions.count() * 2 > row.own_cells().count().max(3)
    }
}

/// A heading with no rows under it is a note.
fn demote_idle_headings(kinds: &mut [RowKind]) {
    let mut has_data_below = false;
    for kind in kinds.iter_mut().rev() {
        match kind {
            RowKind::Section if !has_data_below => *kind = RowKind::Outside,
            RowKind::Section | RowKind::Outside => has_data_below = false,
            RowKind::Data => has_data_below = true,
            RowKind::Blank => {}
        }
    }
}
